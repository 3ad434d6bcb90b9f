//! Fuzz targets. Under `cargo test` each replays its saved finds and some seeded inputs; a
//! campaign is run as docs/fuzzing.md says.

mod geometry;
mod input;
mod readers;

use itertools::Itertools;
use rand::RngCore;
use woodcut::claims::{Claim, registry};
use woodcut::enumeration::Class;
use woodcut::map::recognise;

use input::Input;

/// Declares a target, with the number of its seeded inputs, and a change to the fuzzer's inputs.
macro_rules! target {
    ($name:ident, $count:expr, $run:expr) => {
        target!($name, $count, $run, <[u8]>::to_vec);
    };
    ($name:ident, $count:expr, $run:expr, $change:expr) => {
        #[test]
        fn $name() {
            let run = |bytes: &[u8]| $run(&mut Input::new(bytes));
            // Bolero's own random inputs cannot be seeded.
            bolero::check!().with_iterations(0).for_each(|bytes: &[u8]| run(&$change(bytes)));
            input::seeded($count).for_each(|bytes| run(&bytes));
        }
    };
}

/// Declares a target for each topic of the registry.
macro_rules! topics {
    ($($topic:ident),*) => {
        const TOPICS: &[&str] = &[$(stringify!($topic)),*];
        $(target!($topic, 2 * classes_of(stringify!($topic)).len(), |input| run_claims(stringify!($topic), input), input::mostly_small);)*
    };
}

topics!(
    map,
    planarity,
    orientation,
    transversal,
    schnyder,
    rectangular,
    pentagon,
    orthogonal,
    baxter
);
target!(sample, 200, is_sampled_in_its_class);
target!(point_sets, 40, geometry::point_sets);
target!(damaged_contacts, 40, geometry::damaged_contacts);

fn topic_of(claim: &Claim) -> &'static str {
    claim.id().split('/').next().unwrap_or_default()
}

fn claims_of(topic: &str) -> impl Iterator<Item = &'static Claim> {
    registry().iter().filter(move |claim| topic_of(claim) == topic)
}

fn classes_of(topic: &str) -> Vec<Class> {
    claims_of(topic).flat_map(Claim::fuzzable_classes).sorted().dedup().collect()
}

/// Decodes a class, a map and the seed of a walk in its lattice, and runs a topic's claims.
fn run_claims(topic: &str, input: &mut Input) {
    let class = input.pick(&classes_of(topic));
    let (map, seed) = (input.map(class), input.next_u64());
    for claim in claims_of(topic).filter(|claim| claim.fuzzable_classes().contains(&class)) {
        if let Err(failure) = claim.fuzz(class, &map, seed) {
            panic!("{} fails with seed {seed}: {failure}", claim.id());
        }
    }
}

fn is_sampled_in_its_class(input: &mut Input) {
    let angulations = (3..=9).flat_map(|d| [Class::Angulations(d), Class::AnyGirthAngulations(d)]);
    let class = input.pick(&Class::ALL.iter().copied().chain(angulations).collect_vec());
    let map = input.map(class);
    assert_eq!(recognise(class, &map), Ok(()), "{class}: {map:?}");
}

#[test]
fn the_topics_with_a_target_are_those_with_a_fuzzable_claim() {
    let fuzzable = registry().iter().filter(|claim| !claim.fuzzable_classes().is_empty());
    let topics = fuzzable.map(topic_of).sorted().dedup().collect_vec();
    assert_eq!(TOPICS.iter().copied().sorted().collect_vec(), topics);
}
