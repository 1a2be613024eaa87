//! A report's figures as SVG, for the page and for a paper alike.

mod axes;
mod box_plot;
mod canvas;
mod curves;
mod ranks;
mod rows;
mod scale;
mod sweep;

pub use canvas::{CHARACTER, Look, shortened};
use kicktable_project::text::file_stem;
pub use scale::Scale;

use crate::{Effort, Report, Target};

/// Each number is the place of an instance, but a sweep's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Figure {
    /// The mean ranks, with the critical difference.
    Ranks,
    /// A curve for one swept setting, or a heat map for two.
    Sweep(usize),
    /// Box plots.
    Costs(usize),
    /// The median of the best cost so far, with a band for the middle half.
    Curves(usize, Effort),
    /// The share of the runs that have reached a cost.
    Target(usize, Effort, Target),
}

impl Report {
    /// Those about all instances.
    pub fn overall_figures(&self) -> Vec<Figure> {
        let Some(ranking) = &self.ranking else { return Vec::new() };
        let has_ranks = ranking.friedman.is_some() && ranking.instances.len() > 1;
        has_ranks
            .then_some(Figure::Ranks)
            .into_iter()
            .chain((0..self.sweeps.len()).map(Figure::Sweep))
            .collect()
    }

    /// Every figure that the results allow.
    pub fn figures(&self, target: Target) -> Vec<Figure> {
        let mut figures = self.overall_figures();
        for instance in 0..self.results.instances.len() {
            figures.push(Figure::Costs(instance));
            for effort in Effort::ALL.into_iter().filter(|_| self.results.has_traces(instance)) {
                figures.extend([Figure::Curves(instance, effort), Figure::Target(instance, effort, target)]);
            }
        }
        figures
    }

    pub fn draw(&self, figure: Figure, look: Look) -> String {
        let canvas = match figure {
            Figure::Ranks => ranks::draw(self, look),
            Figure::Sweep(place) => sweep::draw(self, &self.sweeps[place], look),
            Figure::Costs(instance) => box_plot::draw(self, instance, look),
            Figure::Curves(instance, effort) => curves::medians(self, instance, effort, look),
            Figure::Target(instance, effort, target) => {
                curves::arrivals(self, instance, effort, target, look)
            }
        };
        canvas.finish(&self.title(figure))
    }

    pub fn title(&self, figure: Figure) -> String {
        let name = |instance: usize| &self.results.instances[instance].name;
        match figure {
            Figure::Ranks => "Critical-difference plot".into(),
            Figure::Sweep(place) => {
                let keys =
                    Vec::from_iter(self.sweeps[place].settings.iter().map(|setting| setting.key.as_str()));
                format!("{} by {}", self.sweeps[place].methods.join(" > "), keys.join(" and "))
            }
            Figure::Costs(instance) => format!("Box plots of the costs on {}", name(instance)),
            Figure::Curves(instance, _) => format!("Median curves on {}", name(instance)),
            Figure::Target(instance, ..) => format!("Time to the target on {}", name(instance)),
        }
    }

    /// A name for its file, without the extension.
    pub fn stem(&self, figure: Figure) -> String {
        let stem = |instance: usize| file_stem(&self.results.instances[instance].name);
        let by = |effort: Effort| effort.name().to_ascii_lowercase();
        match figure {
            Figure::Ranks => "critical-difference".into(),
            Figure::Sweep(0) => "sweep".into(),
            Figure::Sweep(place) => format!("sweep-{}", place + 1),
            Figure::Costs(instance) => format!("{}-costs", stem(instance)),
            Figure::Curves(instance, effort) => format!("{}-curves-{}", stem(instance), by(effort)),
            Figure::Target(instance, effort, _) => format!("{}-target-{}", stem(instance), by(effort)),
        }
    }
}
