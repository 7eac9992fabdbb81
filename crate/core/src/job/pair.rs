//! One linking number or one writhe.

use std::ops::Range;

use super::{Job, Tally, rows_per_part};
use crate::crossings::{self, Contact, Indexed, View, Wanted};
use crate::{Angle, Method, Options, Outcome, PairTable, Precision, gauss, triples};

/// `auto` turns to the triples when no view serves, if they take no more than seconds.
const MAX_SECOND_TRY_PAIRS: u64 = 1_000_000_000;

#[derive(Debug)]
enum Route {
    Triples(Precision),
    Crossings {
        rows: Indexed,
        /// A writhe's columns are its rows.
        columns: Option<Indexed>,
        boundary: Angle,
    },
}

/// The sum over one table, cut into bands of rows.
#[derive(Debug)]
pub struct PairJob {
    table: PairTable,
    route: Route,
    rows_per_part: usize,
}

fn is_integer(table: &PairTable) -> bool {
    !table.is_triangular() && table.rows().is_closed() && table.columns().is_closed()
}

fn choose_route(table: &PairTable, options: Options) -> Route {
    if options.method == Some(Method::Triples) {
        return Route::Triples(options.precision);
    }
    let (view, boundary) = if is_integer(table) {
        let [view, ..] =
            View::by_cost(View::AXES, &[table.rows().clone(), table.columns().clone()]);
        (view, Angle::zero())
    } else {
        gauss::boundary_terms(table)
    };
    // Curves can be built to have an edge along every view that is tried.
    let [height, width] = table.size();
    let affordable = height as u64 * width as u64 <= MAX_SECOND_TRY_PAIRS;
    if options.method.is_none() && !boundary.is_guarded() && affordable {
        return Route::Triples(Precision::F64);
    }
    Route::Crossings {
        rows: Indexed::in_view(table.rows(), view),
        columns: (!table.is_triangular()).then(|| Indexed::in_view(table.columns(), view)),
        boundary,
    }
}

/// A band of rows by the triples.
pub(super) fn triples_tally(table: &PairTable, rows: Range<usize>, precision: Precision) -> Tally {
    let (sum, contact) = triples::sum(table, rows, 0..table.size()[1], precision);
    Tally {
        curves: [0, 1],
        method: Method::Triples,
        integer: is_integer(table),
        angle: if table.is_triangular() { sum * 2 } else { sum },
        crossings: 0,
        contact,
    }
}

/// An exact count.
pub(super) fn crossings_tally((crossings, contact): (i128, Option<Contact>)) -> Tally {
    Tally {
        curves: [0, 1],
        method: Method::Crossings,
        integer: true,
        angle: Angle::zero(),
        crossings,
        contact,
    }
}

impl PairJob {
    /// Takes time about linear in the curves.
    pub fn new(table: PairTable, options: Options) -> Self {
        let route = choose_route(&table, options);
        let [height, width] = table.size();
        let rows_per_part = rows_per_part(height, width);
        Self {
            table,
            route,
            rows_per_part,
        }
    }

    fn tally(&self, part: usize) -> Tally {
        let start = part * self.rows_per_part;
        let band = start..self.table.size()[0].min(start + self.rows_per_part);
        let mut tally = match &self.route {
            Route::Triples(precision) => triples_tally(&self.table, band, *precision),
            Route::Crossings {
                rows,
                columns,
                boundary,
            } => Tally {
                integer: is_integer(&self.table),
                angle: if part == 0 { *boundary } else { Angle::zero() },
                ..crossings_tally(match columns {
                    Some(columns) => {
                        crossings::count((rows, band), (columns, columns.all()), Wanted::Over)
                    }
                    None => crossings::count((rows, band), (rows, rows.all()), Wanted::Own),
                })
            },
        };
        if part == 0 && self.table.is_triangular() {
            tally.contact = tally.contact.or_else(|| crossings::fold(self.table.rows()));
        }
        tally
    }

    /// Runs every part on this thread.
    pub(super) fn whole(&self) -> Tally {
        let mut total = self.tally(0);
        for part in 1..self.parts() {
            if total.has_contact() {
                break;
            }
            total = total.merge(self.tally(part));
        }
        total
    }

    /// Runs every part on this thread.
    pub fn outcome(&self) -> Outcome {
        self.whole().outcome()
    }
}

impl Job for PairJob {
    fn parts(&self) -> usize {
        self.table.size()[0].div_ceil(self.rows_per_part).max(1)
    }

    fn run(&self, part: usize, tallies: &mut Vec<Tally>) -> bool {
        let tally = self.tally(part);
        tallies.push(tally);
        !tally.has_contact()
    }
}
