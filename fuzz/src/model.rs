//! Model files. The header is mended, so that the damage reaches the tables.

use std::sync::LazyLock;

use aid::session::{BarSettings, Session, Suggester};
use language::model::{Layers, Matrix, Model, Network};
use language::personal::Personal;
use language::store::{Archive, Packed, Table};

use super::{Target, fixture_path, folder_with, words};

const CHECKSUM_AT: usize = 12;
const BODY_AT: usize = 24;

pub(super) const MODEL: Target = Target { name: "model", feed, seeds: || vec![with_network()] };

/// Has every kind of table, and predicts a hundred times faster than the built-in one.
pub(super) static SMALL: LazyLock<Model> = LazyLock::new(|| open(&with_network()).unwrap());

/// The fixture was trained on too little text to have a network.
fn with_network() -> Vec<u8> {
    const UNITS: usize = 4;
    const WIDTH: usize = 2;
    let model = Model::open(&fixture_path("model-v1.wfm")).unwrap();
    let ids = model.tables().vocabulary.words().end;
    let matrix = |rows: usize, columns: usize| {
        let weights: Vec<f32> = (0..rows * columns).map(|at| (at as f32).sin()).collect();
        Matrix::quantize(&weights, vec![0.1; rows])
    };
    let network = Network {
        units: Packed::new(&(0..ids).map(|id| id % UNITS as u32).collect::<Vec<_>>()),
        common: Packed::new(&[0, 1]),
        rare_priors: (0..ids).map(|_| 200).collect(),
        priors: vec![0.25; UNITS],
        head_mass: vec![0.25; UNITS],
        layers: Layers {
            embeddings: matrix(UNITS, WIDTH),
            gates: matrix(3 * WIDTH, 2 * WIDTH),
            projection: matrix(WIDTH, WIDTH),
        },
    };
    let mut archive = Archive::default();
    model.tables().put(&mut archive, "model");
    network.put(&mut archive, "model.network");
    archive.encode().unwrap()
}

fn open(file: &[u8]) -> Option<Model> {
    Model::open(&folder_with([("model.wfm", file)]).path().join("model.wfm")).ok()
}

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
