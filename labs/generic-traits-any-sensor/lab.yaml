title: A log for any sensor
level: medium
minutes: 10
task: |
  The trait `Sensor` fits only sensors that read an `i32`, and `changes` can log only a thermometer.
  Make both general.

  - Give `Sensor` an associated type `Reading`, with no bounds, and an associated constant
    `NAME: &'static str`. Its method becomes `read(&self, hour: u32) -> Self::Reading`.
  - `Thermometer` is named `temperature`, and reads what it does now.
  - Implement `Sensor` for `Door`, named `door open`. It reads a `bool`: `true` from the hour `opens`
    up to, but not including, the hour `closes`.
  - Make `changes(sensor: &S, hours: u32) -> Vec<String>` generic. It must accept any sensor whose
    readings have `PartialEq` and `Display`, and ask for nothing more. It reads each hour from 0 up to,
    but not including, `hours`. It gives a line for the first reading, and for each that differs from
    the one before. A line is the hour, `h`, a space, the sensor's name, a colon, a space and the
    reading, such as `9h door open: true`.

  The checks use a sensor of their own too, whose readings cannot be copied or cloned.
hints:
  - 'In the trait, write `type Reading;` and `const NAME: &''static str;`. Each `impl` repeats those lines
    with `=` and its own answer.'
  - 'Start with `fn changes<S: Sensor>(sensor: &S, hours: u32)`, and use `S::NAME` for the name. The
    compiler then says what it needs to know about `S::Reading`.'
  - 'Put `where S::Reading: PartialEq + Display` after the return type, and import `std::fmt::Display`.'
explanation: |
  Each sensor has exactly one type of reading, so that is an associated type, and callers of `changes`
  never have to name it. The bounds are on the function and not in the trait, so a sensor whose
  readings cannot be printed is still a `Sensor`. It just cannot be logged. The body compares
  references and then moves the reading into `last`, which is why it needs no `Clone`.
