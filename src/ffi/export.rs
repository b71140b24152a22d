//! Macros that give functions their C names. Their doc comments go into the headers.

/// Exports each function as `SYMBOL_PREFIX`, the family, its own name and `SYMBOL_SUFFIX`, joined. In its body, a
/// `*const T` argument has become an `In<T>`, and a `*mut T` an `Out<T>`. A context called `set` is not null there,
/// unless `DECCHECK` is to report that.
macro_rules! export {
    ($family:expr; $($(#[$doc:meta])* fn $name:ident($($argument:ident: $type:ty),*) $(-> $return:ty)? $body:block)*) => {$(
        $(#[$doc])*
        #[unsafe(export_name = concat!(env!("SYMBOL_PREFIX"), $family, stringify!($name), env!("SYMBOL_SUFFIX")))]
        pub unsafe extern "C" fn $name($($argument: $type),*) $(-> $return)? {
            replace_null_context!([$($argument $argument)*] $name($($argument: $type),*) $(-> $return)?);
            // SAFETY: the C caller keeps the module's contract until this function returns.
            $(let $argument = unsafe { $crate::ffi::pointer::Argument::wrap($argument) };)*
            $body
        }
    )*};
}

/// If the argument called `set` is null, returns what the function gives in a stand-in context. Each argument's name
/// is listed twice: once to be compared, and once to be used.
macro_rules! replace_null_context {
    (
        [set $set:ident $($rest:ident)*]
        $name:ident($first:ident: $first_type:ty $(, $argument:ident: $type:ty)*) $(-> $return:ty)?
    ) => {
        // A function with the same arguments is reached by a jump, so the usual path needs no stack frame for it.
        #[cold]
        #[inline(never)]
        unsafe extern "C" fn without_context($first: $first_type $(, $argument: $type)*) $(-> $return)? {
            debug_assert!($set.is_null());
            // SAFETY: the arguments are the C caller's, but for a valid context.
            unsafe {
                let first = $crate::ffi::pointer::Argument::wrap($first);
                $crate::ffi::null_context::in_stand_in(first, |$set| $name($first $(, $argument)*))
            }
        }
        if !$crate::settings::CHECK_OPERANDS && $set.is_null() {
            // SAFETY: as for this function.
            return unsafe { without_context($first $(, $argument)*) };
        }
    };
    ([$other:ident $same:ident $($rest:ident)*] $($function:tt)*) => {
        replace_null_context!([$($rest)*] $($function)*)
    };
    ([] $($function:tt)*) => {};
}

/// Exports each `Name(operands) = operation;` in the form `Name(result, operands, set)`.
macro_rules! export_operations {
    ($family:expr, $type:ty; $($(#[$doc:meta])* $name:ident($($operand:ident),+) = $operation:expr;)*) => {
        export! {
            $family;
            $($(#[$doc])*
            fn $name(result: *mut $type, $($operand: *const $type,)+ set: *mut $crate::ffi::context::decContext) -> *mut $type {
                $crate::ffi::operate::operate($operation, result, [$($operand),+], set)
            })*
        }
    };
}
