//! Counts, exact means and limits.

use itertools::Itertools;
use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;

use super::drawing::extent;
use crate::claims::shared::each_map;
use crate::claims::{Case, Claim, Estimate, Outcome, ensure_eq};
use crate::enumeration::{Class, Enumeration, Equivalence, formulas};
use crate::map::Irreducible;
use crate::transversal::{Closure, Grid, TransversalStructure, mean_unused_coordinates};

pub(super) fn claims() -> Vec<Claim> {
    let rooted_count = Claim::new(
        "transversal/rooted-count",
        "There are 4(3n)!/(n!(2n + 2)!) rooted irreducible triangulations with n inner vertices.",
        fusy!("Corollary 2"),
    );
    let series = Claim::new(
        "transversal/four-connected-series",
        "For V ≥ 6, the coefficient of z^(V − 3) in C(z) counts the rooted 4-connected \
         triangulations with V vertices, and the rooted irreducible ones in which no inner vertex \
         is adjacent to both N and S.",
        fusy!("Proposition 4"),
    );
    let mean_unused = Claim::new(
        "transversal/mean-unused",
        "With the minimal structure and n inner vertices, the mean number of unused coordinates is \
         5(n − 1)(n − 2)(n − 3)/(3(3n − 1)(3n − 2)), as are the paper's series and its factorials.",
        fusy!("Proposition 6"),
    );
    let limits = Claim::new(
        "transversal/eleven-27ths",
        "On uniform maps with V vertices, the sides of TransversalDraw approach V/2, and those of \
         the compact drawing 11V/27.",
        fusy!("Theorems 2 and 6"),
    );
    let fluctuations = Claim::new(
        "transversal/square-root-fluctuations",
        "On uniform maps with V vertices, the standard deviation of each side of either drawing \
         grows like V^(1/2).",
        fusy!("Theorems 2 and 6"),
    );
    let (rooted, uniform) = ("rooted irreducible, by vertices", "uniform irreducible, by vertices");
    vec![
        rooted_count.on_sizes(rooted, 5..=14, |size, case| {
            let found = Enumeration::new(Class::Irreducible, size, Equivalence::Rooted)?.count();
            case.cover(found);
            is_count(found, formulas::rooted_irreducible(size - 4))
        }),
        series.on_sizes("rooted 4-connected triangulations, by vertices", 6..=12, check_series),
        mean_unused.on_sizes(rooted, 5..=11, check_mean).on_objects(
            "closed formulas, by vertices",
            8..=203,
            |size| [size - 4],
            |&n, _| check_printed_mean(n),
        ),
        limits.sampled(uniform, 1000..=50_000, estimate_limits),
        fluctuations.sampled(uniform, 10_000..=10_000, estimate_fluctuations),
    ]
}

fn is_count(found: u64, formula: BigUint) -> Outcome {
    ensure_eq!(BigUint::from(found), formula, "the number of maps");
    Ok(())
}

/// The rooted irreducible triangulations in which N and S have no common inner neighbour.
pub(super) fn undecomposable(size: usize) -> Outcome<u64> {
    let mut count = 0;
    each_map(Class::Irreducible, size, Equivalence::Rooted, |map| {
        let [north, _, south, _] = map.outer_array();
        let common = map.neighbours(north).filter(|&v| map.dart_between(v, south).is_some());
        count += u64::from(common.count() == 2);
        Ok(())
    })?;
    Ok(count)
}

fn check_series(size: usize, case: &mut Case) -> Outcome {
    let found = Enumeration::new(Class::FourConnected, size, Equivalence::Rooted)?.count();
    case.cover(found);
    is_count(found, formulas::rooted_four_connected(size))?;
    is_count(undecomposable(size)?, formulas::rooted_four_connected(size))
}

fn check_mean(size: usize, case: &mut Case) -> Outcome {
    let mut unused = 0;
    let maps = each_map(Class::Irreducible, size, Equivalence::Rooted, |map| {
        let points = TransversalStructure::minimal(&Irreducible::new(map)?).draw(Grid::Full);
        let [width, height] = extent(&points);
        unused += (0..=width).filter(|&x| points.iter().all(|point| point.x != x)).count();
        unused += (0..=height).filter(|&y| points.iter().all(|point| point.y != y)).count();
        Ok(())
    })?;
    case.cover(maps);
    is_mean(size - 4, unused.into(), maps.into())
}

fn is_mean(n: usize, total: BigUint, maps: BigUint) -> Outcome {
    let mean = BigRational::new(total.into(), maps.into());
    ensure_eq!(Some(mean), mean_unused_coordinates(n), "the mean for {n} inner vertices");
    Ok(())
}

/// The paper counts the trees rooted at an internal edge by z²T²(1 + T)⁴, and then by factorials.
fn check_printed_mean(n: usize) -> Outcome {
    let factorial = |k: usize| (1..=k).product::<BigUint>();
    let printed = factorial(3 * n - 3) * (5 * n - 10) * 2u32
        / (factorial(n - 4) * factorial(2 * n + 2) * (n - 2));
    // With B = 1 + T the series is z²(B⁶ − 2B⁵ + B⁴), and Lagrange inversion gives B's powers.
    let m = n - 2;
    let power = |r: usize| BigInt::from(formulas::binomial(3 * m + r, m) * r / (3 * m + r));
    ensure_eq!(power(6) - power(5) * 2 + power(4), printed.clone().into(), "the series");
    is_mean(n, printed * (n + 1), formulas::ternary_trees(n))
}

const SIDES: [&str; 4] = ["width", "height", "compact width", "compact height"];

/// The mean and the standard deviation of each of the [`SIDES`] over some uniform maps.
struct Sample {
    size: usize,
    maps: usize,
    means: [f64; 4],
    deviations: [f64; 4],
}

impl Sample {
    fn new(size: usize, maps: usize, case: &mut Case) -> Self {
        let sides = |_| {
            let structure = Closure::random(size - 4, case.rng()).structure;
            Grid::ALL.map(|grid| extent(&structure.draw(grid))).concat()
        };
        let samples = (0..maps).map(sides).collect_vec();
        let values = |side: usize| samples.iter().map(move |sample| sample[side] as f64);
        let means = [0, 1, 2, 3].map(|side| values(side).sum::<f64>() / maps as f64);
        let deviations = [0, 1, 2, 3].map(|side| {
            let squares: f64 = values(side).map(|value| (value - means[side]).powi(2)).sum();
            (squares / (maps - 1) as f64).sqrt()
        });
        Self { size, maps, means, deviations }
    }

    /// The intervals reach six standard errors to each side, as few maps estimate those only
    /// roughly. They are widened by 2/V, since the exact means miss their limits by less than that.
    fn limits(&self) -> Vec<Estimate> {
        let size = self.size as f64;
        let estimate = |(side, limit): (usize, f64)| {
            let margin = 6.0 * self.deviations[side] / (self.maps as f64).sqrt() + 2.0;
            around(format!("{} / V", SIDES[side]), self.means[side] / size, margin / size, limit)
        };
        [0.5, 0.5, 11.0 / 27.0, 11.0 / 27.0].into_iter().enumerate().map(estimate).collect()
    }

    /// The logarithm of the deviation of k normal values has standard error 1/√(2(k − 1)). The
    /// intervals reach four standard errors to each side.
    fn exponents(&self, smaller: &Self) -> Vec<Estimate> {
        let span = (self.size as f64 / smaller.size as f64).ln();
        let error = (0.5 / (self.maps - 1) as f64 + 0.5 / (smaller.maps - 1) as f64).sqrt();
        let estimate = |side: usize| {
            let exponent = (self.deviations[side] / smaller.deviations[side]).ln() / span;
            around(format!("exponent for the {}", SIDES[side]), exponent, 4.0 * error / span, 0.5)
        };
        (0..4).map(estimate).collect()
    }
}

fn estimate_limits(size: usize, case: &mut Case) -> Outcome<Vec<Estimate>> {
    let sample = Sample::new(size, 12, case);
    case.cover(sample.maps as u64);
    Ok(sample.limits())
}

fn estimate_fluctuations(size: usize, case: &mut Case) -> Outcome<Vec<Estimate>> {
    let (large, small) = (Sample::new(size, 24, case), Sample::new(size / 256, 400, case));
    case.cover((large.maps + small.maps) as u64);
    Ok(large.exponents(&small))
}

fn around(name: String, value: f64, margin: f64, expected: f64) -> Estimate {
    Estimate { name, value, interval: [value - margin, value + margin], expected }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::claims::shared::assert_false;

    #[test]
    fn damaged_objects_fail() {
        assert_false(is_count(92, formulas::rooted_irreducible(5)), "number of maps");
        assert_eq!(is_mean(4, 2u32.into(), 22u32.into()), Ok(()));
        assert_false(is_mean(4, 3u32.into(), 22u32.into()), "the mean");
    }

    fn agreeing(estimates: Vec<Estimate>) -> Vec<bool> {
        estimates.iter().map(|e| (e.interval[0]..=e.interval[1]).contains(&e.expected)).collect()
    }

    #[test]
    fn the_intervals_tell_the_limits_apart() {
        let mut sample = Sample::new(1000, 12, &mut Case::new(0));
        assert_eq!(agreeing(sample.limits()), [true; 4]);
        sample.means.reverse();
        assert_eq!(agreeing(sample.limits()), [false; 4]);
    }

    #[test]
    fn the_intervals_tell_the_exponents_apart() {
        let sample = |size: usize, maps| {
            let deviations =
                [1.0 / 3.0, 0.5, 2.0 / 3.0, 1.0].map(|power| (size as f64).powf(power));
            Sample { size, maps, means: [0.0; 4], deviations }
        };
        let exponents = sample(25_600, 24).exponents(&sample(100, 400));
        assert_eq!(agreeing(exponents), [false, true, false, false]);
    }
}
