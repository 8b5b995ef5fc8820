mod point {
    #[derive(Debug, Clone, Copy)]
    pub(crate) struct Point {
        x: i32,
        y: i32,
    }

    impl Point {
        pub(crate) fn new(x: i32, y: i32) -> Self {
            Point { x, y }
        }

        /// The distance along the streets of a grid.
        pub(crate) fn blocks_to(self, other: Point) -> u32 {
            gap(self.x, other.x) + gap(self.y, other.y)
        }
    }

    fn gap(from: i32, to: i32) -> u32 {
        from.abs_diff(to)
    }
}
