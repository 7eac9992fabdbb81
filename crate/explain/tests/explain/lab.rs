use linkscope_core::{Method, Options, Outcome, Precision, a_priori, link};
use linkscope_explain::lab::{OutOfRange, rings, trial};

fn gaps() -> impl Iterator<Item = f64> {
    (1..=11).flat_map(|power| [3.0, 1.0].map(|digit| digit / 10_f64.powi(power)))
}

#[test]
fn the_true_error_is_within_every_bound_that_applies() {
    for segments in [6, 16, 33, 64] {
        for gap in gaps() {
            let trial = trial(segments, gap).unwrap();
            assert_eq!(trial.exact, 1.0);
            for run in [trial.single, trial.double] {
                assert!(run.true_error <= run.a_posteriori, "{trial:?}");
                assert!(!run.certified || run.answer == trial.exact, "{trial:?}");
                assert!(
                    trial.split_segments != [segments; 2] || run.a_posteriori <= run.a_priori,
                    "{trial:?}"
                );
            }
        }
    }
}

#[test]
fn as_the_gap_closes_the_certificate_gives_out_before_the_answer() {
    for segments in [16, 64] {
        let runs: Vec<_> = gaps()
            .map(|gap| trial(segments, gap).unwrap().single)
            .collect();
        let first_refused = runs.iter().position(|run| !run.certified).unwrap();
        let first_wrong = runs
            .iter()
            .position(|run| run.answer != 1.0)
            .expect("f32 goes wrong in the end");
        assert!(0 < first_refused && first_refused < first_wrong);
    }
}

#[test]
fn with_many_segments_single_precision_is_right_but_cannot_prove_it() {
    let (few, many) = (trial(330, 0.3).unwrap(), trial(1024, 0.3).unwrap());
    assert!(few.single.certified && many.double.certified);
    assert!(many.single.guarded && !many.single.certified && many.single.true_error < 0.01);
}

#[test]
fn split_rings_keep_within_the_a_priori_bound() {
    let [first, second] = rings(16, 1e-9).unwrap();
    let [first, second] = a_priori::split(&first, &second, 1000).unwrap();
    let trial = trial(16, 1e-9).unwrap();
    assert_eq!(
        trial.split_segments,
        [first.edge_count(), second.edge_count()]
    );
    let options = Options {
        method: Some(Method::Triples),
        precision: Precision::F32,
    };
    assert!(!trial.single.certified && trial.single.a_priori < 1.0);
    assert!(matches!(
        link(&first, &second, options),
        Outcome::Certified { value: 1.0, .. }
    ));
}

#[test]
fn settings_out_of_range_are_refused() {
    for (segments, gap) in [(5, 0.1), (1 << 20, 0.1), (16, 0.0), (16, f64::NAN)] {
        assert_eq!(trial(segments, gap), Err(OutOfRange));
    }
}
