use crate::scale::Encode;
use crate::{meta_type, MetaType, Type};
use std::any::TypeId;
use std::collections::BTreeMap;

/// Types in the order in which they were met.
#[derive(Default)]
struct Seen {
    types: Vec<MetaType>,
    numbers: BTreeMap<TypeId, u32>,
}

impl Seen {
    /// Numbers start at 1.
    fn number(&mut self, meta: MetaType) -> u32 {
        *self.numbers.entry(meta.identity).or_insert_with(|| {
            self.types.push(meta);
            self.types.len() as u32
        })
    }
}

/// `root` and every type that it leads to, in SCALE: a list of (shape, numbers, places in the list).
/// `PhantomData` always comes second, since the ABI leaves out fields of that type.
pub fn __graph(root: Type) -> Vec<u8> {
    let mut seen = Seen::default();
    seen.number(meta_type::<std::marker::PhantomData<()>>());
    let mut nodes = Vec::new();
    let mut next = root;
    loop {
        let places: Vec<_> = next.parts.iter().map(|part| seen.number(*part)).collect();
        nodes.push((next.shape, next.numbers, places));
        match seen.types.get(nodes.len() - 1) {
            Some(meta) => next = (meta.describe)(),
            None => return nodes.encode(),
        }
    }
}
