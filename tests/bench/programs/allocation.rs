struct Tree {
    children: Option<(Box<Tree>, Box<Tree>)>,
}

fn grow(depth: u32) -> Box<Tree> {
    let children = (depth > 0).then(|| (grow(depth - 1), grow(depth - 1)));
    Box::new(Tree { children })
}

fn size(tree: &Tree) -> usize {
    match &tree.children {
        Some((left, right)) => 1 + size(left) + size(right),
        None => 1,
    }
}

fn main() {
    let nodes: usize = (0..170).map(|_| size(&grow(16))).sum();
    let mut rows: Vec<Vec<u8>> = Vec::new();
    for n in 0..1_000_000 {
        rows.push(vec![n as u8; n % 300]);
        if rows.len() == 1000 {
            rows.truncate(n % 17);
        }
    }
    println!("{nodes} {}", rows.len());
}
