//! Coordinates about a chosen pole.

use linkscope_core::{Curve, PairTable, Vec3};

/// Three right-handed unit axes.
#[derive(Clone, Copy, Debug)]
pub struct Frame(pub [Vec3; 3]);

impl Frame {
    /// A frame whose third axis is this unit vector.
    pub fn about(pole: Vec3) -> Self {
        let helper = if pole.x.abs() < 0.7 {
            Vec3::new(1.0, 0.0, 0.0)
        } else {
            Vec3::new(0.0, 1.0, 0.0)
        };
        let second = pole.cross(helper);
        let second = second / second.length();
        Self([second.cross(pole), second, pole])
    }

    /// A vector's coordinates along the axes.
    pub fn express(self, vector: Vec3) -> Vec3 {
        self.0.map(|axis| axis.dot(vector)).into()
    }

    /// A table's two curves in this frame, at about unit size. The smaller is put at the origin, where
    /// rounding disturbs it least.
    pub fn curves(self, table: &PairTable) -> [Curve; 2] {
        let curves = [table.rows(), table.columns()];
        let size = |curve: &Curve| (curve.bounds().max - curve.bounds().min).max_abs();
        let origin = curves[usize::from(size(curves[1]) < size(curves[0]))].points()[0];
        let bounds = curves[0].bounds().union(curves[1].bounds());
        let shrink = if bounds.max_abs() > 1e300 { 0.25 } else { 1.0 };
        let offset = |point: Vec3| point * shrink - origin * shrink;
        let reach = offset(bounds.min)
            .max_abs()
            .max(offset(bounds.max).max_abs());
        let place = |&point| self.express(offset(point) / if reach > 0.0 { reach } else { 1.0 });
        curves.map(|curve| {
            let points = curve.points().iter().map(place).collect();
            curve
                .with_points(points)
                .expect("the points are as many, and finite")
        })
    }
}
