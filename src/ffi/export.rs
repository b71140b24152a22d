//! The macro that gives functions their C names. Their doc comments go into the headers.

/// Exports each function as `SYMBOL_PREFIX`, the family, its own name and `SYMBOL_SUFFIX`, joined. In its body, a
/// `*const T` argument has become an `In<T>`, and a `*mut T` an `Out<T>`.
macro_rules! export {
    ($family:expr; $($(#[$doc:meta])* fn $name:ident($($argument:ident: $type:ty),*) $(-> $return:ty)? $body:block)*) => {$(
        $(#[$doc])*
        #[unsafe(export_name = concat!(env!("SYMBOL_PREFIX"), $family, stringify!($name), env!("SYMBOL_SUFFIX")))]
        pub unsafe extern "C" fn $name($($argument: $type),*) $(-> $return)? {
            // SAFETY: the C caller keeps the module's contract until this function returns.
            $(let $argument = unsafe { $crate::ffi::pointer::Argument::wrap($argument) };)*
            $body
        }
    )*};
}
