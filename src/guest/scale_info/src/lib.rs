//! Type information, behind the interface of `scale-info` 2. A type only hands over a constant
//! description and the types that it refers to, which is quick to compile;
//! src/nucleus/source/type-graph.ts makes the ABI from those.
#![feature(rustc_attrs)]
#![allow(internal_features)]

// A macro cannot import `$crate` itself.
#[doc(hidden)]
pub extern crate self as __self;

pub mod build;
mod graph;
mod standard;

#[doc(hidden)]
pub use graph::__graph;
#[doc(hidden)]
pub use parity_scale_codec as scale;

pub use build::{Path, TypeParameter};

use std::any::TypeId;

// src/nucleus/source/explain.ts reads this message.
#[rustc_on_unimplemented(message = "`{Self}` does not implement `TypeInfo`")]
pub trait TypeInfo {
    /// Types with the same identity are listed once.
    type Identity: ?Sized + 'static;

    fn type_info() -> Type;
}

pub trait StaticTypeInfo: TypeInfo + 'static {}
impl<T: TypeInfo + 'static> StaticTypeInfo for T {}

#[derive(Clone, Debug)]
pub struct Type {
    /// The module's path, a space, then JSON: a `Shape` of src/expand/shape.ts.
    shape: &'static str,
    /// An array's length, or the indices of an enum's variants.
    numbers: Vec<u32>,
    /// The type parameters, then the fields.
    parts: Vec<MetaType>,
}

impl Type {
    #[doc(hidden)]
    pub fn __new(shape: &'static str, numbers: &[u32], parts: &[MetaType]) -> Self {
        Type {
            shape,
            numbers: numbers.to_vec(),
            parts: parts.to_vec(),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct MetaType {
    identity: TypeId,
    describe: fn() -> Type,
}

pub fn meta_type<T: TypeInfo + ?Sized + 'static>() -> MetaType {
    MetaType {
        identity: TypeId::of::<T::Identity>(),
        describe: T::type_info,
    }
}

/// The derive. src/expand/derives.ts writes its calls, which name this crate `__info`.
#[macro_export]
macro_rules! TypeInfo {
    (
        [$($generic:tt)*] $name:ident [$($argument:tt)*] [$($bound:tt)*]
        $shape:tt [$($index:expr,)*] [$($part:ty,)*]
    ) => {
        const _: () = {
            use $crate::__self as __info;
            impl<$($generic)*> $crate::TypeInfo for $name<$($argument)*> where $($bound)* {
                type Identity = Self;

                fn type_info() -> $crate::Type {
                    $crate::Type::__new(
                        concat!(module_path!(), " ", concat!$shape),
                        &[$(($index) as u8 as u32),*],
                        &[$($crate::meta_type::<$part>()),*],
                    )
                }
            }
        };
    };
}
