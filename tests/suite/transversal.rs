//! Orientations and transversal structures: expected values, and the command end to end.

use std::collections::{BTreeMap, BTreeSet};

use num_rational::BigRational;
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use serde_json::{Value, json};
use woodcut::check;
use woodcut::enumeration::Class;
use woodcut::geometry::Point;
use woodcut::io::{self, Record};
use woodcut::map::{Irreducible, Map, Obstruction, Vertex};
use woodcut::orientation::{Direction, Infeasible, Lattice, Orientation};
use woodcut::transversal::{
    AngularMap, Colour, CompletionError, Framed, Grid, Hand, Opening, StructureError, Sweep,
    TransversalStructure, draw_four_connected, mean_unused_coordinates,
};

use crate::support::{rooted_maps, woodcut};

/// The smallest map with two structures: a square of inner vertices with the diagonal 5-6.
const SQUARE: &str = r#"{"rotation":[[1,4,5,3],[2,6,4,0],[3,7,6,1],[0,5,7,2],[0,1,6,5],[0,4,6,7,3],[1,2,7,5,4],[2,3,5,6]],"outer":[0,1,2,3]}"#;

fn square() -> Irreducible {
    Irreducible::new(Record::from_json(SQUARE).unwrap().map().unwrap()).unwrap()
}

fn irreducible_maps(inner_vertices: usize) -> impl Iterator<Item = Irreducible> {
    let maps = rooted_maps(Class::Irreducible, inner_vertices + 4);
    maps.into_iter().map(|map| Irreducible::new(map).unwrap())
}

fn arcs(structure: &TransversalStructure, colour: io::Colour) -> BTreeSet<(u32, u32)> {
    let own = structure.arcs().into_iter().filter(|arc| arc.colour == colour);
    own.map(|arc| (arc.from.0, arc.to.0)).collect()
}

fn half_perimeter(record: &Value) -> i64 {
    let points = record["points"].as_array().unwrap();
    let greatest = |axis: usize| points.iter().map(|p| p[axis].as_i64().unwrap()).max().unwrap();
    greatest(0) + greatest(1)
}

fn random_irreducible(inner_vertices: usize, rng: &mut impl rand::Rng) -> Irreducible {
    let map = woodcut::sample::sample(Class::Irreducible, inner_vertices + 4, rng);
    Irreducible::new(map.unwrap()).unwrap()
}

#[test]
fn maps_structures_and_compact_sizes_have_the_known_totals() {
    let maps = [1, 2, 6, 22, 91, 408, 1938, 9614];
    let structures = [1, 2, 6, 24, 116, 642, 3938, 26194];
    let compact = [4, 10, 36, 152, 708, 3522, 18360, 99104];
    for n in 1..=8 {
        let mut totals = (0, 0, 0);
        for map in irreducible_maps(n) {
            let north = TransversalStructure::minimal(&map).draw(Grid::Compact)[map.poles()[0]];
            totals.0 += 1;
            totals.1 += TransversalStructure::all(&map).count();
            totals.2 += north.x + north.y;
        }
        assert_eq!(totals, (maps[n - 1], structures[n - 1], compact[n - 1]), "n = {n}");
    }
}

#[test]
fn the_mean_of_unused_coordinates_has_the_known_values() {
    let means = ["0", "0", "0", "1/11", "20/91", "25/68", "10/19", "175/253"];
    for (n, mean) in (1..).zip(means) {
        assert_eq!(mean_unused_coordinates(n), Some(mean.parse::<BigRational>().unwrap()));
    }
    assert_eq!(mean_unused_coordinates(0), None);
}

#[test]
fn four_connected_graphs_have_the_known_counts() {
    let triangulations = (6..=12).map(|size| rooted_maps(Class::FourConnected, size).len());
    assert!(triangulations.eq([1, 3, 12, 52, 241, 1173, 5929]));
    let framable = |size| {
        let graphs = rooted_maps(Class::FourConnectedPlane, size);
        graphs.iter().filter(|graph| graph.outer().len() >= 4).count()
    };
    assert!((6..=10).map(framable).eq([0, 0, 3, 29, 345]));
}

#[test]
fn the_sweep_of_the_square_takes_three_steps() {
    let mut sweep = Sweep::new(&square());
    assert_eq!(sweep.eligible_pairs().collect::<Vec<_>>(), [(1, 3), (0, 3)]);
    for pair in [(0, 2), (0, 9), (3, 1), (usize::MAX, 0)] {
        assert!(sweep.push(pair).is_none());
    }
    for path in [&[3, 5, 4, 1][..], &[3, 5, 6, 1], &[3, 7, 6, 1]] {
        assert!(sweep.path().iter().map(|v| &v.0).eq(path));
        assert_eq!(sweep.structure(), None);
        let rightmost = sweep.eligible_pairs().next().unwrap();
        sweep = sweep.push(rightmost).unwrap();
    }
    assert_eq!(sweep.path(), [3, 2, 1].map(Vertex));
    assert_eq!(sweep.structure(), Some(TransversalStructure::minimal(&square())));
}

#[test]
fn the_square_has_two_structures_one_flip_apart() {
    let map = square();
    let minimal = TransversalStructure::minimal(&map);
    let red = [(2, 6), (2, 7), (6, 4), (7, 5), (4, 0), (5, 0)];
    let blue = [(3, 5), (3, 7), (5, 4), (5, 6), (7, 6), (4, 1), (6, 1)];
    assert_eq!(arcs(&minimal, io::Colour::Red), red.into());
    assert_eq!(arcs(&minimal, io::Colour::Blue), blue.into());

    let [cycle] = minimal.alternating_cycles()[..] else { panic!("there is one cycle") };
    assert_eq!((cycle.darts().map(|d| map.tail(d).0), cycle.hand()), ([4, 6, 7, 5], Hand::Left));
    let other = minimal.flip(&cycle).unwrap();
    assert!(arcs(&other, io::Colour::Red).contains(&(6, 5)));
    assert_eq!(other.flip(&cycle), None, "the cycle is right by now");
    assert!(TransversalStructure::all(&map).eq([minimal, other]));
}

#[test]
fn the_square_opens_and_is_drawn_as_on_paper() {
    let map = square();
    let dart = |u, v| map.dart_between(Vertex(u), Vertex(v)).unwrap();
    let opening = Opening::new(&map);
    let closed = map.edge_darts().filter(|&d| opening.is_closed(d));
    assert!(closed.eq([dart(4, 6), dart(5, 6), dart(5, 7)]));
    assert_eq!(opening.tree(dart(4, 0)).unwrap().to_string(), "1011001000000");
    assert_eq!(opening.tree(dart(4, 6)), None);

    let minimal = TransversalStructure::minimal(&map);
    assert!(minimal.bipolar_map(Colour::Blue).is_internal(dart(5, 6)));
    let full = [(3, 4), (3, 0), (0, 0), (0, 4), (2, 3), (1, 3), (2, 1), (1, 1)];
    let compact = [(3, 3), (3, 0), (0, 0), (0, 3), (2, 2), (1, 2), (2, 1), (1, 1)];
    assert_eq!(minimal.draw(Grid::Full), full.map(|(x, y)| Point::new(x, y)));
    assert_eq!(minimal.draw(Grid::Compact), compact.map(|(x, y)| Point::new(x, y)));
}

#[test]
fn only_alpha0_orientations_have_a_structure() {
    let angular = AngularMap::new(&square());
    let own = angular.orientation(&TransversalStructure::minimal(&square()));
    let foreign = [
        Orientation::from_fn(angular.map(), |d| !own.is_outgoing(d)),
        Orientation::from_fn(angular.map(), |_| true),
        Orientation::from_fn(&square(), |_| true),
    ];
    for orientation in foreign {
        assert_eq!(angular.structure(&orientation), Err(StructureError::NotAlpha0));
    }
}

#[test]
fn infeasible_outdegrees_are_refused_with_their_cause() {
    let map = square();
    assert!(matches!(Orientation::find(&map, &[1; 7]), Err(Infeasible::Length(_))));
    assert_eq!(
        Orientation::find(&map, &[2; 8]),
        Err(Infeasible::Total { alpha: 16, capacity: 17 })
    );
    assert!(Orientation::from_weights(&map, &[1; 33]).is_err());
}

/// Counting pushes of faces would put the inner flip below the outer one.
#[test]
fn nested_circuits_flip_independently() {
    let rotations = [[1, 3, 2], [2, 4, 0], [0, 5, 1], [0, 4, 5], [1, 5, 3], [2, 3, 4]];
    let prism = Map::from_rotations(&rotations, &[0, 1, 2]).unwrap();
    let lattice = Lattice::new(&Orientation::find(&prism, &[1, 1, 1, 2, 2, 2]).unwrap());
    let flipped = |cycle| {
        let mut orientation = lattice.minimum().clone();
        assert!(!lattice.flip(&mut orientation, cycle, Direction::Down));
        assert!(lattice.flip(&mut orientation, cycle, Direction::Up));
        orientation
    };
    let [outer, inner] = &lattice.essential_cycles().map(flipped).collect::<Vec<_>>()[..] else {
        panic!("there are two essential cycles")
    };
    assert_eq!(lattice.meet(outer, inner), *lattice.minimum());
    assert_eq!(lattice.join(outer, inner), lattice.maximum());
    assert!(!lattice.contains(&Orientation::find(&prism, &[2, 2, 2, 1, 1, 1]).unwrap()));
}

#[test]
fn counting_listing_and_the_flow_agree_on_larger_maps() {
    let mut rng = ChaCha8Rng::seed_from_u64(0);
    for inner_vertices in 10..=26 {
        let map = random_irreducible(inner_vertices, &mut rng);
        let listed = TransversalStructure::all(&map).count();
        assert_eq!(TransversalStructure::count(&map), Ok(listed.into()));
    }
    let map = random_irreducible(5000, &mut rng);
    let angular = AngularMap::new(&map);
    let found = Orientation::find(angular.map(), &angular.alpha0()).unwrap();
    assert_eq!(angular.structure(&found.maximum()), Ok(TransversalStructure::minimal(&map)));
}

/// Whether each of `kinds` values comes within five standard deviations of 400 times.
fn looks_uniform<T: Ord>(kinds: usize, mut draw: impl FnMut() -> T) -> bool {
    let mut times = BTreeMap::new();
    (0..400 * kinds).for_each(|_| *times.entry(draw()).or_insert(0) += 1);
    times.len() == kinds && times.values().all(|times| (300..=500).contains(times))
}

#[test]
fn the_sampler_and_the_walk_look_uniform() {
    let mut rng = ChaCha8Rng::seed_from_u64(0);
    for (n, maps) in [(2, 2), (4, 22)] {
        assert!(looks_uniform(maps, || random_irreducible(n, &mut rng).rooted_code()));
    }
    let map = irreducible_maps(7).max_by_key(|map| TransversalStructure::all(map).count()).unwrap();
    let start = TransversalStructure::minimal(&map);
    let structures = TransversalStructure::all(&map).count();
    assert!(structures > 4);
    assert!(looks_uniform(structures, || start.random_walk(200, &mut rng).arcs()));
}

fn is_connected_without(map: &Map, removed: &[Vertex]) -> bool {
    let mut reached: BTreeSet<Vertex> = removed.iter().copied().collect();
    let mut stack: Vec<Vertex> = map.vertices().filter(|v| !removed.contains(v)).take(1).collect();
    while let Some(v) = stack.pop() {
        if reached.insert(v) {
            stack.extend(map.neighbours(v));
        }
    }
    reached.len() == map.vertex_count()
}

#[test]
fn any_map_is_drawn_plane_or_refused_for_a_true_reason() {
    let mut outcomes = BTreeSet::new();
    let classes = [(Class::Maps, 1..=4), (Class::TwoConnected, 3..=7), (Class::Polyhedra, 8..=8)];
    for (class, sizes) in classes {
        for map in sizes.flat_map(|size| rooted_maps(class, size)) {
            let separates = |vertices: &[Vertex]| {
                assert!(vertices.len() < 4 && !is_connected_without(&map, vertices), "{map:?}");
            };
            outcomes.insert(match draw_four_connected(&map, Grid::Full) {
                Ok(points) => {
                    assert_eq!(check::plane::drawing(&map, &points), Ok(()), "{map:?}");
                    "drawn"
                }
                Err(CompletionError::Separator(vertices)) => {
                    separates(&vertices);
                    if vertices.len() == 2 { "pair" } else { "triple" }
                }
                Err(CompletionError::Obstruction(obstruction)) => match obstruction {
                    Obstruction::SeparatingTriangle(triangle) => {
                        separates(&triangle);
                        "triangle"
                    }
                    Obstruction::CutVertex(v) => {
                        separates(&[v]);
                        "cut vertex"
                    }
                    Obstruction::Loop(_) | Obstruction::ParallelEdges(..) => "not simple",
                    Obstruction::TooSmall { .. } if map.vertex_count() < 6 => "small",
                    other => panic!("{other} in {map:?}"),
                },
                Err(other) => panic!("{other} in {map:?}"),
            });
        }
    }
    assert_eq!(outcomes.len(), 7, "{outcomes:?}");
}

#[test]
fn the_corners_of_a_frame_must_be_outer_and_clockwise() {
    for corners in [[0, 2, 1, 3], [0, 1, 2, 4], [0, 0, 1, 2], [99, 1, 2, 3]] {
        let corners = corners.map(Vertex);
        assert_eq!(Framed::new(&square(), corners).unwrap_err(), CompletionError::Corners(corners));
    }
    assert!(Framed::new(&square(), [2, 3, 0, 1].map(Vertex)).is_ok());
}

#[test]
fn huge_degrees_and_deep_nesting_are_drawn() {
    for class in [Class::Irreducible, Class::FourConnected, Class::FourConnectedPlane] {
        for (family, map) in woodcut::sample::extreme(class, 30_000) {
            let (record, style) = (Record::from(&map), woodcut::draw::Style::TransversalCompact);
            let drawn = woodcut::draw::draw(&record, style, &Default::default());
            assert!(drawn.is_ok(), "{class} {family:?}: {drawn:?}");
        }
    }
}

#[test]
fn the_command_draws_an_irreducible_triangulation_with_its_structure() {
    let [full] = &woodcut(&["draw", "transversal"], SQUARE).records()[..] else { panic!() };
    assert_eq!(
        full["points"],
        json!([[3, 4], [3, 0], [0, 0], [0, 4], [2, 3], [1, 3], [2, 1], [1, 1]])
    );
    assert_eq!(full["outer"], json!([0, 1, 2, 3]));
    assert!(full["arcs"].as_array().unwrap().contains(&json!([5, 6, "blue"])));
    assert_eq!(half_perimeter(&woodcut(&["draw", "transversal-compact"], SQUARE).records()[0]), 6);
}

#[test]
fn the_command_draws_four_connected_graphs_without_an_outer_face() {
    let maps = rooted_maps(Class::FourConnectedPlane, 9);
    let unrooted = |map: &Map| format!("{}\n", json!({ "rotation": map.rotations() }));
    let drawn =
        woodcut(&["draw", "transversal"], maps.iter().map(unrooted).collect::<String>()).records();
    assert_eq!(drawn.len(), maps.len());
    for (map, record) in maps.iter().zip(&drawn) {
        let is_triangulation = map.edge_count() == 3 * 9 - 6;
        assert_eq!(half_perimeter(record), if is_triangulation { 17 } else { 8 });
        assert_eq!(record["rotation"], json!(map.rotations()));
        assert_eq!(record["arcs"].is_array(), map.edge_count() == 3 * 9 - 7);
    }
}

#[test]
fn the_command_gives_counts_and_lists_structures() {
    assert_eq!(woodcut(&["structures", "transversal", "--count"], SQUARE).text(), "2\n");
    let all = woodcut(&["structures", "transversal", "--all"], SQUARE).records();
    assert_eq!(woodcut(&["structures", "transversal"], SQUARE).records(), all[..1]);
    assert_eq!(all.len(), 2);
    assert!(all[1]["arcs"].as_array().unwrap().contains(&json!([6, 5, "red"])));
}

#[test]
fn the_command_names_a_separating_triangle() {
    let wheel_with_a_stacked_vertex = r#"{"labels":["n","e","s","w","hub","x"],
        "rotation":[[1,5,4,3],[2,4,5,0],[3,4,1],[0,4,2],[0,5,1,2,3],[0,1,4]]}"#;
    let double_pyramid = r#"{"labels":["n","e","top","hub","x"],
        "rotation":[[1,4,3,2],[2,3,4,0],[0,3,1],[0,4,1,2],[0,1,3]]}"#;
    for input in [wheel_with_a_stacked_vertex, double_pyramid] {
        for command in ["draw", "structures"] {
            let run = woodcut(&[command, "transversal"], input);
            run.assert_refused("hub, e, n is a separating triangle");
        }
    }
}
