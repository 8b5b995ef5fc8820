use crate::maze::{Maze, MazeError};
use crate::*;
use lab_checks::*;

fn parts(built: Result<Maze, MazeError>) -> Result<[(u32, u32); 3], MazeError> {
    built.map(|maze| [maze.size(), maze.start(), maze.exit()])
}

pub fn checks() {
    check("The defaults are opposite corners", || {
        expect!(
            parts(Maze::builder(8, 5).build()),
            Ok([(8, 5), (0, 0), (7, 4)])
        );
        expect!(
            parts(Maze::builder(2, 2).build()),
            Ok([(2, 2), (0, 0), (1, 1)])
        );
    });
    check("Options come in any order, and the later counts", || {
        expect!(
            parts(Maze::builder(8, 5).exit(0, 0).start(7, 4).build()),
            Ok([(8, 5), (7, 4), (0, 0)])
        );
        expect!(
            parts(
                Maze::builder(8, 5)
                    .start(9, 9)
                    .exit(9, 9)
                    .start(1, 2)
                    .exit(1, 3)
                    .build()
            ),
            Ok([(8, 5), (1, 2), (1, 3)])
        );
    });
    check("Each side is at least 2", || {
        for (width, height) in [(1, 5), (5, 1), (0, 5), (5, 0), (1, 1)] {
            expect!(
                Maze::builder(width, height).build().err(),
                Some(MazeError::TooSmall),
                "the error for a maze of {width} by {height}"
            );
        }
        expect!(
            Maze::builder(1, 5).start(9, 9).build().err(),
            Some(MazeError::TooSmall)
        );
    });
    check("The start and the exit are inside", || {
        for (x, y) in [(8, 0), (0, 5)] {
            expect!(
                Maze::builder(8, 5).start(x, y).build().err(),
                Some(MazeError::Outside),
                "the error for a start at ({x}, {y}) in a maze of 8 by 5"
            );
            expect!(
                Maze::builder(8, 5).exit(x, y).build().err(),
                Some(MazeError::Outside),
                "the error for an exit at ({x}, {y}) in a maze of 8 by 5"
            );
        }
        expect!(
            Maze::builder(3, 3).start(4, 4).exit(4, 4).build().err(),
            Some(MazeError::Outside)
        );
    });
    check("The start is not the exit", || {
        expect!(
            Maze::builder(8, 5).exit(0, 0).build().err(),
            Some(MazeError::NoJourney)
        );
        expect!(
            Maze::builder(8, 5).start(7, 4).build().err(),
            Some(MazeError::NoJourney)
        );
    });
}
