//! Schnyder decompositions, one-bend drawings and Baxter permutations: expected values, pitfalls
//! and the command.

use itertools::Itertools;
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use serde_json::{Value, json};
use woodcut::baxter::{Baxter, Permutation};
use woodcut::check;
use woodcut::draw::{Options, Style, draw};
use woodcut::enumeration::{Class, Enumeration, Equivalence};
use woodcut::geometry::Point;
use woodcut::io::{Colour, Record};
use woodcut::map::{Angulation, FourRegular, Map, Quadrangulation, Vertex};
use woodcut::orientation::Direction;
use woodcut::orthogonal::{
    Defect, EvenDecomposition, FractionalOrientation, OneBendDrawing, Reducibility, TwoOrientation,
};

use crate::support::{rooted_maps, woodcut};

const CUBE: [[u32; 3]; 8] =
    [[1, 7, 3], [0, 2, 6], [1, 3, 4], [0, 5, 2], [2, 5, 6], [3, 7, 4], [1, 4, 7], [0, 6, 5]];
const OCTAHEDRON: [[u32; 4]; 6] =
    [[1, 3, 5, 2], [2, 4, 3, 0], [0, 5, 4, 1], [0, 1, 4, 5], [1, 2, 5, 3], [2, 0, 3, 4]];

fn cube() -> Quadrangulation {
    Quadrangulation::new(Map::from_rotations(&CUBE, &[0, 1, 2, 3]).unwrap()).unwrap()
}

fn baxter(text: &str) -> Baxter {
    Baxter::new(text.parse().unwrap()).unwrap()
}

fn decompositions(map: &Map) -> Vec<FractionalOrientation> {
    FractionalOrientation::all(&Angulation::new(map.clone()).unwrap()).unwrap().collect()
}

#[test]
fn totals_over_rooted_quadrangulations() {
    // Unrooted, rooted, rigid, 2-orientations, partly and fully reducible faces.
    let expected = [
        [1, 1, 1, 1, 0, 0],
        [1, 2, 2, 2, 0, 0],
        [2, 6, 6, 6, 0, 0],
        [3, 22, 22, 22, 2, 0],
        [9, 91, 90, 92, 16, 4],
        [18, 408, 394, 422, 104, 50],
        [62, 1938, 1806, 2074, 652, 440],
        [198, 9614, 8558, 10754, 4082, 3428],
    ];
    for (expected, size) in expected.into_iter().zip(4..) {
        let unrooted = Enumeration::new(Class::Quadrangulations, size, Equivalence::Isomorphism);
        let orientations_of =
            |map| TwoOrientation::all(&Quadrangulation::new(map).unwrap()).collect_vec();
        let by_map = rooted_maps(Class::Quadrangulations, size)
            .into_iter()
            .map(orientations_of)
            .collect_vec();
        let faces = |o: &TwoOrientation| o.dual().reducibility().map(|face| face.1).collect_vec();
        let faces = by_map.iter().flatten().flat_map(faces).collect_vec();
        let count = |wanted| faces.iter().filter(|&&face| face == wanted).count();
        let found = [
            unrooted.unwrap().count() as usize,
            by_map.len(),
            by_map.iter().filter(|all| all.len() == 1).count(),
            by_map.iter().map(Vec::len).sum(),
            count(Reducibility::Partly),
            count(Reducibility::Fully),
        ];
        assert_eq!(found, expected, "{size} vertices");
    }
}

#[test]
fn totals_of_schnyder_decompositions() {
    // Inner faces, rooted maps of girth d, decompositions, even decompositions.
    let tables: [(usize, &[[usize; 4]]); 4] = [
        (
            3,
            &[
                [1, 1, 1, 0],
                [3, 1, 1, 0],
                [5, 3, 3, 0],
                [7, 13, 14, 0],
                [9, 68, 84, 0],
                [11, 399, 594, 0],
            ],
        ),
        (
            4,
            &[
                [1, 1, 1, 1],
                [2, 2, 2, 2],
                [3, 6, 6, 6],
                [4, 22, 22, 22],
                [5, 91, 93, 92],
                [6, 408, 436, 422],
                [7, 1938, 2214, 2074],
            ],
        ),
        (5, &[[1, 1, 1, 0], [3, 5, 5, 0], [5, 121, 141, 0]]),
        (6, &[[2, 3, 3, 3], [3, 17, 17, 17], [4, 128, 132, 130]]),
    ];
    for (d, rows) in tables {
        for &row @ [faces, ..] in rows {
            let maps = rooted_maps(Class::Angulations(d as u32), d * (faces + 1) / 2 - faces + 1);
            let all = maps.iter().flat_map(decompositions).collect_vec();
            let even = all.iter().filter(|orientation| orientation.is_even()).count();
            assert_eq!([faces, maps.len(), all.len(), even], row, "d = {d}");
        }
    }
}

#[test]
fn the_cube_from_arcs_to_permutation() {
    let map = cube();
    let top = TwoOrientation::minimal(&map).maximum();
    let separating = top.separating();
    let arcs = |colour| {
        let arcs = separating.arcs().filter(|arc| arc.colour == colour);
        arcs.map(|arc| [arc.from.0, arc.to.0]).collect_vec()
    };
    assert_eq!(arcs(Colour::Red), [[4, 6], [5, 3], [6, 7], [7, 0]]);
    assert_eq!(arcs(Colour::Blue), [[4, 2], [5, 4], [6, 1], [7, 5]]);

    let (labeling, drawing) = (top.labeling(), OneBendDrawing::new(top.dual()));
    let placed = map.inner_faces().map(|face| {
        let corners = map.face_corners(face).sorted_by_key(|&corner| labeling.label(corner));
        let Point { x, y } = drawing.points()[face.index()];
        ((x, y), corners.map(|corner| map.tail(corner).0).collect_array().unwrap())
    });
    let expected = [
        ((0, 1), [6, 1, 2, 4]),
        ((1, 4), [5, 4, 2, 3]),
        ((2, 2), [6, 4, 5, 7]),
        ((3, 0), [0, 1, 6, 7]),
        ((4, 3), [0, 7, 5, 3]),
    ];
    assert_eq!(placed.sorted().collect_vec(), expected);

    let bends = drawing.bends().flat_map(|bends| bends.points).map(|p| (p.x, p.y));
    let inside = bends.filter(|&(x, y)| x >= 0 && y >= 0 && x < 5 && y < 5).sorted().collect_vec();
    assert_eq!(inside, [(0, 0), (0, 4), (1, 2), (2, 1), (2, 3), (3, 2), (4, 0), (4, 4)]);
    let extremes = drawing.decomposition().extremes().map(|v| drawing.points()[v].x);
    assert_eq!(extremes, [3, 0, 1, 4]);
    assert_eq!(drawing.reduced(), drawing);

    assert_eq!(Baxter::from(&top), baxter("25314"));
    assert_eq!(Baxter::from(&top.minimum()), baxter("41352"));
    let rebuilt = baxter("25314").two_orientation();
    assert_eq!(rebuilt.map().rooted_code(), map.rooted_code());
    assert_eq!(
        rebuilt.separating().arcs().sorted().collect_vec(),
        separating.arcs().sorted().collect_vec()
    );
}

#[test]
fn the_third_decomposition_of_the_cube_is_not_even() {
    let odd =
        decompositions(&cube()).into_iter().filter(|all| !all.is_even()).exactly_one().unwrap();
    let on_the_inner_square = |dart| odd.map().ends(dart).iter().all(|v| v.0 >= 4);
    assert!(odd.map().darts().all(|dart| (odd.weight(dart) == 1) == on_the_inner_square(dart)));
    assert!(matches!(EvenDecomposition::new(odd.labeling().dual()), Err(Defect::Odd(_))));
}

#[test]
fn nested_cycles_flip_independently() {
    let lattice = baxter("294753618").two_orientation().lattice();
    let flips_up = |cycle| lattice.can_flip(lattice.minimum(), cycle, Direction::Up);
    assert_eq!(lattice.essential_cycles().map(flips_up).collect_vec(), [true, true]);
    assert_eq!(lattice.iter().count(), 4);
}

#[test]
fn parallel_edges_must_be_merged_in_the_straight_line_drawing() {
    let drawing = OneBendDrawing::new(baxter("21").two_orientation().dual());
    let (map, root) = (drawing.map(), drawing.root_vertex());
    let edges = map.edge_darts().map(|dart| map.ends(dart)).filter(|edge| !edge.contains(&root));
    let verdict = check::plane::crossing_free(drawing.points(), &edges.collect_vec());
    assert!(matches!(verdict, Err(check::plane::Violation::Overlap(..))));
    assert_eq!(drawing.straight_line().embedding.edge_count(), 1);
}

#[test]
fn avoiding_2413_does_not_make_a_permutation_baxter() {
    let p: Permutation = "3142".parse().unwrap();
    assert!(p.avoids(&"2413".parse().unwrap()));
    assert!(Baxter::new(p).is_err());
}

#[test]
fn the_mean_reduced_side_at_100_and_250_points() {
    let mut rng = ChaCha8Rng::seed_from_u64(8);
    // The exact means; each sample has a standard error of about 0.0006.
    for (n, samples, mean) in [(100, 2000, 0.8007), (250, 800, 0.7918)] {
        let sides = (0..samples).flat_map(|_| {
            let orientation = Baxter::sample(u32::try_into(n).unwrap(), &mut rng).two_orientation();
            OneBendDrawing::new(orientation.dual()).reduced().size()
        });
        let found = sides.sum::<i64>() as f64 / f64::from(2 * samples * n);
        assert!((found - mean).abs() < 0.0025, "{found} at n = {n}");
    }
}

#[test]
fn every_decomposition_of_a_map_is_drawn_on_that_map() {
    let map = FourRegular::new(Map::from_rotations(&OCTAHEDRON, &[0, 1, 2]).unwrap()).unwrap();
    let all = EvenDecomposition::all(&map).collect_vec();
    assert_eq!(all[0], EvenDecomposition::minimal(&map));
    assert!(all.iter().all(|decomposition| decomposition.map() == map.map()));
    assert_eq!(all.iter().map(Baxter::from).collect_vec(), [baxter("41352"), baxter("25314")]);
}

#[test]
fn long_paths_huge_faces_and_nested_cycles_are_drawn() {
    let n: u32 = 20_001;
    let diagonal = (0..n).collect_vec();
    let zigzag = (0..n).map(|i| if i % 2 == 0 { i / 2 } else { n - 1 - i / 2 }).collect_vec();
    // 25314 inside 25314, again and again.
    let rings = || (0..n / 4).map(|ring| (2 * ring, n - 1 - 2 * ring));
    let left = rings().flat_map(|(low, high)| [low + 1, high]);
    let right = rings().rev().flat_map(|(low, high)| [low, high - 1]);
    for values in [diagonal, zigzag, left.chain([n / 2]).chain(right).collect()] {
        let p = Baxter::new(Permutation::new(values).unwrap()).unwrap();
        assert_eq!(Baxter::from(&p.bipolar_orientation()), p);
        let record = Record::from(p.two_orientation().dual().map());
        let drawn = draw(&record, Style::OneBend, &Options::default()).unwrap().record;
        assert_eq!(drawn.bends.unwrap().len(), 2 * n as usize + 2);
    }
}

fn drawn(flags: &[&str], input: &Value) -> Value {
    woodcut(&[&["draw", "one-bend"], flags].concat(), input.to_string()).records().remove(0)
}

#[test]
fn the_command_keeps_the_map_and_bends_every_edge() {
    let labels = ["a", "b", "c", "d", "e", "f"];
    let input = json!({"rotation": OCTAHEDRON, "outer": [1, 3, 4], "labels": labels});
    let record = drawn(&[], &input);
    for key in ["rotation", "outer", "labels"] {
        assert_eq!(record[key], input[key]);
    }
    assert_eq!(record["root_vertex"], 1);
    assert_eq!(record["bends"].as_array().unwrap().len(), 12);
}

#[test]
fn the_command_honours_a_root_vertex_on_the_outer_face() {
    let with_root = |v| json!({"rotation": OCTAHEDRON, "outer": [0, 1, 2], "root_vertex": v});
    let record = drawn(&[], &with_root(2));
    assert_eq!((&record["outer"], &record["points"][2]), (&json!([0, 1, 2]), &json!([-1, -1])));
    woodcut(&["draw", "one-bend"], with_root(4).to_string())
        .assert_refused("the root vertex 4 is not on the outer face");
    let without_outer = drawn(&[], &json!({"rotation": OCTAHEDRON, "root_vertex": 4}));
    assert_eq!(without_outer["points"][4], json!([-1, -1]));
}

#[test]
fn the_command_draws_every_small_map_in_every_variant() {
    let maps = (2..=6).flat_map(|size| rooted_maps(Class::FourRegular, size)).collect_vec();
    let input = maps.iter().map(|map| Record::from(map).to_json()).join("\n");
    let output = |flags: &[&str]| {
        let run = woodcut(&[&["draw", "one-bend"], flags].concat(), &input);
        let records = run.text().lines().map(|line| Record::from_json(line).unwrap()).collect_vec();
        assert_eq!(records.len(), maps.len());
        records
    };
    let (full, reduced) = (output(&[]), output(&["--reduce"]));
    assert_ne!(full, reduced);
    for (flags, orthogonal) in [(&["--straight"][..], full), (&["--straight", "--reduce"], reduced)]
    {
        for ((map, bent), straight) in maps.iter().zip(orthogonal).zip(output(flags)) {
            let (points, root) = (bent.points.unwrap(), bent.root_vertex.unwrap());
            check::orthogonal::one_bend(map, &points, &bent.bends.unwrap(), root).unwrap();
            check::plane::crossing_free(&points, &straight.edges()).unwrap();
            assert!(!straight.edges().concat().contains(&root));
            assert_eq!((straight.points, straight.bends), (Some(points), None));
        }
    }
}

#[test]
fn the_command_names_a_small_cut_or_a_wrong_degree() {
    // Two triple edges, a-b and c-d, joined by a-c and b-d.
    let edges = [[0, 1], [0, 1], [0, 1], [2, 3], [2, 3], [2, 3], [0, 2], [1, 3]];
    let run = woodcut(
        &["draw", "one-bend"],
        json!({"edges": edges, "labels": ["a", "b", "c", "d"]}).to_string(),
    );
    run.assert_refused("a cut of only 2 edges");
    for [one_way, other_way] in [["a-c", "c-a"], ["b-d", "d-b"]] {
        assert!(run.stderr.contains(one_way) || run.stderr.contains(other_way), "{}", run.stderr);
    }
    woodcut(&["draw", "one-bend"], json!({"rotation": CUBE}).to_string())
        .assert_refused("vertex 0 has degree 3, not 4");
}

#[test]
fn the_command_lists_separating_decompositions() {
    let input = json!({"rotation": CUBE, "outer": [0, 1, 2, 3]}).to_string();
    let structures =
        |flags: &[&str]| woodcut(&[&["structures", "2-orientation"], flags].concat(), &input);
    assert_eq!(structures(&["--count"]).text(), "2\n");
    let all = structures(&["--all"]);
    assert_eq!(all.records()[..1], structures(&[]).records());
    let arcs =
        all.text().lines().map(|line| Record::from_json(line).unwrap().arcs.unwrap()).collect_vec();
    assert!(
        arcs.iter().all(|arcs| check::orthogonal::separating_decomposition(&cube(), arcs).is_ok())
    );
    let has_4_to_6 =
        arcs.iter().map(|arcs| arcs.iter().any(|arc| [arc.from, arc.to] == [Vertex(4), Vertex(6)]));
    assert_eq!(has_4_to_6.collect_vec(), [false, true]);
    woodcut(&["structures", "2-orientation"], json!({"rotation": OCTAHEDRON}).to_string())
        .assert_refused("has degree 3, not 4");
}
