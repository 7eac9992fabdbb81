//! A frame's report as lines of text, of JSON or of CSV.

use std::collections::BTreeSet;

use linkscope_core::Shift;
use linkscope_model::number::{plain, to_json};
use linkscope_model::wording::counted;
use linkscope_model::{Answer, CurveKind, Pair, Report, TwistReport, TypeReport};

use super::arguments::Format;
use super::twists;
use super::wording::{LinkType, Names, rounded, why_not};
use crate::text::{csv_cell, printable};

/// A longer name does not push the numbers of the others aside.
const MAX_ALIGNED: usize = 40;
const CSV_HEADER: &str =
    "frame,quantity,i,j,name_i,name_j,shift_a,shift_b,shift_c,status,value,error_bound,note";
const NEAREST_ONLY: &str = "nearest image only";

/// Whether the pair has a linking number, and not just a Gauss integral.
fn is_closed(report: &Report, pair: &Pair) -> bool {
    [pair.i, pair.j]
        .iter()
        .all(|&place| report.curves[place].kind != CurveKind::Open)
}

fn heading(report: &Report) -> String {
    let closed: Vec<&Pair> = report
        .pairs
        .iter()
        .filter(|pair| is_closed(report, pair))
        .collect();
    let linked = closed
        .iter()
        .filter(|pair| pair.answer.certified().is_some())
        .count();
    let mut counts = vec![
        counted(report.curves.len(), "curve"),
        counted(linked, "linked pair"),
    ];
    if linked < closed.len() {
        counts.push(format!(
            "{} with no number",
            counted(closed.len() - linked, "pair")
        ));
    }
    let timestep = report
        .timestep
        .map_or(String::new(), |step| format!(" (timestep {step})"));
    format!(
        "Frame {}: {}{timestep}",
        report.frame + 1,
        counts.join(", ")
    )
}

fn as_text(report: &Report) -> Vec<String> {
    let names = Names::new(report.curves.iter().map(|curve| &curve.name));
    let seal = report.caveat.unwrap_or("certified");
    let text_of = |symbol: &str, answer: &Answer| match (answer.certified(), answer) {
        (Some((value, _)), _) if symbol == "Lk" => format!("Lk = {}  {seal}", plain(value)),
        (Some(bounded), _) => format!("{symbol} ≈ {}  {seal}", rounded(bounded)),
        (None, Answer::Intersecting { .. }) => format!("{symbol} undefined: {}", why_not(answer)),
        (None, _) => format!("{symbol} not proved: {}", why_not(answer)),
    };
    let mut rows = Vec::new();
    for twist in &report.twists {
        let mut subject = names.subject(&twist.strands(), None) + " as DNA";
        rows.extend(
            twists::text(twist)
                .into_iter()
                .map(|line| (std::mem::take(&mut subject), line)),
        );
    }
    let strands: BTreeSet<usize> = report
        .twists
        .iter()
        .flat_map(TwistReport::strands)
        .collect();
    for pair in &report.pairs {
        let text = text_of(
            if is_closed(report, pair) {
                "Lk"
            } else {
                "Gauss integral"
            },
            &pair.answer,
        );
        let text = if pair.nearest_image_only {
            format!("{text}, {NEAREST_ONLY}")
        } else {
            text
        };
        rows.push((names.subject(&[pair.i, pair.j], pair.shift), text));
    }
    for (place, curve) in report.curves.iter().enumerate() {
        let ends = match (curve.kind == CurveKind::Open, strands.contains(&place)) {
            (true, true) => " (one open strand)",
            (false, true) => " (one strand)",
            (true, false) => " (open)",
            (false, false) => "",
        };
        rows.extend(
            curve
                .writhe
                .iter()
                .map(|writhe| (names.subject(&[place], None) + ends, text_of("Wr", writhe))),
        );
    }
    for TypeReport { subject, link_type } in report.types.iter().flatten() {
        rows.push((
            names.subject(&subject.curves, subject.shift),
            LinkType::from_json(link_type).text(subject),
        ));
    }
    let widths = rows.iter().map(|(subject, _)| subject.chars().count());
    let width = widths
        .filter(|&width| width <= MAX_ALIGNED)
        .max()
        .unwrap_or(0);
    let lines = rows
        .iter()
        .map(|(subject, text)| printable(&format!("  {subject:width$}  {text}")));
    [heading(report)].into_iter().chain(lines).collect()
}

fn as_csv(report: &Report) -> Vec<String> {
    let row = |quantity: &str, places: &[usize], shift: Option<Shift>, rest: String| {
        let ends = [0, 1].map(|end| places.get(end).filter(|_| places.len() <= 2));
        let [i, j] = ends.map(|place| place.map(usize::to_string).unwrap_or_default());
        let names = ends.map(|place| {
            place
                .map(|&place| csv_cell(&report.curves[place].name))
                .unwrap_or_default()
        });
        let shift = shift.map_or(",,".into(), |[a, b, c]| format!("{a},{b},{c}"));
        format!(
            "{},{quantity},{i},{j},{},{shift},{rest}",
            report.frame,
            names.join(",")
        )
    };
    let in_words = |status: &str, text: &str| format!("{status},,,{}", csv_cell(text));
    let cells_of = |answer: &Answer, note: &str| match answer.certified() {
        Some((value, bound)) => format!(
            "{},{},{},{note}",
            answer.status(),
            plain(value),
            plain(bound)
        ),
        None => in_words(answer.status(), &why_not(answer)),
    };
    let mut rows = Vec::new();
    for pair in &report.pairs {
        let cells = cells_of(
            &pair.answer,
            if pair.nearest_image_only {
                NEAREST_ONLY
            } else {
                ""
            },
        );
        rows.push(row(
            if is_closed(report, pair) {
                "lk"
            } else {
                "gauss"
            },
            &[pair.i, pair.j],
            pair.shift,
            cells,
        ));
    }
    for (place, curve) in report.curves.iter().enumerate() {
        rows.extend(
            curve
                .writhe
                .iter()
                .map(|writhe| row("writhe", &[place], None, cells_of(writhe, ""))),
        );
    }
    for twist in &report.twists {
        let quantities = twists::csv(twist).into_iter();
        rows.extend(
            quantities.map(|(quantity, cells)| row(quantity, &twist.strands(), None, cells)),
        );
    }
    for TypeReport { subject, link_type } in report.types.iter().flatten() {
        let link_type = LinkType::from_json(link_type);
        rows.push(row(
            "type",
            &subject.curves,
            subject.shift,
            in_words(&link_type.status, &link_type.text(subject)),
        ));
    }
    rows.extend(
        report
            .doubts
            .iter()
            .map(|doubt| row("doubt", &[], None, in_words("", &printable(doubt)))),
    );
    rows
}

pub fn of(report: &Report, format: Format, is_first: bool) -> Vec<String> {
    match format {
        Format::Text => as_text(report),
        Format::Json => vec![to_json(report)],
        Format::Csv => is_first
            .then(|| CSV_HEADER.into())
            .into_iter()
            .chain(as_csv(report))
            .collect(),
    }
}
