//! Claims about the samplers.

mod uniformity;

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use woodcut_enumeration::{Class, Enumeration, Equivalence, PlainMap};

use super::{Case, Claim, Outcome, ensure, ensure_eq};
use crate::map::{Map, recognise};
use crate::sample::{Error, class_size, extreme, next_size, sample};

const SOURCE: &str = "woodcut";
/// Samples of each class and size.
const DRAWS: usize = 8;
/// Samples that may be drawn, for each map of a class, before one that was not met is given up.
const PATIENCE: usize = 5000;

pub(super) fn claims() -> Vec<Claim> {
    let classes_at = |size| classes().map(move |class| (class, size));
    let ranked = |rank| classes_up_to(4).map(move |class| (class, rank));
    let mut claims = uniformity::claims();
    claims.extend([
        Claim::new(
            "sample/members",
            "A sample has the class and size asked for, and is refused only where the enumerator \
             finds no map.",
            SOURCE,
        )
        .on_objects("classes, by size", 0..=16, classes_at, |&(class, size), case| {
            (0..DRAWS).try_for_each(|_| judge_sample(class, size, sample(class, size, case.rng())))
        })
        .on_random(
            "samples of every class, by size",
            &[(40, 10), (150, 3), (1000, 1)],
            |size, _| size,
            |&size, case| {
                classes().map(|class| (class, next_size(class, size))).try_for_each(
                    |(class, size)| judge_sample(class, size, sample(class, size, case.rng())),
                )
            },
        ),
        Claim::new(
            "sample/variety",
            "Local moves reach every map of their class, up to isomorphism and reflection, at \
             the first sizes that have any.",
            SOURCE,
        )
        .on_objects(
            "classes, by rank of the size",
            1..=4,
            ranked,
            |&(class, rank), case| {
                let size = (0..rank).fold(0, |size, _| next_size(class, size + 1));
                reaches_all(class, size, case, |case| Ok(sample(class, size, case.rng())?))
            },
        ),
        Claim::new(
            "sample/extreme",
            "Every class has an extreme family, whose members are in the class and of about the \
             size asked for.",
            SOURCE,
        )
        .on_objects("classes, by size", 0..=40, classes_at, |&(class, size), case| {
            let members: Vec<_> = extreme(class, size).collect();
            case.count(members.len());
            ensure!(!members.is_empty(), "there is no family");
            members.iter().try_for_each(|(_, map)| judge_extreme(class, size, map))
        }),
    ]);
    claims
}

fn classes() -> impl Iterator<Item = Class> {
    classes_up_to(7)
}

/// Every class, with d-angulations up to the given d.
fn classes_up_to(d: u32) -> impl Iterator<Item = Class> {
    let angulations = (3..=d).flat_map(|d| [Class::Angulations(d), Class::AnyGirthAngulations(d)]);
    Class::ALL.iter().copied().chain(angulations)
}

fn judge_member(class: Class, map: &Map) -> Outcome {
    let verdict = recognise(class, map);
    ensure!(verdict.is_ok(), "{map:?} is not in the class {class}: {verdict:?}");
    Ok(())
}

fn judge_sample(class: Class, size: usize, answer: Result<Map, Error>) -> Outcome {
    let Ok(map) = answer else {
        let maps = Enumeration::new(class, size, Equivalence::Isomorphism)?;
        let has_edge = |map: &PlainMap| match map.edge_count() {
            0 => ControlFlow::Continue(()),
            _ => ControlFlow::Break(()),
        };
        ensure!(maps.for_each(has_edge).is_continue(), "{answer:?}, but there is a map");
        return Ok(());
    };
    ensure_eq!(class_size(class, &map), size, "the size of a sample of {class}");
    judge_member(class, &map)
}

fn judge_extreme(class: Class, size: usize, map: &Map) -> Outcome {
    // The icosahedron is the largest first member of a family, and 6 the longest step.
    let found = class_size(class, map);
    ensure!(size < found + 6 && found <= size.max(12), "{map:?} has size {found}");
    judge_member(class, map)
}

fn reaches_all(
    class: Class,
    size: usize,
    case: &mut Case,
    draw: impl Fn(&mut Case) -> Outcome<Map>,
) -> Outcome {
    let code = |map: &PlainMap| match class.has_outer_face() && !is_suspended(class) {
        true => map.canonical_code_with_outer_face(Equivalence::Isomorphism),
        false => map.canonical_code(Equivalence::Isomorphism),
    };
    let mut missing = BTreeSet::new();
    let _ = Enumeration::new(class, size, Equivalence::Isomorphism)?.for_each(|map| {
        missing.insert(code(map));
        ControlFlow::<()>::Continue(())
    });
    let all = missing.len();
    case.count(all);
    for _ in 0..PATIENCE * all {
        missing.remove(&code(&PlainMap::from(&draw(case)?)));
        if missing.is_empty() {
            break;
        }
    }
    ensure!(missing.is_empty(), "{} of {all} maps of size {size} were not met", missing.len());
    Ok(())
}

fn is_suspended(class: Class) -> bool {
    matches!(class, Class::Suspended | Class::SuspendedByEdges)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sample::seeded;

    #[test]
    fn the_strict_map_that_no_split_or_flip_leads_to_is_reached() {
        let draw = |case: &mut Case| Ok(sample(Class::Strict, 15, case.rng())?);
        assert_eq!(reaches_all(Class::Strict, 15, &mut Case::new(0), draw), Ok(()));
    }

    #[test]
    fn wrong_samples_and_wrong_refusals_fail() {
        let stacked = || seeded(Class::Stacked, 7, 0);
        assert!(judge_sample(Class::Triangulations, 7, stacked()).is_ok());
        assert!(judge_sample(Class::Triangulations, 8, stacked()).is_err());
        assert!(judge_sample(Class::FourConnected, 7, stacked()).is_err());
        assert!(judge_sample(Class::FiveC, 11, seeded(Class::FiveC, 10, 0)).is_err());
        assert!(judge_extreme(Class::Stacked, 20, &stacked().unwrap()).is_err());
    }

    #[test]
    fn a_sampler_without_the_octahedron_lacks_variety() {
        let stacked = |case: &mut Case| Ok(sample(Class::Stacked, 6, case.rng())?);
        assert!(reaches_all(Class::Triangulations, 6, &mut Case::new(0), stacked).is_err());
    }
}
