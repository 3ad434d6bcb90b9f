//! The least sidedness of a map: search for upper bounds, and the lattice or SAT for lower ones.

use std::time::{Duration, Instant};

use super::sat::greatest_k;
use super::search::descend;
use super::{Answer, NoCorners, corner_assignment, sidedness, solve};
use crate::map::{Irreducible, Map};
use crate::transversal::TransversalStructure;

/// A lattice with fewer labelings than this is listed, in place of a call to the solver.
const LISTED: usize = 64;

/// The layouts to choose among.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Corners<'a> {
    /// Those of one corner assignment.
    Fixed(&'a Irreducible),
    /// Those of every corner assignment of a graph without poles.
    Free(&'a Map),
}

/// What a search may use. Its result depends on the seed alone, unless the budget runs out.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// The time after which it returns what it has; unlimited by default.
    pub budget: Duration,
    /// The seed of the local search.
    pub seed: u64,
}

impl Default for Limits {
    fn default() -> Self {
        Self { budget: Duration::MAX, seed: 0 }
    }
}

/// What is known of the least sidedness.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bounds {
    /// The best labeling found. With free corners, its map is a corner assignment of the graph.
    pub labeling: TransversalStructure,
    /// Its sidedness.
    pub at_most: usize,
    /// No labeling has a lower sidedness.
    pub at_least: usize,
    /// Whether the budget ran out. A question may also stay open because its formula would have
    /// more than four million variables.
    pub timed_out: bool,
}

impl Bounds {
    /// Whether the labeling is known to be the best.
    pub fn is_settled(&self) -> bool {
        self.at_least == self.at_most
    }

    pub(super) fn of(labeling: TransversalStructure) -> Self {
        Self { at_most: sidedness(&labeling), at_least: 1, labeling, timed_out: false }
    }

    /// Keeps a labeling if it is better.
    pub(super) fn offer(&mut self, labeling: TransversalStructure) {
        let k = sidedness(&labeling);
        if k < self.at_most {
            (self.labeling, self.at_most) = (labeling, k);
        }
    }
}

/// The first labeling of least sidedness, by listing the whole lattice. Exponential.
pub fn least_sided_by_definition(map: &Irreducible) -> TransversalStructure {
    TransversalStructure::all(map).min_by_key(sidedness).expect("every map has a labeling")
}

/// A labeling of least sidedness, or the bounds reached within the budget. Exponential at worst.
///
/// Only a graph with free corners can be refused.
///
/// ```
/// use woodcut::rectangular::{Corners, Limits, families, least_sided};
///
/// let bounds = least_sided(Corners::Fixed(&families::g(1)), &Limits::default())?;
/// assert!(bounds.is_settled());
/// assert_eq!(bounds.at_most, 8);
/// # Ok::<(), woodcut::rectangular::NoCorners>(())
/// ```
pub fn least_sided(corners: Corners<'_>, limits: &Limits) -> Result<Bounds, NoCorners> {
    narrow(corners, None, limits)
}

/// Decides whether a `k`-sided labeling exists: yes if `at_most <= k`, and no if `at_least > k`.
/// Otherwise as [`least_sided`].
pub fn k_sided(corners: Corners<'_>, k: usize, limits: &Limits) -> Result<Bounds, NoCorners> {
    narrow(corners, Some(k), limits)
}

/// Narrows the bounds until they meet, or until both lie on one side of `goal`.
fn narrow(corners: Corners<'_>, goal: Option<usize>, limits: &Limits) -> Result<Bounds, NoCorners> {
    let deadline = Deadline::after(limits.budget);
    let map = match corners {
        Corners::Fixed(map) => map.clone(),
        Corners::Free(graph) => corner_assignment(graph)?,
    };
    // One-sidedness is so rigid that the solver decides it sooner than the search gives up.
    let mut bounds = descend(&map, goal.unwrap_or(2).max(2), limits.seed, deadline);
    // After that, loose formulas come before tight ones, so that a short budget goes far.
    let question = |bounds: &Bounds| {
        let loosest = (bounds.at_most - 1).min(greatest_k(&map));
        let k = goal.unwrap_or(if bounds.at_least == 1 { 1 } else { loosest.max(bounds.at_least) });
        (bounds.at_least..bounds.at_most).contains(&k).then_some(k)
    };
    if question(&bounds).is_some() && matches!(corners, Corners::Fixed(_)) {
        let in_time = TransversalStructure::all(&map).take_while(|_| !deadline.has_passed());
        let listed = in_time.take(LISTED).map(|labeling| bounds.offer(labeling)).count();
        if listed < LISTED && !deadline.has_passed() {
            bounds.at_least = bounds.at_most;
        }
    }
    while let Some(k) = question(&bounds).filter(|_| !deadline.has_passed()) {
        match solve(corners, k, deadline) {
            Answer::Found(labeling) => {
                bounds.offer(labeling);
                assert!(bounds.at_most <= k, "a model of the formula is k-sided");
            }
            Answer::Impossible => bounds.at_least = k + 1,
            Answer::Unknown => break,
        }
    }
    bounds.timed_out = question(&bounds).is_some() && deadline.has_passed();
    Ok(bounds)
}

/// The moment at which a budget runs out, if it ever does.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Deadline(Option<Instant>);

impl Deadline {
    pub const NEVER: Self = Self(None);

    pub fn after(budget: Duration) -> Self {
        Self(Instant::now().checked_add(budget))
    }

    pub fn has_passed(self) -> bool {
        self.0.is_some_and(|moment| Instant::now() >= moment)
    }
}
