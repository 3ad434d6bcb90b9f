//! Counting beside plantri, and on two threads.

use crate::measure::{Measure, WOODCUT, measure, median};

/// The shortest count takes a tenth of a second, so a median needs many rounds to settle.
const ROUNDS: usize = 41;

struct Round {
    plantri: Measure,
    /// woodcut on one thread, on two, and twice at once on one each.
    one: Measure,
    two: Measure,
    twice: [Measure; 2],
}

pub fn run() {
    println!(
        "| class | vertices | maps | plantri | woodcut | ratio | two threads | two processes |"
    );
    println!("| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
    for (class, size, flags) in
        [("triangulations", "15", "-u"), ("4-connected", "18", "-uc4"), ("polyhedra", "11", "-up")]
    {
        let plantri = || measure(&["plantri", flags, size], None);
        let woodcut = |threads| {
            measure(&[WOODCUT, "enumerate", class, size, "--count", "--threads", threads], None)
        };
        // Two runs that share nothing show what the machine's second core is worth.
        let twice = || {
            std::thread::scope(|scope| {
                let other = scope.spawn(|| woodcut("1"));
                [woodcut("1"), other.join().expect("the run succeeds")]
            })
        };
        let count = woodcut("2").stdout.trim().to_owned();
        assert!(plantri().stderr.contains(&format!("\n{count} ")), "the counts differ");
        // The runs take turns, so that a slow spell of the machine hits them alike.
        let rounds: Vec<_> = (0..ROUNDS)
            .map(|_| Round {
                plantri: plantri(),
                one: woodcut("1"),
                two: woodcut("2"),
                twice: twice(),
            })
            .collect();
        let median_of = |figure: fn(&Round) -> f64| median(rounds.iter().map(figure));
        let theirs = median_of(|round| round.plantri.cpu);
        let ours = median_of(|round| round.one.cpu);
        let ratio = median_of(|round| round.one.cpu / round.plantri.cpu);
        let speed_up = median_of(|round| round.one.wall / round.two.wall);
        let ceiling =
            median_of(|round| round.twice.iter().map(|run| round.one.wall / run.wall).sum());
        println!(
            "| {class} | {size} | {count} | {theirs:.2} s | {ours:.2} s | {ratio:.2} | {speed_up:.2} | {ceiling:.2} |"
        );
    }
}
