//! Random actions and edits. A new kind of either does not compile until it has a line here.

use std::rc::Rc;

use kicktable_bridge::Pace;
use kicktable_examples::Example;
use kicktable_link::LessonLink;
use kicktable_model::rules::{AtTimes, DaysApart, InRooms, PeriodsADay, Rooms};
use kicktable_model::{
    Bounds, ClockTime, Constraint, CourseId, CurriculumId, DailyLoad, Edit, Formulation, LectureEdit,
    LectureId, Lectures, List, Owner, People, Period, Preferences, Revision, RoomId, RoomNeed, Rule, Slot,
    Strength, TagId, TeacherId, Teaching, Term, Times, Timetable, Weeks, Weight,
};
use kicktable_project::Calendar;
use kicktable_search::Random;
use kicktable_solver::{Budget, Job, Plan, Run};

use crate::state::{
    Action, Adjustment, Document, Edition, Frame, Launch, Notice, Order, Phase, Report, RuleDraft, RunAction,
    Selection, Source, State, Table, View,
};
use crate::ui::Tone;

/// Makes the value of the kind with the given number, which wraps round. The patterns must cover the type.
macro_rules! every {
    ($number:expr, $type:ty, $($pattern:pat => $value:expr,)*) => {{
        let _covers_every_kind = |value: $type| match value { $($pattern => (),)* };
        let (wanted, mut numbers) = ($number % [$(stringify!($pattern)),*].len(), 0..);
        $(if numbers.next() == Some(wanted) { Some($value) } else)* { None }
    }};
}

/// A term with rules and one that the competition's formats hold, both as the user's own files, solved, with some pins.
pub(crate) fn starts() -> [Document; 2] {
    [Example::Department, Example::Small].map(|example| {
        let mut revision = Revision::new(&example.problem(), None);
        revision.term.name.push('!');
        let mut document =
            Document::new(revision.finish().unwrap().problem, Source::File("term.xlsx".into()));
        if !document.term().has_own_rules() {
            document.project.problem.weights = document.weights().heeding(document.term(), None);
        }
        // The example has too few large rooms for all.
        let seats = Weight::Soft(if example == Example::Department { 0 } else { 2 });
        document.project.problem.weights.set_weight(Constraint::RoomCapacity, seats);
        let job = Job::new(document.problem().clone(), Plan::Auto, Budget::Evaluations(200_000), 1);
        let run = Run::solve(&job, &|| 0.0).unwrap();
        let timetable = run.best_timetable();
        document.project.problem.pins = timetable.placements().iter().step_by(3).copied().collect();
        document.project.timetable = Some(timetable);
        document
    })
}

pub(super) fn revision_of(document: &Document) -> Revision {
    Revision::new(document.problem(), document.timetable())
}

/// Draws the parts of edits. Each is nothing if the term has none to draw.
struct Dice<'a> {
    term: &'a Term,
    random: &'a mut Random,
}

impl Dice<'_> {
    fn below(&mut self, count: usize) -> Option<usize> {
        (count > 0).then(|| self.random.below(count))
    }

    fn flag(&mut self) -> bool {
        self.random.below(2) == 0
    }

    fn list(&mut self) -> Option<List> {
        self.random.pick(&List::ALL)
    }

    fn id<T>(&mut self, list: List, id: fn(u32) -> T) -> Option<T> {
        self.below(list.names(self.term).len()).map(|position| id(position as u32))
    }

    fn course(&mut self) -> Option<CourseId> {
        self.id(List::Courses, CourseId)
    }

    fn room(&mut self) -> Option<RoomId> {
        self.id(List::Rooms, RoomId)
    }

    fn curriculum(&mut self) -> Option<CurriculumId> {
        self.id(List::Curricula, CurriculumId)
    }

    fn lecture(&mut self) -> Option<LectureId> {
        self.random.pick_from(self.term.lecture_ids())
    }

    fn name(&mut self) -> String {
        format!("Name {}", self.random.below(1000))
    }

    fn times(&mut self) -> Times {
        self.term.week.slots().filter(|_| self.random.below(8) == 0).collect()
    }

    fn owner(&mut self) -> Option<Owner> {
        every! { self.random.below(99), Owner,
            Owner::Teacher(_) => Owner::Teacher(self.id(List::Teachers, TeacherId)?),
            Owner::Curriculum(_) => Owner::Curriculum(self.curriculum()?),
            Owner::Course(_) => Owner::Course(self.course()?),
            Owner::Room(_) => Owner::Room(self.room()?),
            Owner::Everyone => Owner::Everyone,
        }
    }

    fn rule(&mut self) -> Option<Rule> {
        let lectures = match self.flag() {
            true => Lectures::Listed(vec![self.lecture()?]),
            false => Owner::Course(self.course()?).lectures(),
        };
        let demand = match self.random.below(4) {
            0 => AtTimes { lectures, times: self.term.week.outside(&self.times()), only_start: false }.into(),
            1 => InRooms { lectures, rooms: Rooms::Listed(vec![self.room()?]), or_none: false }.into(),
            2 => DaysApart { lectures, bounds: Bounds::at_least(1) }.into(),
            _ => PeriodsADay {
                people: People::EveryTeacher,
                bounds: Bounds::at_most(4),
                tag: None,
                times: None,
            }
            .into(),
        };
        Some(Rule {
            demand,
            strength: self.random.pick(&[
                Strength::Must,
                Strength::Wish(1),
                Strength::Wish(7),
                Strength::Off(2),
            ])?,
        })
    }

    fn lecture_edit(&mut self) -> Option<LectureEdit> {
        every! { self.random.below(999), LectureEdit,
            LectureEdit::Teachers(_) => LectureEdit::Teachers(if self.flag() { vec![self.name()] } else { Vec::new() }),
            LectureEdit::Tags(_) => LectureEdit::Tags(vec![self.name()]),
            LectureEdit::Teacher(..) => LectureEdit::Teacher(self.id(List::Teachers, TeacherId)?, self.flag()),
            LectureEdit::Curriculum(..) => LectureEdit::Curriculum(self.curriculum()?, self.flag()),
            LectureEdit::Tag(..) => LectureEdit::Tag(self.id(List::Tags, TagId)?, self.flag()),
            LectureEdit::Length(_) => LectureEdit::Length(1 + self.random.below(3) as u8),
            LectureEdit::Students(_) => LectureEdit::Students(self.random.below(300) as u32),
            LectureEdit::Weeks(_) => LectureEdit::Weeks(self.random.pick(&[Weeks::ALL, Weeks::ODD, Weeks::EVEN])?),
            LectureEdit::Room(_) => LectureEdit::Room(self.random.pick(&[RoomNeed::One, RoomNeed::Optional, RoomNeed::None])?),
        }
    }

    fn edit(&mut self, number: usize) -> Option<Edit> {
        let (term, list) = (self.term, self.list()?);
        let period = self.below(term.week.periods.len())?;
        every! { number, Edit,
            Edit::Add(..) => Edit::Add(list, self.name()),
            Edit::Rename(..) => Edit::Rename(list, self.id(list, |at| at as usize)?, self.name()),
            Edit::Remove(..) => Edit::Remove(list, self.id(list, |at| at as usize)?),
            Edit::CopyLecture(_) => Edit::CopyLecture(self.lecture()?),
            Edit::RemoveLecture(_) => Edit::RemoveLecture(self.lecture()?),
            Edit::LectureCount(..) => Edit::LectureCount(self.course()?, 1 + self.random.below(5)),
            Edit::Lectures(Teaching::Course(_), _) => Edit::Lectures(Teaching::Course(self.course()?), self.lecture_edit()?),
            Edit::Lectures(Teaching::Lecture(_), _) => Edit::Lectures(Teaching::Lecture(self.lecture()?), self.lecture_edit()?),
            Edit::MinDays(..) => Edit::MinDays(self.course()?, self.random.below(4) as u32),
            Edit::DoubleLectures(..) => Edit::DoubleLectures(self.course()?, self.flag()),
            Edit::Unsuitable(..) => Edit::Unsuitable(self.course()?, self.room()?, self.flag()),
            Edit::Building(..) => Edit::Building(self.room()?, Some(self.name())),
            Edit::Features(..) => Edit::Features(self.room()?, vec![self.name()]),
            Edit::Seats(..) => Edit::Seats(self.room()?, self.random.below(100) as u32),
            Edit::Part(..) => Edit::Part(self.curriculum()?, self.curriculum()?, self.flag()),
            Edit::Elective(..) => Edit::Elective(self.curriculum()?, self.flag()),
            Edit::Times(..) => {
                let owner = self.owner()?;
                Edit::Times(owner, Preferences { closed: self.times(), ..Preferences::of(term, owner) })
            },
            Edit::AddPeriod => Edit::AddPeriod,
            Edit::Period(..) => {
                let own = term.week.periods[period].clone();
                Edit::Period(period, Period { start: own.start.map(|start| ClockTime(start.0 + 5)), ..own })
            },
            Edit::RemovePeriod(_) => Edit::RemovePeriod(period),
            Edit::Name(_) => Edit::Name(self.name()),
            Edit::Weeks(_) => Edit::Weeks(1 + self.random.below(14) as u8),
            Edit::DailyLoad(_) => Edit::DailyLoad(self.flag().then_some(DailyLoad { min: 1, max: 3 })),
            Edit::AddRule(_) => Edit::AddRule(self.rule()?),
            Edit::Rule(..) => Edit::Rule(self.below(term.rules.len())?, self.rule()?),
            Edit::RemoveRule(_) => Edit::RemoveRule(self.below(term.rules.len())?),
            Edit::Weights(_) => Edit::Weights(self.random.pick(&Formulation::ALL)?.weights()),
            Edit::Unpin(_) => Edit::Unpin(self.lecture()?),
            Edit::Settle(_) => Edit::Settle(self.below(term.not_applied.len())?),
        }
    }
}

/// Successive numbers go through every kind.
pub(super) fn edit(term: &Term, number: usize, random: &mut Random) -> Option<Edit> {
    Dice { term, random }.edit(number)
}

/// The document's timetable with one lecture at another time.
fn shaken(document: &Document, random: &mut Random) -> Option<Timetable> {
    let mut placements = document.timetable()?.placements().to_vec();
    let (at, day) = (random.below(placements.len()), random.below(document.term().week.days.len()) as u8);
    let shaken = placements.get_mut(at)?;
    *shaken = shaken.at(Slot { day, ..shaken.start() });
    Some(placements.into_iter().collect())
}

fn report(timetable: Timetable) -> Rc<Report> {
    let (score, members, holder, restarts, annealing, step) = Default::default();
    Rc::new(Report {
        phase: Phase::Running,
        evaluations: 1,
        seconds: 1.0,
        spent: 0.5,
        workers: 1,
        latest: Rc::new(Frame {
            timetable: timetable.clone(),
            score,
            working: score,
            rooms_wait: false,
            holder,
            members,
            restarts,
            undone: 0,
            annealing,
            step,
        }),
        strategy: Rc::new("HC(T)".parse().unwrap()),
        best: score,
        best_timetable: timetable,
        curve: Vec::new(),
    })
}

pub(super) fn action(state: &State, random: &mut Random) -> Option<Action> {
    let (document, term) = (&*state.document, state.document.term());
    let launch =
        random.pick(&[Launch::Fresh, Launch::Improve, Launch::Repair, Launch::Make, Launch::MakeBetter])?;
    // Edits have many kinds, and a run has many reports.
    let number = if random.below(2) == 0 { random.below(2) } else { random.below(999) };
    every! { number, Action,
        Action::Edit(..) => Action::Edit(document.term().clone(), Box::new(edit(term, random.below(999), random)?)),
        Action::Run(RunAction::Reported { .. }) => {
            let timetable = shaken(document, random).filter(|_| state.run.is_active())?;
            Action::Run(RunAction::Reported { run: state.run.id, report: report(timetable), frames: Vec::new() })
        },
        Action::Run(RunAction::Launch(..)) => Action::Run(RunAction::Launch(launch, Order::Pace(Pace::Full))),
        Action::Run(RunAction::Order(_)) => Action::Run(RunAction::Order(Order::Pace(Pace::Paused))),
        Action::Run(RunAction::SetSpeed(_)) => Action::Run(RunAction::SetSpeed(Pace::Decisions(2.0))),
        Action::Run(RunAction::Rewind(_)) => Action::Run(RunAction::Rewind(1)),
        Action::Run(RunAction::Reset) => Action::Run(RunAction::Reset),
        Action::Run(RunAction::Entered { .. }) => Action::Run(RunAction::Entered { run: state.run.id, phase: Phase::Stopped }),
        Action::Open(_) => {
            let other = Document { source: Source::File("other.json".into()), ..document.with(|project| project.seed = Some(5)) };
            Action::Open(Box::new(other))
        },
        Action::HandOut(..) => Action::HandOut(document.opening, Rc::new(Edition::of(document.term(), document.timetable()?))),
        Action::SetTimetable(_) => Action::SetTimetable(shaken(document, random)?),
        Action::Adjust(_) => {
            let lecture = random.pick(document.timetable()?.placements())?;
            Action::Adjust(Adjustment::pinning(document.problem(), document.timetable(), &[lecture], Selection::default()))
        },
        Action::SetWeights(_)  => Action::SetWeights(random.pick(&Formulation::ALL)?.weights()),
        Action::SetCalendar(_) => Action::SetCalendar(Calendar { first: format!("2027-02-{}", 10 + random.below(18)), ..Calendar::default() }),
        Action::SetPlan(_) => Action::SetPlan(format!("HC(T+R, idle={})", 1 + random.below(99)).parse().unwrap()),
        Action::SetSeed(_) => Action::SetSeed(random.bits()),
        Action::SetBudget(_) => Action::SetBudget(Budget::Evaluations(random.below(999) as u64)),
        Action::SetWorkers(_) => Action::SetWorkers(Some(1 + random.below(8) as u32)),
        Action::Undo => Action::Undo,
        Action::Redo => Action::Redo,
        Action::Look(_) => Action::Look(Selection::default()),
        Action::Draft(_) => Action::Draft(Some(RuleDraft { position: None, rule: Dice { term, random }.rule()? })),
        Action::Show(_) => Action::Show(View::Timetable),
        Action::ShowTable(_) => Action::ShowTable(Table::Rules),
        Action::Learn(_) => Action::Learn(LessonLink::default()),
        Action::Present(_) => Action::Present(true),
        Action::Notify(_) => Action::Notify(Notice::new(Tone::Info, "Hello.")),
        Action::Dismiss(_) => Action::Dismiss(state.screen.notices.first()?.clone()),
    }
}

/// The documents on the way of some walks.
pub(crate) fn documents(walks: u64, steps: usize) -> Vec<Rc<Document>> {
    let mut documents = Vec::new();
    for start in starts() {
        for seed in 0..walks {
            let (mut state, mut random) = (State::new(start.clone(), View::Data), Random::new(seed));
            for _ in 0..steps {
                action(&state, &mut random).into_iter().for_each(|action| state.apply(action));
                documents.push(state.document.clone());
            }
        }
    }
    documents.dedup();
    documents
}
