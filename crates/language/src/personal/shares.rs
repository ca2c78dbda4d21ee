//! Weights by key, kept in key order so that a prefix is a range.

#[derive(Clone)]
pub struct Shares<K> {
    pub keys: Vec<K>,
    pub weights: Vec<f32>,
}

impl<K> Default for Shares<K> {
    fn default() -> Self {
        Self { keys: Vec::new(), weights: Vec::new() }
    }
}

impl<K: Ord> Shares<K> {
    /// Up to this many keys are put in one by one, and more by sorting all anew.
    const FEW: usize = 64;

    pub(super) fn add(&mut self, mut gains: Vec<(K, f32)>) {
        if gains.len() > Self::FEW {
            gains.extend(self.keys.drain(..).zip(self.weights.drain(..)));
            gains.sort_unstable_by(|a, b| a.0.cmp(&b.0));
        }
        for (key, gain) in gains {
            let place = match self.keys.last() {
                Some(last) if *last < key => Err(self.keys.len()),
                _ => self.keys.binary_search(&key),
            };
            match place {
                Ok(at) => self.weights[at] += gain,
                Err(at) => {
                    self.keys.insert(at, key);
                    self.weights.insert(at, gain);
                }
            }
        }
    }

    pub(super) fn clear(&mut self, key: Option<K>) {
        if let Some(Ok(at)) = key.map(|key| self.keys.binary_search(&key)) {
            self.weights[at] = 0.0;
        }
    }
}
