//! woodcut's own records.

use woodcut::enumeration::Class;
use woodcut::io::Record;

use super::{assert_refused, one, read};
use crate::support::rooted_maps;

const K4: &str = r#""rotation":[[1,3,2],[2,3,0],[0,3,1],[0,1,2]]"#;

#[test]
fn every_key_is_written_as_it_is_read() {
    let line = concat!(
        r#"{"format":"woodcut/1","rotation":[[1],[0]],"outer":[1,0],"labels":["é\"\n","b"],"#,
        r#""roots":[0,1,0],"arcs":[[0,1,2],[1,0,"red"],[0,1,"blue"]],"#,
        r#""points":[[-0.125,"1/3"],[123456789012345678901234567890,0]],"#,
        r#""barycentric":[[1,2,3,4,5],[0,0,0,0,-1]],"rectangles":[null,[0,0,1.5,2]],"#,
        r#""lost":[[0,1]],"gained":[],"triangles":[[[0,0],[1,0],[0,1]],[[2,2],[3,2],[2,3]]],"#,
        r#""boxes":[[0,1,2,3,4,5],[0,0,0,1,1,1]],"surface":[[1,2,3],[3,2,1]],"#,
        r#""bends":[[1,0,[[5,6],[7,8]]]],"root_vertex":1,"at_infinity":0,"k":2,"k_at_least":1}"#
    );
    assert_eq!(one(line).to_json(), line);
}

#[test]
fn every_small_rooted_map_survives_with_its_root() {
    for map in (1..=4).flat_map(|edges| rooted_maps(Class::Maps, edges)) {
        let line = Record::from(&map).to_json();
        assert_eq!(Record::from_json(&line).unwrap().map().unwrap(), map, "{line}");
        assert_eq!(line.contains("twins"), map.loop_or_parallel_edge().is_some());
    }
}

#[test]
fn numbers_of_extreme_size_are_read_again() {
    let tiny_fraction = format!("\"1/{}\"", num_bigint::BigInt::from(2).pow(12_000));
    for number in ["1e10000", "-100e10000", "7e-10000", "-0.001e-10000", &tiny_fraction] {
        let record = one(format!(r#"{{"rotation":[[]],"points":[[{number},0]]}}"#));
        assert!(one(record.to_json()) == record, "{number}");
    }
}

#[test]
fn a_drawn_record_without_edges_has_an_outer_face() {
    let drawn = one(r#"{"rotation":[[]],"points":[[0,0]]}"#);
    assert!(drawn.to_json().contains(r#""outer":[0]"#));
    assert_eq!(one(drawn.to_json()), drawn);
}

#[test]
fn records_may_be_pretty_listed_or_hold_other_keys() {
    let plain = one(format!("{{{K4}}}"));
    let pretty =
        format!("\u{feff}{{\r\n \"x\": [\"}}\\\"\", {{}}],\r\n {K4},\r\n \"outer\": null\r\n}}");
    assert_eq!(read(format!("{pretty}\n\n{pretty}")), [plain.clone(), plain.clone()]);
    assert_eq!(read(format!("[{{{K4}}},\n{{{K4}}}]")), [plain.clone(), plain.clone()]);
    let utf16: Vec<u8> = pretty.encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(one(utf16), plain);
    assert_eq!(read(" \n"), []);
}

#[test]
fn a_bare_graph_has_as_many_vertices_as_it_says() {
    assert_eq!(one(r#"{"edges":[[0,2.0]]}"#).vertex_count(), 3);
    assert_eq!(one(r#"{"edges":[[0,1]],"labels":["a","b",3]}"#).vertex_count(), 3);
    assert_eq!(one(r#"{"edges":[[0,1]],"vertex_count":4}"#).vertex_count(), 4);
}

#[test]
fn faults_are_named_with_their_place() {
    let with_k4 = [
        (r#""outer":[0,2,1]"#, "listed counterclockwise"),
        (r#""outer":[0,1,4]"#, "`outer` names vertex 4"),
        (r#""outer":[0,1,2],"root":[0,1]"#, "`root` does not start"),
        (r#""root":[0,3]"#, "position 3 at vertex 0"),
        (r#""points":[[0,0]]"#, "`points` has 1 entries for 4 vertices"),
        (r#""points":[[0,0,0]]"#, "in `points`: a list has more than 2 items"),
        (r#""points":[[0]]"#, "in `points`: a list has fewer than 2 items"),
        (r#""points":[[NaN,0]]"#, "in `points`"),
        (r#""points":[[1e99999,0]]"#, "more than 10000 digits"),
        (r#""arcs":[[0,4,1]]"#, "`arcs` names vertex 4"),
        (r#""arcs":[[0,1,"green"]]"#, "is no colour"),
        (r#""roots":[0,1,9]"#, "`roots` names vertex 9"),
        (r#""bends":[[0,3,[]]]"#, "`bends` names position 3"),
        (r#""labels":["a"]"#, "`labels` has 1 entries"),
        (r#""edges":[[0,1]]"#, "different graphs"),
        (r#""twins":[[0]]"#, "`twins` must have one entry"),
        (r#""k":1,"k":2"#, "in `k`: the key appears twice"),
        (r#""format":"woodcut/2""#, "is not \"woodcut/1\""),
    ];
    for (keys, cause) in with_k4 {
        let input = format!("{{{K4}}}\n\n{{{K4},{keys}}}\n");
        assert_refused(&input, cause);
        assert_refused(&input, "record 2, line 3");
    }
    assert_refused(r#"{"rotation":[[1],[]]}"#, "asymmetric");
    assert_refused(r#"{"rotation":[[1,2,3],[2,3,0],[0,3,1],[0,1,2]]}"#, "genus 1");
    assert_refused(r#"{"rotation":[[1,1],[0,0]]}"#, "no `twins`");
    assert_refused(r#"{"rotation":[[1],[0],[3],[2]],"twins":[[2],[0],[0],[0]]}"#, "no twin");
    assert_refused(r#"{"rotation":[[-1]]}"#, "column 16: in `rotation`");
    assert_refused("{\"rotation\":\n[[1],[0]\n", "line 2: the input is truncated");
    assert_refused(r#"{"edges":[[0,1.5]]}"#, "expected an integer");
    assert_refused("{}", "neither `rotation` nor `edges`");
    assert_refused("[[0,1],[1,2]]", "expected a JSON object");
    assert_refused(r#"{"edges":[[0,4000000000]]}"#, "limit of 50000000 vertices");
    assert_refused(r#"{"edges":[[0,40000000]]}"#, "never mentions");
    assert_refused(format!("{{\"x\":{}", "[".repeat(100_000)), "truncated");
    assert_refused(r#"{"x":"#.repeat(100_000), "limit of 64 levels");
    let deep = "[".repeat(100_000) + &"]".repeat(100_000);
    assert_refused(format!(r#"{{"x":{deep},"points":[[{deep},0]]}}"#), "in `points`");
}

#[test]
fn an_answer_may_change_the_embedding_but_not_the_graph() {
    let question = one(format!(r#"{{{K4},"outer":[0,1,2],"labels":["a","b","c","d"]}}"#));
    let answer = |line: &str| question.with_answer(line);
    assert_eq!(answer(&format!("{{{K4}}}")).unwrap(), question);
    let drawn = answer(r#"{"points":[[0,3],[3,0],[0,0],[1,1]]}"#).unwrap();
    assert_eq!((&drawn.graph, &drawn.labels), (&question.graph, &question.labels));
    let mirrored = answer(r#"{"rotation":[[2,3,1],[0,3,2],[1,3,0],[2,1,0]],"outer":[0,2,1]}"#);
    assert_ne!(mirrored.unwrap().graph, question.graph);
    for other in [r#"{"rotation":[[1],[0],[3],[2]]}"#, r#"{"edges":[[0,1]]}"#, "points", ""] {
        assert!(answer(other).is_err(), "{other}");
    }
}
