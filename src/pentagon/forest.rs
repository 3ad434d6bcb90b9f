//! Five colour forests.

use super::contacts::{Feature, feature_of};
use super::invalid::require_shape;
use super::{Colour, Condition, Invalid, Wood, coloured_arcs, outer_index};
use crate::io::ColouredArc;
use crate::map::{Dart, Map};

/// A five colour forest: a direction and a colour for each inner edge of a triangulation of the
/// pentagon, such that
///
/// - (F1) the inner edges at vᵢ enter it in colour i;
/// - (F2) clockwise around an inner vertex come out 1, in 4, out 2, in 5, out 3, in 1, out 4,
///   in 2, out 5, in 3, where any of the ten may be missing and an outgoing edge is never repeated;
/// - (F3) if colour i does not enter an inner vertex, colour i − 2 or i + 2 leaves it.
///
/// These structures are due to Felsner, Schrezenmaier and Steiner, *Pentagon contact
/// representations*. The conditions spell out Remark 1 of Bernardi, Fusy and Liang: a forest is a
/// [`ContactSystem`](super::ContactSystem) in which no two tips touch.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Forest {
    map: Map,
    colours: Vec<Option<Colour>>,
}

impl Forest {
    /// The forest with the given colour on each dart, if it is one. Linear.
    pub fn new(map: &Map, colours: Vec<Option<Colour>>) -> Result<Self, Invalid> {
        require_shape(map, colours.len(), map.dart_count())?;
        for d in map.edge_darts() {
            let arcs = colours[d].iter().chain(&colours[map.twin(d)]).count();
            Condition::OneArc.require(arcs == usize::from(!map.is_outer_edge(d)), map.ends(d))?;
        }
        let outer_index = outer_index(map);
        for v in map.vertices() {
            // An outgoing edge is a tip of the vertex's pentagon, an incoming one is on a side.
            let mut features = map.darts_at(v).filter_map(|d| feature_of(map, &colours, d));
            if let Some(i) = outer_index[v] {
                Condition::F1.require(features.all(|f| f == Feature::Side(i)), [v])?;
                continue;
            }
            let mut edges_at = [0; 10];
            features.clone().for_each(|feature| edges_at[feature.place()] += 1);
            let places = features.map(Feature::place);
            let successors = places.clone().cycle().skip(1);
            let descents = places.zip(successors).filter(|(place, next)| next < place).count();
            let edges = |feature: Feature| edges_at[feature.place()];
            let has_single_tips = Colour::ALL.into_iter().all(|i| edges(Feature::Tip(i)) <= 1);
            Condition::F2.require(descents <= 1 && has_single_tips, [v])?;
            for i in Colour::ALL {
                let run = [Feature::Tip(i + 2), Feature::Side(i), Feature::Tip(i - 2)];
                Condition::F3.require(run.into_iter().any(|feature| edges(feature) > 0), [v])?;
            }
        }
        Ok(Self { map: map.clone(), colours })
    }

    /// The triangulation.
    pub fn map(&self) -> &Map {
        &self.map
    }

    /// The colour of each dart, as [`Self::new`] takes them.
    pub fn colours(&self) -> &[Option<Colour>] {
        &self.colours
    }

    /// The coloured arcs, as a record holds them. Linear.
    pub fn arcs(&self) -> Vec<ColouredArc> {
        coloured_arcs(&self.map, &self.colours)
    }
}

impl Wood {
    /// A five colour forest, by dropping one arc of each edge that has two (Remark 1). Linear.
    ///
    /// `keep` is asked once for each such edge, in order, with its lesser dart: whether to keep
    /// that arc rather than the opposite one. With k inner vertices there are 2k − 2 choices.
    pub fn forest(&self, mut keep: impl FnMut(Dart) -> bool) -> Forest {
        let map = self.map();
        let mut colours = self.colours().to_vec();
        for d in map.edge_darts() {
            if colours[d].is_some() && colours[map.twin(d)].is_some() {
                colours[if keep(d) { map.twin(d) } else { d }] = None;
            }
        }
        Forest { map: map.clone(), colours }
    }
}
