//! Are these arcs a transversal structure, and does a drawing respect them?
//!
//! Source: Fusy, *Transversal structures on triangulations, with application to straight-line
//! drawing*, conditions C1' and C2', and Theorem 2.

use itertools::Itertools;

use super::plane;
use crate::geometry::{Exact, Point};
use crate::io::{Colour, ColouredArc};
use crate::map::{Irreducible, Map, Obstruction, Vertex};
use crate::parallel::both;

/// The reason why arcs are not a transversal structure, or points not a drawing of one.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Violation {
    /// The map has no transversal structure at all.
    #[error("the map is not an irreducible triangulation of the 4-gon: {0}")]
    Class(Obstruction),
    /// An arc, given by its ends, does not lie on an inner edge.
    #[error("the arc {0} -> {1} is not an inner edge")]
    NotAnInnerEdge(Vertex, Vertex),
    /// An arc is neither red nor blue.
    #[error("the arc {0} -> {1} is neither red nor blue")]
    Colour(Vertex, Vertex),
    /// An edge has two arcs.
    #[error("the edge {0}-{1} has more than one arc")]
    Repeated(Vertex, Vertex),
    /// An inner edge has no arc.
    #[error("the inner edge {0}-{1} has no arc")]
    Missing(Vertex, Vertex),
    /// An edge at an outer vertex breaks condition C2'.
    #[error("the edge {pole}-{neighbour} must be {rule} at the outer vertex {pole}")]
    Pole {
        /// The outer vertex.
        pole: Vertex,
        /// The other end of the edge.
        neighbour: Vertex,
        /// What the edges there must be, such as "red incoming".
        rule: &'static str,
    },
    /// The edges at this inner vertex break condition C1'.
    #[error(
        "the edges at {0} are not red outgoing, blue outgoing, red incoming, blue incoming, in four clockwise blocks"
    )]
    Blocks(Vertex),
    /// A red arc does not go up and weakly right.
    #[error("the red arc {0} -> {1} does not go up and weakly right")]
    RedDirection(Vertex, Vertex),
    /// A blue arc does not go right and weakly down.
    #[error("the blue arc {0} -> {1} does not go right and weakly down")]
    BlueDirection(Vertex, Vertex),
    /// The points are not a plane drawing of the map.
    #[error(transparent)]
    Plane(#[from] plane::Violation),
}

impl Violation {
    /// The vertices at fault.
    pub fn vertices(&self) -> Vec<Vertex> {
        match *self {
            Self::Class(Obstruction::SeparatingTriangle(triangle)) => triangle.to_vec(),
            Self::Class(_) => Vec::new(),
            Self::NotAnInnerEdge(u, v)
            | Self::Colour(u, v)
            | Self::Repeated(u, v)
            | Self::Missing(u, v)
            | Self::Pole { pole: u, neighbour: v, .. }
            | Self::RedDirection(u, v)
            | Self::BlueDirection(u, v) => vec![u, v],
            Self::Blocks(v) => vec![v],
            Self::Plane(ref violation) => violation.vertices(),
        }
    }
}

/// What an edge is at one of its ends, in the clockwise order of condition C1'.
const KINDS: [&str; 4] = ["red outgoing", "blue outgoing", "red incoming", "blue incoming"];

/// Checks that there is one arc on each inner edge, and that they form a transversal pair of
/// bipolar orientations, with the outer face as N, E, S, W. Linear.
///
/// ```
/// use woodcut::check;
/// use woodcut::transversal::{Side, TernaryTree};
///
/// let structure = "1000".parse::<TernaryTree>()?.close(Side::North).structure;
/// let mut arcs = structure.arcs();
/// assert_eq!(check::transversal::structure(structure.map(), &arcs), Ok(()));
///
/// arcs.remove(0);
/// let violation = check::transversal::structure(structure.map(), &arcs).unwrap_err();
/// assert_eq!(violation.to_string(), "the inner edge 2-4 has no arc");
/// # Ok::<(), woodcut::transversal::WordError>(())
/// ```
pub fn structure(map: &Map, arcs: &[ColouredArc]) -> Result<(), Violation> {
    Irreducible::new(map.clone()).map_err(Violation::Class)?;
    let kinds = kinds(map, arcs)?;
    for (pole, kind) in map.outer().into_iter().zip([2, 3, 0, 1]) {
        if let Some(d) = map.darts_at(pole).find(|&d| kinds[d].is_some_and(|own| own != kind)) {
            let rule = KINDS[usize::from(kind)];
            return Err(Violation::Pole { pole, neighbour: map.head(d), rule });
        }
    }
    for v in map.inner_vertices() {
        let start = map.darts_at(v).find(|&d| kinds[d] == Some(0) && kinds[map.ccw(d)] == Some(3));
        let blocks = start.into_iter().flat_map(|d| map.darts_from(d)).map(|d| kinds[d]).dedup();
        if !blocks.eq([0, 1, 2, 3].map(Some)) {
            return Err(Violation::Blocks(v));
        }
    }
    Ok(())
}

/// The position in [`KINDS`] of each inner dart.
fn kinds(map: &Map, arcs: &[ColouredArc]) -> Result<Vec<Option<u8>>, Violation> {
    let mut kinds = vec![None; map.dart_count()];
    for &ColouredArc { from, to, colour } in arcs {
        let d = map.dart_between(from, to).filter(|&d| !map.is_outer_edge(d));
        let d = d.ok_or(Violation::NotAnInnerEdge(from, to))?;
        let (at_tail, at_head) = match colour {
            Colour::Red => (0, 2),
            Colour::Blue => (1, 3),
            Colour::Numbered(_) => return Err(Violation::Colour(from, to)),
        };
        if kinds[d].replace(at_tail).is_some() {
            return Err(Violation::Repeated(from, to));
        }
        kinds[map.twin(d)] = Some(at_head);
    }
    match map.darts().find(|&d| kinds[d].is_none() && !map.is_outer_edge(d)) {
        Some(d) => Err(Violation::Missing(map.tail(d), map.head(d))),
        None => Ok(kinds),
    }
}

/// Checks the [`structure`], that the points are a [plane drawing](plane::drawing) of the map, that
/// red arcs go up and weakly right, and that blue arcs go right and weakly down. Linear if it
/// passes with a convex outer face, and O(n log n) otherwise.
pub fn drawing<T: Exact>(
    map: &Map,
    arcs: &[ColouredArc],
    points: &[Point<T>],
) -> Result<(), Violation> {
    let (is_structure, is_plane) =
        both(map.vertex_count(), || structure(map, arcs), || plane::drawing(map, points));
    is_structure?;
    is_plane?;
    for &ColouredArc { from, to, colour } in arcs {
        let (tail, head) = (&points[from], &points[to]);
        if colour == Colour::Red && !(head.y > tail.y && head.x >= tail.x) {
            return Err(Violation::RedDirection(from, to));
        }
        if colour == Colour::Blue && !(head.x > tail.x && head.y <= tail.y) {
            return Err(Violation::BlueDirection(from, to));
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::transversal::{Side, TernaryTree, TransversalStructure};

    fn closure(word: &str, pole: Side) -> TransversalStructure {
        word.parse::<TernaryTree>().unwrap().close(pole).structure
    }

    fn sorted(arcs: Vec<ColouredArc>) -> Vec<ColouredArc> {
        arcs.into_iter().sorted().collect()
    }

    /// The four arcs that could lie on the edge of `arc`.
    fn variants(arc: ColouredArc) -> Vec<ColouredArc> {
        let ends = [(arc.from, arc.to), (arc.to, arc.from)];
        let all = itertools::iproduct!(ends, [Colour::Red, Colour::Blue]);
        all.map(|((from, to), colour)| ColouredArc { from, to, colour }).collect()
    }

    /// Tries all arcs on the `free` edges; the checker, the validator and the listing must agree.
    fn accepted(known: &TransversalStructure, free: impl Fn(&ColouredArc) -> bool) -> usize {
        let map = known.map();
        let choices = |arc| if free(&arc) { variants(arc) } else { vec![arc] };
        let mut accepted = BTreeSet::new();
        for arcs in known.arcs().into_iter().map(choices).multi_cartesian_product() {
            let passes = structure(map, &arcs).is_ok();
            assert_eq!(passes, TransversalStructure::from_arcs(map, &arcs).is_ok(), "{arcs:?}");
            accepted.extend(passes.then(|| sorted(arcs)));
        }
        assert_eq!(accepted, TransversalStructure::all(map).map(|s| sorted(s.arcs())).collect());
        accepted.len()
    }

    #[test]
    fn just_the_structures_pass_among_all_candidates() {
        assert_eq!(accepted(&closure("1000", Side::North), |_| true), 1);
        for pole in [Side::North, Side::East] {
            assert_eq!(accepted(&closure("1100000", pole), |_| true), 1);
        }
        let between_inner_vertices = |arc: &ColouredArc| arc.from.0 > 3 && arc.to.0 > 3;
        assert_eq!(accepted(&closure("1011001000000", Side::North), between_inner_vertices), 2);
    }

    #[test]
    fn each_fault_of_the_arcs_is_named() {
        let known = closure("1100000", Side::North);
        let arcs = known.arcs();
        let inner = arcs.iter().position(|arc| arc.from.0 > 3 && arc.to.0 > 3).unwrap();
        let ColouredArc { from: u, to: v, colour } = arcs[inner];
        let with = |i: usize, from, to, colour| {
            let mut arcs = arcs.clone();
            arcs[i] = ColouredArc { from, to, colour };
            structure(known.map(), &arcs).unwrap_err()
        };
        let [north, east, far] = [0, 1, 99].map(Vertex);
        let into_north = arcs.iter().position(|arc| arc.to == north).unwrap();
        let w = arcs[into_north].from;
        let pole = Violation::Pole { pole: north, neighbour: w, rule: "red incoming" };
        let without_inner = [&arcs[..inner], &arcs[inner + 1..]].concat();
        let missing = structure(known.map(), &without_inner).unwrap_err();
        let (four, five) = (Vertex(4), Vertex(5));
        let faults = [
            (
                with(0, north, east, colour),
                Violation::NotAnInnerEdge(north, east),
                vec![north, east],
            ),
            (with(0, u, far, colour), Violation::NotAnInnerEdge(u, far), vec![u, far]),
            (with(inner, u, v, Colour::Numbered(1)), Violation::Colour(u, v), vec![u, v]),
            (with(inner, w, north, Colour::Red), Violation::Repeated(w, north), vec![w, north]),
            (missing, Violation::Missing(four, five), vec![four, five]),
            (with(into_north, north, w, Colour::Red), pole, vec![north, w]),
            (with(inner, v, u, colour), Violation::Blocks(four), vec![four]),
        ];
        for (found, expected, vertices) in faults {
            assert_eq!((found.vertices(), found), (vertices, expected));
        }
    }

    #[test]
    fn a_map_outside_the_class_is_named() {
        let rotations: [&[u32]; 5] =
            [&[1, 4, 2, 3], &[2, 4, 0], &[3, 0, 4, 1], &[0, 2], &[0, 1, 2]];
        let map = Map::from_rotations(&rotations, &[0, 1, 2, 3]).unwrap();
        let mut triangle = structure(&map, &[]).unwrap_err().vertices();
        triangle.sort();
        assert_eq!(triangle, [0, 1, 2].map(Vertex));

        let violation = structure(&map.rerooted(map.twin(map.root())), &[]).unwrap_err();
        assert!(matches!(violation, Violation::Class(Obstruction::OuterDegree { .. })));
        assert_eq!(violation.vertices(), []);
    }

    /// In a wheel the four direction rules put the hub in a half-open box, and planarity is free.
    #[test]
    fn just_the_right_places_pass_among_all_placements_of_the_hub() {
        let wheel = closure("1000", Side::North);
        let mut faults = BTreeSet::new();
        for (x, y) in itertools::iproduct!(-6..=6i64, -6..=6i64) {
            let points =
                [(1, 6), (6, -1), (-1, -6), (-6, 1), (x, y)].map(|(x, y)| Point::new(x, y));
            match drawing(wheel.map(), &wheel.arcs(), &points) {
                Ok(()) => assert!(x.abs() <= 1 && y.abs() <= 1, "({x}, {y}) passes"),
                Err(violation) => {
                    assert!(x.abs() > 1 || y.abs() > 1, "({x}, {y}): {violation}");
                    faults.insert(match violation {
                        Violation::RedDirection(..) if x.abs() > 1 => "red",
                        Violation::BlueDirection(..) if y.abs() > 1 => "blue",
                        Violation::Plane(_) if x.abs() + y.abs() > 5 => "plane",
                        other => panic!("({x}, {y}): {other}"),
                    });
                }
            }
        }
        assert_eq!(faults.len(), 3);
    }

    #[test]
    fn just_the_drawings_pass_among_all_placements_of_the_wheel() {
        let wheel = closure("1000", Side::North);
        let (arcs, mut accepted) = (wheel.arcs(), 0);
        let grid = itertools::iproduct!(0..3i64, 0..3i64).map(|(x, y)| Point::new(x, y));
        for points in grid.permutations(5) {
            // A quarter turn counterclockwise takes each pole's quadrant to that of the one before.
            let is_in_its_quadrant = |pole: usize| {
                let from_hub = (points[pole].x - points[4].x, points[pole].y - points[4].y);
                let (x, y) = (0..pole).fold(from_hub, |(x, y), _| (-y, x));
                x >= 0 && y > 0
            };
            let expected = (0..4).all(is_in_its_quadrant)
                && plane::drawing_by_definition(wheel.map(), &points).is_ok();
            assert_eq!(drawing(wheel.map(), &arcs, &points).is_ok(), expected, "{points:?}");
            accepted += usize::from(expected);
        }
        // The hub is in the middle, and each pole has two places.
        assert_eq!(accepted, 16);
    }

    #[test]
    fn the_strict_inequalities_are_strict() {
        let wheel = closure("1000", Side::North);
        let judge = |points: [(i64, i64); 5]| {
            drawing(wheel.map(), &wheel.arcs(), &points.map(|(x, y)| Point::new(x, y))).unwrap_err()
        };
        let [north, east, hub] = [0, 1, 4].map(Vertex);
        let level = judge([(2, 0), (1, -1), (-1, -2), (-1, 1), (0, 0)]);
        assert_eq!(
            (level.vertices(), level),
            (vec![hub, north], Violation::RedDirection(hub, north))
        );
        let upright = judge([(1, 1), (0, -2), (-1, -1), (-2, 1), (0, 0)]);
        assert_eq!(upright, Violation::BlueDirection(hub, east));
        assert_eq!(judge([(2, 2), (2, 0), (0, 0), (0, 2), (2, 2)]).vertices(), [north, hub]);
        let no_arcs = drawing::<i64>(wheel.map(), &[], &[]);
        assert!(matches!(no_arcs, Err(Violation::Missing(..))));
        let no_points = drawing::<i64>(wheel.map(), &wheel.arcs(), &[]);
        assert!(matches!(no_points, Err(Violation::Plane(plane::Violation::PointCount { .. }))));
    }
}
