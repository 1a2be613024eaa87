//! What the user is looking at in the views Timetable and Solve.

use std::rc::Rc;

use kicktable_model::{
    CurriculumId, Owner, Placement, RoomId, Rule, Slot, TeacherId, Term, Timetable, carried_rule,
};
use kicktable_project::Audience;

/// Whose timetable is on show.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Focus {
    #[default]
    Overview,
    Curriculum(CurriculumId),
    Room(RoomId),
    Teacher(TeacherId),
}

impl From<Owner> for Focus {
    fn from(owner: Owner) -> Self {
        match owner {
            Owner::Curriculum(id) => Self::Curriculum(id),
            Owner::Teacher(id) => Self::Teacher(id),
            Owner::Room(id) => Self::Room(id),
            Owner::Course(_) | Owner::Everyone => Self::Overview,
        }
    }
}

impl Focus {
    /// Among whom, and at which position.
    pub(crate) fn week(self) -> Option<(Audience, u32)> {
        match self {
            Self::Overview => None,
            Self::Curriculum(id) => Some((Audience::Curricula, id.0)),
            Self::Teacher(id) => Some((Audience::Teachers, id.0)),
            Self::Room(id) => Some((Audience::Rooms, id.0)),
        }
    }

    /// The first of the audience's weeks that has the lecture.
    pub(crate) fn holding(term: &Term, audience: Audience, placement: Placement) -> Option<Self> {
        match audience {
            Audience::Curricula => term[placement.lecture].curricula.first().copied().map(Self::Curriculum),
            Audience::Teachers => term[placement.lecture].teachers.first().copied().map(Self::Teacher),
            Audience::Rooms => placement.room().map(Self::Room),
        }
    }

    /// Whether nothing is taught then in this week.
    pub(crate) fn is_closed(self, term: &Term, slot: Slot) -> bool {
        let is_away =
            |(audience, position): (Audience, u32)| audience.owner(position).closed(term).contains(slot);
        term.week.breaks.contains(slot) || self.week().is_some_and(is_away)
    }

    /// The week of the same name in other data. In an edit that takes nobody away, it may have been renamed.
    pub(super) fn carried(self, old: &Term, new: &Term, is_edit: bool) -> Self {
        let found = self.week().and_then(|(audience, position)| {
            let [old, new] = [old, new].map(|term| audience.names(term));
            let by_name = new.iter().position(|name| Some(name) == old.get(position as usize));
            let renamed = (is_edit && old.len() == new.len()).then_some(position);
            by_name.map(|at| at as u32).or(renamed).map(|at| audience.owner(at).into())
        });
        found.unwrap_or_default()
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Panel {
    #[default]
    Search,
    Problems,
    Lecture,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Selection {
    pub(crate) focus: Focus,
    pub(crate) panel: Panel,
    /// During a run, whether the grid shows the best timetable and not the current one.
    pub(crate) best: bool,
    /// The lecture whose moves are shown.
    pub(crate) selected: Option<Placement>,
    /// Whether a lecture that moves into a taken room leaves the one there in place.
    pub(crate) alone: bool,
    pub(crate) highlighted: Timetable,
    /// Only [`super::Action::Draft`] sets it.
    pub(crate) draft: Option<Rc<RuleDraft>>,
}

/// The rule whose form is open under Data.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct RuleDraft {
    /// A new rule has none.
    pub(crate) position: Option<usize>,
    pub(crate) rule: Rule,
}

impl RuleDraft {
    /// The same draft over other data, unless what it is about has gone. If its rule has gone or changed, it is a new one.
    pub(super) fn carried(&self, old: &Term, new: &Term) -> Option<Self> {
        let saved = self.position.and_then(|position| carried_rule(&old.rules[position], old, new));
        let position = saved.and_then(|saved| new.rules.iter().position(|rule| rule.demand == saved.demand));
        Some(Self { position, rule: carried_rule(&self.rule, old, new)? })
    }
}

impl Selection {
    /// The same view, with no lecture singled out.
    pub(crate) fn cleared(&self) -> Self {
        let panel =
            if self.selected.is_some() && self.panel == Panel::Lecture { Panel::Search } else { self.panel };
        Self { selected: None, highlighted: Timetable::default(), panel, draft: self.draft.clone(), ..*self }
    }
}
