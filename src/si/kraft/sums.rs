//! The second half of an evaluation: the resultants, added in the order of the listing's loop.

use super::forces::{Forces, Shares};
use crate::base::numeric::{Beside, Simd};
use crate::si::motion::Motion;
use crate::si::push::Push;
use crate::si::race::RaceContacts;
use crate::si::web::Centre;
use crate::si::{Real, dglk, dglr, spltar};

impl<S: Simd> Forces<S> {
    #[inline(always)]
    pub(super) fn sum_up(&mut self, motion: &Motion<S>, rates: &mut Motion<S>) {
        self.shares.clear();
        if let (Some(cage), Some(centre)) = (self.setup.cage, self.centre) {
            let push = self.share_cage_forces(&centre);
            let direction = centre.direction.lane(0);
            rates.cage = dglk::rates(&cage, &self.setup.carrier, &motion.cage(), direction, &push);
        }
        for contact in &self.neighbours {
            let film = self.gaps.film(&contact.ticket);
            let [own, other] = contact.pushes(&film, self.setup.rollers.radius);
            self.shares.push(Shares { own, other });
        }
        for (index, (block, rates)) in
            self.circle.blocks.iter().beside(&mut rates.rollers).enumerate()
        {
            let push = self.on_rollers(index);
            *rates = dglr::rates(&self.setup, &motion.roller(index), self.directions[index], &push);
            // Lanes without a roller get no rates, so that their numbers stay finite.
            for rate in rates {
                *rate = block.used.select(*rate, 0.0);
            }
        }
    }

    /// Notes what the webs do to the rollers, and returns the resultant on the cage.
    #[inline(always)]
    fn share_cage_forces(&mut self, centre: &Centre<S>) -> Push<f32> {
        let radius = self.setup.rollers.radius;
        let (mut from_rollers, mut from_flange) = (Push::default(), Push::default());
        for (block, [behind, ahead]) in self.circle.blocks.iter().beside(&self.pockets) {
            let [on_behind, first] = behind.pushes(&self.gaps.film(&behind.ticket), centre, radius);
            let [on_ahead, second] = ahead.pushes(&self.gaps.film(&ahead.ticket), centre, radius);
            self.shares.push(Shares { own: on_ahead, other: on_behind });
            (first + second).add_in_order(block, &mut from_rollers);
        }
        for (block, contact) in self.circle.blocks.iter().beside(&self.flange) {
            let push = contact.push(&self.gaps.film(&contact.ticket), centre);
            push.add_in_order(block, &mut from_flange);
        }
        from_rollers + from_flange
    }

    #[inline(always)]
    fn on_rollers(&self, index: usize) -> Push<Real<S>> {
        let (block, radius) = (&self.circle.blocks[index], self.setup.rollers.radius);
        let RaceContacts { inner, outer } = &self.races[index];
        let inner = inner.outward_push(&self.gaps.film(&inner.ticket), radius);
        let outer = spltar::push(outer, &self.gaps.film(&outer.ticket), radius);
        let Shares { own, other } = &self.shares[index];
        if self.setup.cage.is_some() {
            let next_web = other.ahead(block, &self.shares[block.after].other);
            next_web.only(block.last) + inner + outer + *own + next_web.only(!block.last)
        } else {
            let follower = other.behind(block, &self.shares[block.before].other);
            // Kept defect 6: the last roller pushes the first twice.
            let on_first = follower.only(block.first);
            follower.only(!block.first) + inner + outer + *own + on_first + on_first
        }
    }
}
