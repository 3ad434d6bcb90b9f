//! Testing other people's code on planar maps, from Rust.
//!
//! [`smaller`] shrinks a map within its class. Three features build on it:
//!
//! - `proptest`: the strategies `maps` and `shuffled_maps`, for every class;
//! - `quickcheck`: `Arbitrary` for [`Map`](crate::map::Map), the class types, ternary trees,
//!   construction trees and permutations;
//! - `petgraph`: `from_petgraph` and `to_petgraph`.

#[cfg(feature = "quickcheck")]
mod arbitrary;
#[cfg(feature = "petgraph")]
mod conversion;
mod shrink;
#[cfg(feature = "proptest")]
mod strategies;

#[cfg(feature = "quickcheck")]
pub use arbitrary::{
    AnyGirthAngulation, FourConnectedPlane, PentagonTriangulation, QuadrangleTriangulation,
    SimpleMap, TwoConnected,
};
#[cfg(feature = "petgraph")]
pub use conversion::{from_petgraph, to_petgraph};
pub use shrink::smaller;
#[cfg(feature = "proptest")]
pub use strategies::{maps, shuffled_maps};

/// A random member of a class with one of the sizes: now and then an extreme one, and
/// otherwise a sample.
#[cfg(any(feature = "proptest", feature = "quickcheck"))]
fn draw(
    class: woodcut_enumeration::Class,
    sizes: std::ops::RangeInclusive<usize>,
    seed: u64,
) -> Result<crate::map::Map, crate::sample::Error> {
    use crate::sample::choices::Choices;
    use crate::sample::{Error, Family, MAX_SIZE, class_size, next_size, sample};
    use rand::SeedableRng;

    let rng = &mut rand_chacha::ChaCha8Rng::seed_from_u64(seed);
    let (least, most) = (next_size(class, *sizes.start()), *sizes.end());
    if most > MAX_SIZE {
        return Err(Error::TooLarge(most));
    }
    if least > most {
        return Err(Error::Empty { class, size: *sizes.start(), next: least });
    }
    let size = Some(next_size(class, rng.between(least, most))).filter(|&size| size <= most);
    let size = size.unwrap_or(least);
    if rng.chance(1, 8)
        && let Ok(map) = Family::ALL[rng.below(Family::ALL.len())].member(class, size)
        && sizes.contains(&class_size(class, &map))
    {
        return Ok(map.canonical().0);
    }
    sample(class, size, rng)
}
