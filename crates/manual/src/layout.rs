//! The frame of a page of the manual. It has no script, and every address in it is relative.

use maud::{DOCTYPE, Markup, PreEscaped, html};

use crate::markdown::{Article, Link};

const POLICY: &str = "default-src 'none'; style-src 'self' 'unsafe-inline'; img-src 'self'; base-uri 'none'";

pub(crate) fn page(name: &str, article: &Article, contents: &[Link]) -> Markup {
    html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta http-equiv="Content-Security-Policy" content=(POLICY);
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta name="color-scheme" content="light dark";
                title { (article.title) " · Kicktable manual" }
                link rel="icon" href="icon.svg";
                link rel="stylesheet" href="manual.css";
            }
            body.manual {
                header {
                    a.home href="index.html" { img src="icon.svg" alt=""; strong { "Kicktable" } "Manual" }
                    a.to-contents href="#manual-contents" { "Contents" }
                    a.to-page href="../" { "Open the page" }
                }
                main { (PreEscaped(&article.html)) }
                nav #manual-contents aria-label="Contents" {
                    p.eyebrow { "Contents" }
                    ul.plain-list {
                        @for page in contents {
                            @let is_open = page.address == name;
                            li {
                                a href=(page.address) aria-current=[is_open.then_some("page")] { (page.words) }
                                @if is_open { (sections(article)) }
                            }
                        }
                    }
                }
            }
        }
    }
}

fn sections(article: &Article) -> Markup {
    html! {
        ul.plain-list {
            @for section in &article.sections {
                li { a href=(section.address) { (section.words) } }
            }
        }
    }
}
