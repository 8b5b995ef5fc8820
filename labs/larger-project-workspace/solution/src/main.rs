use geometry::Point;

fn main() {
    let stops = [Point::new(0, 0), Point::new(3, 4), Point::new(3, -1)];
    println!("{} blocks in all", routes::length(&stops));
    println!("{} blocks back", stops[2].blocks_to(stops[0]));
}
