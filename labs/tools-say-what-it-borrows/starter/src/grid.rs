pub struct Grid {
    width: usize,
    pub lines: Vec<String>,
}

impl Grid {
    pub fn new(width: usize, height: usize) -> Self {
        let lines = vec![String::new(); height];
        Grid { width, lines }
    }

    pub fn write(&mut self, row: usize, word: &str) {
        self.lines[row] = word.to_owned();
    }

    pub fn rows(&self) -> impl Iterator<Item = usize> {
        0..self.lines.len()
    }

    pub fn fitting<'a>(&self, words: &'a [&'a str]) -> impl Iterator<Item = &'a str> + 'a {
        let width = self.width;
        words
            .iter()
            .copied()
            .filter(move |word| word.len() <= width)
    }
}
