//! Between the curves' own coordinates and those of the picture.

use linkscope_core::Vec3;

/// A parallel projection. Picture coordinates are pixels from the middle of the stage, with x to the
/// right, y up and z towards the viewer, so the map keeps handedness and with it every sign.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Projection {
    /// The point in the middle of the stage.
    pub target: Vec3,
    /// The unit vector that points right.
    pub right: Vec3,
    /// The unit vector that points up, at a right angle to `right`.
    pub up: Vec3,
    /// A length in the curves' units…
    pub radius: f64,
    /// …and the pixels that it covers. Their ratio need not fit in a float.
    pub radius_pixels: f64,
}

impl Projection {
    /// From +z, with one pixel to the unit.
    pub const FRONT: Self = Self {
        target: Vec3::new(0.0, 0.0, 0.0),
        right: Vec3::new(1.0, 0.0, 0.0),
        up: Vec3::new(0.0, 1.0, 0.0),
        radius: 1.0,
        radius_pixels: 1.0,
    };

    /// The unit vector towards the viewer.
    pub fn toward(&self) -> Vec3 {
        self.right.cross(self.up)
    }

    /// Where a point is in the picture.
    pub fn project(&self, point: Vec3) -> Vec3 {
        let offset = (point - self.target) / self.radius * self.radius_pixels;
        Vec3::new(self.right, self.up, self.toward()).map(|axis| axis.dot(offset))
    }

    /// The point at this place in the picture.
    pub fn unproject(&self, place: Vec3) -> Vec3 {
        self.target + self.displacement(place)
    }

    /// The vector that a movement in the picture stands for.
    pub fn displacement(&self, pixels: Vec3) -> Vec3 {
        (self.right * pixels.x + self.up * pixels.y + self.toward() * pixels.z) / self.radius_pixels
            * self.radius
    }
}
