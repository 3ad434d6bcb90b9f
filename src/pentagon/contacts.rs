//! Contact systems of soft pentagons, as combinatorial objects.

use super::{Colour, Condition, Forest, Invalid, Wood};
use crate::map::{Dart, Map, Vertex};

/// The part of a soft pentagon at which it touches another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Feature {
    /// The pentagon's vertex i.
    Tip(Colour),
    /// The side opposite tip i, between the tips i + 2 and i + 3.
    Side(Colour),
}

impl Feature {
    /// The ten features, clockwise from tip 1.
    pub(crate) fn clockwise() -> impl Iterator<Item = Self> + Clone {
        Colour::ALL.into_iter().flat_map(|i| [Self::Tip(i), Self::Side(i - 2)])
    }

    /// The position in [`Self::clockwise`].
    pub(crate) fn place(self) -> usize {
        match self {
            Self::Tip(i) => 2 * i.index(),
            Self::Side(i) => 2 * (i + 2).index() + 1,
        }
    }

    /// Whether the two may be in contact: tip i with side i, or with tip i + 2 or i + 3.
    pub fn may_touch(self, other: Self) -> bool {
        match (self, other) {
            (Self::Tip(i), Self::Tip(j)) => j == i + 2 || j == i + 3,
            (Self::Tip(i), Self::Side(j)) | (Self::Side(j), Self::Tip(i)) => i == j,
            (Self::Side(_), Self::Side(_)) => false,
        }
    }
}

/// What one soft pentagon touches. Both arrays are indexed by [`Colour`].
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SoftPentagon {
    /// The pentagon that each tip touches, if any.
    pub tips: [Option<Vertex>; 5],
    /// The pentagons that touch the side opposite each tip, clockwise.
    pub sides: [Vec<Vertex>; 5],
}

impl SoftPentagon {
    /// The pentagon with the given contacts, in clockwise order along each side.
    pub(crate) fn with(contacts: impl IntoIterator<Item = (Feature, Vertex)>) -> Self {
        let mut pentagon = Self::default();
        for (feature, other) in contacts {
            match feature {
                Feature::Tip(i) => pentagon.tips[i] = Some(other),
                Feature::Side(i) => pentagon.sides[i].push(other),
            }
        }
        pentagon
    }

    /// The contacts, clockwise from tip 1.
    fn contacts(&self) -> impl Iterator<Item = (Feature, Vertex)> {
        Feature::clockwise().flat_map(|feature| {
            let others = match feature {
                Feature::Tip(i) => self.tips[i].as_slice(),
                Feature::Side(i) => &self.sides[i],
            };
            others.iter().map(move |&other| (feature, other))
        })
    }
}

/// A soft pentagon contact representation (Remark 1), up to deformation of the plane.
///
/// Each inner vertex is a pentagon with curved sides and tips 1 to 5 clockwise; vᵢ is side i of
/// an enclosing pentagon; each inner edge is a contact of two features that
/// [may touch](Feature::may_touch). The *complete* systems, in which every tip has a contact, are
/// the 5c-woods. Those in which no two tips touch are the five colour forests.
///
/// ```
/// use woodcut::map::Vertex;
/// use woodcut::pentagon::{ContactSystem, SoftPentagon};
///
/// // One pentagon, with a tip on each side of the frame: the wheel.
/// let frame = [0, 1, 2, 3, 4].map(Vertex);
/// let mut pentagons = vec![SoftPentagon::default(); 6];
/// for i in 0..5 {
///     pentagons[i].sides[i].push(Vertex(5));
///     pentagons[5].tips[i] = Some(frame[i]);
/// }
/// let wood = ContactSystem::new(frame, pentagons)?.wood()?;
/// assert_eq!(wood.face_counts()[5], [1; 5]);
/// # Ok::<(), woodcut::pentagon::Invalid>(())
/// ```
#[derive(Clone, Debug)]
pub struct ContactSystem {
    map: Map,
    /// The feature of its tail that each dart of an inner edge starts from.
    features: Vec<Option<Feature>>,
    pentagons: Vec<SoftPentagon>,
}

impl ContactSystem {
    /// The system with the given contacts of each vertex, if they obey the rule and fit together
    /// in the plane with triangular gaps. Linear.
    ///
    /// `frame` is v₁, …, v₅. The entry of vᵢ has only side i, listed from vᵢ₊₁ to vᵢ₋₁.
    pub fn new(frame: [Vertex; 5], pentagons: Vec<SoftPentagon>) -> Result<Self, Invalid> {
        let mut rotations = Vec::with_capacity(pentagons.len());
        let mut features = Vec::new();
        for (v, pentagon) in pentagons.iter().enumerate() {
            let v = Vertex::new(v);
            let mut around: Vec<_> = pentagon.contacts().map(|(f, w)| (Some(f), w)).collect();
            if let Some(i) = Colour::ALL.into_iter().find(|&i| frame[i] == v) {
                Condition::OuterSide.require(around.len() == pentagon.sides[i].len(), [v])?;
                around.insert(0, (None, frame[i + 1]));
                around.push((None, frame[i - 1]));
            }
            features.extend(around.iter().map(|&(feature, _)| feature));
            rotations.push(around.iter().map(|&(_, w)| w.0).collect::<Vec<u32>>());
        }
        let map = Map::from_rotations(&rotations, &frame.map(|v| v.0))?;
        map.require_face_degrees(5, 3)?;
        for d in map.edge_darts().filter(|&d| !map.is_outer_edge(d)) {
            let touching = features[d].zip(features[map.twin(d)]);
            Condition::Contacts
                .require(touching.is_some_and(|(f, g)| f.may_touch(g)), map.ends(d))?;
        }
        Ok(Self { map, features, pentagons })
    }

    /// The system of a wood or forest: an arc of colour i is a contact of its tail's tip i.
    pub(super) fn of_arcs(map: &Map, colours: &[Option<Colour>]) -> Self {
        let features: Vec<_> = map.darts().map(|d| feature_of(map, colours, d)).collect();
        let pentagon = |v| {
            // Start where the feature changes, so that no side is cut in two.
            let starts = |&d: &Dart| features[d].is_some() && features[d] != features[map.ccw(d)];
            let darts = map.darts_at(v).find(starts).into_iter().flat_map(|d| map.darts_from(d));
            SoftPentagon::with(darts.filter_map(|d| Some((features[d]?, map.head(d)))))
        };
        Self { map: map.clone(), pentagons: map.vertices().map(pentagon).collect(), features }
    }

    /// The triangulation that is represented.
    pub fn map(&self) -> &Map {
        &self.map
    }

    /// The sides of the enclosing pentagon: v₁, …, v₅.
    pub fn frame(&self) -> [Vertex; 5] {
        self.map.outer_array()
    }

    /// The contacts of each vertex, as [`Self::new`] takes them.
    pub fn pentagons(&self) -> &[SoftPentagon] {
        &self.pentagons
    }

    /// The feature at which the tail of a dart touches its head; none on outer edges.
    pub fn feature(&self, d: Dart) -> Option<Feature> {
        self.features[d]
    }

    /// Whether every tip of every soft pentagon has a contact. Linear.
    pub fn is_complete(&self) -> bool {
        self.map.inner_vertices().all(|v| !self.pentagons[v].tips.contains(&None))
    }

    /// The wood of a complete system. Linear.
    pub fn wood(&self) -> Result<Wood, Invalid> {
        Wood::new(&self.map, self.tips())
    }

    /// The forest of a system in which no two tips touch. Linear.
    pub fn forest(&self) -> Result<Forest, Invalid> {
        Forest::new(&self.map, self.tips())
    }

    fn tips(&self) -> Vec<Option<Colour>> {
        let tip = |feature: &Option<Feature>| match *feature {
            Some(Feature::Tip(i)) => Some(i),
            _ => None,
        };
        self.features.iter().map(tip).collect()
    }
}

impl PartialEq for ContactSystem {
    /// The same frame and contacts, wherever the rotations of the two maps start.
    fn eq(&self, other: &Self) -> bool {
        self.frame() == other.frame() && self.pentagons == other.pentagons
    }
}

impl Eq for ContactSystem {}

impl From<&Wood> for ContactSystem {
    /// The complete system of a wood. Linear.
    fn from(wood: &Wood) -> Self {
        Self::of_arcs(wood.map(), wood.colours())
    }
}

impl From<&Forest> for ContactSystem {
    /// The system of a forest, in which no two tips touch. Linear.
    fn from(forest: &Forest) -> Self {
        Self::of_arcs(forest.map(), forest.colours())
    }
}

/// The feature at which the tail of a dart touches its head, by the colours of the two arcs.
pub(super) fn feature_of(map: &Map, colours: &[Option<Colour>], d: Dart) -> Option<Feature> {
    colours[d].map(Feature::Tip).or(colours[map.twin(d)].map(Feature::Side))
}
