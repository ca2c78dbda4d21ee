//! The Markdown of a guide, as the few kinds of block that the window draws.

use pulldown_cmark::{Event, HeadingLevel, Options, Parser, Tag, TagEnd};

/// Pieces of text, each with whether it stands out.
pub(super) type Text = Vec<(String, bool)>;

#[derive(Debug, PartialEq)]
pub(super) enum Block {
    Title(Text),
    Heading(Text),
    Paragraph(Text),
    /// With its bullet or number.
    Item(String, Text),
    Row(Vec<Text>),
}

/// Pictures are left out, as they show the window that the reader has before them.
pub(super) fn blocks(markdown: &str) -> Vec<Block> {
    let (mut blocks, mut cells, mut text) = (Vec::new(), Vec::new(), Text::new());
    // The next number of each open list that has numbers.
    let mut lists: Vec<Option<u64>> = Vec::new();
    let (mut marker, mut emphasis, mut is_picture) = (None, 0, false);
    for event in Parser::new_ext(markdown, Options::ENABLE_TABLES) {
        let ends_text = matches!(
            event,
            Event::Start(Tag::List(_))
                | Event::End(TagEnd::Paragraph | TagEnd::Item | TagEnd::CodeBlock)
        );
        if ends_text && !text.is_empty() {
            let text = std::mem::take(&mut text);
            blocks.push(match marker.take() {
                Some(marker) => Block::Item(marker, text),
                None => Block::Paragraph(text),
            });
        }
        match event {
            Event::Start(Tag::Image { .. }) => is_picture = true,
            Event::End(TagEnd::Image) => is_picture = false,
            _ if is_picture => {}
            Event::Text(words) => text.push((words.to_string(), emphasis > 0)),
            Event::Code(words) => text.push((words.to_string(), true)),
            Event::SoftBreak | Event::HardBreak if !text.is_empty() => {
                text.push((" ".into(), false));
            }
            Event::Start(Tag::Strong | Tag::TableHead) => emphasis += 1,
            Event::End(TagEnd::Strong) => emphasis -= 1,
            Event::Start(Tag::List(first)) => lists.push(first),
            Event::End(TagEnd::List(_)) => drop(lists.pop()),
            Event::Start(Tag::Item) => {
                let number = lists.last_mut().and_then(Option::as_mut);
                let number = number.map(|next| std::mem::replace(next, *next + 1));
                marker = Some(number.map_or("•".into(), |number| format!("{number}.")));
            }
            Event::End(TagEnd::Heading(level)) => {
                let kind = if level == HeadingLevel::H1 { Block::Title } else { Block::Heading };
                blocks.push(kind(std::mem::take(&mut text)));
            }
            Event::End(TagEnd::TableCell) => cells.push(std::mem::take(&mut text)),
            Event::End(end @ (TagEnd::TableHead | TagEnd::TableRow)) => {
                emphasis -= i32::from(end == TagEnd::TableHead);
                blocks.push(Block::Row(std::mem::take(&mut cells)));
            }
            _ => {}
        }
    }
    blocks
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lists_and_tables_keep_their_shape_and_pictures_go() {
        let markdown =
            "## A\n\n![b](b.png)\n\n3. **c**\n4. [d](d.md)\n   - e\n\n|f|g|\n|-|-|\n|h|`i`|\n";
        let text = |words: &str, stands_out| vec![(words.to_owned(), stands_out)];
        let expected = [
            Block::Heading(text("A", false)),
            Block::Item("3.".into(), text("c", true)),
            Block::Item("4.".into(), text("d", false)),
            Block::Item("•".into(), text("e", false)),
            Block::Row(vec![text("f", true), text("g", true)]),
            Block::Row(vec![text("h", false), text("i", true)]),
        ];
        assert_eq!(blocks(markdown), expected);
    }
}
