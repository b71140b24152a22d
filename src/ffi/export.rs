//! The macro that gives functions their C names. Their doc comments go into the headers.

/// Exports each function as `SYMBOL_PREFIX`, the family, its own name and `SYMBOL_SUFFIX`, joined. In its body, a
/// `*const T` argument has become an `In<T>`, and a `*mut T` an `Out<T>`.
///
/// A family that is written `["name" by value]` shares those bodies. A number that it takes by value becomes an `In<T>` too.
/// If a function starts with `result: *mut T` it returns that number instead, and one that starts with `number: *mut T` both
/// takes and returns it.
macro_rules! export {
    ([$family:literal by value]; $($(#[$doc:meta])* fn $name:ident $arguments:tt $(-> $return:ty)? $body:block)*) => {$(
        export!(@by_value $family; $(#[$doc])* fn $name $arguments $arguments $(-> $return)? $body);
    )*};
    (
        @by_value $family:literal; $(#[$doc:meta])*
        fn $name:ident(result: *mut $type:ty $(, $($_rest:tt)*)?) ($result:ident: $_pointer:ty $(, $argument:ident: $its:ty)*)
        -> $_return:ty $body:block
    ) => {
        export!($family; $(#[$doc])* fn $name($($argument: $its),*) -> $type {
            <$type>::default().changed(#[inline(always)] |$result| $body)
        });
    };
    (
        @by_value $family:literal; $(#[$doc:meta])*
        fn $name:ident(number: *mut $type:ty, $($_rest:tt)*) ($number:ident: $_pointer:ty $(, $argument:ident: $its:ty)*)
        -> $_return:ty $body:block
    ) => {
        export!($family; $(#[$doc])* fn $name($number: $type $(, $argument: $its)*) -> $type {
            <$type>::from($number.load()).changed(|$number| $body)
        });
    };
    (@by_value $family:literal; $(#[$doc:meta])* fn $name:ident $arguments:tt $_again:tt $(-> $return:ty)? $body:block) => {
        export!($family; $(#[$doc])* fn $name $arguments $(-> $return)? $body);
    };
    ($family:expr; $($(#[$doc:meta])* fn $name:ident($($argument:ident: $type:ty),*) $(-> $return:ty)? $body:block)*) => {$(
        $(#[$doc])*
        #[unsafe(export_name = concat!(env!("SYMBOL_PREFIX"), $family, stringify!($name), env!("SYMBOL_SUFFIX")))]
        pub unsafe extern "C" fn $name($($argument: $type),*) $(-> $return)? {
            $(let $argument = {
                #[allow(unused_imports, reason = "some modules have it already")]
                use $crate::ffi::pointer::Argument;
                // SAFETY: the C caller keeps the module's contract until this function returns.
                unsafe { $argument.wrap() }
            };)*
            $body
        }
    )*};
}

/// [`export!`] for functions whose `result` is a pointer in every family, since they return something else.
macro_rules! export_with_pointers {
    ([$family:literal by value]; $($functions:tt)*) => { export! { $family; $($functions)* } };
    ($family:literal; $($functions:tt)*) => { export! { $family; $($functions)* } };
}
