//! Planar maps on darts, and their classes.
//!
//! Rotations are clockwise and y points up. The outer face lies on the left of the root, and is
//! listed clockwise around the drawing. A corner is named by the dart that precedes it clockwise:
//!
//! ```text
//!                 head(d)
//!                    ^
//!     left_face(d)   |   right_face(d)
//!                  d |
//!                    | corner d
//!     ccw(d) <---- tail(d) ----> cw(d)
//! ```

mod augment;
mod classes;
mod connectivity;
mod cycles;
mod derived;
mod editor;
mod embedding;
mod error;
mod ids;
mod names;
mod obstruction;
mod plain;
pub mod planarity;
mod recognise;
pub(crate) mod regions;
mod rooted;
mod suspended;
#[cfg(test)]
pub(crate) mod tests;

pub(crate) use augment::*;
pub use classes::{
    Angulation, FiveC, FiveConnected, FourConnected, FourRegular, Irreducible, Loose, NonSeparable,
    Polyhedron, Quadrangulation, Stacked, Strict, Triangulation,
};
pub use derived::Dual;
pub(crate) use editor::{Editor, Place};
pub use embedding::Embedding;
pub use error::MapError;
pub use ids::{Dart, Edge, Face, Vertex};
pub(crate) use names::{List, with_labels};
pub use obstruction::Obstruction;
pub use recognise::recognise;
pub use rooted::Map;
pub use suspended::{Suspended, SuspensionError};
