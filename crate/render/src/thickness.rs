//! Chooses a tube radius at which neighbouring strands stay apart.

use crate::strand::{Point, Strand};

/// In units of the scene's radius.
const THICKEST: f64 = 0.028;
const THINNEST: f64 = 0.0015;
/// The most that radius × length may be, or the tubes hide each other.
const INK: f64 = 1.1;
const PROBES: usize = 48;

struct Segment {
    from: Point,
    step: Point,
    strand: usize,
    curve: usize,
    /// The distance along its strand.
    start: f64,
}

pub fn tube_radius(strands: &[Strand]) -> f64 {
    let mut segments = Vec::new();
    let mut lengths = Vec::new();
    for (index, strand) in strands.iter().enumerate() {
        let mut start = 0.0;
        for (from, to) in strand.segments().filter(|(from, to)| from != to) {
            segments.push(Segment {
                from,
                step: to - from,
                strand: index,
                curve: strand.curve,
                start,
            });
            start += (to - from).length();
        }
        lengths.push(start);
    }
    let probes = segments.iter().step_by(segments.len() / PROBES + 1);
    let mut gaps: Vec<f64> = probes
        .map(|probe| gap(probe, &segments, lengths[probe.strand]))
        .collect();
    // One near miss should not make the whole scene thin, so the closest few are passed over.
    let mut closest = || {
        let at = (0..gaps.len()).min_by(|&i, &j| gaps[i].total_cmp(&gaps[j]))?;
        Some(gaps.swap_remove(at))
    };
    let passed_over = segments.len().min(PROBES) / 5;
    let typical = (0..=passed_over).filter_map(|_| closest()).last();
    let by_gap = 0.3 * typical.unwrap_or(f64::INFINITY);
    let by_ink = INK / lengths.iter().sum::<f64>().max(1.0);
    by_gap.min(by_ink).clamp(THINNEST, THICKEST)
}

/// The distance from the middle of a segment to the nearest place that does not just continue it.
fn gap(probe: &Segment, segments: &[Segment], strand_length: f64) -> f64 {
    let place = probe.from + probe.step / 2.0;
    let position = probe.start + probe.step.length() / 2.0;
    let mut nearest = f64::INFINITY;
    for other in segments {
        let offset = place - other.from;
        let along = (offset.dot(other.step) / other.step.dot(other.step)).clamp(0.0, 1.0);
        let distance = (offset - other.step * along).length();
        if distance >= nearest {
            continue;
        }
        let arc = (other.start + along * other.step.length() - position).abs();
        let doubles_back = arc.min(strand_length - arc) > 2.0 * distance + 1e-9;
        if other.curve != probe.curve || (other.strand == probe.strand && doubles_back) {
            nearest = nearest.min(distance);
        }
    }
    nearest
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::strand::tests::ring;

    #[test]
    fn a_lone_ring_is_thick_however_finely_it_is_sampled() {
        for count in [3, 20, 5_000] {
            assert_eq!(tube_radius(&[ring(count, 1.0, 0.0, 0)]), THICKEST);
        }
    }

    #[test]
    fn rings_that_run_side_by_side_do_not_merge() {
        let radius = tube_radius(&[ring(50, 1.0, 0.0, 0), ring(50, 1.0, 0.03, 1)]);
        assert!(radius > THINNEST && 2.0 * radius < 0.03, "{radius}");
    }

    #[test]
    fn nothing_and_a_single_point_still_have_a_radius() {
        assert_eq!(tube_radius(&[]), THICKEST);
        assert_eq!(tube_radius(&[ring(5, 0.0, 0.0, 0)]), THICKEST);
    }
}
