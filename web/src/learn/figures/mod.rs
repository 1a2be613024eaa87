//! Draws the panels of a lesson's picture.

mod draws;
mod frame;
mod grid;
mod keys;
mod plots;
mod shares;
mod tree;

use kicktable_lessons::{Bar, Bars, Input, Panel, Price, Tone};
use yew::prelude::*;

use crate::chart::series_class;
use crate::ui::format::Costs;

const PRICES_SHOWN: [f64; 7] = [1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 100.0];

pub(super) fn figure(panel: &Panel, oninput: &Callback<Input>) -> Html {
    match panel {
        Panel::Grid(grid) => html! { <grid::GridFigure grid={grid.clone()} {oninput} /> },
        Panel::Prices(prices) => html! { <dl class="prices">{for prices.iter().map(price)}</dl> },
        Panel::Neighbours(prices) => plots::neighbours_plot(prices),
        Panel::Curve(curve) => plots::curve_plot(curve),
        Panel::Draws(all) => draws::draws_plots(all),
        Panel::Shares(shares) => shares::shares_plot(shares),
        Panel::Bars(own) => bars(own),
        Panel::Tree(branches) => tree::tree(branches),
        Panel::Chances(temperature) => chances(*temperature),
    }
}

fn tone_class(tone: Tone) -> String {
    match tone {
        Tone::Plain => "plain".into(),
        Tone::Good => "downhill".into(),
        Tone::Bad => "uphill".into(),
        Tone::Series(number) => series_class(number),
    }
}

fn price(Price { label, amount }: &Price) -> Html {
    html! {
        <div class={tone_class(amount.map_or(Tone::Plain, Tone::of_price))}>
            <dt>{label}</dt>
            <dd>{amount.map_or("?".to_owned(), |amount| Costs::WHOLE.signed(amount))}</dd>
        </div>
    }
}

fn chances(temperature: f64) -> Html {
    let bar = |price: f64| Bar {
        label: format!("+{price}"),
        share: (-price / temperature).exp(),
        tone: Tone::Series(1),
    };
    bars(&Bars { title: "The chance that a move is made, by its price", bars: PRICES_SHOWN.map(bar).into() })
}

fn bars(Bars { title, bars }: &Bars) -> Html {
    let bar = |Bar { label, share, tone }: &Bar| {
        let percent = 100.0 * share;
        html! {
            <li class={tone_class(*tone)}>
                <div style={format!("--share: {percent:.1}%")}><b>{format!("{percent:.0}%")}</b></div>{label}
            </li>
        }
    };
    html! {
        <div class="panel percentages">
            <p class="legend">{*title}</p>
            <ul class="plain-list">{for bars.iter().map(bar)}</ul>
        </div>
    }
}
