//! PQR, between spaces and in columns.

use crate::support::*;

#[test]
fn fields_stand_between_spaces_with_or_without_a_chain() {
    let named = text(
        "REMARK by hand\n<A:ATOM {i} CA GLY A {i} {x} {y} {z} -0.0252 1.908><B:ATOM {i} CA GLY B100{i} {x} {y} {z} 0.100 2 C>",
    );
    let read = assert_rings(named);
    assert_eq!(
        (names(&read), doubts(&read)),
        (vec!["Chain A", "Chain B"], vec![])
    );
    assert_noted(&read, "from a PQR file");
    assert_rings(text(
        "<A:ATOM\t{i}\tCA\tGLY\t{i}\t{x}\t{y}\t{z}\t0.000\t1.9><B:ATOM {i} CA GLY {i} {x} {y} {z} 0.000 1.9>",
    ));
}

#[test]
fn a_charge_with_few_digits_needs_the_extension() {
    let file = text("<A:ATOM      {i} CA GLY {i} {x} {y} {z} 0 1.9>");
    assert_eq!(
        points(&read(file.as_bytes(), "a.pqr").unwrap().frames[0]),
        [A]
    );
}

#[test]
fn numbers_may_run_together() {
    let moved = |by: f64| A.map(|point| point.map(|c| c + by));
    for (by, indent) in [(-200.0, ""), (2000.0, ""), (-200.0, "  ")] {
        let record = |(k, [x, y, z]): (usize, [f64; 3])| {
            format!("ATOM  {k:5}  CA  GLY A{k:4}    {indent}{x:8.3}{y:8.3}{z:8.3} -0.0252 1.9080\n")
        };
        let file: String = (1..).zip(moved(by)).map(record).collect();
        assert_frames(file, &[&[moved(by)]]);
    }
}

#[test]
fn a_record_that_lacks_a_field_is_refused() {
    let file = text("<A:ATOM {i} CA GLY A {i} {x} {y} {z} -0.0252 1.908>");
    assert_refused(
        file.trim_end().strip_suffix(" 1.908").unwrap(),
        "line 4: the record is cut short",
    );
    assert_refused(
        file.replace("2.5 2.5", "2.5 2.x"),
        "line 3: “2.x” is not a number",
    );
}
