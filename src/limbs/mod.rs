//! Natural numbers on slices of limbs, least significant first.
