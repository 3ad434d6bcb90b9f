//! What all subcommands share, and `verify`, `merge` and `check`, end to end.

use std::fs;
use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use crate::support::{run, woodcut};

const WOODCUT: &str = env!("CARGO_BIN_EXE_woodcut");
const K4: &str = r#"{"rotation":[[1,3,2],[2,3,0],[0,3,1],[0,1,2]]"#;

fn k4(keys: &str) -> String {
    format!("{K4}{keys}}}\n")
}

#[test]
fn every_subcommand_has_an_example_in_its_help() {
    let help = woodcut(&["--help"], "");
    let lines = help.text().lines().skip_while(|line| *line != "Commands:").skip(1);
    let names = lines.take_while(|line| !line.is_empty()).filter(|line| !line.starts_with("   "));
    let names: Vec<_> = names
        .filter_map(|line| line.split_whitespace().next())
        .filter(|&name| name != "help")
        .collect();
    assert!(names.len() >= 11, "{names:?}");
    for name in names {
        let help = woodcut(&[name, "--help"], "");
        let (_, examples) = help.text().split_once("Example").unwrap_or_else(|| panic!("{name}"));
        assert!(examples.contains(&format!("woodcut {name}")), "{name}");
    }
    assert!(woodcut(&["completions", "bash"], "").text().contains("transversal-compact"));
}

#[test]
fn a_mistyped_name_gets_a_suggestion() {
    woodcut(&["draw", "shnyder"], "").assert_refused("a similar value exists: 'schnyder'");
    woodcut(&["enumerate", "polyhedrons", "5"], "").assert_refused("'polyhedra");
    woodcut(&["verify", "map/dualty"], "").assert_refused("did you mean \"map/duality\"?");
    woodcut(&["verify", "duality"], "").assert_refused("did you mean \"map/duality\"?");
    woodcut(&["draw", "schnyder", "--min-k"], "")
        .assert_refused("--min-k does not apply to schnyder");
}

#[test]
fn the_outer_face_may_be_given_by_numbers_or_labels() {
    let outer = |arguments: &[&str], input: &str| {
        woodcut(arguments, input).records()[0]["outer"].to_string()
    };
    assert_eq!(outer(&["draw", "schnyder", "--outer", "3,1,0"], &k4("")), "[3,1,0]");
    woodcut(&["draw", "schnyder", "--outer", "0,1,3"], k4("")).assert_refused("counterclockwise");
    woodcut(&["draw", "schnyder", "--outer", "0,1,4"], k4("")).assert_refused("no vertex \"4\"");
    let bare = "from,to\na,b\nb,c\nc,a\na,d\nb,d\nc,d\n";
    assert_eq!(outer(&["draw", "schnyder", "--outer", "d,a,b"], bare), "[3,0,1]");
    assert_eq!(outer(&["draw", "schnyder", "--outer", "d,b,a"], bare), "[3,1,0]");
}

#[test]
fn a_refusal_leaves_the_old_output_file_as_it_was() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("drawings.json");
    fs::write(&path, "old").unwrap();
    let arguments = ["draw", "schnyder", "-o", path.to_str().unwrap()];
    woodcut(&arguments, k4("") + "{\"rotation\":[[1],[]]}").assert_refused("record 2");
    assert_eq!(fs::read_to_string(&path).unwrap(), "old");
    assert_eq!(woodcut(&arguments, k4("")).text(), "");
    assert!(fs::read_to_string(&path).unwrap().contains("\"points\""));
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    woodcut(&["draw", "schnyder", "-o", "picture.png"], k4("")).assert_refused("write .svg");
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let mut command = Command::new(WOODCUT);
    let command = command
        .args(["enumerate", "triangulations", "20"])
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    BufReader::new(child.stdout.take().unwrap()).read_line(&mut String::new()).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &[][..]));
}

#[test]
fn verify_says_how_far_it_went() {
    let table = woodcut(&["verify", "map/duality", "--size", "3"], "");
    let row: Vec<_> = table.text().lines().nth(1).unwrap().split_whitespace().collect();
    assert_eq!(row, ["map/duality", "3", "65", "holds"]);
    let report = &woodcut(&["verify", "map/duality", "--size", "0", "--json"], "").records()[0];
    assert_eq!((&report["verdict"], &report["cases"]), (&"empty".into(), &0.into()));
    assert_eq!(report["version"], env!("CARGO_PKG_VERSION"));
    woodcut(&["verify", "map/duality", "--size", "1000"], "").assert_refused("map/duality");
    let listed = woodcut(&["verify", "--list"], "");
    assert_eq!(listed.text().lines().count(), woodcut::claims::registry().len());
}

#[test]
fn verify_warns_of_a_size_far_above_the_default() {
    let claim = woodcut::claims::find("map/duality").unwrap();
    let listed = woodcut(&["verify", "map/duality", "--list"], "");
    let default = claim.default_size().to_string();
    assert_eq!(listed.text().split_whitespace().nth(1), Some(&*default));
    assert_eq!(woodcut(&["verify", "map/duality", "--size", "3"], "").stderr, "");

    // The journal cannot be opened, which ends the run just after the warning.
    let far = woodcut(&["verify", "--size", "10", "--journal", "no-such-folder/journal"], "");
    far.assert_refused("--size 10 is far above the default size");
}

#[test]
fn a_refusal_says_what_the_style_takes() {
    let path = r#"{"edges":[[0,1],[1,2],[2,3]]}"#;
    for (style, class) in [("convex", "3-connected"), ("one-bend", "4-regular")] {
        woodcut(&["draw", style], path).assert_refused(&format!("{style} takes {class} maps"));
    }
}

#[test]
fn the_replay_command_of_a_witness_fails_again() {
    let reports = woodcut(&["verify", "transversal/", "--size", "5", "--json"], "").records();
    let replay = reports
        .iter()
        .filter_map(|report| report["witness"]["replay"].as_str())
        .find(|c| c.starts_with("echo"));
    let replay = replay.unwrap().replace("| woodcut", "| \"$0\"");
    let again = run(Command::new("sh").args(["-c", &replay, WOODCUT]), "");
    assert_eq!(again.code, Some(1), "{}", again.stderr);
    assert!(
        woodcut(&["verify", "map/duality", "--replay", "-"], k4(r#","outer":[0,1,2]"#))
            .text()
            .contains("holds")
    );
}

#[test]
fn shards_merge_into_the_unsharded_report() {
    let verify = |more: &[&str]| {
        woodcut(
            &[&["verify", "transversal/", "baxter/", "--size", "7", "--json"], more].concat(),
            "",
        )
        .text()
        .to_owned()
    };
    let shards = ["0/3", "1/3", "2/3"].map(|shard| verify(&["--shard", shard]));
    assert_eq!(woodcut(&["merge", "-"], shards.concat()).text(), verify(&["--threads", "1"]));

    let merge = |parts: &[&str]| woodcut(&["merge", "-"], parts.concat());
    let [first, second, third] = shards.each_ref().map(String::as_str);
    merge(&[first, third]).assert_refused("missing; run them again: 1/3");
    merge(&[first, second, third, first]).assert_refused("repeated; give each once: 0/3");
    merge(&[first, second, &third[..third.len() - 9]])
        .assert_refused("truncated; run them again: 2/3");
    merge(&[first, second.split_once('\n').unwrap().1, third])
        .assert_refused("truncated; run them again: 1/3");
}

#[cfg(unix)]
#[test]
fn an_interrupted_run_keeps_what_it_finished() {
    let folder = tempfile::tempdir().unwrap();
    let journal = folder.path().join("journal");
    let verify = |size| {
        ["verify", "map/duality", "--json", "--journal", journal.to_str().unwrap(), "--size", size]
    };
    let mut child = Command::new(WOODCUT)
        .args(verify("20"))
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    while fs::read_to_string(&journal).unwrap_or_default().lines().count() < 4 {
        assert!(child.try_wait().unwrap().is_none());
        std::thread::sleep(std::time::Duration::from_millis(10));
    }
    run(Command::new("sh").args(["-c", &format!("kill {}", child.id())]), "").text();
    let output = child.wait_with_output().unwrap();
    // Under `nohup` the command leaves signals alone, and only the journal is kept.
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let ignored = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    if ignored.is_none_or(|mask| u128::from_str_radix(mask.trim(), 16).unwrap() & 1 == 0) {
        assert_eq!(output.status.code(), Some(130));
        let report: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
        assert!(report["finished"] == false && report["max_size"].as_u64() >= Some(3), "{report}");
        woodcut(&["merge", "-"], &output.stdout).assert_refused("truncated");
    }

    let noted = fs::read(&journal).unwrap();
    assert_eq!(woodcut(&verify("3"), "").records()[0]["cases"], 65);
    assert_eq!(fs::read(&journal).unwrap(), noted, "nothing was checked again");
    fs::write(&journal, "my notes\n").unwrap();
    woodcut(&verify("3"), "").assert_refused("not a journal");
}

#[test]
fn check_accepts_what_draw_and_structures_write() {
    for (class, command, properties) in [
        ("simple-maps", ["draw", "schnyder"], &["planar"][..]),
        ("polyhedra", ["draw", "convex"], &["planar", "convex", "schnyder"]),
        ("irreducible", ["draw", "transversal"], &["planar", "convex", "transversal"]),
        ("irreducible", ["draw", "rectangular"], &["rectangular"]),
        ("5c", ["draw", "pentagon"], &["planar", "5c"]),
        ("5-connected", ["draw", "pentagon"], &["planar", "5c"]),
        ("4-regular", ["draw", "one-bend"], &["planar", "one-bend", "permutation"]),
        ("quadrangulations", ["structures", "2-orientation"], &["2-orientation"]),
    ] {
        let answer = woodcut(&command, woodcut(&["sample", class, "20"], "").text());
        for property in properties {
            assert_eq!(
                woodcut(&["check", property], answer.text()).text(),
                "ok\n",
                "{class} {property}"
            );
            // The same geometry or structure does not fit the mirror image.
            let mut mirrored = answer.records().remove(0);
            if mirrored.get("twins").is_none() && mirrored.get("bends").is_none() {
                let reverse = |list: &mut serde_json::Value| list.as_array_mut().unwrap().reverse();
                mirrored["rotation"].as_array_mut().unwrap().iter_mut().for_each(reverse);
                mirrored["outer"].as_array_mut().unwrap()[1..].reverse();
                let verdict = woodcut(&["check", property], mirrored.to_string());
                assert_eq!(verdict.code, Some(1), "{class} {property}: {}", verdict.stderr);
            }
        }
    }
}

#[test]
fn check_reads_numbers_exactly_and_names_the_witness() {
    let with = |points: &str| {
        k4(&format!(r#","labels":["a","b","c","d"],"outer":[0,1,2],"points":{points}"#))
    };
    let on_edge = with("[[0,0.3],[0.3,0],[0,0],[0.1,0.2]]");
    let inside = with("[[0,0.3],[0.3,0],[0,0],[0.1,0.19999999999999999999999]]");
    let huge = with("[[0,3e400],[3e400,0],[0,0],[1,1]]");
    let verdicts = woodcut(&["check", "planar"], [inside, on_edge.clone(), huge].concat());
    assert_eq!(verdicts.code, Some(1));
    let lines: Vec<_> = std::str::from_utf8(&verdicts.stdout).unwrap().lines().collect();
    assert!(
        lines[0] == "ok"
            && lines[2] == "ok"
            && lines[1].starts_with("fails: ")
            && lines[1].contains("a-b"),
        "{lines:?}"
    );
    assert!(verdicts.stderr.contains("record 2"));

    let picture = woodcut(&["check", "planar", "--to", "svg"], &on_edge);
    assert!(
        picture.code == Some(1) && String::from_utf8_lossy(&picture.stdout).contains("#F0E442")
    );
    woodcut(&["check", "planar"], k4("")).assert_refused("`points` is missing");
    woodcut(&["check", "planar"], "").assert_refused("");
}

#[test]
fn check_holds_a_drawing_to_as_much_of_the_map_as_is_given() {
    let status = |flags: &[&str], record: String| {
        woodcut(&[&["check", "convex"], flags].concat(), record).code
    };
    let (straight, mirrored) =
        (r#","points":[[0,3],[3,0],[0,0],[1,1]]"#, r#","points":[[3,0],[0,3],[0,0],[1,1]]"#);
    assert_eq!(status(&[], k4(straight)), Some(0));
    assert_eq!(status(&["--outer", "3,1,0"], k4(straight)), Some(1));
    assert_eq!(status(&[], k4(mirrored)), Some(1));
    assert_eq!(status(&["--any-embedding"], k4(mirrored)), Some(0));
    let bare = |keys: &str| format!(r#"{{"edges":[[0,1],[1,2],[2,0],[0,3],[1,3]]{keys}}}"#);
    let kite = r#","points":[[0,0],[2,0],[1,1],[1,-1]]"#;
    assert_eq!(status(&[], bare(kite)), Some(0));
    assert_eq!(status(&["--outer", "0,2,1,3"], bare(kite)), Some(0));
    assert_eq!(status(&["--outer", "0,3,1,2"], bare(kite)), Some(1));
    assert_eq!(status(&[], bare(straight)), Some(1));
}

#[test]
fn check_holds_a_layout_to_its_sidedness() {
    let map = r#"{"rotation":[[1,6,5,3],[2,7,6,0],[3,4,7,1],[0,5,4,2],[2,3,5,6,7],[0,6,4,3],[0,1,7,4,5],[1,2,4,6]],
        "outer":[0,1,2,3],"rectangles":[null,null,null,null,[0,0,2,1],[0,1,1,2],[1,1,3,2],[2,0,3,1]]"#;
    let status = |flags: &[&str], keys| {
        woodcut(&[&["check", "rectangular"], flags].concat(), format!("{map}{keys}}}")).code
    };
    assert_eq!(status(&["--k", "2"], r#","k":2"#), Some(0));
    assert_eq!(status(&["--k", "1"], ""), Some(1));
    assert_eq!(status(&[], r#","k":1"#), Some(1));
}

/// From 10,000 vertices on, some stages run side by side.
#[test]
fn large_drawings_are_the_same_on_any_threads_and_are_read_back() {
    for (style, class, property) in [
        ("schnyder", "triangulations", "schnyder"),
        ("convex", "polyhedra", "convex"),
        ("transversal", "irreducible", "transversal"),
        ("rectangular", "irreducible", "rectangular"),
        ("pentagon", "5c", "planar"),
        ("one-bend", "4-regular", "one-bend"),
    ] {
        let map = woodcut(&["sample", class, "10100"], "");
        let [one, three] =
            ["1", "3"].map(|n| woodcut(&["draw", style, "--threads", n], map.text()));
        assert!(one.text() == three.text(), "{style}");
        assert_eq!(woodcut(&["check", property], three.text()).text(), "ok\n");
    }
}
