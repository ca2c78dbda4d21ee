//! The parsed texts of one language.

use std::fmt::Display;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use fluent_syntax::ast::Entry;
use rustc_hash::FxHashMap;

use super::Language;

/// Fluent's numbers are floats, and its plural rules panic on one that rounds up beyond a `u64`.
const LARGEST_COUNT: u64 = 1 << f64::MANTISSA_DIGITS;

/// What fills a variable.
pub enum Value<'a> {
    Text(&'a dyn Display),
    Count(u64),
}

pub(super) struct Catalogue {
    bundle: FluentBundle<FluentResource>,
    /// The texts without variables, formatted once so that they can be lent.
    fixed: FxHashMap<String, String>,
}

impl Catalogue {
    /// Leaves out what is malformed, of which the tests allow nothing.
    pub fn new(language: Language) -> Self {
        let resource =
            FluentResource::try_new(language.source().to_owned()).unwrap_or_else(|(rest, _)| rest);
        let key = |entry: &Entry<&str>| match entry {
            Entry::Message(message) => Some(message.id.name.to_owned()),
            _ => None,
        };
        let keys: Vec<String> = resource.entries().filter_map(key).collect();

        let mut bundle =
            FluentBundle::new_concurrent(language.code().parse().into_iter().collect());
        // The marks around each variable would be drawn as boxes, and end up in reports.
        bundle.set_use_isolating(false);
        let number = bundle.add_function("NUMBER", move |values, _| match values {
            [FluentValue::Number(number)] => language.count(number.value as u64).into(),
            _ => FluentValue::Error,
        });
        number.ok();
        bundle.add_resource_overriding(resource);

        let mut catalogue = Self { bundle, fixed: FxHashMap::default() };
        let with_text = |key: String| catalogue.format(&key, &[]).map(|text| (key, text));
        catalogue.fixed = keys.into_iter().filter_map(with_text).collect();
        catalogue
    }

    pub fn fixed(&self, key: &str) -> Option<&str> {
        self.fixed.get(key).map(String::as_str)
    }

    /// None if there is no such text, or it needs other variables.
    pub fn format(&self, key: &str, values: &[(&str, Value)]) -> Option<String> {
        let pattern = self.bundle.get_message(key)?.value()?;
        let mut arguments = FluentArgs::new();
        for (name, value) in values {
            match value {
                Value::Text(text) => arguments.set(*name, text.to_string()),
                Value::Count(count) => arguments.set(*name, LARGEST_COUNT.min(*count)),
            }
        }
        let mut errors = Vec::new();
        let text = self.bundle.format_pattern(pattern, Some(&arguments), &mut errors);
        errors.is_empty().then(|| text.into_owned())
    }
}
