#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Version(u32, u32, u32);

#[derive(Debug)]
struct Release {
    version: Version,
    yanked: bool,
}

fn accepts(required: Version, candidate: Version) -> bool {
    let compatible = match required {
        Version(0, 0, _) => candidate == required,
        Version(major, _, _) => candidate.0 == major,
    };
    compatible && candidate >= required
}

fn choose(required: Version, locked: Option<Version>, releases: &[Release]) -> Option<Version> {
    let fits = |version: &Version| accepts(required, *version);
    locked.filter(fits).or_else(|| {
        releases
            .iter()
            .filter(|release| !release.yanked)
            .map(|release| release.version)
            .filter(fits)
            .max()
    })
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
