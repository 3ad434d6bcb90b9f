//! What the claims of several topics share.

use std::ops::ControlFlow;

use woodcut_enumeration::{Class, Enumeration, Equivalence};

use super::{Fault, Outcome};
use crate::map::{Map, Vertex};

/// Visits every map of a class and size until a visit fails, and says how many there are.
pub(super) fn each_map(
    class: Class,
    size: usize,
    equivalence: Equivalence,
    mut visit: impl FnMut(Map) -> Outcome,
) -> Outcome<u64> {
    each_map_with_roots(class, size, equivalence, |map, _| visit(map))
}

/// As [`each_map`], with the three roots that the suspended classes have.
pub(super) fn each_map_with_roots(
    class: Class,
    size: usize,
    equivalence: Equivalence,
    mut visit: impl FnMut(Map, Option<[Vertex; 3]>) -> Outcome,
) -> Outcome<u64> {
    let mut count = 0;
    let flow = Enumeration::new(class, size, equivalence)?.for_each(|plain| {
        count += 1;
        let roots = plain.roots().map(|roots| roots.map(Vertex));
        let outcome = Map::try_from(plain).map_err(Fault::from).and_then(|map| visit(map, roots));
        outcome.map_or_else(ControlFlow::Break, ControlFlow::Continue)
    });
    flow.break_value().map_or(Ok(count), Err)
}

/// A checker's verdict as a claim's: a violation makes the statement false.
pub(super) fn accepted<T>(verdict: Result<T, impl std::error::Error>) -> Outcome<T> {
    verdict.map_err(|violation| Fault::False(violation.to_string()))
}

/// Asserts that a judge finds its statement false, for the given reason.
#[cfg(test)]
#[track_caller]
pub(super) fn assert_false<T: std::fmt::Debug>(outcome: Outcome<T>, reason: &str) {
    let is_false = matches!(&outcome, Err(Fault::False(text)) if text.contains(reason));
    assert!(is_false, "{outcome:?} does not say {reason:?}");
}
