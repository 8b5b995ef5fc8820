const LOG: &str = "\
06:00 Left harbour in light fog
09:30 Fog lifted, wind 12 knots
13:15 Two whales off the port bow
18:40 Wind 30 knots and rising
";

fn main() -> anyhow::Result<()> {
    let regex = sift::compile("fog|[0-9]+ knots", true)?;
    for hit in sift::search(&regex, LOG, false) {
        println!("{}: {}", hit.number, sift::mark(&regex, &hit.line));
    }
    Ok(())
}
