//! Whether a list of maps holds each member of a class exactly once.

use std::collections::BTreeMap;

use itertools::Itertools;
use woodcut_enumeration::{Class, Equivalence};

use super::brute_force::{self, Bounds};
use crate::claims::shared::each_map_with_roots;
use crate::claims::{Case, Fault, Outcome};
use crate::io::Record;
use crate::map::{Map, Vertex, recognise};

/// A rooted map, with its three roots if it is suspended.
#[derive(Clone)]
pub(super) struct Member {
    pub map: Map,
    pub roots: Option<[Vertex; 3]>,
}

impl Member {
    fn is_root(&self, vertex: Vertex) -> bool {
        self.roots.is_none_or(|roots| roots.contains(&vertex))
    }

    /// Equal exactly for members that are the same as rooted objects.
    fn code(&self) -> (Vec<u32>, Vec<usize>) {
        let places = self.map.outer().into_iter().positions(|vertex| self.is_root(vertex));
        (self.map.rooted_code(), places.collect())
    }

    /// The rooted objects equivalent to this one, with repeats.
    fn equivalents(&self, class: Class, equivalence: Equivalence) -> Vec<Member> {
        let sides = match equivalence {
            Equivalence::Rooted => return vec![self.clone()],
            Equivalence::Oriented => vec![self.map.clone()],
            Equivalence::Isomorphism => vec![self.map.clone(), self.map.mirror()],
        };
        let mut members = Vec::new();
        for map in sides {
            let on_outer_face = |dart| map.left_face(dart) == map.outer_face();
            for dart in map.darts().filter(|&dart| on_outer_face(dart) || !class.has_outer_face()) {
                if self.is_root(map.tail(dart)) {
                    members.push(Member { map: map.rerooted(dart), roots: self.roots });
                }
            }
        }
        members
    }

    fn fault(&self, what: &str, equivalence: Equivalence) -> Fault {
        let mut record = Record::from(&self.map);
        record.roots = self.roots;
        Fault::False(format!("the list up to {equivalence:?} {what} {}", record.to_json()))
    }
}

/// What the enumerator lists.
pub(super) fn listed(class: Class, size: usize, equivalence: Equivalence) -> Outcome<Vec<Member>> {
    let mut members = Vec::new();
    each_map_with_roots(class, size, equivalence, |map, roots| {
        members.push(Member { map, roots });
        Ok(())
    })?;
    Ok(members)
}

/// The rooted members of a class: the maps drawn by brute force that its recogniser admits.
pub(super) fn by_definition(class: Class, size: usize) -> Vec<Member> {
    let maps = brute_force::by_drawing(bounds(class, size)).into_iter().filter(|map| {
        (class.unit() == "vertices" || map.edge_count() == size) && recognise(class, map).is_ok()
    });
    if !matches!(class, Class::Suspended | Class::SuspendedByEdges) {
        return maps.map(|map| Member { map, roots: None }).collect();
    }
    let suspensions = |map: Map| {
        let outer = map.outer();
        let others = outer[1..].iter().array_combinations();
        others
            .map(|[&b, &c]| Member { map: map.clone(), roots: Some([outer[0], b, c]) })
            .collect_vec()
    };
    maps.flat_map(suspensions).collect()
}

/// What follows at once from each definition. The neighbours of an inner vertex of a triangulation
/// form a cycle round it, so forbidding short separating cycles bounds its degree.
fn bounds(class: Class, n: usize) -> Bounds {
    use Class::*;
    let by_edges = |least_degree, simple| Bounds {
        most_edges: n,
        least_degrees: [least_degree; 2],
        simple,
        ..Bounds::default()
    };
    let simple = |least_degree| Bounds {
        vertices: Some(n),
        most_edges: (3 * n).saturating_sub(6).max(1),
        ..by_edges(least_degree, true)
    };
    // Euler's formula gives the number of edges.
    let disk = |outer: usize, inner: usize, least_degrees| Bounds {
        most_edges: (inner * (n - 1) - outer) / (inner - 2),
        face_degrees: Some([outer, inner]),
        least_degrees,
        ..simple(0)
    };
    match class {
        Maps => by_edges(1, false),
        NonSeparable => by_edges(n.min(2), false),
        PolyhedraByEdges | SuspendedByEdges => by_edges(3, true),
        SimpleMaps => simple(1),
        TwoConnected => simple(2),
        Polyhedra | Suspended => simple(3),
        FourConnectedPlane => simple(4),
        Triangulations | Stacked => disk(3, 3, [2, 3]),
        FourConnected => disk(3, 3, [4, 4]),
        FiveConnected => disk(3, 3, [5, 5]),
        QuadrangleTriangulations => disk(4, 3, [2, 3]),
        Irreducible | Loose => disk(4, 3, [3, 4]),
        Strict if n > 5 => disk(4, 3, [3, 5]),
        Strict => disk(4, 3, [3, 4]),
        PentagonTriangulations => disk(5, 3, [2, 3]),
        FiveC => disk(5, 3, [3, 5]),
        Quadrangulations => disk(4, 4, [2, 2]),
        FourRegular => Bounds { most_edges: 2 * n, simple: false, ..simple(4) },
        Angulations(d) => disk(d as usize, d as usize, [2, 2]),
        AnyGirthAngulations(d) => Bounds { simple: false, ..disk(d as usize, d as usize, [2, 1]) },
        _ => unreachable!("the class {class} has no brute force"),
    }
}

/// Judges a list: each of the `rooted` members must be equivalent to exactly one listed map, and
/// each listed map to members only.
pub(super) fn is_transversal(
    list: &[Member],
    rooted: &[Member],
    class: Class,
    equivalence: Equivalence,
) -> Outcome {
    let mut representatives: BTreeMap<_, _> =
        rooted.iter().map(|member| (member.code(), None)).collect();
    for (index, member) in list.iter().enumerate() {
        for equivalent in member.equivalents(class, equivalence) {
            let Some(representative) = representatives.get_mut(&equivalent.code()) else {
                return Err(member.fault("holds a stranger:", equivalence));
            };
            if *representative.get_or_insert(index) != index {
                return Err(member.fault("repeats", equivalence));
            }
        }
    }
    let missing = rooted.iter().find(|member| representatives[&member.code()].is_none());
    missing.map_or(Ok(()), |member| Err(member.fault("lacks", equivalence)))
}

/// Checks the enumerator's three lists against the rooted members found in another way.
pub(super) fn lists_exactly(
    rooted: &[Member],
    class: Class,
    size: usize,
    case: &mut Case,
) -> Outcome {
    case.cover(rooted.len() as u64);
    for equivalence in [Equivalence::Rooted, Equivalence::Oriented, Equivalence::Isomorphism] {
        is_transversal(&listed(class, size, equivalence)?, rooted, class, equivalence)?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::claims::shared::assert_false;

    #[test]
    fn damaged_lists_are_refused() {
        for (class, size) in [(Class::Maps, 4), (Class::Irreducible, 8), (Class::Suspended, 5)] {
            let rooted = by_definition(class, size);
            let list = |size, how| listed(class, size, how).unwrap();
            for how in [Equivalence::Rooted, Equivalence::Oriented, Equivalence::Isomorphism] {
                let judge = |list: &[Member]| is_transversal(list, &rooted, class, how);
                let whole = list(size, how);
                assert_eq!(judge(&whole), Ok(()));
                assert_false(judge(&whole[1..]), "lacks");
                assert_false(judge(&[&whole[..], &whole[..1]].concat()), "repeats");
                assert_false(judge(&[whole, list(size - 1, how)].concat()), "stranger");
            }
        }
    }

    #[test]
    fn mirror_images_count_only_where_they_should() {
        let (class, size) = (Class::Triangulations, 7);
        let rooted = by_definition(class, size);
        let judge = |listed_as, judged_as| {
            is_transversal(&listed(class, size, listed_as).unwrap(), &rooted, class, judged_as)
        };
        assert_false(judge(Equivalence::Oriented, Equivalence::Isomorphism), "repeats");
        assert_false(judge(Equivalence::Isomorphism, Equivalence::Oriented), "lacks");
    }

    #[test]
    fn the_brute_force_draws_each_rooted_map_once() {
        let counts = (1..=5).map(|edges| by_definition(Class::Maps, edges).len());
        assert_eq!(counts.collect_vec(), [2, 9, 54, 378, 2916]);
    }
}
