//! Choices that look random and are the same in every run.

#[derive(Default)]
pub struct Random(u64);

impl Random {
    /// A number from 0 to `count` − 1.
    pub fn below(&mut self, count: usize) -> usize {
        self.0 = self
            .0
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1_442_695_040_888_963_407);
        (((self.0 >> 32) * count as u64) >> 32) as usize
    }
}
