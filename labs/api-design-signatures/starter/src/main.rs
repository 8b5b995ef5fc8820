pub struct Guests {
    names: Vec<String>,
}

impl Guests {
    pub fn invite(&mut self, name: &String) {
        self.names.push(name.clone());
    }

    pub fn invite_all(&mut self, names: &Vec<String>) {
        for name in names {
            self.invite(name);
        }
    }

    /// Gives -1 for somebody who is not invited.
    pub fn get_position(&self, name: String) -> i32 {
        let found = self.names.iter().position(|guest| *guest == name);
        found.map_or(-1, |index| index as i32)
    }

    pub fn get_names(&self) -> Vec<String> {
        self.names.clone()
    }
}

fn main() {
    let mut guests = Guests { names: Vec::new() };
    guests.invite(&"Amara".to_string());
    guests.invite_all(&vec!["Bo".to_string(), "Chen".to_string()]);
    println!("{:?}", guests.get_position("Bo".to_string()));
    println!("{:?}", guests.get_names());
}
