//! Holds the catalogues against each other and against the source code.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use proc_macro2::{TokenStream, TokenTree};
use walkdir::WalkDir;

use super::{Language, Value, tr};

type Variables = BTreeSet<String>;

fn add_inline(expression: &InlineExpression<&str>, variables: &mut Variables) {
    match expression {
        InlineExpression::VariableReference { id } => _ = variables.insert(id.name.to_owned()),
        InlineExpression::FunctionReference { id, arguments } if id.name == "NUMBER" => {
            arguments.positional.iter().for_each(|number| add_count(number, variables));
        }
        InlineExpression::StringLiteral { .. } => {}
        other => panic!("texts do not use {other:?}"),
    }
}

fn add_count(expression: &InlineExpression<&str>, variables: &mut Variables) {
    let is_count =
        matches!(expression, InlineExpression::VariableReference { id } if id.name == "count");
    assert!(is_count, "only $count is a number, not {expression:?}");
    add_inline(expression, variables);
}

fn add_pattern(pattern: &Pattern<&str>, variables: &mut Variables) {
    for element in &pattern.elements {
        let PatternElement::Placeable { expression } = element else { continue };
        match expression {
            Expression::Inline(inline) => add_inline(inline, variables),
            Expression::Select { selector, variants } => {
                add_count(selector, variables);
                variants.iter().for_each(|variant| add_pattern(&variant.value, variables));
            }
        }
    }
}

fn texts(language: Language) -> BTreeMap<String, Variables> {
    let parsed = fluent_syntax::parser::parse(language.source());
    let mut texts = BTreeMap::new();
    for entry in parsed.unwrap_or_else(|(_, errors)| panic!("{language:?}: {errors:?}")).body {
        let Entry::Message(message) = entry else { continue };
        let (key, mut variables) = (message.id.name, Variables::new());
        add_pattern(&message.value.expect(key), &mut variables);
        assert!(texts.insert(key.to_owned(), variables).is_none(), "{language:?} repeats {key}");
    }
    texts
}

/// The key and the variables of each `tr!` and `key!`.
fn add_calls(code: TokenStream, calls: &mut Vec<(String, Variables)>) {
    let tokens: Vec<TokenTree> = code.into_iter().collect();
    for (at, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else { continue };
        add_calls(group.stream(), calls);
        let key_at = match &tokens[..at] {
            [.., TokenTree::Ident(name), TokenTree::Punct(mark)] if mark.as_char() == '!' => {
                ["key", "tr"].iter().position(|known| name == known)
            }
            _ => None,
        };
        let Some(key_at) = key_at else { continue };
        let arguments: Vec<String> = group.stream().into_iter().map(|t| t.to_string()).collect();
        let mut firsts = arguments.split(|token| token == ",").filter_map(<[_]>::first);
        // The macros' own definitions name no key.
        if let Some(key) = firsts.nth(key_at).filter(|key| key.starts_with('"')) {
            calls.push((key.trim_matches('"').to_owned(), firsts.cloned().collect()));
        }
    }
}

/// Those of the aid and of the program, without their tests.
fn calls() -> Vec<(String, Variables)> {
    let aid = Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut calls = Vec::new();
    for folder in [aid.join("src"), aid.join("../../src")] {
        let is_product =
            |entry: &walkdir::DirEntry| entry.path().file_stem() != Some("tests".as_ref());
        for entry in WalkDir::new(folder).into_iter().filter_entry(is_product) {
            let path = entry.unwrap().into_path();
            if path.extension() == Some("rs".as_ref()) {
                add_calls(std::fs::read_to_string(path).unwrap().parse().unwrap(), &mut calls);
            }
        }
    }
    calls
}

#[test]
fn every_language_has_just_the_texts_and_variables_that_the_code_asks_for() {
    let (calls, mut wrong) = (calls(), BTreeSet::new());
    for language in Language::ALL {
        let (texts, code) = (texts(language), language.code());
        for (key, given) in &calls {
            wrong.extend(match texts.get(key) {
                None => Some(format!("{code}.ftl lacks {key}")),
                Some(used) => (used != given)
                    .then(|| format!("{key} uses {used:?} in {code}.ftl, but is given {given:?}")),
            });
        }
        let unused = texts.keys().filter(|&key| calls.iter().all(|(called, _)| called != key));
        wrong.extend(unused.map(|key| format!("nothing uses {key} of {code}.ftl")));
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn every_text_can_be_formatted_for_any_count() {
    for language in Language::ALL {
        for (key, variables) in texts(language) {
            for count in [0, 1, 2, u64::MAX] {
                let value =
                    |name| if name == "count" { Value::Count(count) } else { Value::Text(&"x") };
                let values: Vec<_> =
                    variables.iter().map(|name| (name.as_str(), value(name))).collect();
                assert!(language.catalogue().format(&key, &values).is_some(), "{language:?} {key}");
            }
        }
    }
}

#[test]
fn a_variable_is_shown_letter_for_letter() {
    let (from, to) = ("{ $to } <b> \\u0041", "007.50");
    assert_eq!(tr!(Language::English, "period-range", from, to), format!("{from} to {to}"));
}

#[test]
fn a_count_chooses_the_plural_and_has_its_thousands_set_apart() {
    let slots = |count: u64| tr!(Language::German, "condition-slots", count);
    assert_eq!([0, 1, 7].map(slots), ["ohne Vorschläge", "1 Vorschlag", "7 Vorschläge"]);
    let model = tr!(Language::German, "setup-model-size", kind = "eingebaut", count = 12_345);
    assert_eq!(model, "eingebaut, 12.345 Wörter");
}
