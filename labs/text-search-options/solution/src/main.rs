use sift::Options;

/// A lab's Run button gives no arguments, so without any they are asked for.
fn arguments() -> std::io::Result<Vec<String>> {
    let mut args: Vec<String> = std::env::args().skip(1).collect();
    if args.is_empty() {
        println!("Type the arguments, such as: -i fog ship.log");
        let mut line = String::new();
        std::io::stdin().read_line(&mut line)?;
        for word in line.split_whitespace() {
            args.push(word.to_string());
        }
    }
    Ok(args)
}

fn main() -> anyhow::Result<()> {
    let options = Options::parse(&arguments()?)?;
    println!("{options:#?}");
    Ok(())
}
