use geometry::Point;

/// How far it is to walk from each stop to the next.
pub fn length(stops: &[Point]) -> u32 {
    stops.windows(2).map(|leg| leg[0].blocks_to(leg[1])).sum()
}
