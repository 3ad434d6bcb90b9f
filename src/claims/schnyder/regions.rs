//! The three trees of a wood, and the regions between their paths.

use std::collections::BTreeSet;

use itertools::Itertools;
use woodcut_enumeration::Class;

use super::slide;
use super::support::{each_wood, random_weights};
use crate::claims::{Claim, Outcome, ensure, ensure_eq};
use crate::map::{Face, Suspended, Vertex};
use crate::schnyder::{Colour, Wood};

type Parents = [[Option<Vertex>; 3]];
type Regions = [[BTreeSet<Face>; 3]];

pub(super) fn claims() -> Vec<Claim> {
    vec![
        Claim::new(
            "schnyder/trees",
            "Each colour is a spanning tree directed to its root, and the three paths from a vertex meet only there. One tree with the other two reversed is acyclic once the two-way edges of those two are contracted.",
            slide!("Trees"),
        )
        .on_maps(Class::Suspended, 7, each_wood(|wood, _| {
            let parents = wood.parents();
            trees(wood.map(), &parents)?;
            Colour::ALL.into_iter().try_for_each(|i| is_acyclic(&parents, i))
        }))
        .fuzzable(),
        Claim::new(
            "schnyder/region-inclusion",
            "The three regions of a vertex partition the inner faces, and along an edge they are nested strictly or equal as the rules R1 and R2 say.",
            slide!("Regions"),
        )
        .on_maps(Class::Suspended, 7, each_wood(|wood, _| inclusions(wood, &regions(wood))))
        .fuzzable(),
        Claim::new(
            "schnyder/region-vectors",
            "Sums along the three trees give the size of every region, and its weight for any positive face weights.",
            "woodcut",
        )
        .on_maps(Class::Suspended, 7, each_wood(|wood, case| {
            let (regions, weights) = (regions(wood), random_weights(wood.map(), case));
            measures(&regions, |_| 1, &wood.region_vectors())?;
            measures(&regions, |f| weights[f], &wood.weighted_region_vectors(&weights)?)
        }))
        .fuzzable(),
    ]
}

fn trees(map: &Suspended, parents: &Parents) -> Outcome {
    for v in map.vertices() {
        let paths = Colour::ALL.map(|i| {
            std::iter::successors(Some(v), |&w| parents[w][i])
                .take(map.vertex_count() + 1)
                .collect_vec()
        });
        for i in Colour::ALL {
            ensure_eq!(paths[i].last(), Some(&map.roots()[i]), "the end of path {i} from {v}");
        }
        let beyond = paths.iter().flat_map(|path| &path[1..]);
        ensure!(beyond.chain([&v]).all_unique(), "the paths from {v} meet again");
    }
    Ok(())
}

fn is_acyclic(parents: &Parents, i: Colour) -> Outcome {
    let vertices = (0..parents.len()).map(Vertex::new);
    let is_contracted = |u: Vertex, v: Vertex| {
        parents[u][i.next()] == Some(v) && parents[v][i.previous()] == Some(u)
    };
    // Contracted edges form paths, and a vertex stands for the end of its own.
    let class = |v| {
        let onward = |&u: &Vertex| parents[u][i.next()].filter(|&w| is_contracted(u, w));
        std::iter::successors(Some(v), onward).take(parents.len()).last()
    };
    let mut arcs = Vec::new();
    for (u, j) in vertices.cartesian_product(Colour::ALL) {
        match parents[u][j] {
            Some(v) if j == i => arcs.push((class(u), class(v))),
            Some(v) if !is_contracted(u, v) && !is_contracted(v, u) => {
                arcs.push((class(v), class(u)))
            }
            _ => {}
        }
    }
    while !arcs.is_empty() {
        let (before, tails): (_, BTreeSet<_>) =
            (arcs.len(), arcs.iter().map(|arc| arc.0).collect());
        arcs.retain(|(_, head)| tails.contains(head));
        ensure!(arcs.len() < before, "tree {i} and the others reversed have a directed cycle");
    }
    Ok(())
}

fn regions(wood: &Wood) -> Vec<[BTreeSet<Face>; 3]> {
    wood.map()
        .vertices()
        .map(|v| Colour::ALL.map(|i| wood.region(v, i).into_iter().collect()))
        .collect()
}

fn inclusions(wood: &Wood, regions: &Regions) -> Outcome {
    let map = wood.map();
    for v in map.vertices() {
        let faces = regions[v].iter().flatten().copied().sorted();
        ensure!(faces.eq(map.inner_faces()), "the regions of {v} are not a partition");
    }
    for d in map.darts() {
        let [u, v] = map.ends(d);
        let is_inside = |a: Vertex, b: Vertex, i: Colour| {
            regions[a][i].is_subset(&regions[b][i]) && regions[a][i] != regions[b][i]
        };
        match (wood.colour(d), wood.colour(map.twin(d))) {
            (Some(i), None) => {
                ensure!(
                    is_inside(u, v, i)
                        && is_inside(v, u, i.previous())
                        && is_inside(v, u, i.next()),
                    "R1 fails from {u} to {v}"
                );
            }
            (Some(forth), Some(back)) if back == forth.next() => {
                let i = forth.previous();
                ensure!(
                    regions[u][i] == regions[v][i]
                        && is_inside(v, u, back)
                        && is_inside(u, v, forth),
                    "R2 fails from {u} to {v}"
                );
            }
            _ => {}
        }
    }
    Ok(())
}

fn measures(regions: &Regions, weight: impl Fn(Face) -> u64, vectors: &[[i64; 3]]) -> Outcome {
    let measure = |region: &BTreeSet<Face>| region.iter().map(|&f| weight(f) as i64).sum();
    let expected: Vec<[i64; 3]> =
        regions.iter().map(|three| three.each_ref().map(measure)).collect();
    ensure_eq!(vectors, expected, "the vectors and the measures of the regions");
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::claims::shared::assert_false;
    use crate::schnyder::samples::two_woods;

    #[test]
    fn damaged_trees_are_noticed() {
        let [wood, _] = two_woods();
        let damaged = |v: usize, i: usize, parent| {
            let mut parents = wood.parents();
            parents[v][i] = Some(Vertex(parent));
            parents
        };
        assert_false(trees(wood.map(), &damaged(4, 0, 3)), "the end of path 1");
        assert_false(trees(wood.map(), &damaged(3, 0, 1)), "meet again");
        assert_false(is_acyclic(&damaged(3, 1, 4), Colour::One), "directed cycle");
    }

    #[test]
    fn damaged_regions_are_noticed() {
        let [low, high] = two_woods();
        assert_false(inclusions(&low, &regions(&high)), "R1");
        let mut damaged = regions(&low);
        damaged[0].swap(0, 1);
        assert_false(inclusions(&low, &damaged), "R2");
        damaged[3][0].clear();
        assert_false(inclusions(&low, &damaged), "partition");
        assert_false(measures(&regions(&low), |_| 1, &high.region_vectors()), "measures");
    }
}
