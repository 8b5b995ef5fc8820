//! Numbers, options, tuples, pointers and the other types of a fixed shape.
use crate::{Decode, Encode, Error, Input, Output};
use std::borrow::Cow;
use std::marker::PhantomData;
use std::mem::{size_of, transmute};
use std::num::*;
use std::ops::{Range, RangeInclusive};
use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

// The machine is little-endian, as SCALE is.
macro_rules! numbers {
    ($($number:ty)*) => {$(
        impl Encode for $number {
            const __PLAIN: bool = true;

            fn encode_to<O: Output + ?Sized>(&self, dest: &mut O) {
                // SAFETY: a number has no padding.
                dest.write(unsafe { transmute::<&Self, &[u8; size_of::<Self>()]>(self) });
            }
        }

        impl Decode for $number {
            const __ANY_BYTES: bool = true;

            fn decode<I: Input>(input: &mut I) -> Result<Self, Error> {
                let mut bytes = [0; size_of::<Self>()];
                match input.read(&mut bytes) {
                    Ok(()) => Ok(Self::from_ne_bytes(bytes)),
                    Err(error) => Err(error),
                }
            }
        }
    )*};
}
numbers!(u8 u16 u32 u64 u128 i8 i16 i32 i64 i128 f32 f64);

macro_rules! non_zero {
    ($($number:ty)*) => {$(
        impl Encode for $number {
            fn encode_to<O: Output + ?Sized>(&self, dest: &mut O) {
                self.get().encode_to(dest);
            }
        }

        impl Decode for $number {
            fn decode<I: Input>(input: &mut I) -> Result<Self, Error> {
                Self::new(Decode::decode(input)?)
                    .ok_or_else(|| "cannot create non-zero number from 0".into())
            }
        }
    )*};
}
non_zero!(NonZeroU8 NonZeroU16 NonZeroU32 NonZeroU64 NonZeroU128);
non_zero!(NonZeroI8 NonZeroI16 NonZeroI32 NonZeroI64 NonZeroI128);

impl Encode for bool {
    const __PLAIN: bool = true;

    fn encode_to<O: Output + ?Sized>(&self, dest: &mut O) {
        dest.push_byte(*self as u8);
    }
}

impl Decode for bool {
    fn decode<I: Input>(input: &mut I) -> Result<Self, Error> {
        match input.read_byte()? {
            byte @ 0..=1 => Ok(byte == 1),
            _ => Err("Invalid boolean representation".into()),
        }
    }
}

/// `?`, with a line added to the error.
macro_rules! within {
    ($result:expr, $context:literal) => {
        match $result {
            Ok(value) => value,
            Err(error) => return Err(error.chain($context)),
        }
    };
}

impl<T: Encode> Encode for Option<T> {
    fn encode_to<O: Output + ?Sized>(&self, dest: &mut O) {
        dest.push_byte(self.is_some() as u8);
        if let Some(value) = self {
            value.encode_to(dest);
        }
    }
}

impl<T: Decode> Decode for Option<T> {
    fn decode<I: Input>(input: &mut I) -> Result<Self, Error> {
        Ok(
            match within!(
                input.read_byte(),
                "Could not decode variant byte for `Option`"
            ) {
                0 => None,
                1 => Some(within!(
                    T::decode(input),
                    "Could not decode `Option::Some(T)`"
                )),
                _ => return Err("unexpected first byte decoding Option".into()),
            },
        )
    }
}

impl<T: Encode, E: Encode> Encode for Result<T, E> {
    fn encode_to<O: Output + ?Sized>(&self, dest: &mut O) {
        dest.push_byte(self.is_err() as u8);
        match self {
            Ok(value) => value.encode_to(dest),
            Err(error) => error.encode_to(dest),
        }
    }
}

impl<T: Decode, E: Decode> Decode for Result<T, E> {
    fn decode<I: Input>(input: &mut I) -> Result<Self, Error> {
        Ok(
            match within!(
                input.read_byte(),
                "Could not result variant byte for `Result`"
            ) {
                0 => Ok(within!(
                    T::decode(input),
                    "Could not Decode `Result::Ok(T)`"
                )),
                1 => Err(within!(
                    E::decode(input),
                    "Could not decode `Result::Error(E)`"
                )),
                _ => return Err("unexpected first byte decoding Result".into()),
            },
        )
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct OptionBool(pub Option<bool>);

impl std::fmt::Debug for OptionBool {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.fmt(f)
    }
}

impl Encode for OptionBool {
    fn encode_to<O: Output + ?Sized>(&self, dest: &mut O) {
        dest.push_byte(self.0.map_or(0, |truth| 2 - truth as u8));
    }
}

impl Decode for OptionBool {
    fn decode<I: Input>(input: &mut I) -> Result<Self, Error> {
        match input.read_byte()? {
            byte @ 0..=2 => Ok(OptionBool((byte > 0).then_some(byte == 1))),
            _ => Err("unexpected first byte decoding OptionBool".into()),
        }
    }
}

macro_rules! tuples {
    () => { tuples!(@one); };
    ($first:ident $($rest:ident)*) => {
        tuples!(@one $first $($rest)*);
        tuples!($($rest)*);
    };
    (@one $($part:ident)*) => {
        #[allow(non_snake_case, unused_variables)]
        impl<$($part: Encode),*> Encode for ($($part,)*) {
            fn encode_to<Dest: Output + ?Sized>(&self, dest: &mut Dest) {
                let ($($part,)*) = self;
                $($part.encode_to(dest);)*
            }
        }

        #[allow(unused_variables)]
        impl<$($part: Decode),*> Decode for ($($part,)*) {
            fn decode<Source: Input>(input: &mut Source) -> Result<Self, Error> {
                Ok(($($part::decode(input)?,)*))
            }
        }
    };
}
tuples!(A B C D E F G H I J K L M N O P Q R);

macro_rules! pointers {
    (encode $($pointer:ty),*) => {$(
        impl<T: Encode + ?Sized> Encode for $pointer {
            fn encode_to<O: Output + ?Sized>(&self, dest: &mut O) {
                T::encode_to(self, dest);
            }
        }
    )*};
    (decode $($pointer:ty),*) => {$(
        impl<T: Decode> Decode for $pointer {
            fn decode<I: Input>(input: &mut I) -> Result<Self, Error> {
                Ok(Self::new(T::decode(input)?))
            }
        }
    )*};
}
pointers!(encode & T, &mut T, Box<T>, Rc<T>, Arc<T>);
pointers!(decode Box<T>, Rc<T>, Arc<T>);

impl<T: Encode + ToOwned + ?Sized> Encode for Cow<'_, T> {
    fn encode_to<O: Output + ?Sized>(&self, dest: &mut O) {
        T::encode_to(self, dest);
    }
}

impl<T: ToOwned + ?Sized> Decode for Cow<'_, T>
where
    T::Owned: Decode,
{
    fn decode<I: Input>(input: &mut I) -> Result<Self, Error> {
        Decode::decode(input).map(Cow::Owned)
    }
}

impl<T> Encode for PhantomData<T> {
    fn encode_to<O: Output + ?Sized>(&self, _: &mut O) {}
}

impl<T> Decode for PhantomData<T> {
    fn decode<I: Input>(_: &mut I) -> Result<Self, Error> {
        Ok(PhantomData)
    }
}

impl Encode for Duration {
    fn encode_to<O: Output + ?Sized>(&self, dest: &mut O) {
        (self.as_secs(), self.subsec_nanos()).encode_to(dest);
    }
}

impl Decode for Duration {
    fn decode<I: Input>(input: &mut I) -> Result<Self, Error> {
        match within!(<(u64, u32)>::decode(input), "Could not decode `Duration(u64, u32)`") {
            (seconds, nanos @ 0..=999_999_999) => Ok(Duration::new(seconds, nanos)),
            _ => Err(
                "Could not decode `Duration`: Number of nanoseconds should not be higher than 10^9."
                    .into(),
            ),
        }
    }
}

impl<T: Encode> Encode for Range<T> {
    fn encode_to<O: Output + ?Sized>(&self, dest: &mut O) {
        (&self.start, &self.end).encode_to(dest);
    }
}

impl<T: Decode> Decode for Range<T> {
    fn decode<I: Input>(input: &mut I) -> Result<Self, Error> {
        let (start, end) = within!(<(T, T)>::decode(input), "Could not decode `Range<T>`");
        Ok(start..end)
    }
}

impl<T: Encode> Encode for RangeInclusive<T> {
    fn encode_to<O: Output + ?Sized>(&self, dest: &mut O) {
        (self.start(), self.end()).encode_to(dest);
    }
}

impl<T: Decode> Decode for RangeInclusive<T> {
    fn decode<I: Input>(input: &mut I) -> Result<Self, Error> {
        let (start, end) = within!(
            <(T, T)>::decode(input),
            "Could not decode `RangeInclusive<T>`"
        );
        Ok(start..=end)
    }
}
