//! What src/toolchain/today/syntax.ts turns new syntax into. The names are short because each has
//! to fit where a keyword was.

pub trait __Captures<'a> {}
impl<T: ?Sized> __Captures<'_> for T {}

/// An `impl Trait` type. It is written here, in edition 2021, so it captures only what it names.
#[doc(hidden)]
#[macro_export]
macro_rules! _u {
    ({$($done:tt)*} @[$($lifetime:lifetime)*] $($rest:tt)*) => {
        impl $($done)* $($crate::__Captures<$lifetime> +)* Sized $($rest)* + Sized
    };
    ({$($done:tt)*} $next:tt $($rest:tt)*) => { $crate::_u![{$($done)* $next} $($rest)*] };
    ($($bounds:tt)*) => { $crate::_u![{} $($bounds)*] };
}

/// A block of foreign items, in which each `safe fn` becomes a function that calls the foreign one.
#[doc(hidden)]
#[macro_export]
macro_rules! _ffi {
    ($abi:literal) => {};
    (
        $abi:literal $(#[$($about:tt)*])* $visible:vis safe fn $name:ident $(<$($lifetime:lifetime),*>)?
        ($($argument:tt: $kind:ty),* $(,)?) $(-> $result:ty)?; $($rest:tt)*
    ) => {
        $crate::_ffi! {
            @name [$abi $(#[$($about)*])* $visible fn $name [$($($lifetime)*)?] $($result)?] [] $($kind,)*
        }
        $crate::_ffi! { $abi $($rest)* }
    };
    ($abi:literal $item:item $($rest:tt)*) => {
        extern $abi { $item }
        $crate::_ffi! { $abi $($rest)* }
    };
    // Each step makes a different `value`, which also names the parameters that were `_`.
    (@name $head:tt [$($named:tt)*] $kind:ty, $($more:ty,)*) => {
        $crate::_ffi! { @name $head [$($named)* value: $kind,] $($more,)* }
    };
    (
        @name [$abi:literal $(#[$($about:tt)*])* $visible:vis fn $name:ident [$($lifetime:lifetime)*] $($result:ty)?]
        [$($value:ident: $kind:ty,)*]
    ) => {
        #[allow(unused_attributes)]
        $(#[$($about)*])*
        $visible extern $abi fn $name<$($lifetime),*>($($value: $kind),*) $(-> $result)? {
            extern $abi {
                $(#[$($about)*])*
                fn $name<$($lifetime),*>($($value: $kind),*) $(-> $result)?;
            }
            unsafe { $name($($value),*) }
        }
    };
    ($($items:tt)*) => { $crate::_ffi! { "C" $($items)* } };
}
