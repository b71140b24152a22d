//! Macros that give functions their C names. Their doc comments go into the headers.

/// Exports each function as `SYMBOL_PREFIX`, the family and its own name, joined. In its body, a `*const T` argument
/// has become an `In<T>`, and a `*mut T` an `Out<T>`.
macro_rules! export {
    ($family:expr; $($(#[$doc:meta])* fn $name:ident($($argument:ident: $type:ty),*) $(-> $return:ty)? $body:block)*) => {$(
        $(#[$doc])*
        #[unsafe(export_name = concat!(env!("SYMBOL_PREFIX"), $family, stringify!($name)))]
        pub unsafe extern "C" fn $name($($argument: $type),*) $(-> $return)? {
            // SAFETY: the C caller keeps the module's contract until this function returns.
            $(let $argument = unsafe { $crate::ffi::pointer::Argument::wrap($argument) };)*
            $body
        }
    )*};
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
