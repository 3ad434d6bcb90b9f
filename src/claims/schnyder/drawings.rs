//! The straight-line drawings that woods give.

use itertools::Itertools;
use woodcut_enumeration::{Class, Equivalence};

use super::slide;
use super::support::{each_wood, random_weights};
use crate::check::{convex, plane};
use crate::claims::shared::accepted;
use crate::claims::{Case, Claim, Outcome, ensure, ensure_eq};
use crate::geometry::{Point, Turn, turn};
use crate::map::{Dart, Embedding, Map};
use crate::schnyder::{CanonicalOrdering, Wood, draw_graph};

const SCHNYDER: &str = "Schnyder, Embedding planar graphs on the grid";

pub(super) fn claims() -> Vec<Claim> {
    vec![
        Claim::new(
            "schnyder/convex-drawing",
            "Placing each vertex at (r2, r1) gives a plane drawing with convex faces in the square of side f - 1; with positive face weights, in that of their total.",
            slide!("Schnyder embedding"),
        )
        .on_maps(Class::Suspended, 7, each_wood(|wood, case| {
            let (map, weights) = (wood.map(), random_weights(wood.map(), case));
            let (plain, weighted) = (wood.convex_drawing(), wood.weighted_convex_drawing(&weights)?);
            is_convex(map, &plain, map.face_count() as i64 - 1)?;
            is_convex(map, &weighted, map.inner_faces().map(|f| weights[f] as i64).sum())?;
            is_placed_by(&wood.region_vectors(), &plain)?;
            is_placed_by(&wood.weighted_region_vectors(&weights)?, &weighted)
        }))
        .fuzzable(),
        Claim::new(
            "schnyder/vertex-drawing",
            "In a triangulation the vertex counts of the three regions add up to n - 1, and placing each vertex at (c2, c1) gives a plane drawing in the square of side n - 2.",
            SCHNYDER,
        )
        .on_maps(Class::Triangulations, 8, each_wood(|wood, _| {
            counts_draw(wood, &wood.vertex_counts()?, &wood.vertex_drawing()?)?;
            ensure_eq!(CanonicalOrdering::of_wood(wood)?.drawing(), wood.vertex_drawing()?, "by subtrees");
            Ok(())
        }))
        .fuzzable(),
        Claim::new(
            "schnyder/any-planar-graph",
            "Every simple plane graph with n >= 3 vertices has, by way of a triangulation, a plane drawing in the square of side n - 2 with its rotations and outer face, and its components side by side.",
            SCHNYDER,
        )
        .on_maps(Class::SimpleMaps, 6, |map, case| {
            case.count(1);
            draws_graph(map, Some(map.root()), &draw_graph(map, Some(map.root()))?)
        })
        .fuzzable()
        .on_maps_up_to(Equivalence::Oriented, Class::Triangulations, 6, every_subgraph),
    ]
}

fn fits(points: &[Point], side: i64) -> Outcome {
    let is_inside = |point: &Point| (0..=side).contains(&point.x) && (0..=side).contains(&point.y);
    ensure!(points.iter().all(is_inside), "the drawing leaves the square of side {side}");
    Ok(())
}

fn is_placed_by(vectors: &[[i64; 3]], points: &[Point]) -> Outcome {
    let places = vectors.iter().map(|&[first, second, _]| Point::new(second, first));
    ensure_eq!(points, places.collect_vec(), "the points and the vectors");
    Ok(())
}

fn is_convex(map: &Map, points: &[Point], side: i64) -> Outcome {
    accepted(plane::drawing_by_definition(map, points))?;
    accepted(convex::drawing(map, points))?;
    fits(points, side)
}

fn counts_draw(wood: &Wood, counts: &[[i64; 3]], points: &[Point]) -> Outcome {
    let n = wood.map().vertex_count() as i64;
    ensure!(
        counts.iter().all(|c| c.iter().sum::<i64>() == n - 1),
        "the counts do not add up to n - 1"
    );
    ensure_eq!(counts, wood.vertex_counts_by_definition()?, "the counts, linear and by definition");
    accepted(plane::drawing_by_definition(wood.map(), points))?;
    fits(points, n - 2)?;
    is_placed_by(counts, points)
}

/// The disconnected graphs: every subset of a triangulation's edges that leaves several
/// components, with every root and with none.
fn every_subgraph(map: &Map, case: &mut Case) -> Outcome {
    for kept in map.edges().powerset() {
        let within = |v| map.darts_at(v).filter(|&d| kept.contains(&map.edge(d)));
        let (graph, _) = map.rearranged(map.vertices().map(within));
        if graph.components().len() > 1 {
            for root in graph.darts().map(Some).chain([None]) {
                case.count(1);
                draws_graph(&graph, root, &draw_graph(&graph, root)?)?;
            }
        }
    }
    Ok(())
}

fn draws_graph(graph: &Embedding, root: Option<Dart>, points: &[Point]) -> Outcome {
    accepted(plane::embedded_drawing(graph, root, points))?;
    fits(points, (graph.vertex_count() as i64 - 2).max(1))?;
    for (f, &v) in graph.faces().cartesian_product(graph.components()) {
        // A bounded face winds once counterclockwise around the points inside it.
        let crossing = |d| {
            let ([a, b], p) = (graph.ends(d).map(|end| &points[end]), &points[v]);
            match (a.y <= p.y, b.y <= p.y, turn(a, b, p)) {
                (true, false, Turn::Left) => 1,
                (false, true, Turn::Right) => -1,
                _ => 0,
            }
        };
        let winding: i32 = graph.face_darts(f).map(crossing).sum();
        ensure!(
            winding <= 0 || graph.face_vertices(f).contains(&v),
            "vertex {v} is inside another component"
        );
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::claims::shared::assert_false;
    use crate::schnyder::samples::two_woods;

    fn points(pairs: &[(i64, i64)]) -> Vec<Point> {
        pairs.iter().map(|&(x, y)| Point::new(x, y)).collect()
    }

    #[test]
    fn damaged_drawings_of_woods_are_noticed() {
        let [low, high] = two_woods();
        assert_false(is_convex(low.map(), &low.convex_drawing(), 6), "leaves the square");
        let square = Map::from_rotations(&[[1, 3], [2, 0], [3, 1], [0, 2]], &[0, 1, 2, 3]).unwrap();
        assert_false(is_convex(&square, &points(&[(0, 4), (1, 1), (4, 0), (0, 0)]), 4), "vertex 1");

        let (counts, mut drawing) = (low.vertex_counts().unwrap(), low.vertex_drawing().unwrap());
        assert_false(counts_draw(&low, &low.region_vectors(), &drawing), "add up");
        assert_false(counts_draw(&high, &counts, &drawing), "by definition");
        assert_false(counts_draw(&low, &counts, &low.convex_drawing()), "leaves the square");
        assert_false(counts_draw(&low, &counts, &high.vertex_drawing().unwrap()), "the vectors");
        drawing[3] = drawing[4];
        assert_false(counts_draw(&low, &counts, &drawing), "coincide");
    }

    #[test]
    fn a_component_inside_another_is_noticed() {
        let rotations: [&[u32]; 5] = [&[1, 2], &[2, 0], &[0, 1], &[], &[]];
        let graph = Embedding::from_rotations(&rotations).unwrap();
        let judge =
            |x, y| draws_graph(&graph, None, &points(&[(0, 3), (3, 0), (0, 0), (x, y), (3, 3)]));
        assert_eq!(judge(2, 2), Ok(()));
        assert_false(judge(1, 1), "inside another");
        assert_false(judge(1, 2), "lies on");
        assert_false(judge(4, 4), "leaves the square");
    }
}
