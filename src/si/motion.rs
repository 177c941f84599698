//! The state as the integrator holds it (COMMON /KIN/).

use super::Real;
use crate::base::numeric::{Beside, Circle, Simd};
use crate::bearing::{CageState, Deflection, RollerState, State};
use crate::run::Part;

/// Variables in the order of a record. It holds their rates as well.
#[derive(Clone)]
pub(super) struct Motion<S: Simd> {
    pub rollers: Vec<[Real<S>; 5]>,
    pub cage: [f32; 6],
    /// Empty unless the cage is elastic.
    pub webs: Vec<[Real<S>; 3]>,
}

/// A block of [`RollerState`]s.
#[derive(Clone, Copy)]
pub(super) struct Roller<S: Simd> {
    pub radial_speed: Real<S>,
    pub orbit_speed: Real<S>,
    pub spin: Real<S>,
    pub radius: Real<S>,
    pub angle: Real<S>,
}

/// A [`CageState`].
#[derive(Clone, Copy)]
pub(super) struct CageMotion {
    pub offset_rate: f32,
    pub whirl_speed: f32,
    pub speed: f32,
    pub offset: f32,
    pub offset_angle: f32,
    pub rotation: f32,
}

pub(super) fn roller_variables(roller: &RollerState) -> [f32; 5] {
    let &RollerState { radial_speed, orbit_speed, spin, radius, angle } = roller;
    [radial_speed, orbit_speed, spin, radius, angle].map(|value| value as f32)
}

impl<S: Simd> Motion<S> {
    pub(super) fn new(circle: &Circle<S, f32>, state: &State, is_elastic: bool) -> Self {
        let blocks = 0..circle.blocks.len();
        let rollers = |block: usize| {
            std::array::from_fn(|k| {
                circle.gather(block, |j| roller_variables(&state.rollers[j])[k])
            })
        };
        let webs = |block: usize| {
            std::array::from_fn(|k| {
                circle.gather(block, |j| {
                    let Deflection { radial, tangential, rotation } = state.deformation[j];
                    [radial, tangential, rotation][k] as f32
                })
            })
        };
        let CageState { offset_rate, whirl_speed, speed, offset, offset_angle, rotation } =
            state.cage;
        let cage = [offset_rate, whirl_speed, speed, offset, offset_angle, rotation];
        Self {
            rollers: blocks.clone().map(rollers).collect(),
            cage: cage.map(|value| value as f32),
            webs: blocks.filter(|_| is_elastic).map(webs).collect(),
        }
    }

    /// Overwrites a state of the same bearing.
    pub(super) fn write_to(&self, circle: &Circle<S, f32>, state: &mut State) {
        for (number, roller) in state.rollers.iter_mut().enumerate() {
            let (block, lane) = circle.place(number);
            let value = |lanes: &Real<S>| f64::from(lanes.values()[lane]);
            let [radial_speed, orbit_speed, spin, radius, angle] =
                self.rollers[block].each_ref().map(value);
            *roller = RollerState { radial_speed, orbit_speed, spin, radius, angle };
            if let Some(web) = self.webs.get(block) {
                let [radial, tangential, rotation] = web.each_ref().map(value);
                state.deformation[number] = Deflection { radial, tangential, rotation };
            }
        }
        let [offset_rate, whirl_speed, speed, offset, offset_angle, rotation] =
            self.cage.map(f64::from);
        state.cage = CageState { offset_rate, whirl_speed, speed, offset, offset_angle, rotation };
    }

    #[inline(always)]
    pub(super) fn roller(&self, block: usize) -> Roller<S> {
        let [radial_speed, orbit_speed, spin, radius, angle] = self.rollers[block];
        Roller { radial_speed, orbit_speed, spin, radius, angle }
    }

    #[inline(always)]
    pub(super) fn cage(&self) -> CageMotion {
        let [offset_rate, whirl_speed, speed, offset, offset_angle, rotation] = self.cage;
        CageMotion { offset_rate, whirl_speed, speed, offset, offset_angle, rotation }
    }

    /// The first part whose state is not finite.
    #[inline(always)]
    pub(super) fn lost_part(&self, circle: &Circle<S, f32>) -> Option<Part> {
        for (index, (block, variables)) in circle.blocks.iter().beside(&self.rollers).enumerate() {
            let mut finite = variables[0].is_finite();
            for variable in &variables[1..] {
                finite = finite & variable.is_finite();
            }
            if let Some(lane) = (block.used & !finite).lanes().next() {
                return Some(Part::Roller(index * Real::<S>::COUNT + lane + 1));
            }
        }
        for (block, [radial, tangential, rotation]) in circle.blocks.iter().beside(&self.webs) {
            let finite = radial.is_finite() & tangential.is_finite() & rotation.is_finite();
            if (block.used & !finite).any() {
                return Some(Part::Cage);
            }
        }
        self.cage.iter().any(|value| !value.is_finite()).then_some(Part::Cage)
    }
}
