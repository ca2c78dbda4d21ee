//! Model files. The header is mended, so that the damage reaches the tables.

use aid::session::{BarSettings, Session, Suggester};
use language::personal::Personal;

use super::small_model::{open, with_network};
use super::{Target, words};

const CHECKSUM_AT: usize = 12;
const BODY_AT: usize = 24;

pub(super) const MODEL: Target = Target { name: "model", feed, seeds: || vec![with_network()] };

fn feed(input: &[u8]) {
    let mut file = input.to_vec();
    if let Some((header, body)) = file.split_at_mut_checked(BODY_AT) {
        let (checksum, length) = header[CHECKSUM_AT..].split_at_mut(4);
        checksum.copy_from_slice(&crc32fast::hash(body).to_le_bytes());
        length.copy_from_slice(&(body.len() as u64).to_le_bytes());
    }
    let Some(model) = open(&file) else { return };
    let suggester = Suggester::new(model.clone(), BarSettings::default());
    let mut session = Session::learning(suggester, Personal::new(&model));
    session.commit("Die Abendsonne scheint auf den Nusskuchen.");
    for text in ["", "Ich möchte einen ", "Ich möchte einen Abendk", "Apfel- und ", "Apfle"] {
        let slots = session.predict(text).len();
        session.select(slots / 2);
    }
    words::analyze(model.morphology(), "Apfel- und Nusskuchens Abendsitzungssäfte Quirl");
}
