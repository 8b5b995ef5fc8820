use std::collections::BTreeMap;

static mut BORN: u32 = 0;

#[derive(Debug)]
struct Animal {
    id: u32,
    generation: u32,
}

fn breed(parent: &Animal) -> Animal {
    Animal {
        id: unsafe {
            BORN += 1;
            BORN
        },
        generation: parent.generation + 1,
    }
}

fn census() -> String {
    format!("{} born", herd_size())
}

#[unsafe(no_mangle)]
pub extern "C" fn herd_size() -> u32 {
    unsafe { BORN }
}

fn crowded(fields: &BTreeMap<char, u32>) -> Vec<char> {
    let full = fields.iter().filter(|&(_, &count)| count > 10);
    full.map(|(name, _)| *name).collect()
}

fn main() {
    let calf = breed(&Animal {
        id: 0,
        generation: 0,
    });
    println!("number {}, of generation {}", calf.id, calf.generation);
    println!("{}", census());
    println!("{:?}", crowded(&BTreeMap::from([('a', 4), ('b', 12)])));
}
