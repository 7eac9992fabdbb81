//! The JSON of oxView: systems of strands, whose monomers each name the neighbour on their 3′ side.

use std::collections::BTreeMap;

use linkscope_core::Vec3;
use linkscope_model::limits::MAX_VERTICES;
use serde::Deserialize;

use crate::decode::text::head;
use crate::finding::error::{Error, Result, check_limit};
use crate::finding::note;
use crate::finding::place::{Place, Site};
use crate::format::{Format, HEAD_BYTES, ParticleFormat, Role, Test};
use crate::particles::{Cursor, Particles, Reader, Request, Step, upright};

pub(crate) const FORMAT: Format = Format::of_particles(
    &["oxview"],
    Test::Start(recognises),
    ParticleFormat {
        title: "an oxView file",
        role: |_, _| Role::Curves,
        streams: false,
        open: |_| Box::new(OxView),
    },
);

fn recognises(text: &str) -> bool {
    let has_key = |key: &&str| {
        let mut rests = head(text.as_bytes(), HEAD_BYTES).split(key).skip(1);
        rests.any(|rest| rest.trim_ascii_start().starts_with(':'))
    };
    text.trim_ascii_start().starts_with('{')
        && ["\"systems\"", "\"strands\"", "\"monomers\""]
            .iter()
            .all(has_key)
}

#[derive(Deserialize)]
struct Design {
    #[serde(rename = "box")]
    sides: Option<[Option<f64>; 3]>,
    systems: Vec<System>,
}

#[derive(Deserialize)]
struct System {
    strands: Vec<Strand>,
}

#[derive(Deserialize)]
struct Strand {
    end5: Option<i64>,
    class: Option<String>,
    monomers: Vec<Monomer>,
}

#[derive(Deserialize)]
struct Monomer {
    id: i64,
    p: [f64; 3],
    n3: Option<i64>,
    n5: Option<i64>,
}

impl Strand {
    /// Its positions from 5′ to 3′, and whether it is circular.
    fn follow(&self) -> Result<(Vec<Vec3>, bool)> {
        let mut left: BTreeMap<_, _> = self.monomers.iter().map(|own| (own.id, own)).collect();
        if left.len() < self.monomers.len() {
            return Err(Error::new("two of its monomers have the same id"));
        }
        // Some programs write −1 for no neighbour.
        let stated = |id: Option<i64>| id.filter(|&id| id >= 0);
        let free_end = self.monomers.iter().find(|own| stated(own.n5).is_none());
        let first = stated(self.end5).or(free_end.or(self.monomers.first()).map(|own| own.id));
        let (mut points, mut next) = (Vec::new(), first);
        while let Some(monomer) = next.and_then(|id| left.remove(&id)) {
            points.push(monomer.p.into());
            next = stated(monomer.n3);
        }
        match (next, left.keys().next()) {
            (Some(id), _) if next != first || points.is_empty() => Err(Error::new(format!(
                "it goes on to the monomer {id}, which it lacks or has passed already"
            ))),
            (_, Some(id)) => Err(Error::new(format!(
                "the monomer {id} is not reached from its 5′ end by the neighbours n3"
            ))),
            _ => Ok((points, next.is_some())),
        }
    }
}

fn parse(bytes: &[u8]) -> Result<Design> {
    serde_json::from_slice(bytes).map_err(|cause| {
        let text = cause.to_string();
        let error = match (cause.is_eof(), text.rsplit_once(" at line ")) {
            (false, Some((fault, _))) if fault.len() < 100 => {
                Error::new(format!("this is not oxView's JSON: {fault}"))
            }
            (false, _) => Error::new("this is not oxView's JSON"),
            (true, _) => Error::cut_short("the file is cut short"),
        };
        let place = format!("line {}, column {}", cause.line(), cause.column());
        Error::at(Place::Part(place), error).within(Site::line(cause.line()))
    })
}

struct OxView;

impl Reader for OxView {
    fn read(
        &mut self,
        cursor: &mut Cursor,
        request: &mut Request,
        particles: &mut Particles,
    ) -> Step<bool> {
        if cursor.is_exhausted()? {
            return Ok(false);
        }
        let design = parse(cursor.rest())?;
        cursor.pass(cursor.rest().len(), 0);
        let Particles {
            topology,
            positions,
            ..
        } = particles;
        let strands = design.systems.iter().flat_map(|system| &system.strands);
        for (number, strand) in (1..).zip(strands) {
            let in_strand = |cause| Error::at(Place::Part(format!("strand {number}")), cause);
            let (points, is_circular) = strand.follow().map_err(in_strand)?;
            let first = positions.len() as u32;
            positions.extend(points);
            check_limit(positions.len() as u64, MAX_VERTICES, "vertices")?;
            let end = positions.len() as u32;
            topology.molecules.resize(positions.len(), number);
            topology.bonds.extend((first + 1..end).map(|k| [k - 1, k]));
            if is_circular && end - first > 2 {
                topology.bonds.push([end - 1, first]);
            }
            topology.is_nucleic |= strand.class.as_deref() != Some("Peptide");
        }
        (topology.count, topology.has_all_bonds) = (positions.len(), true);
        if topology.is_nucleic {
            request.findings.add(note::CENTRES_OF_MASS, Site::FILE);
        }
        if let Some([Some(x), Some(y), Some(z)]) = design.sides {
            particles.cell = request.cell(upright([x, y, z]), [true; 3], Vec3::default());
        }
        Ok(true)
    }
}
