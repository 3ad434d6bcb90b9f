//! The linear styles, file to file, at 100,000 and at a million vertices.

use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use woodcut::enumeration::Class;
use woodcut::io::Record;
use woodcut::map::Map;
use woodcut::sample::{extreme, seeded, shuffled};

use crate::measure::{Measure, WOODCUT, measure, quickest};

const RUNS: usize = 2;

const STYLES: [(&str, Class, &str); 6] = [
    ("schnyder", Class::Triangulations, "planar"),
    ("convex", Class::Polyhedra, "convex"),
    ("transversal", Class::Irreducible, "planar"),
    ("rectangular", Class::Irreducible, "rectangular"),
    ("pentagon", Class::FiveC, "planar"),
    ("one-bend", Class::FourRegular, "one-bend"),
];

fn maps(class: Class, size: usize) -> impl Iterator<Item = (String, Map)> {
    let random = seeded(class, size, 1).expect("the class has maps of this size");
    let renumbered = shuffled(&random, &mut ChaCha8Rng::seed_from_u64(1));
    [("random".to_owned(), random), ("random, shuffled".to_owned(), renumbered)]
        .into_iter()
        .chain(extreme(class, size).map(|(family, map)| (family.to_string(), map)))
}

pub fn run() {
    let folder = tempfile::tempdir().expect("there is a temporary folder");
    let [input, output] =
        ["map.json", "drawing.json"].map(|name| folder.path().join(name).display().to_string());
    println!("| style | maps | draw | CPU | memory | ratio to 100,000 | check | memory |");
    println!("| --- | --- | ---: | ---: | ---: | ---: | ---: | ---: |");
    for (style, class, property) in STYLES {
        for ((family, small), (_, large)) in maps(class, 100_000).zip(maps(class, 1_000_000)) {
            let store = |map: Map| {
                std::fs::write(&input, Record::from(&map).to_json()).expect("the map is written")
            };
            let draw = || {
                // Some file systems wait for the disk when a file replaces another.
                let _ = std::fs::remove_file(&output);
                measure(&[WOODCUT, "draw", style, &input, "-o", &output], None)
            };
            store(small);
            let small = quickest(RUNS, draw);
            store(large);
            let Measure { wall, cpu, megabytes, .. } = quickest(RUNS, draw);
            let check = quickest(RUNS, || measure(&[WOODCUT, "check", property, &output], None));
            println!(
                "| {style} | {family} | {wall:.1} s | {cpu:.1} s | {megabytes:.0} MB | {:.0} | {:.1} s | {:.0} MB |",
                wall / small.wall,
                check.wall,
                check.megabytes
            );
        }
    }
}
