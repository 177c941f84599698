//! The choice of vector instructions at run time.

use fearless_simd::{Level, Simd};

const VARIABLE: &str = "RLSI_SIMD";

/// `RLSI_SIMD` names no instruction set of this processor.
#[derive(Debug)]
pub(crate) struct UnknownSet {
    pub wanted: String,
    pub available: Vec<&'static str>,
}

/// Work that can be compiled for any instruction set.
pub(crate) trait Job {
    type Output;
    fn run<S: Simd>(self, simd: S) -> Self::Output;
}

/// What every processor of this kind has. SSE2 compiles much sooner than four scalars in a row.
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
pub(crate) fn baseline() -> impl Simd {
    Level::baseline().as_sse2().expect("the target has SSE2")
}

#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
pub(crate) fn baseline() -> impl Simd {
    fearless_simd::Fallback::new()
}

/// An instruction set that this processor has.
#[derive(Debug, Clone, Copy)]
pub(crate) enum InstructionSet {
    #[cfg(target_arch = "x86_64")]
    Avx512(fearless_simd::Avx512),
    #[cfg(target_arch = "x86_64")]
    Avx2(fearless_simd::Avx2),
    #[cfg(target_arch = "aarch64")]
    Neon(fearless_simd::Neon),
    Scalar,
}

impl InstructionSet {
    /// The fastest comes first.
    pub(crate) fn available() -> Vec<Self> {
        let level = Level::new();
        let candidates = [
            #[cfg(target_arch = "x86_64")]
            level.as_avx512().map(Self::Avx512),
            #[cfg(target_arch = "x86_64")]
            level.as_avx2().map(Self::Avx2),
            #[cfg(target_arch = "aarch64")]
            level.as_neon().map(Self::Neon),
            Some(Self::Scalar),
        ];
        candidates.into_iter().flatten().collect()
    }

    pub(crate) fn fastest() -> Self {
        Self::available()[0]
    }

    /// The one that `RLSI_SIMD` names, or else the fastest.
    pub(crate) fn chosen() -> Result<Self, UnknownSet> {
        let Some(wanted) = std::env::var_os(VARIABLE).filter(|name| !name.is_empty()) else {
            return Ok(Self::fastest());
        };
        let available = Self::available();
        let named = available.iter().find(|set| wanted.eq_ignore_ascii_case(set.name()));
        named.copied().ok_or_else(|| UnknownSet {
            wanted: wanted.to_string_lossy().into_owned(),
            available: available.iter().map(|set| set.name()).collect(),
        })
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            #[cfg(target_arch = "x86_64")]
            Self::Avx512(_) => "avx512",
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(_) => "avx2",
            #[cfg(target_arch = "aarch64")]
            Self::Neon(_) => "neon",
            Self::Scalar => "scalar",
        }
    }

    pub(crate) fn run<J: Job>(self, job: J) -> J::Output {
        match self {
            #[cfg(target_arch = "x86_64")]
            Self::Avx512(simd) => job.run(simd),
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(simd) => job.run(simd),
            #[cfg(target_arch = "aarch64")]
            Self::Neon(simd) => job.run(simd),
            Self::Scalar => job.run(baseline()),
        }
    }
}
