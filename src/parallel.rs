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

/// As [`both`], for one job on each of a few items.
pub(crate) fn map_each<T: Send, A: Send, const N: usize>(
    vertex_count: usize,
    items: [T; N],
    job: impl Fn(T) -> A + Sync,
) -> [A; N] {
    if vertex_count < LARGE {
        return items.map(job);
    }
    let mut results = [const { None }; N];
    rayon::scope(|scope| {
        for (item, result) in items.into_iter().zip(&mut results) {
            scope.spawn(|_| *result = Some(job(item)));
        }
    });
    results.map(|result| result.expect("the scope waits for every job"))
}
