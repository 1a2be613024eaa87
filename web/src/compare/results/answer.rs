//! One answer over all instances, with the figures and tables that it rests on.

use std::rc::Rc;

use kicktable_experiment::figure::Figure;
use kicktable_experiment::{Ranking, Report};
use yew::prelude::*;

use super::data_table::data_table;
use super::plot::framed;
use crate::ui::nothing;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) report: Rc<Report>,
    pub(super) is_unfinished: bool,
}

#[component]
pub(super) fn Answer(Props { report, is_unfinished }: &Props) -> Html {
    let (strategies, instances) = (report.results.strategies.len(), report.results.instances.len());
    if strategies == 1 && instances == 1 {
        return nothing();
    }
    let (sentence, has_winner) = if *is_unfinished {
        (format!("The answer waits for all the runs. {}", report.standing().unwrap_or_default()), false)
    } else {
        let conclusion = report.conclusion();
        (conclusion.sentence, conclusion.winner.is_some())
    };
    let friedman = report.ranking.as_ref().filter(|_| !is_unfinished).and_then(Ranking::sentence);
    let has_labels = report.results.strategies.iter().any(|strategy| strategy.label != strategy.name);
    let is_small = strategies.min(instances) <= 2 && !has_labels && report.results.race().is_none();
    let figure = |figure| match figure {
        Figure::Ranks => framed(
            report,
            figure,
            "Lower is better. Two strategies differ where their bars do not overlap. Grey ones miss the shaded bar of the best.",
        ),
        _ => framed(report, figure, "The best is marked. Its lead may be luck: see the answer above."),
    };
    html! {
        <section class="card stack" aria-label="Answer">
            <div class={classes!("answer", has_winner.then_some("has-winner"))}>
                <h2 class="eyebrow">{"Answer"}</h2>
                <p data-testid="conclusion">{sentence}</p>
                if let Some(friedman) = friedman {
                    <p class="help">{friedman}</p>
                }
            </div>
            <div class="study-figures">
                {for report.overall_figures().into_iter().map(figure)}
            </div>
            <div class={classes!(if is_small { "study-figures" } else { "stack" })}>
                {report.ranks_table().filter(|_| strategies > 1).map(data_table)}
                {data_table(report.costs_table())}
            </div>
        </section>
    }
}
