//! Published counts, the tables of the manual, and `woodcut enumerate`.

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use itertools::Itertools;
use woodcut::enumeration::{Class, Enumeration, Equivalence};
use woodcut::io::{Reader, Record};
use woodcut::map::{Obstruction, recognise};

use crate::support::{Run, rooted_maps, woodcut};

fn enumerate(arguments: &str) -> Run {
    woodcut(&format!("enumerate {arguments}").split(' ').collect_vec(), "")
}

#[track_caller]
fn assert_counts(class: Class, how: Equivalence, first_size: usize, expected: &[u64]) {
    let count = |size| Enumeration::new(class, size, how).unwrap().count();
    let counts = (first_size..).take(expected.len()).map(count).collect_vec();
    assert_eq!(counts, expected, "{class} up to {how:?}");
}

/// No formula counts these. The figures come from a computation that shares nothing with ours.
#[test]
fn rooted_counts_without_a_formula() {
    let rooted = |class, first_size, expected| {
        assert_counts(class, Equivalence::Rooted, first_size, expected)
    };
    rooted(
        Class::FiveC,
        6,
        &[1, 0, 0, 0, 0, 1, 5, 20, 75, 270, 956, 3365, 11830, 41665, 147240, 522492],
    );
    rooted(Class::Strict, 11, &[0, 2, 4, 20, 66, 240, 844, 2998, 10646, 37986]);
    rooted(Class::Loose, 5, &[1, 2, 6, 22, 76, 278, 1008, 3710, 13687, 50788]);
    rooted(Class::Suspended, 4, &[1, 9, 110, 1454, 20655]);
    rooted(Class::SuspendedByEdges, 6, &[1, 0, 6, 10, 45, 135, 469, 1584, 5454]);
    rooted(Class::Angulations(5), 5, &[1, 0, 0, 5, 0, 0, 121]);
    rooted(Class::Angulations(6), 8, &[3, 0, 17, 0, 128]);
}

#[test]
fn five_connected_triangulations_are_as_many_as_plantri_finds() {
    let expected = [1, 0, 1, 1, 3, 4, 12, 23, 71, 187, 627, 1970, 6833];
    assert_counts(Class::FiveConnected, Equivalence::Isomorphism, 12, &expected);
}

#[test]
fn four_connected_maps_with_a_large_outer_face() {
    let count = |size| {
        let maps = rooted_maps(Class::FourConnectedPlane, size);
        maps.iter().filter(|map| map.outer().len() >= 4).count()
    };
    assert_eq!([6, 7, 8, 9, 10].map(count), [0, 0, 3, 29, 345]);
}

#[test]
fn a_separating_triple_separates() {
    for map in rooted_maps(Class::Polyhedra, 7) {
        match recognise(Class::FourConnectedPlane, &map) {
            Ok(()) => assert_eq!(map.edge_count(), 15),
            Err(Obstruction::SeparatingTriple(cut)) => {
                let mut reached = vec![map.vertices().find(|v| !cut.contains(v)).unwrap()];
                for _ in 0..3 {
                    let next = reached.iter().flat_map(|&v| map.neighbours(v).chain([v]));
                    reached = next.filter(|v| !cut.contains(v)).unique().collect();
                }
                assert!(cut.iter().all_unique() && reached.len() < 4);
            }
            Err(other) => panic!("{other}"),
        }
    }
}

/// Each row of the three tables is a class, its first size and its counts.
#[test]
fn the_tables_of_the_manual_are_right() {
    let page = include_str!("../../docs/classes.md");
    let tables = [
        ("### Up to isomorphism", Equivalence::Isomorphism),
        ("### Oriented", Equivalence::Oriented),
        ("### Rooted", Equivalence::Rooted),
    ];
    for (heading, how) in tables {
        let section = page.split_once(heading).unwrap().1.split("\n#").next().unwrap();
        let mut classes = Vec::new();
        for row in section.lines().filter_map(|line| line.strip_prefix("| `")) {
            let (name, first_size, counts) = row.split('|').map(str::trim).next_tuple().unwrap();
            let counts = counts.split(", ").map(|count| count.parse().unwrap()).collect_vec();
            let (name, first_size) = (name.trim_end_matches('`'), first_size.parse().unwrap());
            if let Ok(class) = name.parse() {
                assert_counts(class, how, first_size, &counts);
                classes.push(class);
            } else {
                let flag = ["", " --oriented", " --rooted"][how as usize];
                let run =
                    enumerate(&format!("{name} {} --count{flag}", first_size + counts.len() - 1));
                assert_eq!(run.text().trim().parse().ok(), counts.last().copied(), "{name}");
            }
        }
        assert!(Class::ALL.iter().all(|class| classes.contains(class)), "{heading}");
    }
}

#[test]
fn counts_are_bare_numbers() {
    assert_eq!(enumerate("triangulations 7 --count").text(), "5\n");
    assert_eq!(enumerate("triangulations 7 --count --oriented").text(), "6\n");
    assert_eq!(enumerate("triangulations 7 --count --rooted").text(), "68\n");
    assert_eq!(enumerate("6-angulations 10 --count --rooted").text(), "17\n");
    assert_eq!(enumerate("5-connected 13 --count").text(), "0\n");
}

#[test]
fn the_smallest_sizes_and_empty_classes() {
    assert_eq!(enumerate("triangulations 3").records()[0]["outer"], serde_json::json!([0, 1, 2]));
    assert_eq!(enumerate("maps 0").records()[0]["rotation"], serde_json::json!([[]]));
    for empty in
        ["triangulations 0", "triangulations 2", "5-connected 13", "5c 8", "5-angulations 6"]
    {
        assert_eq!(enumerate(empty).text(), "");
    }
}

#[test]
fn records_read_back_as_the_rooted_maps() {
    for (class, size) in [(Class::Maps, 4), (Class::FourRegular, 6), (Class::Irreducible, 9)] {
        let run = enumerate(&format!("{class} {size} --rooted"));
        let read = run.text().lines().map(|line| Record::from_json(line).unwrap().map().unwrap());
        assert_eq!(read.collect_vec(), rooted_maps(class, size), "{class}");
    }
    let suspended = enumerate("suspended 5 --rooted").records();
    let roots = suspended.iter().map(|record| record["roots"].to_string()).counts();
    assert_eq!([roots["[0,1,2]"], roots["[0,1,3]"], roots["[0,2,3]"]], [7, 1, 1]);
}

#[test]
fn planar_code_holds_the_same_maps() {
    let bytes = enumerate("polyhedra 7 --to planar-code").stdout;
    let rotations = |record: Record| record.embedding().unwrap().0.rotations();
    let read = Reader::new(&bytes[..], None).unwrap().map(|record| rotations(record.unwrap()));
    let json = enumerate("polyhedra 7");
    let expected = json.text().lines().map(|line| rotations(Record::from_json(line).unwrap()));
    assert_eq!(read.collect_vec(), expected.collect_vec());
}

#[test]
fn output_is_the_same_on_any_threads_and_shards_partition_it() {
    let whole = enumerate("polyhedra 9 --threads 1");
    assert_eq!(whole.text(), enumerate("polyhedra 9 --threads 3").text());
    let parts =
        (0..3).map(|index| enumerate(&format!("polyhedra 9 --shard {index}/3")).text().to_owned());
    assert!(parts.collect::<String>().lines().sorted().eq(whole.text().lines().sorted()));
}

#[test]
fn trees_and_permutations() {
    assert_eq!(enumerate("ternary-trees 1").text(), "{\"word\":[1,0,0,0]}\n");
    let permutations = enumerate("baxter-permutations 2 --rooted");
    assert_eq!(permutations.text(), "{\"permutation\":[0,1]}\n{\"permutation\":[1,0]}\n");
    enumerate("ternary-trees 3 --to planar-code").assert_refused("only as JSON");
    enumerate("baxter-permutations 101").assert_refused("up to size 100");
    enumerate("ternary-trees 60 --count").assert_refused("--shard");
}

#[test]
fn no_count_is_hopeless_at_the_sizes_where_the_command_makes_no_estimate() {
    let angulations = (3..=12).flat_map(|d| [Class::Angulations(d), Class::AnyGirthAngulations(d)]);
    for class in Class::ALL.iter().copied().chain(angulations) {
        let maps = Enumeration::new(class, 12, Equivalence::Isomorphism);
        assert!(maps.map_or(0.0, |maps| maps.estimated_count()) < 1e12, "{class}");
    }
}

#[test]
fn a_hopeless_list_streams_and_ends_with_its_reader() {
    let mut command = Command::new(env!("CARGO_BIN_EXE_woodcut"));
    command.args(["enumerate", "triangulations", "40"]).stdout(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let line = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    assert_eq!(Record::from_json(&line).unwrap().vertex_count(), 40);
    assert!(child.wait().unwrap().success());
}

#[test]
fn bad_requests_are_refused() {
    enumerate("triangulations 1000000").assert_refused("up to 42 vertices");
    enumerate("triangulations 40 --count").assert_refused("--shard");
    enumerate("triangles 5").assert_refused("triangulations");
    enumerate("2-angulations 5").assert_refused("2-angulations");
    enumerate("maps 3 --shard 2/2").assert_refused("count from 0");
    enumerate("maps 3 --rooted --oriented").assert_refused("--oriented");
}
