#[derive(Debug, PartialEq)]
pub enum MazeError {
    TooSmall,
    Outside,
    NoJourney,
}

#[derive(Debug)]
pub struct Maze {
    size: (u32, u32),
    start: (u32, u32),
    pub exit: (u32, u32),
}

impl Maze {
    pub fn builder(width: u32, height: u32) -> MazeBuilder {
        MazeBuilder {
            size: (width, height),
            start: (0, 0),
            exit: None,
        }
    }

    pub fn size(&self) -> (u32, u32) {
        self.size
    }

    pub fn start(&self) -> (u32, u32) {
        self.start
    }

    pub fn exit(&self) -> (u32, u32) {
        self.exit
    }
}

#[must_use]
pub struct MazeBuilder {
    size: (u32, u32),
    start: (u32, u32),
    exit: Option<(u32, u32)>,
}

impl MazeBuilder {
    pub fn start(mut self, x: u32, y: u32) -> Self {
        self.start = (x, y);
        self
    }

    pub fn exit(mut self, x: u32, y: u32) -> Self {
        self.exit = Some((x, y));
        self
    }

    pub fn build(self) -> Result<Maze, MazeError> {
        let MazeBuilder { size, start, exit } = self;
        let (width, height) = size;
        if width < 2 || height < 2 {
            return Err(MazeError::TooSmall);
        }
        let exit = exit.unwrap_or((width - 1, height - 1));
        let inside = |(x, y): (u32, u32)| x < width && y < height;
        if !inside(start) || !inside(exit) {
            return Err(MazeError::Outside);
        }
        if start == exit {
            return Err(MazeError::NoJourney);
        }
        Ok(Maze { size, start, exit })
    }
}
