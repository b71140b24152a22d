//! Macros that give functions their C names. Their doc comments go into the headers.

/// Exports each function as `SYMBOL_PREFIX`, the family and its own name, joined.
macro_rules! export {
    ($family:expr; $($(#[$doc:meta])* fn $name:ident($($argument:ident: $type:ty),*) $(-> $return:ty)? $body:block)*) => {$(
        $(#[$doc])*
        #[unsafe(export_name = concat!(env!("SYMBOL_PREFIX"), $family, stringify!($name)))]
        pub unsafe extern "C" fn $name($($argument: $type),*) $(-> $return)? $body
    )*};
}

/// Exports each `Name(operands) = operation;` in the form `Name(result, operands, set)`, through the usual door
/// or the one that is named.
macro_rules! export_operations {
    ($family:expr, $type:ty; $($operations:tt)*) => {
        export_operations! { $family, $type, $crate::ffi::door::copy_or_operate; $($operations)* }
    };
    ($family:expr, $type:ty, $door:path; $($(#[$doc:meta])* $name:ident($($operand:ident),+) = $operation:expr;)*) => {
        export! {
            $family;
            $($(#[$doc])*
            fn $name(result: *mut $type, $($operand: *const $type,)+ set: *mut $crate::ffi::context::decContext) -> *mut $type {
                $door($operation, result, [$($operand),+], set)
            })*
        }
    };
}
