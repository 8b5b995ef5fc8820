#[derive(Debug, PartialEq)]
pub enum MazeError {
    TooSmall,
    Outside,
    NoJourney,
}

#[derive(Debug)]
pub struct Maze {
    pub size: (u32, u32),
    pub start: (u32, u32),
    pub exit: (u32, u32),
}
