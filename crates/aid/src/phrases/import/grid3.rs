//! A grid set of Grid 3 (`.gridset`): a zip file with `Grids/NAME/grid.xml` for each grid.

use std::fs::File;
use std::io::BufReader;

use language::file_io::unpack_entry;
use quick_xml::Reader;
use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;
use zip::result::ZipError;

use super::Collector;
use crate::phrases::open_board::{BOARD_MIB, BoardError, MOST_ENTRIES, UNPACKED_MIB};

const SAYING_COMMANDS: [&str; 2] = ["Action.InsertText", "Speech.SpeakNow"];

type GridSet = ZipArchive<BufReader<File>>;

/// A cell, or an item of a grid's word list.
#[derive(Default)]
struct Cell {
    /// Row and column. The word list comes last.
    place: (u32, u32),
    caption: String,
    text: String,
    visibility: String,
    commands: Vec<String>,
    has_image: bool,
}

fn grid_name(entry: &str) -> Option<String> {
    let entry = entry.replace('\\', "/");
    Some(entry.strip_prefix("Grids/")?.strip_suffix("/grid.xml")?.to_owned())
}

pub(super) fn is_grid_set(zip: &GridSet) -> bool {
    zip.file_names().flatten().any(|name| grid_name(&name).is_some())
}

fn attribute(tag: &BytesStart, name: &str) -> String {
    tag.try_get_attribute(name).ok().flatten().map(|it| it.value.into_owned()).unwrap_or_default()
}

/// None if the XML is damaged. The text of a command is a row of symbols, each with runs of text.
fn cells(xml: &str) -> Option<Vec<Cell>> {
    let mut reader = Reader::from_str(xml);
    reader.config_mut().expand_empty_elements = true;
    let (mut cells, mut cell) = (Vec::new(), Cell::default());
    let (mut element, mut is_said, mut depth) = (String::new(), false, 0usize);
    while cells.len() <= MOST_ENTRIES {
        let text = match reader.read_event().ok()? {
            Event::Start(tag) => {
                (element, depth) = (tag.local_name().into_inner().to_owned(), depth + 1);
                let number = |name| attribute(&tag, name).parse().unwrap_or(0);
                match element.as_str() {
                    "Cell" => cell = Cell { place: (number("Y"), number("X")), ..Cell::default() },
                    "WordListItem" => cell = Cell { place: (u32::MAX, 0), ..Cell::default() },
                    "Command" => cell.commands.push(attribute(&tag, "ID")),
                    "Parameter" => {
                        let says = cell
                            .commands
                            .last()
                            .is_some_and(|id| SAYING_COMMANDS.contains(&id.as_str()));
                        // A cell may insert its text and then speak the same.
                        is_said =
                            says && attribute(&tag, "Key") == "text" && cell.text.trim().is_empty();
                    }
                    "Text" => is_said = cell.place.0 == u32::MAX,
                    "Image" => cell.has_image = true,
                    "s" | "p" if is_said => cell.text.push(' '),
                    _ => {}
                }
                continue;
            }
            Event::End(tag) => {
                (element, depth) = (String::new(), depth.saturating_sub(1));
                match tag.local_name().into_inner() {
                    "Cell" | "WordListItem" => cells.push(std::mem::take(&mut cell)),
                    "Parameter" | "Text" => is_said = false,
                    _ => {}
                }
                continue;
            }
            Event::Text(text) => String::from(&*text),
            Event::CData(text) => String::from(&*text),
            Event::GeneralRef(entity) => match entity.resolve_char_ref() {
                Ok(Some(c)) => c.into(),
                _ => resolve_xml_entity(&entity).unwrap_or_default().into(),
            },
            Event::Eof => return (depth == 0).then_some(cells),
            _ => continue,
        };
        match element.as_str() {
            "r" | "Run" | "Parameter" | "Text" if is_said => cell.text += &text,
            "Caption" => cell.caption += &text,
            "Visibility" => cell.visibility += &text,
            _ => {}
        }
    }
    None
}

fn add_grid(name: &str, mut cells: Vec<Cell>, found: &mut Collector) -> Result<(), BoardError> {
    cells.sort_by_key(|cell| cell.place);
    for cell in cells {
        if cell.visibility == "Hidden" {
            found.left_out.hidden += 1;
        } else if !cell.text.trim().is_empty() {
            found.left_out.images += usize::from(cell.has_image);
            // A sign of punctuation may be a symbol of its own.
            let tight = |text: String, sign: &str| text.replace(&format!(" {sign}"), sign);
            let text =
                [".", ",", "!", "?"].into_iter().fold(crate::phrases::tidy(&cell.text), tight);
            found.add(name, &text, &cell.caption)?;
        } else if cell.commands.iter().any(|id| !id.starts_with("Jump.")) {
            found.left_out.actions += 1;
        }
    }
    Ok(())
}

pub(super) fn read(mut zip: GridSet, found: &mut Collector) -> Result<(), BoardError> {
    let names = zip.file_names().map(|name| grid_name(&name.unwrap_or_default()));
    let grids: Vec<(usize, String)> =
        names.enumerate().filter_map(|(index, name)| Some((index, name?))).collect();
    let (mut allowance, mut is_ciphered) = (UNPACKED_MIB << 20, true);
    for (index, name) in &grids {
        let entry = zip.by_index(*index).map_err(|error| match error {
            ZipError::UnsupportedArchive(ZipError::PASSWORD_REQUIRED) => BoardError::Encrypted,
            _ => BoardError::Damaged,
        })?;
        let size = entry.size();
        if size > BOARD_MIB << 20 {
            return Err(BoardError::TooLarge { mebibytes: BOARD_MIB });
        }
        allowance =
            allowance.checked_sub(size).ok_or(BoardError::TooLarge { mebibytes: UNPACKED_MIB })?;
        let bytes = unpack_entry(entry, size).ok_or(BoardError::Damaged)?;
        // A protected set keeps the names of its files, and enciphers their content.
        let (xml, _, is_malformed) = encoding_rs::UTF_8.decode(&bytes);
        let is_xml = !is_malformed && xml.trim_start().starts_with('<');
        is_ciphered &= !is_xml;
        match cells(&xml).filter(|_| is_xml) {
            Some(cells) => add_grid(name, cells, found)?,
            None => found.left_out.boards.push(name.clone()),
        }
    }
    match found.left_out.boards.len() == grids.len() {
        true if is_ciphered => Err(BoardError::Encrypted),
        true => Err(BoardError::Damaged),
        false => Ok(()),
    }
}
