//! Records and file formats.
//!
//! A [`Reader`] detects the format of its input and yields one [`Record`] for each graph; a
//! [`Writer`] writes records in any [`Format`] but the pictures and OFF.

mod consistency;
mod detect;
mod documents;
mod encoding;
mod error;
mod format;
mod json;
pub mod limits;
mod named;
mod nauty;
mod plantri;
mod reader;
mod record;
mod sink;
mod source;
mod table;
mod writer;

pub use consistency::RecordError;
pub use encoding::decode;
pub use error::{Position, Problem, ReadError, WriteError};
pub use format::Format;
pub use reader::{ReadOptions, Reader};
pub use record::{Colour, ColouredArc, Graph, Record};
pub use table::{read_areas, read_face_weights};
pub use writer::Writer;
