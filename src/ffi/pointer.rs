//! A C caller's pointers. `export!` wraps each one, so the promise that it is valid is taken in one place.

/// A pointer to an operand, as the exported function's documentation describes it.
pub struct In<T>(*const T);

/// A pointer to a context, or to a result with the room that the exported function's documentation names.
pub struct Out<T>(*mut T);

macro_rules! pointer_methods {
    ($($wrapper:ident: $pointer:ty),*) => {$(
        impl<T> Clone for $wrapper<T> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<T> Copy for $wrapper<T> {}

        impl<T> $wrapper<T> {
            pub fn as_ptr(self) -> $pointer {
                self.0
            }

            pub fn is_null(self) -> bool {
                self.0.is_null()
            }
        }

        impl<T> Argument for $pointer {
            type Wrapped = $wrapper<T>;

            unsafe fn wrap(self) -> $wrapper<T> {
                $wrapper(self)
            }
        }
    )*};
}

pointer_methods!(In: *const T, Out: *mut T);

/// What an exported function can take.
pub trait Argument {
    /// What the function's body sees.
    type Wrapped;

    /// # Safety
    ///
    /// A pointer keeps the contract of the [module](super) for as long as its wrapper, or any view made from that,
    /// is in use.
    unsafe fn wrap(self) -> Self::Wrapped;
}

macro_rules! passed_as_they_are {
    ($($type:ty),*) => {$(
        impl Argument for $type {
            type Wrapped = Self;

            unsafe fn wrap(self) -> Self {
                self
            }
        }
    )*};
}

passed_as_they_are!(u8, i32, u32, i64, u64, usize, f32, f64);

impl<A, R> Argument for Option<unsafe extern "C" fn(A) -> R> {
    type Wrapped = Self;

    unsafe fn wrap(self) -> Self {
        self
    }
}

impl<T> Out<T> {
    /// For a function that changes a number in place.
    pub fn as_operand(self) -> In<T> {
        In(self.0)
    }
}

impl In<i32> {
    pub fn read(self) -> i32 {
        // SAFETY: it points to an integer.
        unsafe { self.0.read() }
    }
}

impl Out<i32> {
    pub fn write(self, value: i32) {
        // SAFETY: it points to room for an integer.
        unsafe { self.0.write(value) }
    }
}

impl<T> In<T> {
    /// # Safety
    ///
    /// The function's documentation says that so many bytes lie here, and they are not written while they are in use.
    pub unsafe fn bytes<'a>(self, count: usize) -> &'a [u8] {
        // SAFETY: as above. A pointer to no bytes may be null.
        if count == 0 { &[] } else { unsafe { core::slice::from_raw_parts(self.0.cast(), count) } }
    }
}

impl<T> Out<T> {
    /// # Safety
    ///
    /// The function's documentation asks for room for so many bytes, and no operand that is still in use lies there.
    pub unsafe fn cells<'a>(self, count: usize) -> &'a mut [core::mem::MaybeUninit<u8>] {
        // SAFETY: as above. A pointer to no bytes may be null.
        if count == 0 { &mut [] } else { unsafe { core::slice::from_raw_parts_mut(self.0.cast(), count) } }
    }
}
