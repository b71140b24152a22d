//! The terms of a sum, wherever a caller keeps them.

/// `term` gives the factors of the term with an index below `count`: one for a plain sum, and two for a dot product.
pub struct Column<F> {
    pub count: usize,
    pub term: F,
}
