//! Collecting an iterator of tuples into a tuple of collections.

macro_rules! extend {
    ($($item:ident $into:ident $field:tt)*) => {
        impl<$($item, $into: Extend<$item>),*> Extend<($($item,)*)> for ($($into,)*) {
            fn extend<Rows: IntoIterator<Item = ($($item,)*)>>(&mut self, rows: Rows) {
                for row in rows {
                    $(self.$field.extend(Some(row.$field));)*
                }
            }
        }
    };
}

macro_rules! collect {
    ($($item:ident $into:ident $field:tt)*) => {
        impl<$($item, $into: Default + Extend<$item>),*> FromIterator<($($item,)*)> for ($($into,)*) {
            fn from_iter<Rows: IntoIterator<Item = ($($item,)*)>>(rows: Rows) -> Self {
                let mut columns = Self::default();
                columns.extend(rows);
                columns
            }
        }
    };
}

/// Takes one more field at each step.
macro_rules! longer {
    ([$($taken:tt)*]) => {};
    ([$($taken:tt)*] $item:ident $into:ident $field:tt $($rest:tt)*) => {
        extend!($($taken)* $item $into $field);
        collect!($($taken)* $item $into $field);
        longer!([$($taken)* $item $into $field] $($rest)*);
    };
}

longer!([] A ExtendA 0);
// The old library can extend a pair already.
collect!(A ExtendA 0 B ExtendB 1);
longer!([A ExtendA 0 B ExtendB 1] C ExtendC 2 D ExtendD 3 E ExtendE 4 F ExtendF 5 G ExtendG 6
    H ExtendH 7 I ExtendI 8 J ExtendJ 9 K ExtendK 10 L ExtendL 11);
