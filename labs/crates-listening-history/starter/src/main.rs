fn roll_call(plays: &[&str]) -> String {
    todo!("name each artist of {plays:?} once")
}

fn binges<'a>(plays: &[&'a str]) -> Vec<(&'a str, usize)> {
    todo!("find the runs of three or more in {plays:?}")
}

fn chart<'a>(plays: &[&'a str], places: usize) -> Vec<(&'a str, usize)> {
    todo!("find the top {places} of {plays:?}")
}

fn main() {
    let plays = ["Nina", "Miles", "Miles", "Miles", "Nina", "Ella"];
    println!("{}", roll_call(&plays));
    println!("{:?}", binges(&plays));
    println!("{:?}", chart(&plays, 2));
}
