//! Words in capitals: spelled, as `PEG`, or said, as `TÜV` and a shouted `HILFE`.

use language::text::capitalized;

use super::written::{Said, Written, among, back, is_capitals};

/// Spelled even in a message that is all in capitals. Those without a vowel need no entry.
const SPELLED: &str = "aac abc adac adhs afd ag agb aok ard atm awo bmi cdu copd csu dak dgm ec \
    edv eeg ekg emg eu hiv hno ic ice icu id it ki kg ms niv op pc pdf peg pej sapv spd tv \
    uk un us usa usb vw wc wg zdf gmbh kfz lkw pkw";
/// Spelled also in small or mixed letters.
const IN_ANY_CASE: &str = "afd ekg gmbh kfz lkw mrt pc pdf pkw sms tv usb wc";
const SAID: &str = "aids aldi asap bafög cebit covid dax din fifa iban ikea lan laser nasa nato \
    pin ram reha rewe sars sim tan tüv uefa ufo unesco unicef uno";
const HALF_SPELLED: [(&str, &str); 3] =
    [("cpap", "C Papp"), ("bipap", "Bi Papp"), ("wlan", "W Lan")];
/// Short words that are stressed by capitals more often than they are letter words.
const STRESSED: &str = "au aua eis gut hey oh oma opa raus tee tür weg weh arm bad not los";

pub(super) fn spelled(word: &str) -> String {
    word.chars().map(|letter| letter.to_uppercase().to_string()).collect::<Vec<_>>().join(" ")
}

pub(super) fn has_vowel(lower: &str) -> bool {
    lower.contains(|letter| !"bcdfghjklmnpqrstvwxzß".contains(letter))
}

/// Whether `ALS` is the illness. Among capitals only its neighbours can tell.
fn is_illness(text: &Written, at: usize) -> bool {
    let (before, after) = (back(at, 1), at + 1);
    let is_last = text.is_boundary(after) || text.joins(after, "-");
    let compares = text.is(before, "mehr weniger lieber besser schlimmer anders eher nichts");
    if is_last || !text.is_shouted(at) {
        return is_last || !compares;
    }
    let verbs = "ist hat habe hast haben hatte heißt bedeutet macht kann erkrankt diagnostiziert \
        bekommen festgestellt schreitet und oder patient patientin patienten ambulanz diagnose";
    let has_it =
        text.is(before, "habe hab hast hat haben") && text.is(after, "seit schon aber im nicht");
    let is_noun =
        text.is_preposition(before) || text.is(before, "die der meine meiner seine ihre diagnose");
    !compares && (is_noun || has_it || text.is(after, verbs))
}

fn is_spelled(text: &Written, at: usize) -> bool {
    let (word, lower) = (text.text(at), text.lower(at));
    if lower == "als" {
        return is_illness(text, at);
    }
    if among(lower, SAID) || among(lower, STRESSED) || text.is_function_word(at) {
        return false;
    }
    if among(lower, SPELLED) || !has_vowel(lower) {
        return true;
    }
    let length = lower.chars().count();
    let Some(model) = text.model else { return length <= 3 && !text.is_shouted(at) };
    let knows = |spelling: &str| model.tables().vocabulary.id(spelling).is_some();
    let is_ordinary = knows(lower) || knows(&capitalized(lower));
    match text.is_shouted(at) {
        true => !is_ordinary && knows(word) && length <= 4,
        false if is_ordinary => length == 2 || (length == 3 && knows(word) && !knows(lower)),
        false => length <= 4,
    }
}

/// `LKWs`. A lone `s` would be spelled too.
fn plural(text: &Written, at: usize) -> Option<String> {
    let stem = text.text(at).strip_suffix('s')?;
    let lower = text.lower(at).strip_suffix('s')?;
    let is_spelled = among(lower, IN_ANY_CASE) || (is_capitals(stem) && !among(lower, SAID));
    let last = stem.chars().last().filter(|_| is_spelled && stem.len() <= 4 && stem.is_ascii())?;
    let names = "Ah Beh Zeh Deh Eh Eff Geh Hah Ih Jott Kah Ell Emm Enn Oh Peh Kuh Err Es Teh Uh \
        Fau Weh Ix Ypsilon Zett";
    let name = names.split(' ').nth(last.to_digit(36)?.checked_sub(10)? as usize)?;
    Some(format!("{} {name}s", spelled(&stem[..stem.len() - 1])))
}

pub(super) fn letter_word(text: &Written, at: usize) -> Option<Said> {
    let (word, lower) = (text.text(at), text.lower(at));
    text.is_word(at).then_some(())?;
    let half_spelled = HALF_SPELLED.iter().find(|(written, _)| *written == lower);
    let words = match half_spelled {
        Some((_, words)) => (*words).to_owned(),
        None if among(lower, IN_ANY_CASE) || among(word, "SpO pH") => spelled(word),
        None if !is_capitals(word) => plural(text, at)?,
        None if is_spelled(text, at) => spelled(word),
        // Some voices spell whatever is in capitals.
        None if among(lower, SAID) || text.noun(at).is_some() => {
            return Said::until(at + 1, capitalized(lower));
        }
        None => return Said::until(at + 1, lower),
    };
    let has_hyphen = text.joins(at + 1, "-") && text.is_joined(at + 2);
    Said::until(at + 1 + usize::from(has_hyphen), words)
}
