//! Plane bipolar orientations.

use super::st_numbering::st_numbering;
use super::{Defect, TwoOrientation, WhiteMap, dart_mask};
use crate::map::{Dart, Map, NonSeparable, Vertex};

/// A plane bipolar orientation: an acyclic orientation of the edges of a non-separable map other
/// than its root edge, whose only source is the root's tail and whose only sink is its head.
///
/// Seen from the source towards the sink, the root edge passes on the left of everything else.
/// Source: Bonichon, Bousquet-Mélou and Fusy, *Baxter permutations and plane bipolar
/// orientations*, as reconstructed in [`baxter`](crate::baxter).
///
/// ```
/// use woodcut::map::{Map, NonSeparable};
/// use woodcut::orthogonal::BipolarOrientation;
///
/// let k4 = Map::from_rotations(&[[1, 3, 2], [2, 3, 0], [0, 3, 1], [0, 1, 2]], &[0, 1, 2])?;
/// let k4 = NonSeparable::new(k4)?;
/// assert_eq!(BipolarOrientation::construct(&k4)?.arcs().count(), 5);
/// assert_eq!(BipolarOrientation::all(&k4)?.count(), 2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BipolarOrientation {
    pub(super) map: NonSeparable,
    pub(super) is_arc: Vec<bool>,
}

impl BipolarOrientation {
    /// Validates one dart of each edge but the root edge, which must not be the only one. Linear.
    pub fn new(map: NonSeparable, arcs: impl IntoIterator<Item = Dart>) -> Result<Self, Defect> {
        if map.edge_count() == 1 {
            return Err(Defect::SingleEdge);
        }
        let is_arc = dart_mask(&map, arcs)?;
        for dart in map.edge_darts() {
            let is_root_edge = [dart, map.twin(dart)].contains(&map.root());
            if u8::from(is_arc[dart]) + u8::from(is_arc[map.twin(dart)]) != u8::from(!is_root_edge)
            {
                return Err(Defect::Direction(map.ends(dart)));
            }
        }
        let orientation = Self { map, is_arc };
        orientation.require_poles()?;
        orientation.require_acyclic()?;
        Ok(orientation)
    }

    fn require_poles(&self) -> Result<(), Defect> {
        let is_misplaced = |&v: &Vertex| {
            self.incoming(v).next().is_none() != (v == self.source())
                || self.outgoing(v).next().is_none() != (v == self.sink())
        };
        self.map.vertices().find(is_misplaced).map_or(Ok(()), |v| Err(Defect::Pole(v)))
    }

    /// Removes sources for as long as there are any. Each vertex that remains has a predecessor
    /// that remains.
    fn require_acyclic(&self) -> Result<(), Defect> {
        let map = &self.map;
        let mut indegree: Vec<usize> = map.vertices().map(|v| self.incoming(v).count()).collect();
        let mut sources = vec![self.source()];
        while let Some(u) = sources.pop() {
            for v in self.outgoing(u).map(|arc| map.head(arc)) {
                indegree[v] -= 1;
                if indegree[v] == 0 {
                    sources.push(v);
                }
            }
        }
        let predecessor = |v| self.incoming(v).map(|arc| map.tail(arc)).find(|&u| indegree[u] > 0);
        super::vertex_on_cycle(map, predecessor).map_or(Ok(()), |v| Err(Defect::Cycle(v)))
    }

    /// Some bipolar orientation, from an st-numbering. Refuses the single edge. Linear.
    pub fn construct(map: &NonSeparable) -> Result<Self, Defect> {
        match map.edge_count() {
            1 => Err(Defect::SingleEdge),
            _ => Ok(Self::from_st_numbering(map)),
        }
    }

    pub(super) fn from_st_numbering(map: &NonSeparable) -> Self {
        let number = st_numbering(map);
        let rises = |dart| dart != map.root() && number[map.tail(dart)] < number[map.head(dart)];
        Self { map: map.clone(), is_arc: map.darts().map(rises).collect() }
    }

    /// The orientation of the [minimal](TwoOrientation::minimal) 2-orientation. Refuses the
    /// single edge. Linear.
    pub fn minimal(map: &NonSeparable) -> Result<Self, Defect> {
        let white = WhiteMap::from_map(map)?;
        Ok(white.bipolar_orientation(&TwoOrientation::minimal(white.quadrangulation()).labeling()))
    }

    /// Every bipolar orientation, in the order and at the cost of [`TwoOrientation::all`].
    /// Refuses the single edge.
    pub fn all(map: &NonSeparable) -> Result<impl Iterator<Item = Self> + use<>, Defect> {
        let white = WhiteMap::from_map(map)?;
        let all = TwoOrientation::all(white.quadrangulation());
        Ok(all.map(move |orientation| white.bipolar_orientation(&orientation.labeling())))
    }

    /// The map, with its root edge.
    pub fn map(&self) -> &NonSeparable {
        &self.map
    }

    /// The tail of the root.
    pub fn source(&self) -> Vertex {
        self.map.tail(self.map.root())
    }

    /// The head of the root.
    pub fn sink(&self) -> Vertex {
        self.map.head(self.map.root())
    }

    /// Whether a dart is the direction of its edge. The root edge has none.
    pub fn is_arc(&self, dart: Dart) -> bool {
        self.is_arc[dart]
    }

    /// The direction of each edge but the root edge, vertex by vertex.
    pub fn arcs(&self) -> impl Iterator<Item = Dart> {
        self.map.darts().filter(|&dart| self.is_arc[dart])
    }

    fn outgoing(&self, v: Vertex) -> impl Iterator<Item = Dart> {
        self.map.darts_at(v).filter(|&dart| self.is_arc[dart])
    }

    fn incoming(&self, v: Vertex) -> impl Iterator<Item = Dart> {
        self.map.darts_at(v).map(|dart| self.map.twin(dart)).filter(|&dart| self.is_arc[dart])
    }

    /// The 2-orientation, on the quadrangulation of [`WhiteMap::from_map`], in whose labeling
    /// each edge runs from the label 2 to the label 4. Linear.
    pub fn two_orientation(&self) -> TwoOrientation {
        WhiteMap::from_map(&self.map).expect("there are two edges or more").two_orientation(self)
    }

    /// The same map with every edge reversed, and the poles exchanged. Linear.
    #[must_use]
    pub fn reversed(&self) -> Self {
        let map = &self.map;
        Self::on(map.rerooted(map.twin(map.root())), |dart| self.is_arc[map.twin(dart)])
    }

    /// The mirror image, with the same poles. Linear.
    #[must_use]
    pub fn mirror(&self) -> Self {
        let map = &self.map;
        let mirror = map.mirror().rerooted(map.mirror_dart(map.root()));
        Self::on(mirror, |dart| self.is_arc[map.mirror_dart(dart)])
    }

    /// The orientation of the [dual](Map::dual) that crosses each arc from right to left. Linear.
    #[must_use]
    pub fn dual(&self) -> Self {
        let dual = self.map.dual();
        Self::on(dual.map().clone(), |dart| self.is_arc[self.map.twin(dual.crossed(dart))])
    }

    fn on(image: Map, is_arc: impl Fn(Dart) -> bool) -> Self {
        let is_arc = image.darts().map(is_arc).collect();
        Self { map: NonSeparable::new(image).expect("symmetries keep a map non-separable"), is_arc }
    }
}
