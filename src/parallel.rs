//! Independent stages of the work on one large map.

/// Below this many vertices, waking a thread costs more than it saves.
const LARGE: usize = 10_000;

/// Does two jobs, side by side on the current rayon pool if there are many vertices.
pub(crate) fn both<A: Send, B: Send>(
    vertex_count: usize,
    first: impl FnOnce() -> A + Send,
    second: impl FnOnce() -> B + Send,
) -> (A, B) {
    if vertex_count < LARGE { (first(), second()) } else { rayon::join(first, second) }
}

/// As [`both`], for one job on each of two items.
pub(crate) fn map_pair<T: Send, A: Send>(
    vertex_count: usize,
    [first, second]: [T; 2],
    job: impl Fn(T) -> A + Sync,
) -> [A; 2] {
    both(vertex_count, || job(first), || job(second)).into()
}
