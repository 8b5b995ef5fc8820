title: Paint a sunset
level: medium
minutes: 12
task: |
  Finish `Picture` in `src/picture.rs`, then press Run to see what `main` paints.

  - `picture[(x, y)]` is the pixel in column `x` of row `y`, for reading and for writing. Row 0 is the top.
    It panics if either coordinate is outside the picture.
  - `to_ppm(&self) -> Vec<u8>` gives the bytes of a PPM file. The header is `P6`, a newline, the width, a space,
    the height, a newline, `255` and a newline. Then come the pixels, row after row, as three bytes each: red,
    green and blue.
  - A part of a colour runs from 0.0 to 1.0. Its byte is that times 255, rounded to the nearest whole number.
    Anything below 0.0 gives 0, and anything above 1.0 gives 255.
hints:
  - Pixel `(x, y)` is at `y * width + x`. The vector's own bounds check does not catch an `x` that is too large, since
    that lands in the next row. Use `assert!`.
  - Put the check and the formula in one private method, and call it from both `index` and `index_mut`.
  - Start with `format!(…).into_bytes()`, and `push` three bytes for each pixel. One is
    `(part.clamp(0.0, 1.0) * 255.0).round() as u8`.
explanation: |
  With `IndexMut`, `picture[(x, y)] += glow` works as well, because indexing gives a place and `Vec3` has `AddAssign`.

  Colours stay floats until the last moment, so that light can be added and scaled without rounding at each step.
  `as u8` would by itself stop at 0 and 255, since a cast from a float saturates. The `clamp` says that this is
  intended. The `round` is needed: a cast alone turns 254.9 into 254.
locked: [src/main.rs, src/vector.rs]
