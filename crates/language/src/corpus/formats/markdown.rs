//! The prose of a Markdown file.

use pulldown_cmark::{Event, LinkType, Options, Parser, Tag, TagEnd};

use super::html;
use super::paragraphs::Paragraphs;
use crate::corpus::wrapping::append_line;

/// Text with `\n` where its source lines were wrapped.
#[derive(Default)]
struct MarkdownBlock(String);

impl MarkdownBlock {
    fn end(&mut self, paragraphs: &mut Paragraphs) {
        let mut paragraph = String::new();
        self.0.lines().for_each(|line| append_line(&mut paragraph, line));
        self.0.clear();
        paragraphs.push(&paragraph);
        paragraphs.end_line();
    }
}

fn is_left_out(tag: &Tag) -> bool {
    match tag {
        Tag::CodeBlock(kind) => kind.is_fenced(),
        Tag::Link { link_type, .. } => matches!(link_type, LinkType::Autolink | LinkType::Email),
        Tag::Image { .. }
        | Tag::MetadataBlock(_)
        | Tag::Strikethrough
        | Tag::FootnoteDefinition(_) => true,
        _ => false,
    }
}

pub(super) fn read(markdown: &str) -> Vec<String> {
    let options = Options::ENABLE_TABLES
        | Options::ENABLE_FOOTNOTES
        | Options::ENABLE_STRIKETHROUGH
        | Options::ENABLE_TASKLISTS
        | Options::ENABLE_YAML_STYLE_METADATA_BLOCKS;
    let (mut paragraphs, mut block, mut left_out) =
        (Paragraphs::default(), MarkdownBlock::default(), 0);
    for event in Parser::new_ext(markdown, options) {
        match event {
            Event::Start(tag) if left_out > 0 || is_left_out(&tag) => left_out += 1,
            Event::End(_) if left_out > 0 => left_out -= 1,
            _ if left_out > 0 => {}
            Event::Text(text) | Event::Code(text) | Event::Html(text) => block.0 += &text,
            Event::SoftBreak => block.0.push('\n'),
            Event::InlineHtml(tag) if tag.starts_with("<br") => block.end(&mut paragraphs),
            Event::Start(Tag::Emphasis | Tag::Strong | Tag::Link { .. })
            | Event::End(TagEnd::Emphasis | TagEnd::Strong | TagEnd::Link) => {}
            Event::End(TagEnd::HtmlBlock) => {
                for line in html::read(&std::mem::take(&mut block.0)) {
                    MarkdownBlock(line).end(&mut paragraphs);
                }
            }
            Event::Start(_) | Event::End(_) | Event::HardBreak => block.end(&mut paragraphs),
            _ => {}
        }
    }
    paragraphs.finish()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_prose_comes_out() {
        for (markdown, expected) in [
            (
                "---\ntitle: Brief\n---\n# Hallo\n\nRoll**stuhl** im\nKranken-\nhaus",
                "Hallo\nRollstuhl im Krankenhaus",
            ),
            (
                "[Fotos](https://example.org) ![Bild](a.png) <https://example.org> ~~alt~~ da",
                "Fotos da",
            ),
            ("- Tee\n  - grün\n- [x] Saft\n\n```\nlet x;\n```", "Tee\ngrün\nSaft"),
            ("|früh|spät|\n|-|-|\n|Tee|Saft|", "früh\nspät\nTee\nSaft"),
            ("<div>Gr&uuml;ße</div>\n\neins<br>zwei", "Grüße\neins\nzwei"),
        ] {
            assert_eq!(read(markdown).join("\n"), expected);
        }
    }
}
