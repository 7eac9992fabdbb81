//! In a cell, the matrix is `link` for every image of every pair.

use linkscope_core::{
    Cell, Curve, Options, Outcome, Shift, Vec3, link, link_matrix, periodic_link_matrix,
};
use proptest::array::uniform3;
use proptest::collection::vec;
use proptest::prelude::*;

use crate::seeded;

fn vector(size: f64) -> impl Strategy<Value = Vec3> {
    uniform3(-size..size).prop_map(Vec3::from)
}

/// Tilted in every direction, and at least 1 wide.
fn cell() -> impl Strategy<Value = Cell> {
    (uniform3(vector(0.3)), uniform3(prop::bool::weighted(0.8))).prop_map(|(tilts, periodic)| {
        let edge = |k: usize| tilts[k] + Vec3::new(0, 1, 2).map(|axis| 2.0 * f64::from(axis == k));
        Cell::new([0, 1, 2].map(edge), periodic).unwrap()
    })
}

fn shifts(cell: Cell, reach: i32) -> impl Iterator<Item = Shift> {
    let along = move |k: usize| {
        if cell.periodic()[k] {
            -reach..=reach
        } else {
            0..=0
        }
    };
    along(0).flat_map(move |a| along(1).flat_map(move |b| along(2).map(move |c| [a, b, c])))
}

fn image(curve: &Curve, cell: Cell, shift: Shift) -> Curve {
    curve
        .with_points(cell.shifted(curve.points(), shift))
        .unwrap()
}

/// Larger than the cell, so that they meet their own images.
fn rings() -> impl Strategy<Value = Vec<Curve>> {
    vec(
        vec(vector(1.5), 3..9).prop_map(|points| Curve::closed(points).unwrap()),
        1..4,
    )
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn every_linked_image_is_found_wherever_the_rings_lie(rings in rings(), cell in cell(), homes in uniform3(uniform3(-40..40))) {
        let homes = homes.map(|home| [0, 1, 2].map(|k| home[k] * i32::from(cell.periodic()[k])));
        let mut expected = Vec::new();
        for (i, j) in (0..rings.len()).flat_map(|i| (i..rings.len()).map(move |j| (i, j))) {
            for shift in shifts(cell, 3).filter(|&shift| i < j || shift > [0; 3]) {
                let value = link(&rings[i], &image(&rings[j], cell, shift), Options::default()).certified();
                if value != Some(0.0) {
                    expected.push(([i, j], [0, 1, 2].map(|k| shift[k] + homes[i][k] - homes[j][k]), value));
                }
            }
        }
        let moved: Vec<Curve> = rings.iter().zip(homes).map(|(ring, home)| image(ring, cell, home)).collect();
        let pairs = periodic_link_matrix(&moved, cell, Options::default())?;
        let found: Vec<_> = pairs.iter().map(|pair| (pair.curves, pair.shift, pair.outcome.certified())).collect();
        prop_assert_eq!(found, expected);
    }

    #[test]
    fn an_open_curve_is_paired_with_the_nearest_image_alone(first in vec(vector(1.0), 4), second in vec(vector(3.0), 4), cell in cell()) {
        let centroid = |points: &[Vec3]| points.iter().fold(Vec3::default(), |sum, &p| sum + p / 4.0);
        let apart = |&shift: &Shift| (centroid(&cell.shifted(&second, shift)) - centroid(&first)).length();
        let nearest = shifts(cell, 5).min_by(|a, b| apart(a).total_cmp(&apart(b))).unwrap();
        let curves = [Curve::open(first.clone())?, Curve::open(second.clone())?];
        let [pair] = periodic_link_matrix(&curves, cell, Options::default())?[..] else { panic!("not one pair") };
        let alone = link(&curves[0], &image(&curves[1], cell, nearest), Options::default());
        prop_assert_eq!(pair.shift, nearest);
        prop_assert!((pair.outcome.certified().unwrap() - alone.certified().unwrap()).abs() < 1e-12);
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    /// The numbers are multiples of 2⁻⁴⁰, so that their exact sum is an integer times that.
    #[test]
    fn an_image_is_rounded_once(
        numbers in prop::array::uniform4((-(1_i64 << 52)..1 << 52, 0..40_u32)),
        shift in uniform3(-100_000..100_000),
    ) {
        let [x, a, b, c] = numbers.map(|(digits, exponent)| i128::from(digits) << exponent);
        let real = |whole: i128| whole as f64 / 2_f64.powi(40);
        let far = 1e19;
        let vectors = [[real(a), far, 0.0], [real(b), 0.0, far], [real(c), 0.0, 0.0]].map(Vec3::from);
        let cell = Cell::new(vectors, [true, true, false])?;
        let exact = x + [a, b, c].iter().zip(shift).map(|(length, count)| length * i128::from(count)).sum::<i128>();
        prop_assert_eq!(cell.shifted(&[Vec3::new(real(x), 0.0, 0.0)], shift)[0].x, real(exact));
    }

    /// On a coarse lattice, rings touch and cross at vertices in every view. A nudge leaves them all but touching.
    #[test]
    fn the_matrix_of_lattice_rings_agrees_with_each_pair(
        rings in vec(vec(uniform3(0..4), 3..7), 2..5),
        nudge in prop::sample::select(vec![0.0, 0.5, 1e-15, 1e-8, 1e-6]),
        offset in prop::sample::select(vec![0.0, 1e3, 1e9]),
    ) {
        let ring = |(index, rows): (usize, &Vec<[i32; 3]>)| {
            let moved = |row: &[i32; 3]| Vec3::from(row.map(|x| f64::from(x) + offset)) + Vec3::new(1.0, 0.0, 0.3) * (nudge * index as f64);
            Curve::closed(rows.iter().map(moved).collect()).ok()
        };
        let rings: Vec<Curve> = rings.iter().enumerate().filter_map(ring).collect();
        let matrix = link_matrix(&rings, Options::default())?;
        for (i, j) in (0..rings.len()).flat_map(|i| (i + 1..rings.len()).map(move |j| (i, j))) {
            let found = matrix.iter().find(|pair| pair.0 == [i, j]).map(|pair| pair.1);
            let alone = link(&rings[i], &rings[j], Options::default());
            prop_assert_eq!(found.map_or(Some(0.0), |outcome| outcome.certified()), alone.certified());
            let touch = |outcome| matches!(outcome, Outcome::Intersecting { .. });
            prop_assert_eq!(found.is_some_and(touch), touch(alone));
        }
    }
}
