//! The red map and the blue map of a structure.

use super::{Colour, TransversalStructure};
use crate::map::{Dart, Vertex};

/// The edges of one colour together with the four outer edges: a plane bipolar orientation.
///
/// The red map has the outer paths S → W → N and S → E → N; the blue map W → N → E and W → S → E.
/// Left and right are seen along the arrows. Darts are those of the triangulation. Source: Fusy,
/// Sections 3 and C.1.
#[derive(Clone, Copy, Debug)]
pub struct BipolarMap<'a> {
    structure: &'a TransversalStructure,
    colour: Colour,
    source: Vertex,
    sink: Vertex,
}

impl TransversalStructure {
    /// The red or the blue map, as a view of this structure. Constant time.
    pub fn bipolar_map(&self, colour: Colour) -> BipolarMap<'_> {
        let (poles, side) = (self.map().poles(), colour.outgoing());
        let (source, sink) = (poles[side.opposite().index()], poles[side.index()]);
        BipolarMap { structure: self, colour, source, sink }
    }
}

impl<'a> BipolarMap<'a> {
    /// The structure that this is a view of.
    pub fn structure(&self) -> &'a TransversalStructure {
        self.structure
    }

    /// S for red, W for blue.
    pub fn source(&self) -> Vertex {
        self.source
    }

    /// N for red, E for blue.
    pub fn sink(&self) -> Vertex {
        self.sink
    }

    /// Whether a dart's edge is in this map, in either direction.
    #[inline]
    pub fn contains(&self, d: Dart) -> bool {
        self.structure.colour(d) != Some(!self.colour)
    }

    /// Whether a dart's edge is in this map and leaves the dart's tail.
    #[inline]
    pub fn is_outgoing(&self, d: Dart) -> bool {
        let map = self.structure.map();
        match self.structure.side(d) {
            Some(side) => side == self.colour.outgoing(),
            None => map.tail(d) == self.source || map.head(d) == self.sink,
        }
    }

    /// Whether a dart is the clockwise first of the outgoing, or of the incoming, edges at its tail.
    #[inline]
    fn starts_block(&self, d: Dart) -> bool {
        let map = self.structure.map();
        match (self.structure.side(d), self.structure.side(map.ccw(d))) {
            (Some(side), Some(before)) => side != before,
            (Some(_), None) => false,
            (None, _) => {
                let is_extreme = [self.source, self.sink].contains(&map.tail(d));
                !is_extreme || map.left_face(d) == map.outer_face()
            }
        }
    }

    /// Whether a dart is the leftmost outgoing edge at its tail.
    #[inline]
    pub(crate) fn is_leftmost_outgoing(&self, d: Dart) -> bool {
        self.is_outgoing(d) && self.starts_block(d)
    }

    /// Whether a dart is the rightmost incoming edge at its head.
    #[inline]
    pub(crate) fn is_rightmost_incoming(&self, d: Dart) -> bool {
        self.is_outgoing(d) && self.starts_block(self.structure.map().twin(d))
    }

    /// Whether a dart is an *internal* edge: outgoing, but neither the leftmost at its tail nor the
    /// rightmost at its head. Each one leaves a coordinate of the drawing unused.
    #[inline]
    pub fn is_internal(&self, d: Dart) -> bool {
        self.is_outgoing(d) && !self.is_leftmost_outgoing(d) && !self.is_rightmost_incoming(d)
    }

    /// The leftmost outgoing edge at a vertex, unless it is the sink. Linear in the degree.
    pub fn leftmost_outgoing(&self, v: Vertex) -> Option<Dart> {
        self.structure.map().darts_at(v).find(|&d| self.is_leftmost_outgoing(d))
    }

    /// The rightmost incoming edge at a vertex, unless it is the source. Linear in the degree.
    pub fn rightmost_incoming(&self, v: Vertex) -> Option<Dart> {
        let map = self.structure.map();
        map.darts_at(v).map(|d| map.twin(d)).find(|&d| self.is_rightmost_incoming(d))
    }

    /// The path of leftmost outgoing edges from a vertex to the sink. Linear.
    pub fn leftmost_outgoing_path(&self, v: Vertex) -> Vec<Dart> {
        let next = |&d: &Dart| self.leftmost_outgoing(self.structure.map().head(d));
        std::iter::successors(self.leftmost_outgoing(v), next).collect()
    }

    /// The path of rightmost incoming edges from the source to a vertex. Linear.
    pub fn rightmost_incoming_path(&self, v: Vertex) -> Vec<Dart> {
        let previous = |&d: &Dart| self.rightmost_incoming(self.structure.map().tail(d));
        let mut path: Vec<Dart> =
            std::iter::successors(self.rightmost_incoming(v), previous).collect();
        path.reverse();
        path
    }

    /// The separating path of a vertex, from the source to the sink. Linear.
    pub fn separating_path(&self, v: Vertex) -> Vec<Dart> {
        [self.rightmost_incoming_path(v), self.leftmost_outgoing_path(v)].concat()
    }

    /// The separating path through a dart, if it is [outgoing](Self::is_outgoing). Linear.
    pub fn separating_path_of_edge(&self, d: Dart) -> Option<Vec<Dart>> {
        let [tail, head] = self.structure.map().ends(d);
        self.is_outgoing(d).then(|| {
            [self.rightmost_incoming_path(tail), vec![d], self.leftmost_outgoing_path(head)]
                .concat()
        })
    }
}
