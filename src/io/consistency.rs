//! Whether the keys of a record fit its graph.

use super::{Graph, Record};
use crate::map::Vertex;

/// A key of a [`Record`] that does not fit its graph.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RecordError {
    /// The key does not have one entry for each vertex.
    #[error("`{key}` has {entries} entries for {vertices} vertices")]
    Length {
        /// The key.
        key: &'static str,
        /// The number of its entries.
        entries: usize,
        /// The number of vertices.
        vertices: usize,
    },
    /// The key names this number, which is no vertex.
    #[error("`{0}` names vertex {1}, which the graph does not have")]
    UnknownVertex(&'static str, u32),
    /// The key names this number, which is no dart. A graph without rotations has none.
    #[error("`{0}` names dart {1}, which the graph does not have")]
    UnknownDart(&'static str, u32),
}

impl Record {
    /// Checks that each list has an entry for each vertex, and that each vertex and dart that is
    /// named exists. Linear.
    ///
    /// Readers give only such records, but a program may fill in the fields itself. Whatever draws,
    /// checks, pictures or writes a record calls this first.
    ///
    /// ```
    /// let mut record = woodcut::io::Record::from_json(r#"{"edges": [[0, 1]]}"#)?;
    /// record.labels = Some(Vec::new());
    /// let refusal = record.validate().unwrap_err();
    /// assert_eq!(refusal.to_string(), "`labels` has 0 entries for 2 vertices");
    /// # Ok::<(), woodcut::io::ReadError>(())
    /// ```
    pub fn validate(&self) -> Result<(), RecordError> {
        let vertices = self.vertex_count();
        let lengths = [
            ("labels", self.labels.as_ref().map(Vec::len)),
            ("points", self.points.as_ref().map(Vec::len)),
            ("barycentric", self.barycentric.as_ref().map(Vec::len)),
            ("rectangles", self.rectangles.as_ref().map(Vec::len)),
            ("triangles", self.triangles.as_ref().map(Vec::len)),
            ("boxes", self.boxes.as_ref().map(Vec::len)),
            ("surface", self.surface.as_ref().map(Vec::len)),
        ];
        for (key, length) in lengths {
            if let Some(entries) = length.filter(|&entries| entries != vertices) {
                return Err(RecordError::Length { key, entries, vertices });
            }
        }

        let known = |key, named: &[Vertex]| match named.iter().find(|v| v.index() >= vertices) {
            Some(v) => Err(RecordError::UnknownVertex(key, v.0)),
            None => Ok(()),
        };
        let (dart_count, root) = match &self.graph {
            Graph::Embedded { embedding, root } => (embedding.dart_count(), *root),
            Graph::Bare { edges, outer, .. } => {
                known("edges", edges.as_flattened())?;
                known("outer", outer.as_deref().unwrap_or_default())?;
                (0, None)
            }
        };
        known("roots", self.roots.as_slice().as_flattened())?;
        known("root_vertex", self.root_vertex.as_slice())?;
        known("at_infinity", self.at_infinity.as_slice())?;
        known("lost", self.lost.as_deref().unwrap_or_default().as_flattened())?;
        known("gained", self.gained.as_deref().unwrap_or_default().as_flattened())?;
        self.arcs.iter().flatten().try_for_each(|arc| known("arcs", &[arc.from, arc.to]))?;

        let bent = self.bends.iter().flatten().map(|bends| ("bends", bends.dart));
        let mut darts = root.map(|root| ("root", root)).into_iter().chain(bent);
        match darts.find(|(_, d)| d.index() >= dart_count) {
            Some((key, d)) => Err(RecordError::UnknownDart(key, d.0)),
            None => Ok(()),
        }
    }
}

#[cfg(test)]
mod tests {
    use std::ops::ControlFlow;

    use super::*;
    use crate::draw::{self, Kind, Style};
    use crate::geometry::Bends;
    use crate::io::{Colour, ColouredArc, Format, Writer};
    use crate::map::Dart;
    use crate::picture::Picture;
    use crate::property::{self, Property};

    #[test]
    fn a_key_that_does_not_fit_is_named_by_all_that_take_a_record() {
        const PAST: Vertex = Vertex(3);
        fn bare(edges: Vec<[Vertex; 2]>, outer: Option<Vec<Vertex>>) -> Graph {
            Graph::Bare { vertex_count: 3, edges, outer }
        }
        type Damage = fn(&mut Record);
        let damages: [(&str, Damage); 17] = [
            ("labels", |r| r.labels = Some(Vec::new())),
            ("points", |r| r.points = Some(Vec::new())),
            ("barycentric", |r| r.barycentric = Some(vec![[1; 5]; 4])),
            ("rectangles", |r| r.rectangles = Some(vec![None; 2])),
            ("triangles", |r| r.triangles = Some(Vec::new())),
            ("boxes", |r| r.boxes = Some(Vec::new())),
            ("surface", |r| r.surface = Some(Vec::new())),
            ("edges", |r| r.graph = bare(vec![[Vertex(0), PAST]], None)),
            ("outer", |r| r.graph = bare(Vec::new(), Some(vec![PAST]))),
            ("roots", |r| r.roots = Some([Vertex(0), Vertex(1), PAST])),
            ("root_vertex", |r| r.root_vertex = Some(PAST)),
            ("at_infinity", |r| r.at_infinity = Some(PAST)),
            ("lost", |r| r.lost = Some(vec![[Vertex(0), PAST]])),
            ("gained", |r| r.gained = Some(vec![[PAST, Vertex(0)]])),
            ("arcs", |r| {
                r.arcs = Some(vec![ColouredArc { from: Vertex(0), to: PAST, colour: Colour::Red }]);
            }),
            ("bends", |r| r.bends = Some(vec![Bends { dart: Dart(6), points: Vec::new() }])),
            ("root", |r| {
                let embedding = r.embedding().unwrap().0;
                r.graph = Graph::Embedded { embedding, root: Some(Dart(6)) };
            }),
        ];
        let triangle = Record::from_json(r#"{"rotation":[[1,2],[2,0],[0,1]],"outer":[0,1,2]}"#);
        let triangle = triangle.unwrap();
        assert_eq!(triangle.validate(), Ok(()));
        for (key, damage) in damages {
            let mut record = triangle.clone();
            damage(&mut record);
            let (r, kind) = (&record, Kind::Schnyder);
            let stop = |_| ControlFlow::Break(());
            let refusals = [
                draw::draw(r, Style::Schnyder, &Default::default()).unwrap_err().to_string(),
                draw::minimal_structure(r, kind).unwrap_err().to_string(),
                draw::count_structures(r, kind).unwrap_err().to_string(),
                draw::for_each_structure(r, kind, stop).unwrap_err().to_string(),
                property::check(r, Property::Planar, &Default::default()).unwrap_err().to_string(),
                Picture::of(r, &Default::default()).unwrap_err().to_string(),
                Writer::new(Vec::new(), Format::Json).write(r).unwrap_err().to_string(),
                r.with_answer("{}").unwrap_err().to_string(),
            ];
            for refusal in refusals {
                assert!(refusal.starts_with(&format!("`{key}` ")), "{key}: {refusal}");
            }
        }
    }
}
