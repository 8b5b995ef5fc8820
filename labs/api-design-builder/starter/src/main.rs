mod maze;

use maze::{Maze, MazeError};

fn main() -> Result<(), MazeError> {
    let maze = Maze::builder(8, 5).start(0, 2).build()?;
    println!("{:?} in size", maze.size());
    println!("from {:?} to {:?}", maze.start(), maze.exit());
    println!("{:?}", Maze::builder(8, 5).exit(8, 0).build());
    Ok(())
}
