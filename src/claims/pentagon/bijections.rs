//! The three incarnations, and the bijections between them.

use std::fmt::Debug;

use woodcut_enumeration::Class;

use super::{each_orientation, random_map};
use crate::check;
use crate::claims::{Case, Claim, Outcome, ensure, ensure_eq};
use crate::map::{FiveC, Map};
use crate::pentagon::{Colour, Labeling, Lattice, Orientation, Wood, by_definition};

pub(super) fn claims() -> Vec<Claim> {
    vec![
        Claim::new(
            "pentagon/phi-bijection",
            "Phi is a bijection from 5c-labelings to 5c-orientations, undone by spreading labels \
             from the outer vertices.",
            paper!("Lemma 2.4"),
        )
        .on_maps(Class::FiveC, 14, |map, case| {
            let labelings = by_definition::labelings(map);
            case.count(labelings.len());
            let orientations = by_definition::orientations(map);
            bijection(&labelings, &orientations, Labeling::orientation, Orientation::labeling)
        }),
        Claim::new(
            "pentagon/theta-bijection",
            "Theta is a bijection from 5c-labelings to 5c-woods, undone by labelling the corners \
             between the outgoing arcs.",
            paper!("Lemma 2.7"),
        )
        .on_maps(Class::FiveC, 14, |map, case| {
            let labelings = by_definition::labelings(map);
            case.count(labelings.len());
            bijection(&labelings, &by_definition::woods(map), Labeling::wood, Wood::labeling)
        }),
        Claim::new(
            "pentagon/edge-jumps",
            "In a 5c-labeling the four jumps counterclockwise around an inner edge sum to 5.",
            paper!("Lemma A.1"),
        )
        .on_maps(Class::FiveC, 14, |map, case| {
            let labelings = by_definition::labelings(map);
            case.count(labelings.len());
            labelings.iter().try_for_each(|labeling| edge_jumps(map, labeling.labels()))
        }),
        Claim::new(
            "pentagon/lattice-listing",
            "Flips on the primal-dual completion reach every 5c-orientation, and each once.",
            paper!("Definition 2.1; Felsner, Lattice structures from planar graphs"),
        )
        .on_maps(Class::FiveC, 14, |map, case| {
            let listed: Vec<Orientation> = Lattice::new(&FiveC::new(map.clone())?).iter().collect();
            case.count(listed.len());
            bijection(&listed, &by_definition::orientations(map), Clone::clone, Clone::clone)
        }),
        Claim::new(
            "pentagon/incarnations",
            "The labeling and the wood of a 5c-orientation meet their definitions and lead back to \
             it. With k inner vertices, 2k - 2 edges have two colours.",
            paper!("Theorem 2.8"),
        )
        .on_maps(Class::FiveC, 15, incarnations)
        .fuzzable()
        .on_random_maps("5c, by vertices", &[(60, 10), (400, 2)], random_map, incarnations),
    ]
}

/// The two functions are mutually inverse between two lists without repetitions.
pub(super) fn bijection<A: PartialEq + Debug, B: PartialEq + Debug>(
    left: &[A],
    right: &[B],
    forth: impl Fn(&A) -> B,
    back: impl Fn(&B) -> A,
) -> Outcome {
    fn one_way<A: PartialEq + Debug, B: PartialEq + Debug>(
        (from, to): (&[A], &[B]),
        forth: &impl Fn(&A) -> B,
        back: &impl Fn(&B) -> A,
    ) -> Outcome {
        for a in from {
            let image = forth(a);
            let listed = to.iter().filter(|&b| *b == image).count();
            ensure_eq!(listed, 1, "how often the other list has the image of {a:?}");
            ensure_eq!(back(&image), *a, "the round trip");
        }
        Ok(())
    }
    one_way((left, right), &forth, &back)?;
    one_way((right, left), &back, &forth)
}

pub(super) fn edge_jumps(map: &Map, labels: &[Option<Colour>]) -> Outcome {
    for d in map.edge_darts().filter(|&d| !map.is_outer_edge(d)) {
        let back = map.twin(d);
        let around = [map.ccw(d), d, map.ccw(back), back, map.ccw(d)].map(|corner| labels[corner]);
        let jumps = around.windows(2).map(|pair| Some(pair[0]?.jump_to(pair[1]?)));
        let sum: Option<usize> = jumps.sum();
        ensure_eq!(sum, Some(5), "the jumps around the edge {}-{}", map.tail(d), map.head(d));
    }
    Ok(())
}

fn incarnations(map: &Map, case: &mut Case) -> Outcome {
    each_orientation(map, case, |orientation, _| {
        let labeling = orientation.labeling();
        incarnate(orientation, &labeling, &labeling.wood())
    })
}

pub(super) fn incarnate(orientation: &Orientation, labeling: &Labeling, wood: &Wood) -> Outcome {
    let map = orientation.map();
    ensure!(Orientation::new(map, &orientation.heads())? == *orientation, "an edge has two heads");
    Labeling::new(map, labeling.labels().to_vec())?;
    Wood::new(map, wood.colours().to_vec())?;
    check::pentagon::wood(map, &wood.arcs(), None)?;
    edge_jumps(map, labeling.labels())?;
    ensure!(wood.labeling() == *labeling, "the wood does not lead back to its labeling");
    ensure!(wood.orientation() == *orientation, "the wood does not lead back to its orientation");
    let is_double = |&d: &_| wood.colour(d).and(wood.colour(map.twin(d))).is_some();
    let doubles = map.edge_darts().filter(is_double).count();
    ensure_eq!(doubles, 2 * (map.vertex_count() - 5) - 2, "the edges with two colours");
    Ok(())
}
