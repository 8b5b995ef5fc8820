pub fn is_resting(beats: u8) -> bool {
    beats < 70
}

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
    let mut on = Vec::new();
    if cfg!(feature = "stats") {
        on.push("stats");
    }
    if cfg!(feature = "summary") {
        on.push("summary");
    }
    if cfg!(feature = "chart") {
        on.push("chart");
    }
    on
}
