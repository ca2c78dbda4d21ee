//! What the network expects next, by unit.

use crate::model::numeric::{largest, sum_of_products, vectorized};
use crate::model::{Network, State};

/// The network cannot be trusted further on a unit that it has seldom seen.
pub const BEST_FIT: f32 = 7.0;

/// Its tables are filled anew for each word, as allocating them would cost a fifth of the time.
#[derive(Default)]
pub struct Expectation {
    pub probabilities: Vec<f32>,
    /// How much likelier each unit is here than anywhere.
    pub lift: Vec<f32>,
    /// How well each unit suits the sentence: the root of its lift.
    pub fit: Vec<f32>,
    /// The mean of `fit` over the heads of compounds.
    pub head_fit: f32,
    pub best_rare_lift: f32,
}

impl Expectation {
    pub fn renew(&mut self, network: &Network, state: &State) {
        network.predict(state, &mut self.probabilities);
        self.lift.resize(self.probabilities.len(), 0.0);
        self.fit.resize(self.probabilities.len(), 0.0);
        vectorized(
            #[inline(always)]
            || self.derive(network),
        );
    }

    #[inline(always)]
    fn derive(&mut self, network: &Network) {
        let Self { probabilities, lift, fit, .. } = self;
        let inputs = probabilities.iter().zip(&network.priors);
        for ((here, prior), (lift, fit)) in inputs.zip(lift.iter_mut().zip(&mut *fit)) {
            *lift = here / prior;
            *fit = lift.sqrt().min(BEST_FIT);
        }
        self.head_fit = sum_of_products(fit, &network.head_mass);
        self.best_rare_lift = largest(&lift[network.common.len()..]);
    }
}
