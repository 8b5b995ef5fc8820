/// Prints a line for each use: the items that it uses, by their paths in std-items.tsv, and what
/// they gave. `$owner` goes before each name.
macro_rules! show {
    ($owner:expr; $($names:literal => $value:expr,)*) => {$(
        println!("{}\t{}\t{:?}", $owner, $names, $value);
    )*};
}

/// The same for an older function that is now `const`, called at compile time.
#[allow(unused_macros)]
macro_rules! show_const {
    ($owner:expr; $($names:literal => $value:expr,)*) => {$(
        println!("const {}\t{}\t{:?}", $owner, $names, const { $value });
    )*};
}

/// Compiled code cannot catch a panic.
#[cfg(compiled)]
#[allow(unused_macros)]
macro_rules! panic_of {
    ($value:expr) => {
        _ = || _ = $value
    };
}

/// The message of the panic that an expression ends in.
#[cfg(not(compiled))]
#[allow(unused_macros)]
macro_rules! panic_of {
    ($value:expr) => {{
        std::panic::set_hook(Box::new(|_| ()));
        let payload = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| _ = $value));
        let payload = payload.expect_err("it should panic");
        let text = payload.downcast_ref::<&str>().map(|text| text.to_string());
        text.or(payload.downcast_ref::<String>().cloned())
    }};
}
