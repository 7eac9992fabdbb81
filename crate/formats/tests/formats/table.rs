use linkscope_model::Kind;

use crate::support::*;

#[test]
fn every_usual_layout_gives_the_same_rings() {
    let cases = [
        "<A>\n<B>",
        "<A:{x},{y},{z}>\n<B:{x},{y},{z}>",
        "<A:{x}, {y}, {z}>\n<B:{x} , {y} , {z}>",
        "<A:{x},\t{y},\t{z}>\n<B:{x},\t{y},\t{z}>",
        "<A:{x}|{y}|{z}>\n<B:{x}|{y}|{z}>",
        "<A:{x}\t\t{y}\t{z}>\n<B:{x}\t{y} {z}>",
        "<A:{x}\u{a0}{y}\u{a0}{z}>\n<B>",
        "<A:({x}, {y}, {z}),>\n<B:({x}, {y}, {z})>",
        "<A:{x} {y} {z};>\n<B:{x} {y} {z};>",
        "<A:\"{x}\",\"{y}\",\"{z}\">\n<B:{x},{y},{z},,>",
        "sep=;\n<A:;;{x};{y};{z}>;;;;\n<B:;;{x};{y};{z}>",
        "<A:{x} {y} {z} # a remark>\n<B:{x} {y} {z}// another>",
        "<A:{x},{y},{z} # one, two>\n<B:{x},{y},{z}>",
        "% MATLAB\n! Fortran\n// C\n<A>&\n<B>",
        "Two rings with 8 points\n2024-05-01\n-----\n<A>\n<B>\nEnd of data\n",
        "<A:{x} {y} {z}\n>\n\n<B:{x} {y} {z}\n>",
        "<A>NaN\n<B>",
        "0 0 0\n\n2.5 0 0.25\n2.5 2.5 0\n0 2.5 -0.125\nNaN NaN NaN\n<B>",
        "<A:{x},{y},{z}>#N/A,#N/A,#N/A\n<B:{x},{y},{z}>",
        "# Component 0\n<A># Component 1\n<B>",
        "Component 1 of 2\n<A>Component 2 of 2\n<B>",
        "CHN a\n<A:{i} {x} {y} {z}>CHN b\n<B:{i} {x} {y} {z}>END\n",
        "x y z\n<A>x y z\n<B>",
        "First\n<A>\nSecond\n<B>",
        "<A>0 0 1e-17\n\n<B>",
        "<A:{i} {x} {y} {z}><B:{i} {x} {y} {z}>",
        "<A:{i} {x} {y} {z}>1 0 0 0\n<B:{i} {x} {y} {z}>",
        "<A:P{i} {x} {y} {z}><B:P{i} {x} {y} {z}>",
        "<A:0.{i} {x} {y} {z}><B:0.{i} {x} {y} {z}>",
        "<A:1.0e+00 {x} {y} {z}><B:2 {x} {y} {z}>",
        "<A:1 {i} {x} {y} {z}><B:2 {i} {x} {y} {z}>",
        "<A:{i} left {x} {y} {z}><B:{i} right {x} {y} {z}>",
        "<A:Ring 1 {x} {y} {z}><B:Ring 2 {x} {y} {z}>",
        "<A:{x} {y} {z} 7><B:{x} {y} {z} 8>",
        "<A:{x} {y} {z} 0.05>\n<B:{x} {y} {z} 0.05>",
        "<A:C {x} {y} {z}>\n<B:C {x} {y} {z}>",
        "<A:v {x} {y} {z}>\n<B:v {x} {y} {z}>",
        "# z y x\n<A:{z} {y} {x}>\n<B:{z} {y} {x}>",
        "# columns: y x z in mm\n<A:{y} {x} {z}>\n<B:{y} {x} {z}>",
        "# y is up, x and z in metres\n<A>\n<B>",
        "Y (mm) X (mm) Z (mm)\n<A:{y} {x} {z}>\n<B:{y} {x} {z}>",
        "z,y,x\nmm,mm,mm\n<A:{z},{y},{x}>\n<B:{z},{y},{x}>",
        "\"Z\n(mm)\",\"Y\n(mm)\",\"X\n(mm)\"\n<A:{z},{y},{x}>\n<B:{z},{y},{x}>",
        "PosZ,pos_y,xcoord,vx,vy,vz\n<A:{z},{y},{x},1,2,3>\n<B:{z},{y},{x},1,2,3>",
        "Points:2,Points:1,Points:0\n<A:{z},{y},{x}>\n<B:{z},{y},{x}>",
        ",x,y,z,loop\n<A:{i},{x},{y},{z},a><B:1{i},{x},{y},{z},b>",
        ",0,1,2\n<A:{i},{x},{y},{z}><B:{i},{x},{y},{z}>",
        "\"x\" \"y\" \"z\"\n<A:\"{i}\" {x} {y} {z}><B:\"{i}\" {x} {y} {z}>",
        "#,x,y,z\n<A:{i},{x},{y},{z}><B:{i},{x},{y},{z}>",
        "id,x,y,z\n<A:{i},{x},{y},{z}>\n<B:{i},{x},{y},{z}>",
        "id,x,y,z\n<A:5,{x},{y},{z}><B:3,{x},{y},{z}>",
        "id,x,y,z,curve\n<A:{i},{x},{y},{z},a><B:{i},{x},{y},{z},b>",
        "name,x,y,z\n<A:@SUM(A1),{x},{y},{z}><B:=1+1,{x},{y},{z}>",
        "Gruppe;x;y;z\n<A:a;{x};{y};{z}><B:b;{x};{y};{z}>",
        "molecule,chain,x,y,z\n<A:1,A,{x},{y},{z}><B:2,A,{x},{y},{z}>",
        "curve,x,y,z,note\n<A:a,{x},{y},{z},><B:b,{x},{y},{z},\"two\nlines, {i}\">",
        "0 2.5 2.5 0\n0 0 2.5 2.5\n0 0.25 0 -0.125\n\n1.25 1.5 4.5 4.25\n1.5 1.25 1.25 1\n-1.5 1.5 1.75 -1.5\n",
    ];
    each(cases, |template| {
        let file = text(template);
        assert_rings(&file);
        for ending in ["\r\n", "\r", "\r\r\n"] {
            assert_rings(file.replace('\n', ending));
        }
    });
}

#[test]
fn encodings_keep_names() {
    let file =
        text("curve\tx\ty\tz\n<A:Anneau é€\t{x}\t{y}\t{z}><B:\"B \"\"2\"\"\"\t{x}\t{y}\t{z}>");
    let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| -> Vec<u8> {
        mark.encode_utf16()
            .chain(file.encode_utf16())
            .flat_map(bytes)
            .collect()
    };
    let windows = file.chars().map(|c| if c == '€' { 0x80 } else { c as u8 });
    for bytes in [
        format!("\u{feff}{file}\u{1a}").into_bytes(),
        utf16("\u{feff}", u16::to_le_bytes),
        utf16("\u{feff}", u16::to_be_bytes),
        utf16("", u16::to_le_bytes),
        utf16("", u16::to_be_bytes),
        windows.collect(),
    ] {
        assert_eq!(names(&assert_rings(bytes)), ["Anneau é€", "B \"2\""]);
    }
}

#[test]
fn numbers_are_read_in_every_spelling() {
    for (row, expected) in [
        ("+1.5D+01 −.5 1.0-100", [15.0, -0.5, 1e-100]),
        ("2.5*^-3 5. 1Q2", [0.0025, 5.0, 100.0]),
        ("1,5 -2,25 3,0E+02", [1.5, -2.25, 300.0]),
        ("1.234,5;1.000;-2", [1234.5, 1000.0, -2.0]),
        ("1 234,5;1\u{202f}000;0,125", [1234.5, 1000.0, 0.125]),
        ("1'234.5\t1\t2", [1234.5, 1.0, 2.0]),
        ("\"1,234.5\",\"1,000\",2", [1234.5, 1000.0, 2.0]),
        ("\"1,5\",\"1,250\",2", [1.5, 1.25, 2.0]),
    ] {
        let separator = [';', '\t', '"', ' ']
            .into_iter()
            .find(|&c| row.contains(c))
            .unwrap();
        let others = "0 0 0\n0 7 0\n0 0 7\n".replace(' ', &separator.to_string().replace('"', ","));
        assert_eq!(
            points(&scene(format!("{row}\n{others}")).frames[0])[0][0],
            expected,
            "{row}"
        );
    }
}

#[test]
fn ambiguous_and_broken_tables_are_refused_with_line_and_cause() {
    let cases = [
        ("", "empty"),
        ("hello\nworld\n", "no row of three numbers"),
        ("0 0\n1 0\n1 1\n0 1\n", "line 1: this row has 2 values"),
        ("0 0\n<A>", "line 1: this row has 2 values"),
        ("0 O 0\n<A>", "line 1: “O” is not a number"),
        ("O O 0\n<A>", "line 1: “O” is not a number"),
        ("1mm 2mm 3mm\n<A>", "line 1"),
        ("0;0;1\n<A>", "line 1"),
        ("<A:a,{x},{y},{z}>a,1", "line 5: this row has 2 values"),
        ("a,0,abc,0\n<A:a,{x},{y},{z}>", "line 1: “abc” is not"),
        (
            "<A:loop1 {x} {y} {z}>loop1 1 O 1\nloop1 2 2 2\n",
            "line 5: “O” is not a number",
        ),
        (
            "<A:loop1 {x} {y} {z}>loop1 1\n<B:loop1 {x} {y} {z}>",
            "line 5: this row has 2 values",
        ),
        (
            "<A:left {x} {y} {z}>\nright 1 abc 1\n<B:right {x} {y} {z}>",
            "line 6: “abc” is not a number",
        ),
        (
            "left 1 abc 1\n<A:left {x} {y} {z}>",
            "line 1: “left 1 abc 1” is neither a title nor",
        ),
        (
            "1,abc,def\n<A:{x},{y},{z}>",
            "line 1: “1,abc,def” is neither",
        ),
        ("x,y\n0,0\n1,0\n1,1\n", "line 1: no column is named z"),
        ("<A>1 1", "line 5: this row has 2 values"),
        ("<A>oops\n<B>", "line 5: “oops” is not a row of numbers"),
        ("<A>...\n<B>", "line 5"),
        ("<A>1 NaN 1\n", "line 5: the coordinate “NaN” is not finite"),
        (
            "<A>1 1e999 1\n",
            "line 5: the coordinate “1e999” is not finite",
        ),
        (
            "<A:{x},{y},{z}>#DIV/0!,1,1\n",
            "line 5: “#DIV/0!” is not a number",
        ),
        ("<A:{x},{y},{z}>1,,1\n", "line 5: a coordinate is missing"),
        ("<A>\n1 1 1\n2 2 2\n", "line 6: too few points"),
        (
            "Component 1\n<A>Component 2\n",
            "line 6: the file is cut short",
        ),
        (
            "0.000 0.000 0.000\n1.000 0.000 0.000\n1.000 1.000 0.000\n0.000 1.000 0.2",
            "line 4: the file is cut short",
        ),
        (
            "0,0,0,0,0,0\n2,5,0,0,0,2\n2,5,2,5,0,0\n0,0,2,5,0,1\n",
            "line 1: this row has 6 values",
        ),
        (
            "x,y,z\n0,0,0\n2,5,0,0,25\n",
            "line 3: this row has 5 values",
        ),
        (
            "0;0;0\n1,5;0;0\n1.5;1;0\n0;1;0\n",
            "line 3: decimal points and decimal commas are mixed",
        ),
        (
            "0;0;0\n1,500;0;0\n1,500;750;0\n0;750;0\n",
            "line 2: “1,500” could be a decimal or",
        ),
        (
            "0;0;0,5\n1.500;0;0\n1;1;0\n0;1;0\n",
            "line 2: “1.500” could be a decimal or",
        ),
        ("<A:{x} {y} {z} {z}>", "line 1: the rows have 4 values"),
        ("<A:0.{i} {x} {y} 0.5>", "line 1: the rows have 4 values"),
        (
            "<A:1 1 {x} {y} {z}><B:1 2 {x} {y} {z}><A:2 1 {x} {y} {z}>",
            "not clear which",
        ),
        (
            "1 0 0 0\n1 1 0 0\n1 0 1 0\n",
            "line 1: these three rows could be",
        ),
        (
            "0 1 2 3 4\n0 1 0 1\n5 0 1 0 1\n",
            "line 2: this row has 4 values",
        ),
        (
            "x1,y,z,x2\n<A:{x},{y},{z},1>",
            "line 1: several columns could be",
        ),
        ("t,x,y\n<A:{x},{y},{z}>", "line 1: no column is named z"),
        (
            "r,theta,phi\n<A:{x},{y},{z}>",
            "line 1: the columns hold angles",
        ),
        ("x y z\n<A>\nz y x\n<B>", "line 7"),
        (
            "curve,x,y,z\n<A:a,{x},{y},{z}><B:b,{x},{y},{z}><A:a,{x},{y},{z}>",
            "line 10: curve “a” began on line 2",
        ),
        (
            "index,x,y,z\n1,0,0,0\n3,1,1,0\n2,1,0,0\n4,0,1,0\n",
            "line 4: the index “2” is not above",
        ),
        ("PK\x03\x04", "zip archive"),
        ("<A>\0\x01", "line 5: the file holds binary data"),
    ];
    each(cases, |(template, words)| {
        assert_refused(text(template), words);
    });
}

#[test]
fn three_rows_are_points_or_axes_as_their_shape_says() {
    let square = scene("0 0 1\n2 0 0\n0 3 0\n");
    assert_eq!(
        points(&square.frames[0]),
        [[[0.0, 0.0, 1.0], [2.0, 0.0, 0.0], [0.0, 3.0, 0.0]]]
    );
    assert_noted(&square, "three points");
    assert_frames("z,0,0.25,0,-0.125\nx,0,2.5,2.5,0\ny,0,0,2.5,2.5\n", &[&[A]]);
    assert_eq!(
        points(&scene("1 0 0 1\n2 2 0 0\n3 0 3 0\n").frames[0]),
        points(&square.frames[0])
    );
}

#[test]
fn ids_may_take_turns_or_stand_only_on_the_first_row() {
    let [a, b] = [rows(&A, "a,{x},{y},{z}"), rows(&B, "b,{x},{y},{z}")];
    let turns: String = a
        .lines()
        .zip(b.lines())
        .map(|(a, b)| format!("{a}\n{b}\n"))
        .collect();
    assert_noted(&assert_rings(format!("curve,x,y,z\n{turns}")), "take turns");
    let merged = format!(
        "curve,x,y,z\n{}{}",
        a.replace("\na", "\n"),
        b.replace("\nb", "\n")
    );
    assert_noted(&assert_rings(merged), "empty id");
}

#[test]
fn doubts_are_noted() {
    let arc: Vec<[f64; 3]> = (0..20)
        .map(|k| [f64::from(k), f64::from(k % 2), 0.0])
        .collect();
    let far: Vec<[f64; 3]> = arc.iter().rev().map(|p| [p[0], p[1], 50.0]).collect();
    let [arc, far] = [arc, far].map(|points| rows(&points, "{x} {y} {z}"));
    for (file, words) in [
        (arc.clone(), "may be meant to be open: curve 1 (13 times)"),
        (arc + &far, "curve 1 after its point 20"),
        (
            "0;0;0\n1.500;0;0\n750;750;0\n0;750;0".into(),
            "“1.500” (line 2) was read as a decimal mark",
        ),
        (text("<A>0 0 0\n<B>"), "comes back to its start"),
        (text("<A># 5 5 5\n"), "commented out were skipped: line 5"),
        (
            text("x (mm),y (cm),z (mm)\n<A:{x},{y},{z}>"),
            "different units",
        ),
        (text("x,y,z,w2\n<A:{x},{y},{z},1>"), "ignored"),
        (
            text("<A:{i} {x} {y} {z}>5 1 1 1\n7 0 1 2\n"),
            "rows may be missing: line 6",
        ),
        (text("0,1,2\n<A:{x},{y},{z}>"), "If it numbers the columns"),
    ] {
        assert_noted(&scene(file), words);
    }
    assert!(notes(&scene(text("Title\n<A>0 0 0\n<B>")))[1].starts_with("A curve jumps"));
    assert!(!notes(&scene(text("<A>\n<B>"))).concat().contains("may be"));
}

#[test]
fn a_row_with_no_coordinates_does_not_split_a_named_ring() {
    let (left, right) = (ring(14, 0.0), ring(14, 3.0));
    let file = |before: &[[f64; 3]], missing: &str, after: &[[f64; 3]]| {
        let [before, after] = [before, after].map(|points| rows(points, "ring1,{x},{y},{z}"));
        format!(
            "curve,x,y,z\n{before}{missing}\n{after}{}",
            rows(&right, "ring2,{x},{y},{z}")
        )
    };
    let cells = [
        "#N/A", "NA", "#VALUE!", "#DIV/0!", "null", "None", "NaN", "",
    ];
    let missing = cells.map(|cell| format!("ring1,{cell},{cell},{cell}"));
    for missing in missing
        .iter()
        .map(String::as_str)
        .chain(["#N/A,#N/A,#N/A,#N/A"])
    {
        for at in [1, 6, 13] {
            let read = scene(file(&left[..at], missing, &left[at..]));
            assert_eq!(points(&read.frames[0]), [&left[..], &right], "{missing}");
            assert_eq!(
                (
                    doubts(&read).len(),
                    coded(&read, "empty-rows-skipped").place.line
                ),
                (0, Some(at + 2))
            );
        }
        let read = scene(file(&left[..6], missing, &left[7..]));
        assert_eq!(names(&read), ["ring1", "ring2"]);
        assert_eq!(coded(&read, "missing-points").place.line, Some(8));
    }
    let read = scene(file(&left, "ring1,NaN,NaN,NaN", &ring(14, 1.0)));
    assert_eq!(names(&read), ["ring1", "ring1", "ring2"]);
}

#[test]
fn without_names_such_a_row_parts_rings_and_distant_lines_only() {
    let plain = |points: &[[f64; 3]]| rows(points, "{x} {y} {z}");
    let whole = ring(14, 0.0);
    let read = scene(plain(&whole[..6]) + "NA NA NA\n" + &plain(&whole[7..]));
    assert_eq!(
        points(&read.frames[0]),
        [[&whole[..6], &whole[7..]].concat()]
    );
    coded(&read, "missing-points");
    for pair in [[whole.clone(), ring(14, 0.5)], [zigzag(0.0), zigzag(1.0)]] {
        let read = scene(plain(&pair[0]) + "NaN NaN NaN\n" + &plain(&pair[1]));
        assert_eq!(points(&read.frames[0]), pair);
    }
}

/// A header, and then the rows of two curves beside each other.
fn side_by_side(header: &str, left: &[[f64; 3]], right: &[[f64; 3]]) -> String {
    let cells = |points: &[[f64; 3]], k: usize| {
        points
            .get(k)
            .map_or(",,".into(), |[x, y, z]| format!("{x},{y},{z}"))
    };
    let row = |k| format!("{},{}\n", cells(left, k), cells(right, k));
    format!(
        "{header}\n{}",
        (0..left.len().max(right.len()))
            .map(row)
            .collect::<String>()
    )
}

#[test]
fn curves_may_stand_side_by_side() {
    let (short, long) = (ring(9, 0.0), ring(14, 3.0));
    for header in [
        "x,y,z,x2,y2,z2",
        "x1,y1,z1,x2,y2,z2",
        "x,y,z,x.1,y.1,z.1",
        "X (mm),Y (mm),Z (mm),X (mm),Y (mm),Z (mm)",
        "Ax,Ay,Az,Bx,By,Bz",
        "xa,ya,za,xb,yb,zb",
        "left_x,left_y,left_z,right_x,right_y,right_z",
        "x,y,z,ring2_x,ring2_y,ring2_z",
        "# x1 y1 z1 x2 y2 z2",
    ] {
        for pair in [[&long, &long], [&short, &long], [&long, &short]] {
            let file = side_by_side(header, pair[0], pair[1]);
            for file in [file.replace(",,,\n", "\n"), file.replace(',', "\t"), file] {
                let read = scene(&file);
                assert_eq!(points(&read.frames[0]), pair.map(Vec::clone), "{file}");
                assert_eq!(doubts(&read).len(), 0, "{file}");
            }
        }
    }
    let frames =
        "frame,x1,x2,y1,y2,z1,z2\n<A:1,{x},{x},{y},{y},{z},{z}><B:2,{x},{x},{y},{y},{z},{z}>";
    assert_frames(text(frames), &[&[A, A], &[B, B]]);
}

#[test]
fn vectors_and_edges_beside_a_curve_are_no_second_curve() {
    for header in [
        "x,y,z,Bx,By,Bz",
        "x,y,z,d1x,d1y,d1z",
        "x,y,z,x_err,y_err,z_err",
        "pos_x,pos_y,pos_z,spin_x,spin_y,spin_z",
        "wire_x,wire_y,wire_z,normal_x,normal_y,normal_z",
    ] {
        assert_frames(side_by_side(header, &A, &B), &[&[A]]);
    }
    let ends = [&A[1..], &A[..1], &B[1..], &B[..1]].concat();
    let read = assert_rings(side_by_side("x1,y1,z1,x2,y2,z2", &[A, B].concat(), &ends));
    coded(&read, "rows-as-edges");
}

#[test]
fn spare_points_are_left_out() {
    for template in [
        "20 20 20\n\n<A>\n<B>",
        "<A>\n0 0 0\n0 0 0\n\n<B>",
        "<A>\n<B>\n0 0 0\n0 0 0\n0 0 0\n0 0 0\n",
        "curve,x,y,z\norigin,0,0,0\n<A:a,{x},{y},{z}><B:b,{x},{y},{z}>",
    ] {
        let read = assert_rings(text(template));
        assert_eq!(
            (coded(&read, "single-points").kind, doubts(&read).len()),
            (Kind::Note, 0)
        );
    }
    let whole = ring(24, 0.0);
    let padded = scene(rows(&whole, "{x} {y} {z}") + &"0 0 0\n".repeat(5));
    assert_eq!(
        (points(&padded.frames[0]), doubts(&padded).len()),
        (vec![whole], 0)
    );
    assert_refused(text("0 0 -1\n\n<A>"), "line 1: too few points");
    assert_refused(
        "1 1 1\n1 1 1\n1 1 1\n1 1 1\n",
        "every vertex is at the same place",
    );
}

#[test]
fn blocks_that_look_like_frames_are_doubted() {
    let blocks = |step: f64| {
        let block = |k| rows(&ring(12, step * f64::from(k)), "{x} {y} {z}") + "\n";
        scene((0..6).map(block).collect::<String>())
    };
    coded(&blocks(0.1), "curves-or-frames");
    assert_eq!(doubts(&blocks(3.0)).len(), 0);
}

#[test]
fn a_curve_of_many_rows_keeps_them_all() {
    let (long, short) = (ring(70_000, 0.0), ring(9, 3.0));
    let row = |[x, y, z]: &[f64; 3]| format!("{x} {y} {z}\n");
    let file = [&long, &short]
        .map(|points| points.iter().map(row).collect::<String>())
        .join("\n");
    assert!(points(&read(file.as_bytes(), "").unwrap().frames[0]) == [long, short]);
}
