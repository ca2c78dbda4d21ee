//! A whole training, on any text and word lists.

use aid::session::Session;
use language::model::Model;
use language::train::{Plan, Progress, train};

use super::{Target, bundle, folder_with};

const FILES: [(&str, &str); 5] = [
    ("text.txt", "Hallo Anna, der Apfelkuchen ist gut.\nDer Apfel und der Kuchen sind gut.\n"),
    ("forms", "form;lemma;tags\ngut;gut;PRD\nguten;gut;AKK:SIN\nsaugst ab;absaugen;S2\n"),
    ("spoken", "word\tcount\nder\t900\ngut\t12\n"),
    ("names", "name;count;gender\r\nAnna;40;w\r\nJörg;3;m\r\n"),
    ("words", "# Pflege\nSchnabeltasse\nPEG-Sonde\n"),
];

pub(super) const TRAINING: Target = Target {
    name: "training",
    feed,
    seeds: || vec![bundle::join(FILES.map(|(name, text)| (name, text.into())))],
};

/// What was trained can be saved, opened and typed with.
fn feed(input: &[u8]) {
    let is_known = |name: &str| FILES.iter().any(|file| file.0 == name);
    let folder = folder_with(bundle::files(input).filter(|(name, _)| is_known(name)));
    let present = |name| Vec::from_iter(Some(folder.path().join(name)).filter(|it| it.exists()));
    let [text, forms, frequencies, first_names, words] = FILES.map(|(name, _)| present(name));
    let plan = Plan { forms, frequencies, first_names, words, network: None, ..Plan::new(text) };
    let Ok(trained) = train(&plan, &Progress::default()) else { return };
    let file = folder.path().join("model.wfm");
    trained.model.save(&file).unwrap();
    let mut session = Session::new(Model::open(&file).unwrap());
    for text in ["", "Hallo A", "Der Apfelk"] {
        session.predict(text);
        session.select(0);
    }
}
