fn caption(number: u32, title: &str) -> String {
    format!("{number}. {title}")
}

fn longest(titles: &[String; 3]) -> &String {
    let mut best = &titles[0];
    for title in titles {
        if title.len() >= best.len() {
            best = title;
        }
    }
    best
}

fn skip(playing: &mut String, next: String) -> String {
    std::mem::replace(playing, next)
}

fn main() {
    let titles = [
        String::from("Help"),
        String::from("Yesterday"),
        String::from("Rain"),
    ];
    println!("{}", caption(1, &titles[0]));
    println!("longest: {}", longest(&titles));

    let mut playing = String::from("Help");
    let before = skip(&mut playing, String::from("Rain"));
    println!("from {before} to {playing}");
}
