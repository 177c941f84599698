//! The first half of an evaluation: where the surfaces are and how they move.

use super::Forces;
use crate::base::numeric::{Beside, Simd};
use crate::si::lager::{Cage, Setup};
use crate::si::motion::{Motion, Roller};
use crate::si::race::{RaceContact, RaceContacts, View};
use crate::si::spltvr::RollerContact;
use crate::si::web::{Body, Centre, Scene, Web};
use crate::si::{spltab, spltar, spltib, spltir, spltkg, spltkk};

impl<S: Simd> Forces<S> {
    #[inline(always)]
    pub(super) fn find_gaps(&mut self, motion: &Motion<S>) {
        self.gaps.clear();
        self.find_race_gaps(motion);
        match self.setup.cage {
            Some(cage) => self.find_cage_gaps(&cage, motion),
            None => self.find_roller_gaps(motion),
        }
    }

    #[inline(always)]
    fn find_race_gaps(&mut self, motion: &Motion<S>) {
        let Setup { rollers, inner, outer, .. } = &self.setup;
        self.directions.clear();
        self.races.clear();
        for (index, (block, memos)) in self.circle.blocks.iter().beside(&mut self.memos).enumerate()
        {
            let roller = motion.roller(index);
            self.directions.push(memos.roller.of([roller.angle])[0]);
            let from_inner = View::new(inner, &roller, &mut memos.inner);
            let from_outer = View::new(outer, &roller, &mut memos.outer);
            let on_inner = spltir::gap(inner, rollers.radius, &roller, &from_inner);
            let on_outer = spltar::gap(outer, rollers.radius, &roller, &from_outer);
            let on_inner = self.gaps.push(on_inner, 1.0, block.used);
            let on_outer = self.gaps.push(on_outer, 1.0, block.used);
            self.races.push(RaceContacts {
                inner: RaceContact { ticket: on_inner, tilt: from_inner.tilt },
                outer: RaceContact { ticket: on_outer, tilt: from_outer.tilt },
            });
        }
    }

    #[inline(always)]
    fn find_cage_gaps(&mut self, cage: &Cage, motion: &Motion<S>) {
        let centre = &*self.centre.insert(Centre::new(self.circle.simd, &motion.cage()));
        self.bodies.clear();
        for (index, &direction) in self.directions.iter().enumerate() {
            self.bodies.push(Body::new(&motion.roller(index), direction));
        }
        self.webs.clear();
        self.pockets.clear();
        self.flange.clear();
        for (index, block) in self.circle.blocks.iter().enumerate() {
            let (bend, ahead, memo) =
                (&self.bends[index], &self.bodies[index], &mut self.memos[index].web);
            let web = Web::new(cage, &motion.cage(), bend, memo);
            let scene = Scene {
                cage,
                centre,
                web: &web,
                block,
                roller_count: self.setup.rollers.count,
                roller_radius: self.setup.rollers.radius,
                rollers: [&ahead.behind(block, &self.bodies[block.before]), ahead],
            };
            self.pockets.push(match cage.pitch_radius {
                Some(pitch_radius) => spltkk::contacts(&scene, pitch_radius, memo, &mut self.gaps),
                None => spltkg::contacts(&scene, memo, &mut self.gaps),
            });
            if let Some(flange) = &cage.flange {
                let radius = bend.radial + flange.cage_radius;
                self.flange.push(if flange.is_outer {
                    spltab::contact(&scene, &self.setup.outer, flange, radius, &mut self.gaps)
                } else {
                    spltib::contact(&scene, &self.setup.inner, flange, radius, &mut self.gaps)
                });
            }
            self.webs.push(web);
        }
    }

    #[inline(always)]
    fn find_roller_gaps(&mut self, motion: &Motion<S>) {
        self.neighbours.clear();
        for (index, block) in self.circle.blocks.iter().enumerate() {
            let (this, after) = (motion.roller(index), motion.roller(block.after));
            let next = Roller {
                radial_speed: block.ahead(&this.radial_speed, &after.radial_speed),
                orbit_speed: block.ahead(&this.orbit_speed, &after.orbit_speed),
                spin: block.ahead(&this.spin, &after.spin),
                radius: block.ahead(&this.radius, &after.radius),
                angle: block.ahead(&this.angle, &after.angle),
            };
            let rollers = &self.setup.rollers;
            self.neighbours.push(RollerContact::new(
                rollers,
                block,
                [&this, &next],
                &mut self.memos[index].neighbour,
                &mut self.gaps,
            ));
        }
    }
}
