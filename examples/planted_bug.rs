//! Finds the bug in a "faster" Schnyder drawing, and shrinks it to a smallest map.
//!
//! ```text
//! cargo run --example planted_bug --features proptest
//! ```

use proptest::test_runner::{Config, RngAlgorithm, TestCaseError, TestError, TestRng, TestRunner};
use woodcut::check::plane;
use woodcut::enumeration::Class;
use woodcut::geometry::Point;
use woodcut::io::Record;
use woodcut::map::{Map, Suspended, Triangulation, Vertex};
use woodcut::schnyder::{Colour, Wood};
use woodcut::testing::maps;

/// Places each vertex by the numbers of faces in two of its regions. A region of a triangulation
/// has as many faces as it has edges on its boundary, minus 2, plus twice its inner vertices.
///
/// Those inner vertices are the descendants of the boundary in the third tree. `descendants`
/// counts them for one vertex.
fn drawing(map: &Map, descendants: fn(&Wood, Vertex, Colour) -> i64) -> Vec<Point> {
    let triangulation = Triangulation::new(map.clone()).expect("the strategy gives triangulations");
    let wood = Wood::minimal(&Suspended::from(&triangulation));
    let roots = wood.map().roots();
    let faces = |v: Vertex, i: Colour| {
        if roots.contains(&v) {
            return if v == roots[i] { map.face_count() as i64 - 1 } else { 0 };
        }
        let boundary =
            wood.path_vertices(v, i.next()).chain(wood.path_vertices(v, i.previous()).skip(1));
        boundary.map(|w| 1 + 2 * descendants(&wood, w, i)).sum::<i64>() - 2
    };
    map.vertices().map(|v| Point::new(faces(v, Colour::Two), faces(v, Colour::One))).collect()
}

fn children(wood: &Wood, v: Vertex, i: Colour) -> impl Iterator<Item = Vertex> {
    wood.map().neighbours(v).filter(move |&w| wood.parent(w, i) == Some(v))
}

fn all_descendants(wood: &Wood, v: Vertex, i: Colour) -> i64 {
    children(wood, v, i).map(|child| 1 + all_descendants(wood, child, i)).sum()
}

/// The planted bug: "subtrees are shallow, so two generations will do".
fn two_generations(wood: &Wood, v: Vertex, i: Colour) -> i64 {
    children(wood, v, i).map(|child| 1 + children(wood, child, i).count() as i64).sum()
}

/// The smallest map found whose drawing is not plane, and what is wrong with it.
fn counterexample(descendants: fn(&Wood, Vertex, Colour) -> i64) -> Option<(Map, String)> {
    let config =
        Config { failure_persistence: None, max_shrink_iters: 100_000, ..Config::default() };
    let mut runner =
        TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    let mut first = std::cell::OnceCell::new();
    let result = runner.run(&maps(Class::Triangulations, 3..=100), |map| {
        plane::drawing(&map, &drawing(&map, descendants)).map_err(|violation| {
            first.get_or_init(|| map.vertex_count());
            TestCaseError::fail(violation.to_string())
        })
    });
    match result {
        Ok(()) => None,
        Err(TestError::Fail(reason, map)) => {
            println!("a map with {} vertices fails", first.take()?);
            Some((map, reason.to_string()))
        }
        Err(TestError::Abort(reason)) => panic!("{reason}"),
    }
}

fn main() {
    assert!(counterexample(all_descendants).is_none());
    println!("the plain drawing passes");
    let (map, reason) = counterexample(two_generations).expect("the planted bug is found");
    println!("it shrinks to {} vertices, where {reason}:", map.vertex_count());
    let mut record = Record::from(&map);
    record.points = Some(drawing(&map, two_generations).into_iter().map(Point::convert).collect());
    println!("{}", record.to_json());
}

#[test]
fn the_planted_bug_shrinks_to_a_smallest_map() {
    use std::ops::ControlFlow;
    use woodcut::enumeration::{Enumeration, Equivalence};

    assert!(counterexample(all_descendants).is_none());
    let (map, _) = counterexample(two_generations).unwrap();
    for size in 3..map.vertex_count() {
        let smaller = Enumeration::new(Class::Triangulations, size, Equivalence::Rooted).unwrap();
        let _ = smaller.for_each(|plain| {
            let map = Map::try_from(plain).unwrap();
            assert_eq!(plane::drawing(&map, &drawing(&map, two_generations)), Ok(()));
            ControlFlow::<()>::Continue(())
        });
    }
}
