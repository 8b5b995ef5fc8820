pub fn is_resting(beats: u8) -> bool {
    beats < 70
}

#[cfg(feature = "stats")]
pub mod stats {
    pub fn peak(beats: &[u8]) -> Option<u8> {
        beats.iter().copied().max()
    }
}

#[cfg(feature = "summary")]
pub fn summary(beats: &[u8]) -> String {
    match stats::peak(beats) {
        Some(peak) => format!("a peak of {peak}"),
        None => String::from("no readings"),
    }
}

#[cfg(feature = "chart")]
pub fn chart(beats: &[u8]) -> String {
    let bar = |&beats: &u8| "#".repeat(usize::from(beats / 10)) + "\n";
    beats.iter().map(bar).collect()
}

pub fn features() -> Vec<&'static str> {
    vec!["stats", "summary"]
}
