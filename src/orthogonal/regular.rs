//! Regular decompositions: d spanning trees of a d-regular map.

use super::{Defect, Labeling, advance, vertex_on_cycle};
use crate::map::{Angulation, Dart, Dual, Map, Obstruction, Vertex};

/// A regular decomposition of a d-regular map: a colour on each dart that does not leave the
/// root vertex, such that
///
/// 1. the colours read 1, …, d clockwise around each other vertex;
/// 2. the two darts of a non-root edge differ, and root edge i has the colour i;
/// 3. the darts of colour i form a spanning tree Ti, directed to the root vertex.
///
/// The *root vertex* is the tail of the root. Its edges are the *root edges* 1, …, d,
/// counterclockwise from the root: in the [dual](Map::dual) of a d-angulation, root edge i crosses
/// ui u(i+1). Source: Bernardi and Fusy; see the [module](super).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RegularDecomposition {
    pub(super) map: Map,
    pub(super) colours: Vec<u32>,
}

impl RegularDecomposition {
    /// Validates a colour for each dart; those that leave the root vertex have 0. The degree of
    /// that vertex is d, which must be at least 3. Linear.
    pub fn new(map: Map, colours: Vec<u32>) -> Result<Self, Defect> {
        Defect::require_length(colours.len(), map.dart_count())?;
        let root_vertex = map.tail(map.root());
        let expected = map.degree(root_vertex).max(3);
        if let Some(vertex) = map.vertices().find(|&v| map.degree(v) != expected) {
            let found = map.degree(vertex);
            return Err(Obstruction::VertexDegree { vertex, found, expected }.into());
        }
        let d = expected as u32;
        for dart in map.darts() {
            let (v, colour) = (map.tail(dart), colours[dart]);
            if v == root_vertex {
                if colour != 0 {
                    return Err(Defect::Parents(v));
                }
            } else if !(1..=d).contains(&colour) || colours[map.cw(dart)] != advance(colour, 1, d) {
                return Err(Defect::Winding(v));
            }
        }
        for (dart, i) in root_edges(&map).zip(1..) {
            if colours[map.twin(dart)] != i {
                return Err(Defect::OuterColour(map.ends(map.twin(dart))));
            }
        }
        if let Some(dart) = map.darts().find(|&dart| colours[dart] == colours[map.twin(dart)]) {
            return Err(Defect::SameColour(map.ends(dart)));
        }
        let decomposition = Self { map, colours };
        let cycle = (1..=d).find_map(|colour| {
            let map = &decomposition.map;
            vertex_on_cycle(map, |v| decomposition.parent(v, colour).map(|dart| map.head(dart)))
        });
        cycle.map_or(Ok(decomposition), |v| Err(Defect::Cycle(v)))
    }

    /// The d-regular map.
    pub fn map(&self) -> &Map {
        &self.map
    }

    /// The degree of the vertices.
    pub fn d(&self) -> usize {
        self.map.degree(self.root_vertex())
    }

    /// The vertex that the trees lead to.
    pub fn root_vertex(&self) -> Vertex {
        self.map.tail(self.map.root())
    }

    /// The darts by which the root edges 1, …, d leave the root vertex.
    pub fn root_edges(&self) -> impl Iterator<Item = Dart> {
        root_edges(&self.map)
    }

    /// The colour of a dart, unless it leaves the root vertex.
    pub fn colour(&self, dart: Dart) -> Option<u32> {
        Some(self.colours[dart]).filter(|&colour| colour != 0)
    }

    /// The colour of each dart, and 0 at the root vertex.
    pub fn colours(&self) -> &[u32] {
        &self.colours
    }

    /// The dart that leaves a vertex in a colour from 1 to d, if there is one. Constant time.
    pub fn parent(&self, v: Vertex, colour: u32) -> Option<Dart> {
        let first = self.colour(self.map.dart_at(v, 0)?)?;
        let d = self.d() as u32;
        let position = (1..=d).contains(&colour).then(|| super::steps_between(first, colour, d))?;
        self.map.dart_at(v, position as usize)
    }

    /// The darts from a vertex to the root vertex in the tree of a colour.
    pub fn path(&self, v: Vertex, colour: u32) -> impl Iterator<Item = Dart> {
        std::iter::successors(self.parent(v, colour), move |&dart| {
            self.parent(self.map.head(dart), colour)
        })
    }

    /// Whether d is even and the two darts of each non-root edge have colours of opposite
    /// parity. Linear.
    pub fn is_even(&self) -> bool {
        self.d().is_multiple_of(2) && self.odd_edge().is_none()
    }

    /// A non-root edge whose darts have colours of the same parity.
    pub(super) fn odd_edge(&self) -> Option<Dart> {
        self.map.edge_darts().find(|&dart| {
            let colours = self.colour(dart).zip(self.colour(self.map.twin(dart)));
            colours.is_some_and(|(a, b)| a % 2 == b % 2)
        })
    }

    /// The labeling of which this is the [dual](Labeling::dual). Vertex number i of its
    /// d-angulation is face number i of this map. The cost is that of [`Angulation::new`].
    pub fn primal(&self) -> Labeling {
        let (primal, dual) = primal_map(&self.map);
        let labels = primal.darts().map(|corner| self.colours[dual.crossed(corner)]).collect();
        let map = Angulation::new(primal).expect("each of the d trees crosses every cut");
        Labeling { map, labels }
    }
}

fn root_edges(map: &Map) -> impl Iterator<Item = Dart> + use<> {
    map.darts_from(map.cw(map.root())).rev()
}

/// The rooted map whose dual is `regular`, and the correspondence of darts: the corner
/// `across(dart)` has the colour of `dart` as its label.
pub(super) fn primal_map(regular: &Map) -> (Map, Dual) {
    let dual = regular.dual();
    (dual.map().rerooted(dual.map().twin(dual.map().root())), dual)
}
