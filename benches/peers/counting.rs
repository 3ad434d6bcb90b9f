//! Counting beside plantri, and on two threads.

use crate::measure::{Measure, WOODCUT, measure, median};

const ROUNDS: usize = 11;

pub fn run() {
    println!("| class | vertices | maps | plantri | woodcut | ratio | speed-up on two threads |");
    println!("| --- | ---: | ---: | ---: | ---: | ---: | ---: |");
    for (class, size, flags) in
        [("triangulations", "15", "-u"), ("4-connected", "18", "-uc4"), ("polyhedra", "11", "-up")]
    {
        let plantri = || measure(&["plantri", flags, size], None);
        let woodcut = |threads| {
            measure(&[WOODCUT, "enumerate", class, size, "--count", "--threads", threads], None)
        };
        let count = woodcut("2").stdout.trim().to_owned();
        assert!(plantri().stderr.contains(&format!("\n{count} ")), "the counts differ");
        // The three take turns, so that a slow spell of the machine hits them alike.
        let rounds: Vec<_> = (0..ROUNDS).map(|_| [plantri(), woodcut("1"), woodcut("2")]).collect();
        let median_of = |figure: fn(&[Measure; 3]) -> f64| median(rounds.iter().map(figure));
        let theirs = median_of(|[plantri, ..]| plantri.cpu);
        let ours = median_of(|[_, one, _]| one.cpu);
        let ratio = median_of(|[plantri, one, _]| one.cpu / plantri.cpu);
        let speed_up = median_of(|[_, one, two]| one.wall / two.wall);
        println!(
            "| {class} | {size} | {count} | {theirs:.2} s | {ours:.2} s | {ratio:.2} | {speed_up:.2} |"
        );
    }
}
