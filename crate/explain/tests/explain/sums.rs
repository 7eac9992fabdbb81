use std::f64::consts::PI;
use std::ops::Range;

use linkscope_core::{Curve, PairTable, Precision, Vec3, triples};
use linkscope_explain::{Cell, PairMap, Patch, Sphere};
use proptest::prelude::*;
use proptest::sample::Index;

use crate::curves::{any_table, seeded, winding};

fn kernel(table: &PairTable, rows: Range<usize>, columns: Range<usize>) -> f64 {
    triples::sum(table, rows, columns, Precision::F64)
        .0
        .triple
        .in_turns()
}

fn cells(table: &PairTable) -> Vec<Cell> {
    let [rows, columns] = table.size();
    let all = (0..rows).flat_map(|row| (0..columns).map(move |column| Cell { row, column }));
    all.filter(|cell| table.includes(cell.row, cell.column))
        .collect()
}

fn last_cell(table: &PairTable) -> Option<Cell> {
    let [row, column] = table.size().map(|count| count - 1);
    Some(Cell { row, column })
}

/// The signed area by Girard's theorem: the turning at the corners falls short of 2π by it.
fn area(Patch { corners, .. }: Patch) -> f64 {
    let normals = [0, 1, 2, 3].map(|k| corners[k].cross(corners[(k + 1) % 4]));
    let turn = |k: usize| {
        let (before, after) = (normals[(k + 3) % 4], normals[k]);
        corners[k].dot(before.cross(after)).atan2(before.dot(after))
    };
    let turning: f64 = (0..4).map(turn).sum();
    (2.0 * PI).copysign(turning) - turning
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn every_block_of_the_pair_map_is_the_kernels_sum(table in any_table(), blocks in 1..16_usize) {
        let mut map = PairMap::with_blocks(&table, blocks);
        map.complete();
        let (high, wide) = (map.rows_per_block, map.columns_per_block);
        let across = map.columns.div_ceil(wide);
        prop_assert_eq!(map.turns.len(), map.rows.div_ceil(high) * across);
        for (block, turns) in map.turns.iter().enumerate() {
            let (top, left) = (block / across * high, block % across * wide);
            let expected = kernel(&table, top..map.rows.min(top + high), left..map.columns.min(left + wide));
            prop_assert!((turns - expected).abs() < 1e-9);
        }
        let total: f64 = map.turns.iter().sum();
        prop_assert!((total - kernel(&table, 0..map.rows, 0..map.columns)).abs() < 1e-9);
    }

    #[test]
    fn each_patch_has_twice_its_pairs_angle_as_its_area(table in any_table()) {
        let patches: Vec<Patch> = Sphere::new(&table).patches().collect();
        prop_assert_eq!(patches.len(), cells(&table).len());
        for (patch, Cell { row, column }) in patches.into_iter().zip(cells(&table)) {
            let turns = table.weight(row, column) as f64 * area(patch) / (4.0 * PI);
            prop_assert!((turns - patch.turns).abs() < 1e-7, "{turns} and {}", patch.turns);
        }
    }

    #[test]
    fn the_covers_area_is_the_running_sum(table in any_table(), step: Index) {
        let sphere = Sphere::new(&table);
        let cells = cells(&table);
        for last in [*step.get(&cells), cells[cells.len() - 1]] {
            let expected = kernel(&table, 0..last.row, 0..table.size()[1])
                + kernel(&table, last.row..last.row + 1, 0..last.column + 1);
            let mean = sphere.cover(Some(last)).mean();
            prop_assert!((mean - expected).abs() < 0.01, "{mean} and {expected}");
        }
    }

    #[test]
    fn the_cover_counts_the_crossings_seen_from_each_direction(table in any_table(), step: Index, place: Index) {
        let (sphere, last) = (Sphere::new(&table), Some(*step.get(&cells(&table))));
        let cover = sphere.cover(last);
        let place = place.index(cover.counts.len());
        let longitude = 2.0 * PI * (((place % cover.width) as f64 + 0.5) / cover.width as f64 - 0.5);
        let (sin, cos) = (PI * ((place / cover.width) as f64 + 0.5) / cover.height as f64).sin_cos();
        let [x, y, z] = cover.axes.map(Vec3::from);
        let stack = sphere.stack(x * sin * longitude.cos() + y * sin * longitude.sin() + z * cos, last);
        prop_assert_eq!(cover.counts[place], stack.positive - stack.negative);
        prop_assert_eq!(stack.top.is_some(), stack.positive + stack.negative > 0.0);
    }
}

#[test]
fn closed_loops_cover_the_whole_sphere_lk_times() {
    for turns in [-3.0, 0.0, 1.0, 7.0] {
        let table = PairTable::link(&winding(60, 0.2, turns), &winding(47, -0.2, turns));
        let sphere = Sphere::new(&table);
        assert!(
            sphere
                .cover(last_cell(&table))
                .counts
                .iter()
                .all(|&count| count == -turns)
        );
        assert!(sphere.cover(None).counts.iter().all(|&count| count == 0.0));
    }
}

#[test]
fn lattice_loops_cover_it_evenly_too() {
    let polygon = |coordinates: [i8; 12]| {
        Curve::closed(Vec3::from_flat(&coordinates.map(f64::from))).unwrap()
    };
    let flat = polygon([-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0]);
    let upright = polygon([0, 0, -1, 2, 0, -1, 2, 0, 1, 0, 0, 1]);
    let table = PairTable::link(&flat, &upright);
    let cover = Sphere::new(&table).cover(last_cell(&table));
    assert!(cover.counts.iter().all(|&count| count == -1.0));
}

#[test]
fn a_large_table_is_aggregated_and_keeps_its_total() {
    let table = PairTable::link(&winding(5003, 0.2, 40.0), &winding(4001, -0.2, 40.0));
    let mut map = PairMap::new(&table);
    map.complete();
    assert!(map.rows_per_block > 20 && map.turns.len() <= 200 * 200);
    assert!((map.turns.iter().sum::<f64>() + 40.0).abs() < 1e-8);
}
