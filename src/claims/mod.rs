//! The registry of claims, and the runner that checks them.

mod baxter;
mod case;
mod claim;
mod contacts;
mod delaunay;
mod enumeration;
mod map;
mod merge;
mod orientation;
mod orthogonal;
mod pentagon;
mod planarity;
mod rectangular;
mod replay;
mod report;
mod run;
mod sample;
mod schnyder;
mod shared;
#[cfg(test)]
mod tests;
mod transversal;

use std::sync::LazyLock;

pub use case::Estimate;
pub(crate) use case::{Case, Fault, Outcome, Rng, ensure, ensure_eq};
pub use claim::Claim;
pub use merge::{MergeError, merge};
pub use replay::ReplayError;
pub use report::{Failure, RangeReport, Report, Tally, Verdict};
pub use run::{Progress, Settings};

/// Every claim, topic by topic.
pub fn registry() -> &'static [Claim] {
    static REGISTRY: LazyLock<Vec<Claim>> = LazyLock::new(|| {
        let topics = [
            map::claims,
            planarity::claims,
            enumeration::claims,
            sample::claims,
            orientation::claims,
            transversal::claims,
            schnyder::claims,
            delaunay::claims,
            contacts::claims,
            rectangular::claims,
            pentagon::claims,
            orthogonal::claims,
            baxter::claims,
        ];
        topics.into_iter().flat_map(|claims| claims()).collect()
    });
    &REGISTRY
}

/// The claim with exactly this id.
pub fn find(id: &str) -> Option<&'static Claim> {
    registry().iter().find(|claim| claim.id() == id)
}
