//! Random moves. Time and Room draw evenly, as in the paper; the others favour violators.

use kicktable_search::Random;

use super::Move;
use crate::state::{Fault, Shift};
use crate::{Kind, State};

impl State {
    #[inline]
    pub(super) fn draw(&self, kind: Kind, random: &mut Random) -> Option<Move> {
        let salt = random.bits() as u32;
        let lecture = match kind {
            Kind::Learn => return Some(Move { kind, lead: Shift::default(), salt }),
            Kind::Clash | Kind::Eject => self.draw_violator(random)?,
            Kind::Move | Kind::Kempe | Kind::Swap if salt >> 31 == 1 && self.faults.len() > 0 => {
                self.draw_violator(random)?
            }
            _ => random.pick(&self.tables.movable)?,
        };
        self.sending(kind, lecture, random.pick(self.choices(kind, lecture))?, salt)
    }

    #[inline]
    fn draw_violator(&self, random: &mut Random) -> Option<u16> {
        match self.faults.get(random.below(self.faults.len()))? {
            Fault::Clash(cell) => self.occupants(cell).nth(random.below(self.grid.cells[cell].count.into())),
            Fault::Meter(meter) => random.pick(&self.tables.meters[meter as usize].lectures),
            Fault::Misuse(lecture) => Some(lecture),
        }
    }
}
