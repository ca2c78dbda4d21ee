//! A model for the targets that need one.

use std::sync::LazyLock;

use language::model::{Layers, Matrix, Model, Network};
use language::store::{Archive, Packed, Table};

use super::{fixture_path, folder_with};

/// Has every kind of table, and predicts a hundred times faster than the built-in one.
pub(super) static SMALL: LazyLock<Model> = LazyLock::new(|| open(&with_network()).unwrap());

/// The fixture was trained on too little text to have a network.
pub(super) fn with_network() -> Vec<u8> {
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

pub(super) fn open(file: &[u8]) -> Option<Model> {
    Model::open(&folder_with([("model.wfm", file)]).path().join("model.wfm")).ok()
}
