//! Every closed gap of one state, for drawings.

use super::Vector;
use super::druck::Ticket;
use super::kraft::Forces;
use super::lager::Setup;
use super::motion::Motion;
use super::race::RaceContacts;
use crate::base::numeric::{Job, Simd, Vec2, baseline};
use crate::bearing::{Bearing, Contact, ContactKind, State};

/// The contacts of `state` in the 1987 model. Empty if the state does not fit the bearing.
pub fn contact_forces(bearing: &Bearing, state: &State, dry_friction: f64) -> Vec<Contact> {
    if crate::run::check_state(bearing, state).is_err() {
        return Vec::new();
    }
    Survey { bearing, state, dry_friction }.run(baseline())
}

struct Survey<'a> {
    bearing: &'a Bearing,
    state: &'a State,
    dry_friction: f64,
}

impl Job for Survey<'_> {
    type Output = Vec<Contact>;

    fn run<S: Simd>(self, simd: S) -> Vec<Contact> {
        let mut forces = Forces::new(simd, Setup::new(self.bearing), self.dry_friction as f32);
        let motion = Motion::new(&forces.circle, self.state, self.bearing.has_elastic_cage());
        forces.bend_like(&motion);
        if forces.evaluate(&motion, &mut motion.clone()).is_err() {
            return Vec::new();
        }
        let mut contacts = Vec::new();
        for block in 0..forces.circle.blocks.len() {
            list_block(&forces, &motion, block, &mut contacts);
        }
        contacts.retain(|contact| contact.normal_force > 0.0);
        contacts
    }
}

fn list_block<S: Simd>(
    forces: &Forces<S>,
    motion: &Motion<S>,
    block: usize,
    to: &mut Vec<Contact>,
) {
    let count = forces.circle.members;
    // `back` is 1 where a lane stands for the roller before it.
    let mut list = |kind, ticket: &Ticket<S>, [position, normal]: [Vector<S>; 2], back: usize| {
        let film = forces.gaps.film(ticket);
        let pair = |Vec2 { x, y }: Vec2<f32>| [x.into(), y.into()];
        to.extend(ticket.place.closed.lanes().map(|lane| Contact {
            kind,
            roller: (block * super::Real::<S>::COUNT + lane + count - back) % count,
            position: pair(position.lane(lane)),
            normal: pair(normal.lane(lane)),
            gap: ticket.height.values()[lane].into(),
            normal_force: film.normal.values()[lane].into(),
            friction_force: film.friction[1].values()[lane].into(),
        }));
    };
    let on_rim = |centre: Vector<S>, normal: Vector<S>| {
        [centre - normal * forces.setup.rollers.radius, normal]
    };
    let (roller, direction) = (motion.roller(block), forces.directions[block]);
    let centre = direction * roller.radius;
    let RaceContacts { inner, outer } = &forces.races[block];
    list(ContactKind::InnerRace, &inner.ticket, on_rim(centre, inner.outward(&roller)), 0);
    list(ContactKind::OuterRace, &outer.ticket, on_rim(centre, -outer.outward(&roller)), 0);
    for (web, back) in forces.pockets.get(block).into_iter().flatten().zip([1, 0]) {
        list(ContactKind::Web, &web.ticket, on_rim(web.roller_position, web.normal), back);
    }
    if let Some(next) = forces.neighbours.get(block) {
        let to_next = direction * next.lines[0].x + direction.turned() * next.lines[0].y;
        list(ContactKind::NextRoller, &next.ticket, on_rim(centre, -to_next), 0);
    }
    if let Some((flange, cage)) = forces.flange.get(block).zip(forces.centre) {
        list(ContactKind::Flange, &flange.ticket, [cage.position + flange.lever, flange.normal], 0);
    }
}
