//! The report as one page that needs no other file. maud escapes all that is spliced in.

use maud::{DOCTYPE, Markup, PreEscaped, html};

use super::chart::{Anchor, Colour, Drawing, Shape, TEXT_SIZE, WIDTH};
use super::document::{Block, Document};
use crate::locale::Language;
use crate::stats::TextTable;

const NOTHING_BUT_STYLE: &str = "default-src 'none'; style-src 'unsafe-inline'";

fn hex([red, green, blue]: Colour) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}")
}

fn path(points: &[[f64; 2]]) -> String {
    points.iter().map(|[x, y]| format!("{x:.1},{y:.1}")).collect::<Vec<_>>().join(" ")
}

fn shape(shape: &Shape) -> Markup {
    match shape {
        Shape::Line(points, pen) => html! {
            polyline points=(path(points)) stroke=(hex(pen.colour)) stroke-width=(pen.width)
                stroke-dasharray=[pen.dash.map(|[dash, gap]| format!("{dash} {gap}"))] {}
        },
        Shape::Area(points, colour) => {
            html! { polygon points=(path(points)) fill=(hex(*colour)) {} }
        }
        Shape::Text { at: [x, y], text, anchor, is_strong } => {
            let anchor = match anchor {
                Anchor::Start => "start",
                Anchor::Middle => "middle",
                Anchor::End => "end",
            };
            html! { text.strong[*is_strong] x=(x) y=(y) text-anchor=(anchor) { (text) } }
        }
    }
}

fn chart(Drawing { name, height, shapes }: &Drawing) -> Markup {
    html! {
        svg viewBox={ "0 0 " (WIDTH) " " (height) } font-size=(TEXT_SIZE) role="img" aria-label=(name) {
            @for each in shapes { (shape(each)) }
        }
    }
}

fn table(TextTable { head, rows }: &TextTable) -> Markup {
    html! {
        table.figures {
            @if !head.is_empty() { thead { tr { @for title in head { th { (title) } } } } }
            @for (name, values) in rows.iter().filter_map(|row| row.split_first()) {
                tr { th { (name) } @for value in values { td { (value) } } }
            }
        }
    }
}

fn block(block: &Block) -> Markup {
    match block {
        Block::Heading(text) => html! { h2 { (text) } },
        Block::Subheading(text) => html! { h3 { (text) } },
        Block::Paragraph(text) => html! { p { (text) } },
        Block::Note(text) => html! { p.note { (text) } },
        Block::Warning(text) => html! { p.warning { (text) } },
        Block::Facts(rows) => html! {
            table.facts { @for (name, value) in rows { tr { th { (name) } td { (value) } } } }
        },
        Block::Cards(cards) => html! {
            .cards { @for (name, value) in cards { div { b { (value) } (name) } } }
        },
        Block::Table(cells) => table(cells),
        Block::Chart(drawing) => chart(drawing),
        Block::Definitions(terms) => html! {
            dl { @for [name, explanation] in terms { div { dt { (name) } dd { (explanation) } } } }
        },
        Block::Signature(lines) => {
            html! { .signature { @for line in lines { p.note { (line) } } } }
        }
    }
}

pub(super) fn page(Document { title, subject, blocks }: &Document, language: Language) -> Markup {
    html! {
        (DOCTYPE)
        html lang=(language.code()) {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta http-equiv="Content-Security-Policy" content=(NOTHING_BUT_STYLE);
                title { (title) ": " (subject) }
                style { (PreEscaped(include_str!("style.css"))) }
            }
            body { h1 { (title) } @for each in blocks { (block(each)) } }
        }
    }
}
