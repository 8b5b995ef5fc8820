#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Version(u32, u32, u32);

#[derive(Debug)]
struct Release {
    version: Version,
    yanked: bool,
}

fn accepts(required: Version, candidate: Version) -> bool {
    todo!("say whether {required:?} accepts {candidate:?}")
}

fn choose(required: Version, locked: Option<Version>, releases: &[Release]) -> Option<Version> {
    todo!("choose from {locked:?} and {releases:?} for {required:?}")
}

fn main() {
    let releases = [(1, 4, 2, false), (1, 5, 0, false), (1, 6, 0, true)].map(
        |(major, minor, patch, yanked)| Release {
            version: Version(major, minor, patch),
            yanked,
        },
    );
    let required = Version(1, 4, 0);
    println!("{:?}", choose(required, None, &releases));
    println!("{:?}", choose(required, Some(Version(1, 4, 2)), &releases));
}
