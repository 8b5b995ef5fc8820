struct Track {
    title: String,
    seconds: u32,
}

fn longest(tracks: &[Track]) -> &Track {
    let mut best = &tracks[0];
    for track in tracks {
        if track.seconds > best.seconds {
            best = track;
        }
    }
    best
}

fn main() {
    let mut album = Vec::new();
    for (name, seconds) in [("Dawn", 185), ("Harbour", 242), ("Night bus", 201)] {
        let title = String::from(name);
        album.push(Track { title, seconds });
    }
    let best = longest(&album);
    println!("{} lasts {} s", best.title, best.seconds);

    let opener = &mut album[0];
    opener.title.push_str(" (live)");
    let total: u32 = album.iter().map(|track| track.seconds).sum();
    let shelf = album;
    println!("{} tracks, {total} s", shelf.len());
}
