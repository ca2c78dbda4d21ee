use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;

use super::*;

fn imported(content: impl AsRef<[u8]>) -> Result<Imported, BoardError> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("Meine.txt");
    std::fs::write(&path, content).unwrap();
    import(&path)
}

/// Each phrase as `category/label/text`.
fn listed(imported: &Imported) -> Vec<String> {
    let line = |name: &str, phrase: &Phrase| format!("{name}/{}/{}", phrase.label, phrase.text);
    let categories = imported.book.categories.iter();
    categories.flat_map(|it| it.phrases.iter().map(|phrase| line(&it.name, phrase))).collect()
}

fn zip_of(name: &str, content: &[u8]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    zip.start_file(name, SimpleFileOptions::default()).unwrap();
    zip.write_all(content).unwrap();
    zip.finish().unwrap().into_inner()
}

#[test]
fn lists_and_tables_give_phrases_in_their_categories() {
    let row = |name, text| {
        format!("<row><c><is><t>{name}</t></is></c><c r=\"B1\"><is><t>{text}</t></is></c></row>")
    };
    let sheet = row("Essen", "Ja, gern.") + &row("", "Mehr Soße!");
    for content in [
        "Essen:\r\n- Ja, gern.\r\n\r\n- Mehr Soße!".into(),
        b"# Essen\nJa, gern.\nMehr So\xdfe!".to_vec(),
        "Essen;Ja, gern.\n;Mehr Soße!".into(),
        "Meine Liste\nSatz,Thema\n\"Ja, gern.\",Essen\nMehr Soße!,Essen".into(),
        zip_of("xl/worksheets/sheet1.xml", sheet.as_bytes()),
    ] {
        assert_eq!(listed(&imported(content).unwrap()), ["Essen//Ja, gern.", "Essen//Mehr Soße!"]);
    }
    assert_eq!(listed(&imported("Danke, Anna.").unwrap()), ["Meine//Danke, Anna."]);
    assert!(matches!(imported(r#"{"version": 1}"#), Err(BoardError::Foreign)));
}

#[test]
fn asterics_gives_what_its_elements_say() {
    let backup = r#"{"grids": [{"label": {"en": "Food", "de": "Essen"}, "gridElements": [
        {"y": 1, "label": "Tee", "actions": [{"modelName": "GridActionSpeakCustom", "speakText": {"de": "Tee, bitte."}}]},
        {"y": 0, "label": {"de": "Ja"}, "image": {"url": "a.png"}, "actions": [{"modelName": "GridActionSpeak"}]},
        {"label": "Zurück", "actions": [{"modelName": "GridActionSpeak"}, {"modelName": "GridActionNavigate"}]},
        {"label": "Alt", "hidden": true}, {"type": "ELEMENT_TYPE_COLLECT"}]}]}"#;
    let imported = imported(backup).unwrap();
    assert_eq!(listed(&imported), ["Essen//Ja", "Essen/Tee/Tee, bitte."]);
    assert_eq!(
        imported.left_out,
        LeftOut { images: 1, hidden: 1, actions: 1, ..LeftOut::default() }
    );
}

#[test]
fn grid_3_gives_what_its_cells_say_unless_it_is_encrypted() {
    let grid = r#"<Grid><Cells>
        <Cell X="1"><Content><Commands><Command ID="Action.InsertText"><Parameter Key="indicatorenabled">1</Parameter>
            <Parameter Key="text"><p><s><r>Tee</r></s><s><r><![CDATA[ ]]></r></s><s><r>&amp; Keks</r></s><s><r>!</r></s></p></Parameter>
            </Command></Commands><CaptionAndImage><Caption>Tee</Caption></CaptionAndImage></Content></Cell>
        <Cell><Content><Commands><Command ID="Speech.SpeakNow"><Parameter Key="text">Ja</Parameter></Command></Commands></Content></Cell>
        <Cell Y="1"><Content><Commands><Command ID="Jump.To"><Parameter Key="grid">Start</Parameter></Command></Commands></Content></Cell>
        </Cells><WordList><Items><WordListItem><Text><s><r>Saft</r></s></Text></WordListItem></Items></WordList></Grid>"#;
    let name = "Grids/Essen/grid.xml";
    let phrases = listed(&imported(zip_of(name, grid.as_bytes())).unwrap());
    assert_eq!(phrases, ["Essen//Ja", "Essen/Tee/Tee & Keks!", "Essen//Saft"]);
    assert!(matches!(imported(zip_of(name, &[0x9c, 3, 0xf1, 7])), Err(BoardError::Encrypted)));
    assert!(matches!(imported(zip_of(name, b"<Grid><Cells>")), Err(BoardError::Damaged)));
}
