//! The marks and words by which files are known.

use super::kind::Kind::{self, *};
use crate::decode::text::{Lines, first_lines, head, words};
use crate::readers::coils::spectrum;

/// What a file starts with, after any white space.
const MARKS: &[(&[u8], Kind)] = &[
    (b"\x89HDF", Hdf5),
    (b"MATLAB 7.3", Mat73),
    (b"LammpS Restart", LammpsRestart),
    (b"KnotPlot 1", KnotPlot),
    (b"ply\n", Ply),
    (b"ply\r", Ply),
    (b"AutoCAD Binary", Dxf),
    (b"0\nSECTION", Dxf),
    (b"0\r\nSECTION", Dxf),
    (b"OFF\n", Mesh),
    (b"OFF\r", Mesh),
    (b"glTF", Mesh),
    (b"$MeshFormat", Mesh),
    (b"VECT BINARY", BinaryVect),
    (b"4VECT BINARY", BinaryVect),
    (b"\xd0\xcf\x11\xe0", OldOffice),
    (b"\x1f\x8b", Archive),
    (b"BZh9", Archive),
    (b"\xfd7zXZ", Archive),
    (b"\x28\xb5\x2f\xfd", Archive),
    (b"7z\xbc\xaf", Archive),
    (b"Rar!", Archive),
    (b"PAR1\x15", DataFrame),
    (b"ARROW1", DataFrame),
    (b"\x80\x04\x95", Pickle),
    (b"\x80\x05\x95", Pickle),
    (b"\x89PNG", Picture),
    (b"\xff\xd8\xff", Picture),
    (b"GIF89a", Picture),
    (b"%PDF-", Pdf),
    (b"\0\x02\x9f\x29", GromacsCheckpoint),
];

/// What a line near the start begins with, in lower case and without white space. Earlier entries come first, since
/// a log repeats its input. These files may have rows of numbers.
const LINES: &[(&str, Kind)] = &[
    ("<!doctypehtml", WebPage),
    ("<html", WebPage),
    ("<svg", Svg),
    ("<hoomd_xml", HoomdXml),
    ("<galamost_xml", HoomdXml),
    ("lammps(", LammpsLog),
    ("looptimeof", LammpsLog),
    ("permpirankmemory", LammpsLog),
    (":-)gromacs", GromacsLog),
    ("logfileopenedon", GromacsLog),
    ("@title", Xvg),
    ("@xaxis", Xvg),
    ("@typexy", Xvg),
    ("[moleculetype]", GromacsTopology),
    ("[defaults]", GromacsTopology),
    ("[atomtypes]", GromacsTopology),
    ("[position_restraints]", GromacsTopology),
    ("[molecules]", GromacsTopology),
    ("[system]", GromacsIndex),
    ("write_once(", Moltemplate),
    ("write(\"data", Moltemplate),
    ("atom_style", LammpsInput),
    ("pair_style", LammpsInput),
    ("pair_coeff", LammpsInput),
    ("read_data", LammpsInput),
    ("read_restart", LammpsInput),
    ("@<tripos>", Mol2),
    ("positionred", G96),
    ("autogenerateangles", ResidueTopology),
    ("facetnormal", Mesh),
    ("focus:beginexecution", FocusRun),
    ("iso-10303-21", Mesh),
    ("#coiltype,symmetry", Famus),
    ("#createdbyoctave", OctaveText),
    ("<coeffi=", OtherFourier),
];

/// The same, for a text that no reader could read.
const LINES_OF_UNREAD: &[(&str, Kind)] = &[
    ("coulombtype=", GromacsParameters),
    ("cutoff-scheme=", GromacsParameters),
    ("conf_file=", OxdnaInput),
    ("thermo_style", LammpsInput),
    ("bond_coeff", LammpsInput),
    ("&cntrl", AmberRun),
    ("&indata", VmecInput),
    ("&focusin", FocusRun),
    ("#!/", Script),
];

/// The usual extensions of binary files that have no mark.
const EXTENSIONS: &[(&[&str], Kind)] = &[
    (&["tpr"], Tpr),
    (&["tng"], Tng),
    (&["edr"], GromacsEnergies),
    (&["dwg"], Dxf),
    (&["stl", "fbx", "blend", "3dm"], Mesh),
    (&["mmtf", "bcif", "dms", "coor", "trz"], BinaryMolecule),
    (&["pkl", "pickle", "pt"], Pickle),
    (&["rds", "rdata", "feather"], DataFrame),
    (&["mat"], Mat4),
];

const NEAR_START: usize = 16_000;

pub fn by_mark(bytes: &[u8]) -> Option<Kind> {
    let start = bytes.trim_ascii_start();
    let found = MARKS.iter().find(|(mark, _)| start.starts_with(mark));
    found.map(|&(_, kind)| kind)
}

fn starts_with(line: &str, start: &str) -> bool {
    let mut letters = line.bytes().filter(|&byte| byte > b' ');
    start.bytes().all(|own| {
        letters
            .next()
            .is_some_and(|letter| letter.to_ascii_lowercase() == own)
    })
}

/// Programs and prose may have lines that start in the same way.
fn fits(kind: Kind, line: &str, text: &str) -> bool {
    match kind {
        WebPage | Svg | HoomdXml => text.trim_ascii_start().starts_with('<'),
        LammpsLog => !line.starts_with("lammps"),
        LammpsInput => !line.contains(['=', '(', ',']),
        // Titles in brackets are common in tables too, but a list of all atoms follows this one.
        GromacsIndex => starts_with(first_lines::<2>(text)[1], "12345"),
        _ => true,
    }
}

fn first_of(signs: &[(&str, Kind)], text: &str) -> Option<Kind> {
    let mut first = signs.len();
    for (_, line) in Lines::new(head(text.as_bytes(), NEAR_START)) {
        let line = line.trim_ascii_start();
        let initial = line.bytes().next().unwrap_or(b'0').to_ascii_lowercase();
        if !matches!(initial, b'0'..=b'9' | b'-') {
            let is_found = |&(start, kind): &(&str, _)| {
                start.as_bytes()[0] == initial && starts_with(line, start) && fits(kind, line, text)
            };
            first = signs[..first].iter().position(is_found).unwrap_or(first);
        }
    }
    signs.get(first).map(|&(_, kind)| kind)
}

/// Six columns whose heading speaks of a Fourier series, and whose rows look like one.
fn is_fourier(text: &str) -> bool {
    let heading = spectrum::heading(head(text.as_bytes(), NEAR_START));
    (heading.contains("fourier") || (heading.contains("cos") && heading.contains("sin")))
        && spectrum::is_spectrum(head(text.as_bytes(), NEAR_START), 0, 6)
}

pub fn by_line(text: &str) -> Option<Kind> {
    let kind = first_of(LINES, text);
    let is_molfile = || matches!(first_lines(text), [_, _, _, counts] if counts.trim_ascii_end().ends_with("000") && counts.contains(" V"));
    kind.or_else(|| is_molfile().then_some(Molfile))
        .or_else(|| is_fourier(text).then_some(OtherFourier))
}

/// The counts of ANM-oxDNA, which has three more than oxDNA for its proteins, and then a strand and a letter.
fn is_anm_topology(text: &str) -> bool {
    let [counts, first] = first_lines(text).map(words);
    let is_whole = |word: &&str| word.parse::<i64>().is_ok();
    counts.len() >= 5
        && counts.iter().all(is_whole)
        && matches!(first[..], [strand, letter, ref rest @ ..] if rest.len() >= 2
            && is_whole(&strand) && letter.len() == 1 && !is_whole(&letter) && rest.iter().all(is_whole))
}

/// For a file that no reader could read.
pub fn of_unread(bytes: &[u8], text: &str) -> Option<Kind> {
    let start = head(text.as_bytes(), NEAR_START).trim_ascii_start();
    let has_at =
        |at: usize, mark: &[u8]| bytes.get(at..).is_some_and(|rest| rest.starts_with(mark));
    let has_line = |word: &str| Lines::new(start).any(|(_, line)| line.trim_ascii() == word);
    match start.as_bytes().first()? {
        _ if has_at(257, b"ustar") => Some(Archive),
        0 if has_at(8, b"VERSION") => Some(Tpr),
        _ if has_at(40, b"GENERAL INFO") => Some(Tng),
        _ if text.contains('\0') => None,
        b'<' if start.contains("<head>") || start.contains("<body") => Some(WebPage),
        b'<' if start.contains("<svg") => Some(Svg),
        b'{' if start.contains("\"vstrands\"") => Some(Cadnano),
        b'{' if start.contains("\"asset\"") && start.contains("\"bufferView") => Some(Mesh),
        b'{' if start.contains("\"cell_type\"") => Some(Notebook),
        b'T' if has_line("TITLE") && has_line("POSITION") => Some(G96),
        b'*' if is_charmm(start) => Some(CharmmCoordinates),
        _ if has_line("SECTION") && has_line("0") => Some(Dxf),
        _ if is_anm_topology(start) => Some(AnmTopology),
        _ => first_of(LINES_OF_UNREAD, start),
    }
}

/// Titles that start with a star, the number of atoms, and rows of ten values.
fn is_charmm(text: &str) -> bool {
    let mut rows = text
        .lines()
        .skip_while(|line| line.starts_with('*'))
        .map(words);
    matches!((rows.next(), rows.next()), (Some(count), Some(atom))
        if count.len() <= 2 && count.first().is_some_and(|word| word.parse::<u64>().is_ok()) && atom.len() == 10)
}

pub fn by_extension(extension: &str) -> Option<Kind> {
    let found = EXTENSIONS.iter().find(|(all, _)| all.contains(&extension));
    found.map(|&(_, kind)| kind)
}
