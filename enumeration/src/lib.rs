//! Streaming enumeration of planar maps, with canonical codes and counting formulas.
//!
//! An [`Enumeration`] lists every map of a [`Class`] and size exactly once, up to an
//! [`Equivalence`], in a fixed order and in constant memory. It runs on all cores, and a [`Shard`]
//! of it on each of many machines. The [`formulas`] count the same maps without listing them.
//!
//! ```
//! use woodcut_enumeration::{Class, Enumeration, Equivalence, formulas};
//!
//! let count = |how| Enumeration::new(Class::Triangulations, 10, how).map(|maps| maps.count());
//! assert_eq!(count(Equivalence::Isomorphism)?, 233);
//! assert_eq!(formulas::rooted_triangulations(7), count(Equivalence::Rooted)?.into());
//! # Ok::<(), woodcut_enumeration::Error>(())
//! ```
//!
//! This crate shares no code with `woodcut`, whose constructions are checked on what it lists.

mod class;
mod enumeration;
mod error;
pub mod formulas;
mod generators;
mod plain_map;
mod search;
mod shard;
mod small;
mod words;

pub use class::{Class, Equivalence};
pub use enumeration::Enumeration;
pub use error::Error;
pub use num_bigint;
pub use plain_map::PlainMap;
pub use shard::Shard;
pub use words::{
    Words, baxter_permutations, baxter_permutations_up_to, ternary_trees, ternary_trees_up_to,
};
