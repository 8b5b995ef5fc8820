//! The attributes, as macros of the same names, so that rustc resolves their paths and imports.
//! src/expand/endpoints.ts writes their calls: `"name" function (Parameter, …) Return`.

#[macro_export]
macro_rules! get {
    ($name:tt $($rest:tt)*) => { $crate::__export!(["get_", $name] $($rest)*); };
}

#[macro_export]
macro_rules! post {
    ($name:tt $($rest:tt)*) => { $crate::__export!(["post_", $name] $($rest)*); };
}

#[macro_export]
macro_rules! timer {
    ($name:tt $($rest:tt)*) => { $crate::__export!(["timer_", $name] $($rest)*); };
}

#[macro_export]
macro_rules! init {
    ($name:tt $($rest:tt)*) => { $crate::__export!(["init"] $($rest)*); };
}

#[macro_export]
macro_rules! callback {
    ($name:tt $($rest:tt)*) => { $crate::__export!(["http_callback"] $($rest)*); };
}

/// Called beside the module, only for its name to be resolved. `__abi` is called inside it.
#[macro_export]
macro_rules! nucleus {
    () => {};
}

// The real attributes name `::vrs_core_sdk`, and so fail in a crate that knows it by another name.
#[doc(hidden)]
#[macro_export]
macro_rules! __export {
    ([$($name:tt)*] $function:ident ($($parameter:ty,)*) $output:ty) => {
        #[export_name = concat!("__nucleus_", $($name)*)]
        extern "C" fn __export(address: *const u8, length: usize) -> *const u8 {
            let mut input = $crate::__arguments(address, length);
            let output = $function(($(
                match <$parameter as ::vrs_core_sdk::codec::Decode>::decode(&mut input) {
                    ::core::result::Result::Ok(argument) => argument,
                    ::core::result::Result::Err(_) => return $crate::__refuse(),
                },
            )*));
            $crate::__respond(<$output as ::vrs_core_sdk::codec::Encode>::encode(&output))
        }
    };
}

/// Gives the graph of the types. src/nucleus/source/embed-abi.ts then puts the ABI in its place.
#[doc(hidden)]
#[macro_export]
macro_rules! __abi {
    ($functions:literal $($ty:ty,)*) => {
        const _: () = {
            #[export_name = "__nucleus_abi"]
            extern "C" fn __abi() -> *const u8 {
                let types = [$($crate::scale_info::meta_type::<$ty>()),*];
                let root = $crate::scale_info::Type::__new($functions, &[], &types);
                $crate::__respond($crate::scale_info::__graph(root))
            }
        };
    };
}
