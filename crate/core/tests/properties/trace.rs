//! Seeking gives the states of an unbroken run.

use linkscope_core::Precision;
use linkscope_core::trace::{State, Trace};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::blocks::{assert_agree, long_table};
use crate::seeded;

fn surveyed(mut trace: Trace) -> Trace {
    while trace.survey() < 1.0 {}
    trace
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn any_step_is_the_state_of_an_unbroken_run(
        table in long_table(200),
        precision in select(vec![Precision::F64, Precision::F32]),
        places in vec(0.0..=1.0_f64, 30),
    ) {
        let unbroken = Trace::new(table.clone(), precision)?;
        let states: Vec<State> = (0..=unbroken.steps()).map(|step| unbroken.state_at(step)).collect();
        let mut trace = Trace::new(table.clone(), precision)?;
        trace.adopt_survey(&surveyed(Trace::new(table, precision)?).survey_words());
        let changes: Vec<(u64, i64)> = states.windows(2)
            .map(|pair| (pair[1].step, pair[1].turns() - pair[0].turns()))
            .filter(|change| change.1 != 0)
            .collect();

        for step in places.iter().map(|place| (place * trace.steps() as f64) as u64).chain([trace.steps()]) {
            let state = trace.state_at(step);
            prop_assert_eq!(state, states[step as usize]);
            let before = changes.iter().take_while(|change| change.0 <= step);
            prop_assert_eq!(state.clockwise(), before.map(|change| (-change.1).max(0) as u64).sum::<u64>());
            prop_assert_eq!(trace.next_crossing(step), changes.iter().map(|change| change.0).find(|&at| at > step));
        }
        prop_assert!(trace.crossings().iter().all(|mark| changes.binary_search(&(mark.step, mark.turns)).is_ok()));
        prop_assert!((changes.len().min(2048)..=4096).contains(&trace.crossings().len()));
    }

    #[test]
    fn steps_take_each_included_pair_once_in_row_order(table in long_table(40)) {
        let trace = Trace::new(table.clone(), Precision::F64)?;
        let [rows, columns] = table.size();
        let mut step = 0;
        for (row, column) in (0..rows).flat_map(|row| (0..columns).map(move |column| (row, column))) {
            if table.includes(row, column) {
                step += 1;
                prop_assert_eq!(trace.cell_at(step), [row, column]);
            }
            prop_assert_eq!(trace.step_of(row, column), table.includes(row, column).then_some(step));
        }
        prop_assert_eq!(trace.steps(), step);
    }

    #[test]
    fn a_run_that_leaps_has_the_same_angles_and_no_more_crossings(table in long_table(300), places in vec(0.0..=1.0_f64, 20)) {
        let walked = surveyed(Trace::new(table.clone(), Precision::F64)?);
        let leaping = surveyed(Trace::leaping_past(0, table, Precision::F64)?);
        for step in places.iter().map(|place| (place * walked.steps() as f64) as u64).chain([walked.steps()]) {
            let (leapt, exact) = (leaping.state_at(step), walked.state_at(step));
            assert_agree(leapt.angle, exact.angle);
            prop_assert_eq!(leapt.angle.is_guarded(), exact.angle.is_guarded());
            prop_assert!(!exact.angle.is_guarded() || leapt.counterclockwise <= exact.counterclockwise);
            if let Some(next) = leaping.next_crossing(step) {
                prop_assert!(next > step && leaping.state_at(next).turns() != leaping.state_at(next - 1).turns());
            }
        }
    }
}
