#[derive(Debug, Clone, PartialEq, Default)]
pub struct Guests {
    names: Vec<String>,
}

impl Guests {
    pub fn invite(&mut self, name: impl AsRef<str>) {
        self.names.push(name.as_ref().to_owned());
    }

    pub fn invite_all(&mut self, names: impl IntoIterator<Item = impl AsRef<str>>) {
        for name in names {
            self.invite(name);
        }
    }

    pub fn position(&self, name: &str) -> Option<usize> {
        self.names().position(|guest| guest == name)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.names.iter().map(String::as_str)
    }

    pub fn into_names(self) -> Vec<String> {
        self.names
    }
}

fn main() {
    let mut guests = Guests::default();
    guests.invite("Amara");
    guests.invite_all(["Bo", "Chen"]);
    println!("{:?}", guests.position("Bo"));
    println!("{:?}", guests.into_names());
}
