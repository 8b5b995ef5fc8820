use std::ffi::OsStr;
use std::path::{Path, PathBuf};

core_today::__extend! {
    impl[] Path {
        pub fn with_added_extension<S: AsRef<OsStr>>(&self, extension: S) -> PathBuf {
            let mut path = self.to_owned();
            path.add_extension(extension);
            path
        }
    }

    impl[] PathBuf {
        pub fn add_extension<S: AsRef<OsStr>>(&mut self, extension: S) -> bool {
            let extension = extension.as_ref();
            let Some(mut name) = self.file_name().map(OsStr::to_owned) else {
                return false;
            };
            let has_separator = extension.as_encoded_bytes().contains(&b'/');
            assert!(!has_separator, "extension cannot contain path separators: {extension:?}");
            if !extension.is_empty() {
                name.extend([".".as_ref(), extension]);
                self.set_file_name(name);
            }
            true
        }

        #[inline]
        pub fn leak<'a>(self) -> &'a mut Path {
            Box::leak(self.into_boxed_path())
        }
    }
}

macro_rules! comparable {
    ($($left:ty, $right:ty;)*) => {$(
        impl PartialEq<$right> for $left {
            #[inline]
            fn eq(&self, other: &$right) -> bool {
                Path::new(self).components().eq(Path::new(other).components())
            }
        }
    )*};
}
comparable! {
    Path, str; Path, String; PathBuf, str; PathBuf, String;
    str, Path; String, Path; str, PathBuf; String, PathBuf;
}
