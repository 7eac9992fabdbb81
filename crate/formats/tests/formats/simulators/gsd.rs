use super::*;

/// A name, a number of columns, the code of a type of four bytes, and the values.
type Chunk = (&'static str, u32, u8, Vec<[u8; 4]>);

fn whole(name: &'static str, columns: u32, values: &[u32]) -> Chunk {
    (
        name,
        columns,
        3,
        values.iter().map(|value| value.to_le_bytes()).collect(),
    )
}

fn real(name: &'static str, columns: u32, values: &[f64]) -> Chunk {
    (
        name,
        columns,
        9,
        values
            .iter()
            .map(|&value| (value as f32).to_le_bytes())
            .collect(),
    )
}

/// The index and the names come last, as in a file that has grown.
fn gsd(version: u32, frames: &[Vec<Chunk>]) -> Vec<u8> {
    let (mut file, mut index, mut names) = (vec![0; 256], Vec::new(), Vec::new());
    for (frame, chunks) in (0..).zip(frames) {
        for (name, columns, code, values) in chunks {
            if !names.contains(name) {
                names.push(name);
            }
            let id = names.iter().position(|own| own == name).unwrap() as u8;
            let rows = values.len() as u64 / u64::from(*columns);
            index.extend(
                [frame, rows, file.len() as u64]
                    .map(u64::to_le_bytes)
                    .concat(),
            );
            index.extend([columns.to_le_bytes(), [id, 0, *code, 0]].concat());
            file.extend(values.as_flattened());
        }
    }
    let name = |name: &&str| {
        if version == 1 {
            format!("{name:\0<64}")
        } else {
            format!("{name}\0")
        }
    };
    let mut list = names.iter().map(name).collect::<String>().into_bytes();
    list.resize(1024, 0);
    let fields = [
        0x65df_65df_65df_65df,
        file.len(),
        index.len() / 32,
        file.len() + index.len(),
        16,
    ];
    file[..40].copy_from_slice(&fields.map(|field| (field as u64).to_le_bytes()).concat());
    file[44..48].copy_from_slice(&(version << 16).to_le_bytes());
    file[112..117].copy_from_slice(b"hoomd");
    [file, index, list].concat()
}

fn positions(frame: usize) -> Chunk {
    real("particles/position", 3, &rings(frame).concat().concat())
}

/// Those of the first so many beads.
fn bonds(count: u32) -> [Chunk; 2] {
    let pairs: Vec<u32> = (0..count)
        .flat_map(|k| [k, k / 12 * 12 + (k + 1) % 12])
        .collect();
    [
        whole("bonds/N", 1, &[count]),
        whole("bonds/group", 2, &pairs),
    ]
}

fn first_frame() -> Vec<Chunk> {
    let sides = real("configuration/box", 1, &[30.0, 20.0, 40.0, 0.0, 0.0, 0.0]);
    [
        vec![sides, whole("particles/N", 1, &[24]), positions(0)],
        bonds(24).into(),
    ]
    .concat()
}

pub fn moving(version: u32, frames: usize) -> Vec<u8> {
    let later = (1..frames).map(|frame| vec![positions(frame)]);
    gsd(
        version,
        &[first_frame()].into_iter().chain(later).collect::<Vec<_>>(),
    )
}

#[test]
fn a_tilted_box_is_centred_and_its_images_are_used() {
    let scene = fixture("rings.gsd").read().unwrap();
    assert_has_rings(&scene, 2, 1.0);
    let cell = scene.frames[1].cell.unwrap();
    let vectors = cell.vectors().map(|vector| vector.to_array());
    assert_near(
        vectors.as_flattened(),
        &[30.0, 0.0, 0.0, 6.0, 20.0, 0.0, -4.0, 10.0, 40.0],
    );
    assert_near(&cell.origin().to_array(), &[-16.0, -15.0, -20.0]);
    assert_eq!(doubts(&scene), [""; 0]);
    let chosen = read_with(bytes("rings.gsd"), r#"{"atoms":["second"]}"#).unwrap();
    assert_near(
        &points(&chosen.frames[0]).concat().concat(),
        &rings(0)[1].concat(),
    );
}

#[test]
fn what_a_frame_leaves_out_is_as_in_the_first() {
    for version in [1, 2] {
        assert_has_rings(&scene(moving(version, 3)), 3, 1.0);
    }
    let read = scene(gsd(
        2,
        &[
            first_frame(),
            vec![positions(1)],
            vec![],
            vec![positions(3)],
        ],
    ));
    assert!(read.frames.len() == 4 && read.frames[2] == read.frames[0]);
    let fewer = vec![whole("particles/N", 1, &[12])];
    assert_refused(
        gsd(2, &[first_frame(), fewer]),
        "frame 2: there are no positions",
    );
}

#[test]
fn the_curves_follow_bonds_that_change() {
    let read = scene(gsd(
        2,
        &[first_frame(), bonds(23).into(), vec![positions(2)]],
    ));
    let is_closed = |frame: &Frame| frame.curves[1].curve.is_closed();
    assert_eq!(
        read.frames.iter().map(is_closed).collect::<Vec<_>>(),
        [true, false, true]
    );
}

#[test]
fn a_constraint_is_a_bond() {
    let constraint = [
        whole("constraints/N", 1, &[1]),
        whole("constraints/group", 2, &[23, 12]),
    ];
    let frame = [&first_frame()[..3], &bonds(23), &constraint].concat();
    assert_has_rings(&scene(gsd(2, &[frame])), 1, 1.0);
}

#[test]
fn a_box_of_two_dimensions_does_not_repeat_along_z() {
    let frame = [
        first_frame(),
        vec![whole("configuration/dimensions", 1, &[2])],
    ]
    .concat();
    assert_eq!(
        scene(gsd(2, &[frame])).frames[0].cell.unwrap().periodic(),
        [true, true, false]
    );
}

#[test]
fn a_fault_is_named() {
    let file = moving(2, 2);
    assert_refused(&file[..700], "it ends before its index");
    assert_refused(moving(3, 1), "of version 3");
    let mut other = file.clone();
    other[112..117].copy_from_slice(b"other");
    assert_refused(other, "has the schema “other”");
    let frame = [&first_frame()[..3], &bonds(25)].concat();
    assert_refused(
        gsd(2, &[frame]),
        "frame 1: bonds/group names a particle that is not among the 24",
    );
}
