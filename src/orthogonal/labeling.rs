//! Clockwise labelings, from which the other three structures are read.

use super::{
    Defect, FractionalOrientation, RegularDecomposition, SchnyderDecomposition, advance,
    black_vertices, steps_between,
};
use crate::map::{Angulation, Dart};

/// A clockwise labeling of a d-angulation: a label on each corner of each inner face, such that
///
/// 1. each inner face reads 1, 2, …, d clockwise;
/// 2. all corners at ui have the label i;
/// 3. clockwise around an inner vertex, exactly one corner has a greater label than the next.
///
/// A corner is named by the dart that precedes it clockwise. Source: Bernardi and Fusy; see the
/// [module](super).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Labeling {
    pub(super) map: Angulation,
    pub(super) labels: Vec<u32>,
}

impl Labeling {
    /// Validates a label for each corner; the corners of the outer face have 0. Linear.
    pub fn new(map: Angulation, labels: Vec<u32>) -> Result<Self, Defect> {
        Defect::require_length(labels.len(), map.dart_count())?;
        let d = map.d() as u32;
        let is_inner = |corner: Dart| map.right_face(corner) != map.outer_face();
        let fits_its_face = |corner: Dart| match labels[corner] {
            label if !is_inner(corner) => label == 0,
            label => {
                (1..=d).contains(&label) && labels[map.next_right(corner)] == advance(label, 1, d)
            }
        };
        if let Some(corner) = map.darts().find(|&corner| !fits_its_face(corner)) {
            return Err(Defect::FaceLabels(map.ends(corner)));
        }
        for (u, i) in map.outer().into_iter().zip(1..) {
            if map.darts_at(u).any(|corner| is_inner(corner) && labels[corner] != i) {
                return Err(Defect::OuterLabel(u));
            }
        }
        for v in map.inner_vertices() {
            let descents =
                map.darts_at(v).filter(|&corner| labels[corner] > labels[map.cw(corner)]);
            if descents.count() != 1 {
                return Err(Defect::Winding(v));
            }
        }
        Ok(Self { map, labels })
    }

    /// The d-angulation.
    pub fn map(&self) -> &Angulation {
        &self.map
    }

    /// The label of a corner, unless it lies in the outer face.
    pub fn label(&self, corner: Dart) -> Option<u32> {
        Some(self.labels[corner]).filter(|&label| label != 0)
    }

    /// The label of each corner, and 0 in the outer face.
    pub fn labels(&self) -> &[u32] {
        &self.labels
    }

    /// Whether d is even, black corners have odd labels and white corners even ones; u1 is black.
    /// Linear.
    pub fn is_even(&self) -> bool {
        self.map.d().is_multiple_of(2) && {
            let black = black_vertices(&self.map);
            self.map.darts().all(|corner| {
                self.label(corner)
                    .is_none_or(|label| (label % 2 == 1) == black[self.map.tail(corner)])
            })
        }
    }

    /// The step from the label on the left of a dart to the label on its right, at its tail.
    fn jump(&self, dart: Dart) -> u32 {
        match (self.label(self.map.ccw(dart)), self.label(dart)) {
            (Some(left), Some(right)) => steps_between(left, right, self.map.d() as u32),
            _ => 0,
        }
    }

    /// The orientation in which an arc with the labels a on its left and b on its right, at its
    /// tail, weighs b − a. Linear.
    pub fn orientation(&self) -> FractionalOrientation {
        let weights = self.map.darts().map(|dart| self.jump(dart)).collect();
        FractionalOrientation { map: self.map.clone(), weights }
    }

    /// The Schnyder decomposition in which an arc with the labels a on its left and b on its
    /// right, at its tail, has the colours a, a + 1, …, b − 1. Takes d steps for each inner
    /// vertex.
    pub fn decomposition(&self) -> SchnyderDecomposition {
        let (map, d) = (&self.map, self.map.d() as u32);
        let mut parents = Vec::new();
        for v in map.inner_vertices() {
            let start = parents.len();
            parents.resize(start + map.d(), Dart(0));
            for arc in map.darts_at(v) {
                for step in 0..self.jump(arc) {
                    let colour = advance(self.labels[map.ccw(arc)], step, d);
                    parents[start + colour as usize - 1] = arc;
                }
            }
        }
        SchnyderDecomposition::from_parents(map.clone(), parents)
    }

    /// The regular decomposition of the [dual](crate::map::Map::dual), in which the dart that
    /// leaves the face on the right of an arc has the label on the right of that arc's tail.
    /// Linear.
    pub fn dual(&self) -> RegularDecomposition {
        let dual = self.map.dual();
        let colour = |dart| self.labels[self.map.twin(dual.crossed(dart))];
        let colours = dual.map().darts().map(colour).collect();
        RegularDecomposition { map: dual.map().clone(), colours }
    }
}
