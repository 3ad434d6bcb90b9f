//! A request for all maps of one class and size, and the ways to run it.

use std::ops::ControlFlow;

use crate::search::{self, Batches, Purpose};
use crate::{Class, Equivalence, Error, PlainMap, Shard, generators};

/// All maps of one class and size, each once.
///
/// Memory does not grow with the number of maps. Their order, and the labels in each, depend
/// neither on the number of threads nor on the shard.
///
/// ```
/// use std::ops::ControlFlow;
/// use woodcut_enumeration::{Class, Enumeration, Equivalence};
///
/// let polyhedra = Enumeration::new(Class::Polyhedra, 6, Equivalence::Isomorphism)?;
/// assert_eq!(polyhedra.count(), 7);
///
/// let prism = polyhedra.for_each(|map| match map.edge_count() {
///     9 => ControlFlow::Break(map.clone()),
///     _ => ControlFlow::Continue(()),
/// });
/// assert_eq!(prism.break_value().unwrap().offsets(), [0, 3, 6, 9, 12, 15, 18]);
/// # Ok::<(), woodcut_enumeration::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Enumeration {
    class: Class,
    size: usize,
    equivalence: Equivalence,
    shard: Shard,
}

impl Enumeration {
    /// The maps of `class` and `size`, up to `equivalence`. Nothing is listed yet.
    ///
    /// A size past [`Class::largest_size`] is refused. A size without members is not.
    pub fn new(class: Class, size: usize, equivalence: Equivalence) -> Result<Self, Error> {
        if let Class::Angulations(degree @ 0..3) | Class::AnyGirthAngulations(degree @ 0..3) = class
        {
            return Err(Error::FaceDegree(degree));
        }
        let limit = class.largest_size();
        if size > limit {
            return Err(Error::TooLarge { class, size, limit });
        }
        Ok(Enumeration { class, size, equivalence, shard: Shard::WHOLE })
    }

    /// Keeps only one shard, in place of any chosen before. Its maps keep their order.
    #[must_use]
    pub fn shard(self, shard: Shard) -> Self {
        Enumeration { shard, ..self }
    }

    /// Counts the maps, on the current rayon pool.
    pub fn count(&self) -> u64 {
        match generators::plan(self.class, self.size, self.equivalence) {
            Some(plan) if self.shard == Shard::WHOLE => plan.total(),
            _ => search::count(self.batches(Purpose::Counting)),
        }
    }

    /// Guesses [`count`](Self::count) from a small sample of the search tree, in milliseconds.
    ///
    /// The guess is usually within a factor of ten. It is for planning a run and proves nothing.
    pub fn estimated_count(&self) -> f64 {
        let plan = generators::plan(self.class, self.size, self.equivalence);
        plan.map_or(0.0, |plan| plan.estimate() / self.shard.count() as f64)
    }

    /// Lends each map to `visit`, on this thread, until it breaks.
    pub fn for_each<B>(&self, visit: impl FnMut(&PlainMap) -> ControlFlow<B>) -> ControlFlow<B> {
        search::for_each(self.batches(Purpose::Listing), visit)
    }

    /// Folds the maps in chunks on many threads, and hands the results to `sink` in order.
    ///
    /// The sequence of [`for_each`](Self::for_each) is cut into chunks of 1 to 1,024 maps, short
    /// ones first, at places that do not depend on the number of threads. Each chunk is folded
    /// by `step` into a fresh accumulator from `init`, on one of as many threads as the current
    /// rayon pool has. `sink` runs on the calling thread. The threads wait when it falls behind,
    /// and take no further step once it breaks. A panic in `step` is passed on to the caller.
    ///
    /// ```
    /// use std::ops::ControlFlow;
    /// use woodcut_enumeration::{Class, Enumeration, Equivalence};
    ///
    /// let mut vertices = 0;
    /// let _ = Enumeration::new(Class::Maps, 4, Equivalence::Rooted)?.fold(
    ///     || 0,
    ///     |sum, map| *sum += map.vertex_count(),
    ///     |sum| ControlFlow::<()>::Continue(vertices += sum),
    /// );
    /// // By duality, the 378 rooted maps with four edges have three vertices on average.
    /// assert_eq!(vertices, 3 * 378);
    /// # Ok::<(), woodcut_enumeration::Error>(())
    /// ```
    pub fn fold<A: Send, B>(
        &self,
        init: impl Fn() -> A + Sync,
        step: impl Fn(&mut A, &PlainMap) + Sync,
        sink: impl FnMut(A) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        search::fold(self.batches(Purpose::Listing), init, step, sink)
    }

    fn batches(&self, purpose: Purpose) -> Batches<PlainMap> {
        match generators::plan(self.class, self.size, self.equivalence) {
            Some(plan) => plan.batches(self.shard, purpose),
            None => Box::new(std::iter::empty()),
        }
    }
}
