//! `woodcut convert` and `woodcut info`, end to end.

use serde_json::json;
use woodcut::draw::{Area, Options, Style, draw};
use woodcut::enumeration::Class;
use woodcut::io::{Format, Graph, Record};

use super::{read, write};
use crate::support::{rooted_maps, woodcut};

const WHEEL: &str = "N,E\nE,S\nS,W\nW,N\nhub,N\nhub,E\nhub,S\nhub,W\n";
const K33: &str = "a x\na y\na z\nb x\nb y\nb z\nc x\nc y\nc via\nvia z\n";

#[test]
fn convert_embeds_a_bare_graph_with_the_wanted_outer_face() {
    for (outer, numbers) in [("N,E,S,W", json!([0, 1, 2, 3])), ("hub,S,E", json!([4, 2, 1]))] {
        let record = &woodcut(&["convert", "--outer", outer], WHEEL).records()[0];
        assert_eq!(record["outer"], numbers);
        assert_eq!(record["labels"], json!(["N", "E", "S", "W", "hub"]));
        assert_eq!(record["rotation"][4].as_array().unwrap().len(), 4);
    }
    woodcut(&["convert", "--outer", "N,E,S,hub"], WHEEL)
        .assert_refused("N, E, S, hub is not a face");
}

#[test]
fn convert_keeps_the_edges_of_a_bare_drawing() {
    let drawing = r#"{"edges":[[0,1]],"points":[[0,0],[1,2]]}"#;
    assert_eq!(woodcut(&["convert"], drawing).records()[0]["edges"], json!([[0, 1]]));
    assert!(woodcut(&["convert", "--to", "dot"], drawing).text().contains("1 [pos=\"1,2!\"];"));
}

#[test]
fn a_graph_that_is_not_planar_is_refused_where_rotations_are_needed() {
    let witness = "K3,3 between a, b, c and x, y, z, with the paths a-x, a-y, a-z, x-b, x-c";
    for command in [&["convert"][..], &["convert", "--to", "planar-code"], &["draw", "schnyder"]] {
        woodcut(command, K33).assert_refused(witness);
    }
    let converted = woodcut(&["convert", "--to", "graph6"], K33);
    assert_eq!(read(converted.text())[0].edges().len(), 10);
    assert_eq!(converted.stderr, "woodcut: graph6 leaves out the labels\n");
    assert!(woodcut(&["info"], K33).text().contains(witness));
    let report = &woodcut(&["info", "--json"], K33).records()[0];
    assert_eq!((&report["planar"], &report["classes"]), (&json!(false), &json!([])));
    assert_eq!(report["kuratowski"]["paths"].as_array().unwrap().len(), 9);
}

#[test]
fn flags_settle_what_a_table_leaves_open() {
    let labels = |flags: &[&str], input: &[u8]| {
        woodcut(&[&["convert"], flags].concat(), input).records()[0]["labels"].clone()
    };
    assert_eq!(labels(&["--header"], b"a,b\nb,c\n"), json!(["b", "c"]));
    assert_eq!(labels(&["--no-header"], b"from,to\n"), json!(["from", "to"]));
    assert_eq!(labels(&["--encoding", "cp1250"], b"\xa3\xf3d\x9f,b\n"), json!(["Łódź", "b"]));
    assert_eq!(labels(&["--from", "csv"], b"[a],[b]\n"), json!(["[a]", "[b]"]));
    woodcut(&["convert", "--encoding", "klingon"], WHEEL).assert_refused("no encoding");
    woodcut(&["convert", "--from", "svg"], WHEEL).assert_refused("not read");
    woodcut(&["convert", "--to", "off"], WHEEL).assert_refused("not written");
}

#[test]
fn info_names_classes_and_obstructions_by_labels() {
    let run = woodcut(&["info"], WHEEL);
    let line = |name: &str| {
        let found = run.text().lines().find_map(|line| line.trim().strip_prefix(name));
        found.unwrap().trim().to_owned()
    };
    assert_eq!(line("graph 1:"), "5 vertices, 8 edges");
    assert_eq!([line("polyhedra"), line("irreducible")], ["yes", "yes"]);
    assert_eq!(line("4-regular"), "no: vertex N has degree 3, not 4");
    let apart = &woodcut(&["info", "--json"], "0 1\n2 3\n").records()[0];
    assert_eq!(apart["components"], 2);
    assert!(apart["other_classes"]["maps"].as_str().unwrap().contains("not connected"));
}

#[test]
fn info_lists_exactly_the_styles_that_draw() {
    let classes = [
        (Class::Maps, 2),
        (Class::SimpleMaps, 4),
        (Class::Triangulations, 6),
        (Class::Irreducible, 6),
        (Class::FiveC, 6),
        (Class::FourRegular, 4),
    ];
    let maps = classes.into_iter().flat_map(|(class, size)| rooted_maps(class, size));
    let mut records = read("@\nA?\nCG\n");
    for record in maps.map(|map| Record::from(&map)) {
        let (vertex_count, edges) = (record.vertex_count(), record.edges());
        records.extend([record, Record::new(Graph::Bare { vertex_count, edges, outer: None })]);
    }
    let reports = woodcut(&["info", "--json"], write(&records, Format::Json).unwrap()).records();
    assert_eq!(reports.len(), records.len());
    for (record, report) in records.iter().zip(reports) {
        let mut options = Options::default();
        if let Ok(drawn) = draw(record, Style::Rectangular, &options) {
            let rectangles = drawn.record.rectangles.unwrap().into_iter().enumerate();
            let area = |(v, _): (usize, _)| Area::new(v, v.to_string(), 1.0);
            options.areas =
                rectangles.filter(|(_, rectangle)| rectangle.is_some()).map(area).collect();
        }
        let drawing = Style::ALL.iter().filter(|&&style| draw(record, style, &options).is_ok());
        let names: Vec<&str> = drawing.map(|style| style.name()).collect();
        assert_eq!(report["styles"], json!(names), "{}", record.to_json());
    }
}
