//! Schnyder labelings of the angles.

use itertools::Itertools;

use super::{Colour, Wood};
use crate::map::{Dart, List, Suspended, Vertex};

/// A Schnyder labeling: each angle of a suspended map has a colour, so that
///
/// - (L1) clockwise around vi, the angle before the half-edge has i + 1, and the one after i − 1;
/// - (L2) clockwise around each vertex come nonempty runs of 1, 2 and 3;
/// - (L3) and so they do clockwise around each face, the outer one being read around the drawing.
///
/// An angle is named by the dart that it follows clockwise. The three angles that follow
/// half-edges are given by L1, and are not stored.
///
/// Source: Pilaud, *Schnyder woods and applications*, "Schnyder labeling".
///
/// ```
/// use woodcut::map::{Map, Suspended, Vertex};
/// use woodcut::schnyder::Wood;
///
/// let k4 = Map::from_rotations(&[[1, 3, 2], [2, 3, 0], [0, 3, 1], [0, 1, 2]], &[0, 1, 2])?;
/// let wood = Wood::minimal(&Suspended::from_first_three(k4.clone())?);
/// let labeling = wood.labeling();
/// assert!(k4.darts_at(Vertex(3)).map(|d| labeling.label(d).number()).eq([3, 1, 2]));
/// assert_eq!(labeling.wood(), wood);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Labeling {
    map: Suspended,
    labels: Vec<Colour>,
}

/// The rule of a [`Labeling`] that some labels break.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LabelingError {
    /// There are this many labels, for this many darts.
    #[error("there are {0} labels for {1} darts")]
    Length(usize, usize),
    /// The angle before the half-edge of this root has the wrong label.
    #[error("(L1) the angle before the half-edge of the root {0} has the wrong label")]
    HalfEdge(Vertex),
    /// The labels around this vertex are not runs of 1, 2, 3.
    #[error("(L2) the labels clockwise around vertex {0} are not runs of 1, 2 and 3")]
    Vertex(Vertex),
    /// The labels around this face are not runs of 1, 2, 3.
    #[error("(L3) the labels clockwise around the face {} are not runs of 1, 2 and 3", List(.0))]
    Face(Vec<Vertex>),
}

impl Labeling {
    /// The labeling with the given label after each dart. Linear.
    pub fn new(map: &Suspended, labels: Vec<Colour>) -> Result<Self, LabelingError> {
        if labels.len() != map.dart_count() {
            return Err(LabelingError::Length(labels.len(), map.dart_count()));
        }
        let labeling = Self { map: map.clone(), labels };
        for (i, d) in Colour::ALL.into_iter().zip(map.after_half_edges()) {
            if labeling.label(map.ccw(d)) != i.next() {
                return Err(LabelingError::HalfEdge(map.tail(d)));
            }
        }
        let labels_before = |d| [labeling.label(map.ccw(d)), labeling.label_before(d)];
        if let Some(v) =
            map.vertices().find(|&v| !are_runs(map.darts_at(v).flat_map(labels_before)))
        {
            return Err(LabelingError::Vertex(v));
        }
        let obeys = |f| match f == map.outer_face() {
            true => are_runs(map.outer_darts().flat_map(labels_before)),
            false => are_runs(map.face_corners(f).map(|d| labeling.label(d))),
        };
        match map.faces().find(|&f| !obeys(f)) {
            Some(f) => Err(LabelingError::Face(map.face_vertices(f).collect())),
            None => Ok(labeling),
        }
    }

    /// The suspended map.
    pub fn map(&self) -> &Suspended {
        &self.map
    }

    /// The label of the angle that follows a dart clockwise, on its right.
    #[inline]
    pub fn label(&self, d: Dart) -> Colour {
        self.labels[d]
    }

    /// The label of the angle that precedes a dart clockwise, on its left.
    #[inline]
    pub(crate) fn label_before(&self, d: Dart) -> Colour {
        let root = Colour::ALL.into_iter().find(|&i| self.map.after_half_edges()[i] == d);
        root.map_or_else(|| self.label(self.map.ccw(d)), Colour::previous)
    }

    /// The wood in which a dart between two different labels is outgoing, with the third colour.
    /// Linear.
    pub fn wood(&self) -> Wood {
        let colour = |d| (self.label_before(d) != self.label(d)).then(|| self.label(d).next());
        Wood::new(&self.map, &self.map.darts().map(colour).collect_vec())
            .expect("a labeling gives a wood")
    }
}

/// Whether a cyclic sequence is a run of 1, one of 2 and one of 3.
fn are_runs(labels: impl Iterator<Item = Colour> + Clone) -> bool {
    let steps = labels.clone().chain(labels.take(1)).tuple_windows();
    let mut changes = steps.filter(|(a, b)| a != b);
    changes.clone().count() == 3 && changes.all(|(a, b): (Colour, Colour)| b == a.next())
}

impl Wood {
    /// The labeling in which the angles clockwise from e(i+1) to e(i−1) have the label i. Linear.
    pub fn labeling(&self) -> Labeling {
        let map = self.map();
        let mut labels = vec![Colour::One; map.dart_count()];
        for (v, i) in map.vertices().cartesian_product(Colour::ALL) {
            let first = self.outgoing(v, i.next()).unwrap_or(map.after_half_edges()[i.next()]);
            let end =
                self.outgoing(v, i.previous()).unwrap_or(map.after_half_edges()[i.previous()]);
            map.darts_from(first).take_while(|&d| d != end).for_each(|d| labels[d] = i);
        }
        Labeling { map: map.clone(), labels }
    }
}
