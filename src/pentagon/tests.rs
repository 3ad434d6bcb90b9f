//! The validators against all candidates on small maps and all nearby ones on larger maps, and
//! small maps for the tests of other modules.

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use itertools::{Itertools, iproduct};
use woodcut_enumeration::{Class, Enumeration, Equivalence};

use super::Condition::*;
use super::*;
use crate::map::{Dart, FiveC, Obstruction, Vertex};

pub(crate) fn maps(class: Class, size: usize) -> Vec<Map> {
    let mut maps = Vec::new();
    let _ = Enumeration::new(class, size, Equivalence::Oriented).unwrap().for_each(|plain| {
        maps.push(Map::try_from(plain).unwrap());
        ControlFlow::<()>::Continue(())
    });
    maps
}

/// The wheel, with hub 5.
pub(crate) fn wheel() -> FiveC {
    let rotations: [&[u32]; 6] =
        [&[1, 5, 4], &[2, 5, 0], &[3, 5, 1], &[4, 5, 2], &[0, 5, 3], &[0, 1, 2, 3, 4]];
    FiveC::new(Map::from_rotations(&rotations, &[0, 1, 2, 3, 4]).unwrap()).unwrap()
}

/// The icosahedron without a vertex: the ring 5 to 9 around the centre 10.
pub(crate) fn icosahedron() -> FiveC {
    let ring = |i: u32| 5 + i % 5;
    let outer = (0..5).map(|i| vec![(i + 1) % 5, ring(i), ring(i + 4), (i + 4) % 5]);
    let inner = (0..5).map(|i| vec![i, (i + 1) % 5, ring(i + 1), 10, ring(i + 4)]);
    let rotations = outer.chain(inner).chain([(5..10).collect()]).collect_vec();
    FiveC::new(Map::from_rotations(&rotations, &[0, 1, 2, 3, 4]).unwrap()).unwrap()
}

/// A core with 13 vertices, some of degree 6, and four woods.
pub(crate) fn core() -> FiveC {
    let is_core = |map: &Map| map.outer().iter().all(|&v| map.degree(v) > 3);
    FiveC::new(maps(Class::FiveC, 13).into_iter().find(is_core).unwrap()).unwrap()
}

pub(crate) fn dart(map: &Map, from: u32, to: u32) -> Dart {
    map.dart_between(Vertex(from), Vertex(to)).unwrap()
}

/// Every change of one dart's colour, of both colours of an edge, or of two colours at a vertex.
pub(crate) fn nearby(map: &Map, colours: &[Option<Colour>]) -> Vec<Vec<Option<Colour>>> {
    let values = || Colour::ALL.map(Some).into_iter().chain([None]);
    let at_a_vertex = map.vertices().flat_map(|v| map.darts_at(v).array_combinations());
    let pairs = at_a_vertex.chain(map.edge_darts().map(|d| [d, map.twin(d)])).collect_vec();
    let changed = |([d, e], x, y): ([Dart; 2], _, _)| {
        let mut colours = colours.to_vec();
        (colours[d], colours[e]) = (x, y);
        colours
    };
    iproduct!(pairs, values(), values()).map(changed).collect()
}

/// Arcs that fail (W3) alone: an arc that had its edge to itself is moved to the next edge
/// clockwise, which had just an incoming arc.
pub(crate) fn with_an_uncoloured_edge() -> Wood {
    let damaged = |map: Map| {
        let (wood, is_outer) = (Wood::minimal(&FiveC::new(map.clone()).unwrap()), map.outer_mask());
        let d = map.darts().find(|&d| {
            let is_free = wood.colour(map.twin(d)).or(wood.colour(map.cw(d))).is_none();
            is_free && !is_outer[map.tail(d)] && !is_outer[map.head(d)]
        })?;
        let mut colours = wood.colours().to_vec();
        colours.swap(d.index(), map.cw(d).index());
        Some(Wood::unchecked(&map, colours))
    };
    maps(Class::FiveC, 16).into_iter().find_map(damaged).unwrap()
}

/// Collects the condition that a refusal names, and says whether there was none.
fn passes<T>(verdict: Result<T, Invalid>, met: &mut BTreeSet<Condition>) -> bool {
    match verdict {
        Ok(_) => true,
        Err(Invalid::Broken { condition, at }) => {
            assert!(!at.is_empty());
            met.insert(condition);
            false
        }
        Err(other) => panic!("{other}"),
    }
}

/// Every way to give each dart one of its choices.
fn assignments(
    map: &Map,
    choices: impl Fn(Dart) -> Vec<Option<Colour>>,
) -> impl Iterator<Item = Vec<Option<Colour>>> {
    map.darts().map(choices).multi_cartesian_product()
}

/// Only the wheel is 5c among these, and it has one structure of each kind.
#[test]
fn all_candidates_on_the_triangulations_with_at_most_one_inner_vertex() {
    let small = [5, 6].map(|size| maps(Class::PentagonTriangulations, size)).concat();
    let any = || Colour::ALL.map(Some).into_iter().chain([None]).collect_vec();
    let mut wheels = 0;
    for map in small {
        let minimal = FiveC::new(map.clone()).ok().map(|map| Orientation::minimal(&map));
        let (minimal, outer_index) = (Vec::from_iter(minimal), outer_index(&map));
        wheels += minimal.len();

        let heads = map.edge_darts().map(|d| {
            let faces = [map.left_face(d), map.right_face(d)].map(Head::Face);
            let ends = map.ends(d).map(Head::Vertex);
            [&faces[..], if map.is_outer_edge(d) { &[] } else { &ends }].concat()
        });
        let heads = heads.multi_cartesian_product();
        assert_eq!(heads.flat_map(|heads| Orientation::new(&map, &heads)).collect_vec(), minimal);

        let labels = assignments(&map, |d| match outer_index[map.tail(d)] {
            None => any(),
            label => vec![label.filter(|_| map.right_face(d) != map.outer_face())],
        });
        let labelings = labels.flat_map(|labels| Labeling::new(&map, labels));
        assert!(labelings.eq(minimal.iter().map(Orientation::labeling)), "{map:?}");

        let colours =
            assignments(&map, |d| outer_index[map.tail(d)].map_or_else(any, |_| vec![None]));
        let woods = colours.flat_map(|colours| Wood::new(&map, colours));
        assert!(woods.eq(minimal.iter().map(Orientation::wood)), "{map:?}");
    }
    assert_eq!(wheels, 1);
}

#[test]
fn forests_and_contact_systems_among_all_candidates_on_the_wheel() {
    let (map, hub) = (wheel(), Vertex(5));
    let wood = Wood::minimal(&map);
    let (system, mut forests, mut systems) = (ContactSystem::from(&wood), Vec::new(), Vec::new());
    for features in vec![Feature::clockwise(); 5].into_iter().multi_cartesian_product() {
        let mut colours = vec![None; map.dart_count()];
        for (spoke, &feature) in map.darts_at(hub).zip(&features) {
            match feature {
                Feature::Tip(i) => colours[spoke] = Some(i),
                Feature::Side(i) => colours[map.twin(spoke)] = Some(i),
            }
        }
        forests.extend(Forest::new(&map, colours));
        let mut pentagons = system.pentagons().to_vec();
        pentagons[hub] = SoftPentagon::with(features.into_iter().zip(map.neighbours(hub)));
        systems.extend(ContactSystem::new(system.frame(), pentagons));
    }
    assert_eq!((forests, systems), (vec![wood.forest(|_| true)], vec![system]));
}

/// Its inner vertices have degree 5, so these are all that obey the rules at the vertices.
#[test]
fn woods_and_labelings_among_all_turns_of_the_colours_in_the_icosahedron() {
    let map = icosahedron();
    let (outer_index, mut woods, mut labelings) = (outer_index(&map), Vec::new(), Vec::new());
    for turns in vec![Colour::ALL; 6].into_iter().multi_cartesian_product() {
        let inner = |d: Dart| Some(turns[map.tail(d).index().checked_sub(5)?] + map.position(d));
        let outer = |d| outer_index[map.tail(d)].filter(|_| map.right_face(d) != map.outer_face());
        woods.extend(Wood::new(&map, map.darts().map(inner).collect()));
        labelings.extend(Labeling::new(&map, map.darts().map(|d| inner(d).or(outer(d))).collect()));
    }
    let all = Lattice::new(&map).iter().collect_vec();
    assert_eq!([woods.len(), labelings.len()], [all.len(); 2]);
    assert!(all.iter().all(|o| woods.contains(&o.wood()) && labelings.contains(&o.labeling())));
}

/// A tip touches the feature that faces the other way, or a tip beside that one.
#[test]
fn features_may_touch_when_they_face_each_other() {
    let features = Feature::clockwise().enumerate().collect_vec();
    for (&(i, f), &(j, g)) in iproduct!(&features, &features) {
        let are_tips = i % 2 == 0 && j % 2 == 0;
        let expected = i.abs_diff(j) == 5 || are_tips && [4, 6].contains(&i.abs_diff(j));
        assert_eq!((f.place(), f.may_touch(g)), (i, expected), "{f:?} {g:?}");
    }
}

#[test]
fn orientations_are_admitted_exactly_when_they_are_in_the_lattice() {
    let (map, mut met) = (core(), BTreeSet::new());
    let all = Lattice::new(&map).iter().map(|orientation| orientation.heads()).collect_vec();
    let options = |d: Dart| {
        let faces = [map.left_face(d), map.right_face(d)].map(Head::Face);
        let vertices = [map.tail(d), map.head(d), map.head(map.cw(d))].map(Head::Vertex);
        faces.into_iter().chain(vertices).map(|head| (map.edge(d), head)).collect_vec()
    };
    let changes = map.edge_darts().flat_map(options).collect_vec();
    for [(e, x), (f, y)] in changes.into_iter().array_combinations() {
        let mut heads = all[0].clone();
        (heads[e], heads[f]) = (x, y);
        assert_eq!(passes(Orientation::new(&map, &heads), &mut met), all.contains(&heads));
    }
    assert_eq!(met, [Heads, O0, O1].into());
}

#[test]
fn labelings_are_admitted_exactly_when_they_come_from_the_lattice() {
    let (map, mut met) = (core(), BTreeSet::new());
    let all = Lattice::new(&map).iter().map(|o| o.labeling().labels).collect_vec();
    let turned = |v| {
        let turn = |d: Dart| all[0][d].map(|i| i + usize::from(map.tail(d) == v));
        map.darts().map(turn).collect_vec()
    };
    for labels in nearby(&map, &all[0]).into_iter().chain(map.vertices().map(turned)) {
        let expected = all.contains(&labels);
        assert_eq!(passes(Labeling::new(&map, labels), &mut met), expected);
    }
    assert_eq!(met, [InnerCorners, L0, L1, L2].into());
}

#[test]
fn woods_are_admitted_exactly_when_they_come_from_the_lattice() {
    let (map, mut met) = (core(), BTreeSet::new());
    let all = Lattice::new(&map).iter().map(|o| o.wood().colours().to_vec()).collect_vec();
    for colours in all.iter().flat_map(|colours| nearby(&map, colours)) {
        let expected = all.contains(&colours);
        assert_eq!(passes(Wood::new(&map, colours), &mut met), expected);
    }
    let damaged = with_an_uncoloured_edge();
    assert!(!passes(Wood::new(damaged.map(), damaged.colours().to_vec()), &mut met));
    assert_eq!(met, [W0, W1, W2, W3].into());
}

#[test]
fn forests_are_admitted_exactly_when_their_pentagons_touch_tip_to_side() {
    let (map, mut met) = (core(), BTreeSet::new());
    let forest = Wood::minimal(&map).forest(|d| d.0 % 2 == 0);
    let mut admitted = BTreeSet::new();
    for colours in nearby(&map, forest.colours()) {
        let has_one_arc = |d: Dart| {
            (colours[d].is_some() != colours[map.twin(d)].is_some()) != map.is_outer_edge(d)
                && colours[d].and(colours[map.twin(d)]).is_none()
        };
        let expected = map.darts().all(has_one_arc) && {
            let drawn = ContactSystem::of_arcs(&map, &colours);
            ContactSystem::new(drawn.frame(), drawn.pentagons().to_vec()).is_ok()
        };
        assert_eq!(passes(Forest::new(&map, colours.clone()), &mut met), expected);
        admitted.extend(expected.then_some(colours));
    }
    assert!(admitted.len() > 1);
    assert_eq!(met, [OneArc, F1, F2, F3].into());
}

#[test]
fn contacts_that_break_the_rule_are_refused() {
    let system = ContactSystem::from(&Wood::minimal(&icosahedron()));
    let refusal = |damage: fn(&mut [SoftPentagon])| {
        let mut pentagons = system.pentagons().to_vec();
        damage(&mut pentagons);
        ContactSystem::new(system.frame(), pentagons).unwrap_err()
    };
    let condition = |damage| match refusal(damage) {
        Invalid::Broken { condition, .. } => condition,
        other => panic!("{other}"),
    };
    assert_eq!(condition(|p| p[10].tips.rotate_left(2)), Contacts);
    assert_eq!(condition(|p| p[0].sides.rotate_left(1)), OuterSide);
    assert!(matches!(refusal(|p| p[10].tips.swap(0, 1)), Invalid::NotPlane(_)));
    assert!(matches!(refusal(|p| p[10].tips[0] = Some(Vertex(99))), Invalid::NotPlane(_)));
    let with_a_gap = |p: &mut [SoftPentagon]| (p[10].tips[1], p[5].tips[3]) = (None, None);
    assert!(matches!(refusal(with_a_gap), Invalid::Shape(Obstruction::FaceDegree { .. })));
    assert!(ContactSystem::new([Vertex(7); 5], Vec::new()).is_err());

    assert!(system.is_complete() && system.forest().is_err());
    let resolved = ContactSystem::from(&system.wood().unwrap().forest(|_| true));
    assert!(!resolved.is_complete() && resolved.wood().is_err() && resolved != system);
}

#[test]
fn data_of_the_wrong_shape_are_refused() {
    let map = wheel();
    let length = |expected| Invalid::Length { found: 0, expected };
    assert_eq!(Orientation::new(&map, &[]).unwrap_err(), length(10));
    assert_eq!(Labeling::new(&map, Vec::new()).unwrap_err(), length(20));
    assert_eq!(Wood::new(&map, Vec::new()).unwrap_err(), length(20));
    assert_eq!(Forest::new(&map, Vec::new()).unwrap_err(), length(20));

    let triangle = map.rerooted(dart(&map, 1, 0));
    assert!(matches!(Wood::new(&triangle, vec![None; 20]), Err(Invalid::Shape(_))));
    assert!(by_definition::woods(&triangle).is_empty());
    assert!(by_definition::labelings(&triangle).is_empty());
    assert!(by_definition::orientations(&triangle).is_empty());

    let wood = Wood::minimal(&map);
    assert_eq!(wood.weighted_counts(&[]).unwrap_err(), length(6));
    assert_eq!(wood.weighted_counts(&[u64::MAX; 6]).unwrap_err(), Invalid::TooHeavy);
    let refusal = wood.weighted_counts(&[0; 6]).unwrap_err();
    assert!(matches!(refusal, Invalid::Broken { condition: PositiveWeight, .. }));
    let mut weights = vec![1 << 57; 6];
    weights[map.outer_face()] = u64::MAX;
    assert_eq!(wood.weighted_counts(&weights).unwrap()[5], [1 << 57; 5]);
}

#[test]
fn only_its_own_orientations_are_projected_by_a_lattice() {
    let (lattice, other) = (Lattice::new(&core()), Orientation::minimal(&wheel()));
    assert_eq!(lattice.project(&lattice.maximum().on_completion()), Some(lattice.maximum()));
    assert_eq!(lattice.project(&other.on_completion()), None);
}
