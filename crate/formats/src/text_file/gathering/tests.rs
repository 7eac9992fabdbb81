use std::io::Write;

use flate2::Compression;
use flate2::write::GzEncoder;
use linkscope_model::ReadOptions;

use super::Gathering;
use crate::decode::input::Input;

const LIMIT: usize = 100;

/// The refusal, if there is one, and how many bytes were held by then.
fn gather(file: &[u8], piece: usize, options: &str) -> (Option<String>, usize) {
    let options = ReadOptions::from_json(options).unwrap();
    let (mut gathering, mut input) = (Gathering::new(LIMIT, 50), Input::default());
    let mut pieces = file.chunks(piece);
    loop {
        match gathering.fill(&mut input, &options) {
            Ok(false) => match pieces.next() {
                Some(piece) => input.push(piece),
                None => input.end(),
            },
            outcome => {
                return (
                    outcome.err().map(|error| error.to_string()),
                    input.available().len(),
                );
            }
        }
    }
}

#[test]
fn a_text_passes_at_the_limit_and_is_refused_one_vertex_later() {
    let edges = format!(r#"],"edges":[{}[0,1,1]]}}]}}"#, "[0,1,1],".repeat(99));
    for (start, vertex, end) in [
        ("[", "[1,-2.5e-3,3],", "]"),
        ("[", r#"{"x": 1, "y": 2, "z": 3},"#, "]"),
        (
            r#"{"version":3,"curves":[{"name":"\"1 2 3 #","id":7,"points":["#,
            "[1,2,3],",
            &edges,
        ),
        (r#"{"left": ["#, "[1, 2, 3],\n", "]}"),
        ("{", "{1/2, 1.5*^-3, 3`16},\n", "}"),
        (
            "a = np.array([ # 1 2 3\n",
            "[np.float64(1), 2., .3],\n",
            "], dtype=float32)",
        ),
        ("Run 1 of 2 on day 3\n# 1 2 3\n", "1 2 3\n", "// 4 5 6\n"),
        ("name,x,y,z\r\n", "left,1,2,3\r\n", ""),
        ("o ring\n", "v 1 2 3\nvn 0 0 1\n", "l 1 2 3\n"),
    ] {
        for piece in [1, 7, 10_000] {
            let refusal = |count| {
                gather(
                    format!("{start}{}{end}", vertex.repeat(count)).as_bytes(),
                    piece,
                    "{}",
                )
                .0
            };
            assert_eq!(refusal(LIMIT), None, "{vertex}");
            assert_eq!(
                refusal(LIMIT + 1).as_deref(),
                Some("the file is past the limit of 100 vertices"),
                "{vertex}"
            );
        }
    }
}

#[test]
fn the_rest_of_a_gzip_file_is_not_unpacked() {
    let rows: String = (0..30_000_u64)
        .map(|k| format!("[{},1,2],", k * k % 9973))
        .collect();
    let mut packed = GzEncoder::new(Vec::new(), Compression::fast());
    write!(packed, "[{rows}").unwrap();
    let (refusal, held) = gather(&packed.finish().unwrap(), usize::MAX, "{}");
    assert!(
        refusal.unwrap().contains("past the limit") && held < rows.len() / 10,
        "{held}"
    );
}

#[test]
fn a_count_in_a_header_is_refused_before_the_rows() {
    let file = format!(
        "VECT\n1 112000000 0\n-112000000\n0\n{}",
        "1 2 3\n".repeat(1000)
    );
    let (refusal, held) = gather(file.as_bytes(), 100, "{}");
    assert_eq!(
        refusal.unwrap(),
        "line 2: the file is past the limit of 10,000,000 vertices"
    );
    assert_eq!(held, 600);
}

#[test]
fn frames_that_are_not_wanted_of_a_list_do_not_count() {
    let file = format!("[{}]", "[[[0,0,0],[1,0,0],[0,1,0]]],".repeat(LIMIT));
    assert!(gather(file.as_bytes(), 100, "{}").0.is_some());
    assert_eq!(
        gather(file.as_bytes(), 100, r#"{"frames": {"stop": 2}}"#).0,
        None
    );
}
