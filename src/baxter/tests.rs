use itertools::{Itertools, iproduct};
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

use super::*;
use crate::enumeration::formulas;

fn permutations(size: usize) -> impl Iterator<Item = Permutation> + Clone {
    (0..size as u32).permutations(size).map(|values| Permutation::new(values).unwrap())
}

fn patterns(size: usize) -> impl Iterator<Item = Pattern> {
    let ties = (0..size.saturating_sub(1)).powerset();
    iproduct!(permutations(size), ties)
        .map(|(order, tied)| Pattern::vincular(order, &tied).unwrap())
}

#[test]
fn backtracking_finds_the_first_occurrence_of_every_small_pattern() {
    for (pattern, p) in iproduct!((0..=4).flat_map(patterns), (0..=5).flat_map(permutations)) {
        assert_eq!(
            p.occurrence(&pattern),
            p.occurrence_by_definition(&pattern),
            "{pattern} in {p}"
        );
    }
}

#[test]
fn avoiders_have_their_known_counts() {
    let count = |pattern: &str| {
        let pattern = pattern.parse().unwrap();
        permutations(6).filter(|p| p.avoids(&pattern)).count()
    };
    // A Catalan number, a Bell number, and the 2413-avoiders.
    assert_eq!(["132", "1[23]", "2413"].map(count), [132, 203, 512]);
}

#[test]
fn positions_that_are_no_occurrence() {
    let (p, pattern) = ("25314".parse::<Permutation>().unwrap(), "2413".parse().unwrap());
    assert!(p.occurs_at(&pattern, &[0, 1, 3, 4]));
    for positions in [&[0, 1, 3][..], &[0, 1, 3, 5], &[0, 1, 2, 4], &[2, 1, 3, 4]] {
        assert!(!p.occurs_at(&pattern, positions));
    }
}

#[test]
fn text_is_read_back() {
    let long = ["[10 9] 8 7 6 [5 4 3] 2 1", "[12][34]"];
    for text in (0..=4).flat_map(patterns).map(|p| p.to_string()).chain(long.map(String::from)) {
        assert_eq!(text.parse::<Pattern>().unwrap().to_string(), text);
    }
    assert_eq!("2, [4, 1], 3".parse::<Pattern>(), "2[41]3".parse());
}

#[test]
fn bad_text_is_refused_with_its_place() {
    let refusal = |text: &str| text.parse::<Pattern>().unwrap_err().to_string();
    assert_eq!(refusal("14"), "the value at position 2 is out of range");
    assert_eq!(refusal("121"), "the value at position 3 is repeated");
    assert_eq!(refusal("2-41-3"), "\"-\" is not a positive number");
    assert_eq!(refusal("0 1"), "\"0\" is not a positive number");
    assert_eq!(refusal("1é"), "\"é\" is not a positive number");
    for text in ["[12", "1]2[", "[[12]]"] {
        assert_eq!(text.parse::<Pattern>(), Err(Error::Brackets));
    }
    for position in [1, usize::MAX] {
        assert_eq!(
            Pattern::vincular("12".parse().unwrap(), &[position]),
            Err(Error::Adjacency(position))
        );
    }
    assert_eq!(Baxter::new("".parse().unwrap()), Err(Error::Empty));
}

#[test]
fn the_sampler_is_uniform() {
    let mut rng = ChaCha8Rng::seed_from_u64(0);
    for size in 1..=6 {
        let kinds = usize::try_from(formulas::baxter(size as usize)).unwrap();
        let samples =
            (0..100 * kinds).map(|_| Baxter::sample(u32::try_into(size).unwrap(), &mut rng));
        let counts = samples.counts();
        assert_eq!(counts.len(), kinds);
        // Pearson's statistic, times 100, is within four standard deviations of its mean.
        let pearson: usize = counts.values().map(|count| count.abs_diff(100).pow(2)).sum();
        let freedom = kinds - 1;
        assert!(pearson.abs_diff(100 * freedom).pow(2) <= 400 * 400 * 2 * freedom, "size {size}");
    }
}

#[test]
fn one_misplaced_value_in_a_long_permutation_is_found() {
    let mut values = (0..5000).collect_vec();
    values[2000..2004].copy_from_slice(&[2001, 2003, 2000, 2002]);
    let p = Permutation::new(values).unwrap();
    let message =
        |pattern| format!("the pattern {pattern} occurs at positions 2001, 2002, 2003, 2004");
    assert_eq!(p.require_separable().unwrap_err().to_string(), message("2413"));
    assert_eq!(Baxter::new(p).unwrap_err().to_string(), message("2[41]3"));
}

#[test]
fn permutations_among_all_words() {
    for size in 0..=4 {
        for word in vec![0..=size; size as usize].into_iter().multi_cartesian_product() {
            let expected = word.iter().copied().sorted().eq(0..size).then(|| word.clone());
            assert_eq!(Permutation::new(word).ok().map(|p| p.values().to_vec()), expected);
        }
    }
}

#[test]
fn baxter_and_separable_permutations_among_all_permutations() {
    let [baxter, separable] = [["2[41]3", "3[14]2"], ["2413", "3142"]]
        .map(|texts| texts.map(|text| text.parse::<Pattern>().unwrap()));
    for p in (1..=7).flat_map(permutations) {
        let admitted = Baxter::new(p.clone()).map(|admitted| {
            assert_eq!((admitted.permutation(), admitted.to_string()), (&p, p.to_string()));
            assert_eq!((admitted.size(), Permutation::from(admitted)), (p.size(), p.clone()));
        });
        for (verdict, patterns) in [(admitted, &baxter), (p.require_separable(), &separable)] {
            let is_right = match verdict {
                Ok(()) => {
                    patterns.iter().all(|pattern| p.occurrence_by_definition(pattern).is_none())
                }
                Err(Error::Contains { pattern, positions }) => {
                    patterns.contains(&pattern) && p.occurs_at(&pattern, &positions)
                }
                Err(_) => false,
            };
            assert!(is_right, "{p}");
        }
    }
}
