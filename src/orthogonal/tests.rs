//! Each validator is run over all candidates on small maps. What it accepts must be what the
//! lattice and the conversions give.

use std::collections::BTreeSet;
use std::fmt::Debug;
use std::ops::ControlFlow;

use itertools::Itertools;

use super::*;
use crate::baxter::Baxter;
use crate::enumeration::{Class, Enumeration, Equivalence};
use crate::map::{Angulation, NonSeparable, Obstruction, Quadrangulation};
use crate::orientation::Orientation;

/// The rooted maps of a class, up to a size.
pub(crate) fn maps(class: Class, size: usize) -> Vec<Map> {
    let mut maps = Vec::new();
    for size in class.smallest_size().max(1)..=size {
        let _ = Enumeration::new(class, size, Equivalence::Rooted).unwrap().for_each(|plain| {
            maps.push(Map::try_from(plain).unwrap());
            ControlFlow::<()>::Continue(())
        });
    }
    maps
}

fn angulations(sizes: &[(u32, usize)]) -> Vec<Angulation> {
    let maps = sizes.iter().flat_map(|&(d, size)| maps(Class::Angulations(d), size));
    maps.map(|map| Angulation::new(map).unwrap()).collect()
}

fn cube() -> TwoOrientation {
    Baxter::new("25314".parse().unwrap()).unwrap().two_orientation()
}

/// The kinds of defect that have been met.
#[derive(Default)]
struct Met(BTreeSet<String>);

impl Met {
    fn accepts_exactly<T: PartialEq + Debug>(
        &mut self,
        verdicts: impl Iterator<Item = Result<T, Defect>>,
        expected: impl Iterator<Item = T>,
    ) {
        let (accepted, refused): (Vec<T>, Vec<Defect>) = verdicts.partition_result();
        let expected = expected.collect_vec();
        assert_eq!(accepted.len(), expected.len());
        assert!(expected.iter().all(|one| accepted.contains(one)), "{accepted:?} {expected:?}");
        for defect in refused.iter().unique_by(|&defect| std::mem::discriminant(defect)) {
            self.0
                .insert(format!("{defect:?}").chars().take_while(|c| c.is_alphabetic()).collect());
        }
    }

    fn kinds(&self) -> String {
        self.0.iter().join(" ")
    }
}

fn inner_edges(map: &Map) -> impl Iterator<Item = Dart> {
    map.edge_darts().filter(|&dart| !map.is_outer_edge(dart))
}

/// Every way to write 1, …, d cyclically along each of some lists of d darts.
fn numberings(map: &Map, lists: Vec<Vec<Dart>>) -> impl Iterator<Item = Vec<u32>> {
    let shifts = lists.iter().map(|list| 0..list.len()).multi_cartesian_product();
    shifts.map(move |shifts| {
        let mut numbers = vec![0; map.dart_count()];
        for (list, shift) in lists.iter().zip(shifts) {
            for (i, &dart) in list.iter().enumerate() {
                numbers[dart] = ((i + shift) % list.len()) as u32 + 1;
            }
        }
        numbers
    })
}

/// The values with one of them changed, in every way.
fn changed(values: &[u32], greatest: u32) -> impl Iterator<Item = Vec<u32>> {
    let changes = (0..values.len()).cartesian_product((0..=greatest + 1).chain([u32::MAX]));
    let changes = changes.filter(|&(i, value)| values[i] != value);
    changes.map(|(i, value)| [&values[..i], &[value], &values[i + 1..]].concat())
}

fn labelings(map: &Angulation) -> impl Iterator<Item = Labeling> {
    FractionalOrientation::all(map).unwrap().map(|orientation| orientation.labeling())
}

#[test]
fn orientations_among_all_weights() {
    let mut met = Met::default();
    for map in angulations(&[(3, 5), (4, 7), (5, 8)]) {
        let (edges, capacity) = (inner_edges(&map).collect_vec(), map.d() as u32 - 2);
        let shared_out =
            edges.iter().map(|_| 0..=capacity).multi_cartesian_product().map(|shares| {
                let mut weights = vec![0; map.dart_count()];
                for (&dart, share) in edges.iter().zip(shares) {
                    (weights[dart], weights[map.twin(dart)]) = (share, capacity - share);
                }
                weights
            });
        let minimal = FractionalOrientation::minimal(&map).unwrap();
        let candidates = shared_out.chain(changed(minimal.weights(), capacity)).chain([vec![]]);
        let verdicts = candidates.map(|weights| FractionalOrientation::new(map.clone(), weights));
        met.accepts_exactly(verdicts, FractionalOrientation::all(&map).unwrap());
    }
    assert_eq!(met.kinds(), "EdgeTotal Length Outdegree");
}

#[test]
fn labelings_among_all_labels() {
    let mut met = Met::default();
    for map in angulations(&[(3, 5), (4, 7), (5, 8)]).into_iter().chain([cube().map.into()]) {
        let faces = map.inner_faces().map(|face| map.face_corners(face).collect()).collect();
        let first = labelings(&map).next().unwrap();
        let candidates = numberings(&map, faces).chain(changed(first.labels(), map.d() as u32));
        let verdicts = candidates.chain([vec![]]).map(|labels| Labeling::new(map.clone(), labels));
        met.accepts_exactly(verdicts, labelings(&map));
    }
    assert_eq!(met.kinds(), "FaceLabels Length OuterLabel Winding");
}

/// Every list of d darts of an inner vertex, and the empty list of an outer one.
fn parent_lists(map: &Angulation, v: Vertex) -> Vec<Vec<Dart>> {
    let length = if map.outer().contains(&v) { 0 } else { map.d() };
    vec![map.darts_at(v); length].into_iter().multi_cartesian_product().collect()
}

#[test]
fn decompositions_among_all_parents() {
    let mut met = Met::default();
    let mut judge = |map: &Angulation, lists: Vec<Vec<Vec<Dart>>>| {
        let candidates = lists.into_iter().multi_cartesian_product();
        let verdicts = candidates.map(|parents| SchnyderDecomposition::new(map.clone(), &parents));
        met.accepts_exactly(verdicts, labelings(map).map(|labeling| labeling.decomposition()));
    };
    for map in angulations(&[(3, 5), (4, 6)]) {
        judge(&map, map.vertices().map(|v| parent_lists(&map, v)).collect());
    }
    // On larger maps, only the lists that reach each outer neighbour in its d − 2 colours.
    for map in angulations(&[(3, 6), (4, 7), (5, 8)]).into_iter().chain([cube().map.into()]) {
        let (outer, d) = (map.outer(), map.d());
        let fits = |list: &Vec<Dart>| {
            list.iter().enumerate().all(|(i, &arc)| {
                let allowed = |j: &usize| *j != i && *j != (i + 1) % d;
                let at_tail = |u: &Vertex| map.neighbours(map.tail(arc)).contains(u);
                let wanted = (0..d).filter(allowed).map(|j| outer[j]).find(at_tail);
                wanted == Some(map.head(arc)).filter(|head| outer.contains(head))
            })
        };
        let lists = |v| parent_lists(&map, v).into_iter().filter(fits).collect();
        judge(&map, map.vertices().map(lists).collect());
    }
    assert_eq!(met.kinds(), "Cycle EdgeTotal OuterColour Sector Winding");
}

#[test]
fn parents_must_be_darts_of_their_inner_vertex() {
    let forests = cube().labeling().decomposition();
    let map = forests.map();
    let judge = |v: usize, list: Vec<Dart>| {
        let mut parents = map.vertices().map(|v| forests.parents(v).to_vec()).collect_vec();
        parents[v] = list;
        SchnyderDecomposition::new(map.clone(), &parents)
    };
    assert_eq!(judge(0, vec![]), Ok(forests.clone()));
    assert_eq!(judge(0, vec![Dart(0); 4]), Err(Defect::Parents(Vertex(0))));
    for list in [vec![], vec![Dart(0); 4], vec![Dart::new(map.dart_count()); 4]] {
        assert_eq!(judge(4, list), Err(Defect::Parents(Vertex(4))));
    }
    let too_few = SchnyderDecomposition::new(map.clone(), &[[]; 3]);
    assert_eq!(too_few, Err(Defect::Length { found: 3, expected: 8 }));
    assert_eq!([0, 5].map(|colour| forests.parent(Vertex(4), colour)), [None; 2]);
}

#[test]
fn regular_decompositions_among_all_colours() {
    let mut met = Met::default();
    for primal in angulations(&[(3, 5), (4, 7), (5, 8)]).into_iter().chain([cube().map.into()]) {
        let first = labelings(&primal).next().unwrap().dual();
        let (map, others) = (first.map(), |&v: &Vertex| v != first.root_vertex());
        let rotations = map.vertices().filter(others).map(|v| map.darts_at(v).collect()).collect();
        let candidates =
            numberings(map, rotations).chain(changed(first.colours(), first.d() as u32));
        let verdicts =
            candidates.chain([vec![]]).map(|all| RegularDecomposition::new(map.clone(), all));
        met.accepts_exactly(verdicts, labelings(&primal).map(|labeling| labeling.dual()));
    }
    assert_eq!(met.kinds(), "Cycle Length OuterColour Parents SameColour Winding");
}

#[test]
fn a_regular_decomposition_needs_a_regular_map_of_mincut_d() {
    for map in maps(Class::AnyGirthAngulations(4), 6) {
        let dual = map.dual().map().clone();
        let others = dual.vertices().filter(|&v| v != dual.tail(dual.root()));
        let mut candidates =
            numberings(&dual, others.map(|v| dual.darts_at(v).collect()).collect());
        let exists =
            candidates.any(|colours| RegularDecomposition::new(dual.clone(), colours).is_ok());
        assert_eq!(exists, Angulation::new(map).is_ok());
    }
    let square = maps(Class::Quadrangulations, 4).remove(0);
    let refusal = RegularDecomposition::new(square, vec![0; 8]).unwrap_err();
    assert_eq!(refusal.to_string(), "vertex 0 has degree 2, not 3");
}

/// Every way to take one dart of each edge, and each such way with a dart too many or too few.
fn directions(map: &Map, edges: Vec<Dart>) -> impl Iterator<Item = Vec<Dart>> {
    let all = edges.iter().map(|&dart| [dart, map.twin(dart)]).multi_cartesian_product();
    let extra =
        map.darts().chain([Dart::new(map.dart_count())]).map(|dart| [&edges[..], &[dart]].concat());
    let fewer = edges.split_first().map(|(_, rest)| rest.to_vec());
    all.chain(extra).chain(fewer).collect_vec().into_iter()
}

#[test]
fn two_orientations_among_all_directions() {
    let mut met = Met::default();
    for map in maps(Class::Quadrangulations, 8) {
        let map = Quadrangulation::new(map).unwrap();
        let candidates = directions(&map, inner_edges(&map).collect());
        let verdicts = candidates.map(|arcs| TwoOrientation::new(map.clone(), arcs));
        met.accepts_exactly(verdicts, TwoOrientation::all(&map));
    }
    assert_eq!(met.kinds(), "Direction Outdegree UnknownDart");
}

#[test]
fn separating_decompositions_among_all_colours() {
    let mut met = Met::default();
    for map in maps(Class::Quadrangulations, 7).into_iter().chain([cube().map.map().clone()]) {
        let map = Quadrangulation::new(map).unwrap();
        for orientation in TwoOrientation::all(&map) {
            let verdicts = orientation.arcs().collect_vec().into_iter().powerset().map(|red| {
                let blue = orientation.arcs().filter(|arc| !red.contains(arc)).collect_vec();
                SeparatingDecomposition::new(map.clone(), &red, &blue)
            });
            met.accepts_exactly(verdicts, [orientation.separating()].into_iter());
        }
    }
    assert_eq!(met.kinds(), "OuterColour Winding");
}

#[test]
fn bipolar_orientations_among_all_directions() {
    let mut met = Met::default();
    for map in maps(Class::NonSeparable, 6) {
        let map = NonSeparable::new(map).unwrap();
        let edges = map.edge_darts().filter(|&dart| ![dart, map.twin(dart)].contains(&map.root()));
        let verdicts = directions(&map, edges.collect())
            .map(|arcs| BipolarOrientation::new(map.clone(), arcs));
        met.accepts_exactly(verdicts, BipolarOrientation::all(&map).into_iter().flatten());
    }
    assert_eq!(met.kinds(), "Cycle Direction Pole SingleEdge UnknownDart");
}

#[test]
fn the_single_edge_is_refused() {
    let edge = NonSeparable::new(maps(Class::NonSeparable, 1).remove(0)).unwrap();
    assert_eq!(BipolarOrientation::construct(&edge), Err(Defect::SingleEdge));
    assert_eq!(BipolarOrientation::minimal(&edge), Err(Defect::SingleEdge));
}

#[test]
fn only_even_structures_with_d_4_are_halved_and_drawn() {
    for map in angulations(&[(3, 4), (6, 6)]).into_iter().chain([cube().map.into()]) {
        for labeling in labelings(&map) {
            let halved = TwoOrientation::halved(&labeling.orientation());
            let even = EvenDecomposition::new(labeling.dual());
            match (map.d(), labeling.is_even()) {
                (4, true) => assert_eq!(halved.unwrap().dual(), even.unwrap()),
                (4, false) => {
                    assert!(matches!((halved, even), (Err(Defect::Odd(_)), Err(Defect::Odd(_)))))
                }
                _ => assert!(matches!((halved, even), (Err(Defect::Map(_)), Err(Defect::Map(_))))),
            }
        }
    }
}

#[test]
fn elements_of_a_lattice_convert_back() {
    let top = cube();
    assert_eq!(TwoOrientation::try_from(&top.lattice().maximum()), Ok(top.clone()));
    assert_eq!(top.minimum().maximum(), top);
    let doubled = Orientation::try_from(&top.doubled()).unwrap();
    assert_eq!(FractionalOrientation::try_from(&doubled), Ok(top.doubled()));
    assert!(matches!(TwoOrientation::try_from(&doubled), Err(Defect::Direction(_))));
    let on_the_dual = Orientation::from_fn(top.dual().map(), |_| false);
    let refusal = TwoOrientation::try_from(&on_the_dual);
    assert!(matches!(refusal, Err(Defect::Map(Obstruction::OuterDegree { .. }))));
}

#[test]
fn a_degree_beyond_16_bits_is_refused() {
    assert_eq!(lattice::small_degree(65_535), Ok(65_535));
    assert_eq!(lattice::small_degree(65_536), Err(Defect::LargeDegree(65_536)));
}
