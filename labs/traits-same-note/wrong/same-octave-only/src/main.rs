use std::fmt;

struct Note {
    letter: char,
    shift: i32,
    octave: i32,
}

impl Note {
    fn new(letter: char, shift: i32, octave: i32) -> Self {
        Self {
            letter,
            shift,
            octave,
        }
    }

    /// The piano key that plays this note. The lowest, A0, is 1.
    fn key(&self) -> i32 {
        let above_c = match self.letter {
            'C' => 0,
            'D' => 2,
            'E' => 4,
            'F' => 5,
            'G' => 7,
            'A' => 9,
            _ => 11,
        };
        self.octave * 12 + above_c + self.shift - 8
    }
}

impl PartialEq for Note {
    fn eq(&self, other: &Self) -> bool {
        self.octave == other.octave && self.key() == other.key()
    }
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let sign = match self.shift {
            1 => "#",
            -1 => "b",
            _ => "",
        };
        write!(f, "{}{sign}{}", self.letter, self.octave)
    }
}

fn main() {
    let (sharp, flat) = (Note::new('C', 1, 4), Note::new('D', -1, 4));
    println!("{sharp} == {flat}: {}", sharp == flat);
}
