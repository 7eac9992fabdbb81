//! Which SIMD vectors the triples use, among those that the processor has.

use std::sync::OnceLock;

#[cfg(target_arch = "x86_64")]
use fearless_simd::{Avx2, Avx512, Level};

/// Each row costs some scalar work for every lane, which only a run of about this length makes up for.
const MIN_COLUMNS_PER_LANE: usize = 8;

static FIXED: OnceLock<Width> = OnceLock::new();

#[derive(Clone, Copy, Debug)]
pub(super) enum Instructions {
    /// SSE2, NEON or WebAssembly's.
    Portable,
    #[cfg(target_arch = "x86_64")]
    Avx2(Avx2),
    #[cfg(target_arch = "x86_64")]
    Avx512(Avx512),
}

/// A width of SIMD vectors that this processor has. Each keeps the certificate, but they add in different
/// orders, so their sums and bounds differ in the last digits.
#[derive(Clone, Copy, Debug)]
pub struct Width(pub(super) Instructions);

impl Width {
    const PORTABLE: Self = Self(Instructions::Portable);

    /// From the narrowest to the widest.
    pub fn available() -> impl Iterator<Item = Self> {
        let found = [
            Some(Instructions::Portable),
            #[cfg(target_arch = "x86_64")]
            Level::new().as_avx2().map(Instructions::Avx2),
            #[cfg(target_arch = "x86_64")]
            Level::new().as_avx512().map(Instructions::Avx512),
        ];
        found.into_iter().flatten().map(Self)
    }

    /// 128, 256 or 512.
    pub fn bits(self) -> usize {
        match self.0 {
            Instructions::Portable => 128,
            #[cfg(target_arch = "x86_64")]
            Instructions::Avx2(_) => 256,
            #[cfg(target_arch = "x86_64")]
            Instructions::Avx512(_) => 512,
        }
    }

    /// Makes all later sums of this process use this width. Only the first call counts, and returns true.
    pub fn fix(self) -> bool {
        FIXED.set(self).is_ok()
    }

    /// The one that was fixed, or else the widest. With it comes the least number of columns that it is used for.
    #[inline]
    pub(super) fn chosen() -> (Self, usize) {
        if !cfg!(target_arch = "x86_64") {
            return (Self::PORTABLE, 0);
        }
        let widest = Self::available().last().unwrap_or(Self::PORTABLE);
        let least_columns = widest.bits() / 64 * MIN_COLUMNS_PER_LANE;
        FIXED
            .get()
            .map_or((widest, least_columns), |&fixed| (fixed, 0))
    }
}
