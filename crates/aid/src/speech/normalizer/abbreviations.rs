//! Short forms that are said in full.

use language::text::starts_upper;

use super::calendar::{month, weekday};
use super::written::{Said, Written, among, back, is_capitals};

/// In small letters. Spaces may stand inside one. The last full stop may be left out, unless the
/// form is listed in `NEEDS_STOP`. `~` takes the ending of an adjective.
#[rustfmt::skip]
const SHORT_FORMS: &[(&str, &str)] = &[
    ("z.b. zb.", "zum Beispiel"), ("d.h.", "das heißt"), ("u.a.", "unter anderem"),
    ("u.u.", "unter Umständen"), ("u.ä.", "und Ähnliches"), ("o.ä.", "oder Ähnliches"),
    ("v.a.", "vor allem"), ("z.t.", "zum Teil"), ("z.zt. z.z. zzt.", "zurzeit"),
    ("i.d.r.", "in der Regel"), ("m.e.", "meines Erachtens"), ("s.o.", "siehe oben"),
    ("s.u.", "siehe unten"), ("i.o.", "in Ordnung"), ("o.k. ok", "okay"), ("b.b.", "bei Bedarf"),
    ("n.chr.", "nach Christus"), ("v.chr.", "vor Christus"), ("z.hd.", "zu Händen"),
    ("u.v.m. uvm.", "und vieles mehr"), ("u.s.w. usw.", "und so weiter"), ("etc.", "et cetera"),
    ("e.v.", "E V"), ("dr.med.", "Doktor med"), ("dr.", "Doktor"), ("prof.", "Professor"),
    ("fam.", "Familie"), ("schw. sr.", "Schwester"), ("st.", "Sankt"), ("hl.", "heilig~"),
    ("abs.", "Absatz"), ("abt.", "Abteilung"), ("adr.", "Adresse"), ("allg.", "allgemein~"),
    ("bhf.", "Bahnhof"), ("hbf.", "Hauptbahnhof"), ("bspw.", "beispielsweise"),
    ("bzgl.", "bezüglich"), ("bzw.", "beziehungsweise"), ("ca.", "circa"), ("ehem.", "ehemalig~"),
    ("eigtl. eig.", "eigentlich"), ("einschl.", "einschließlich"), ("evtl. ev.", "eventuell"),
    ("exkl.", "exklusive"), ("geb.", "geboren"), ("gest.", "gestorben"),
    ("ggf. ggfs.", "gegebenenfalls"), ("ggü.", "gegenüber"), ("inkl.", "inklusive"),
    ("insb. insbes.", "insbesondere"), ("insg.", "insgesamt"), ("jh. jhd.", "Jahrhundert"),
    ("lt.", "laut"), ("max.", "maximal"), ("mind.", "mindestens"), ("min.", "Minuten"),
    ("mio.", "Millionen"), ("mrd.", "Milliarden"), ("mtl.", "monatlich"),
    ("mwst.", "Mehrwertsteuer"), ("nr.", "Nummer"), ("og", "Obergeschoss"), ("sog.", "sogenannt~"),
    ("std.", "Stunden"), ("stk.", "Stück"), ("str.", "Straße"), ("tägl. tgl.", "täglich"),
    ("tbl. tabl.", "Tabletten"), ("tel.", "Telefon"), ("urspr.", "ursprünglich"),
    ("vgl.", "vergleiche"), ("vllt. vlt. vll.", "vielleicht"), ("vorauss.", "voraussichtlich"),
    ("vs.", "gegen"), ("wg.", "wegen"), ("wöchentl.", "wöchentlich"), ("zw.", "zwischen"),
    ("zzgl.", "zuzüglich"), ("u.", "und"), ("od.", "oder"), ("zi.", "Zimmer"),
    ("temp.", "Temperatur"), ("jg.", "Jahrgang"), ("bsp.", "Beispiel"), ("kh", "Krankenhaus"),
    ("mfg", "mit freundlichen Grüßen"), ("lg", "liebe Grüße"), ("glg", "ganz liebe Grüße"),
    ("vg", "viele Grüße"), ("hdl", "hab dich lieb"), ("hdgdl", "hab dich ganz doll lieb"),
    ("km/h", "Kilometer pro Stunde"), ("mg", "Milligramm"), ("ml", "Milliliter"),
    ("kg", "Kilogramm"), ("km", "Kilometer"), ("cm", "Zentimeter"),
];
/// Without their full stop these are words or letters.
const NEEDS_STOP: &str = "abs eig ev fam geb gest hl lt max min od prof schw sog sr st u wg zi";
/// In capitals these are letter words.
const LETTER_WORDS: &str = "abs cm ev kg km lt mg ml sr st wg";
/// These mostly end what they list, so a capital after them starts a sentence.
const CLOSING: &str = "usw. etc. uvm. u.s.w. u.v.m. o.ä. u.ä.";

fn end_of(text: &Written, at: usize, form: &str) -> Option<usize> {
    let (mut rest, mut end) = (form, at);
    while !rest.is_empty() {
        if rest == "." && !text.joins(end, ".") {
            let is_whole = !among(&form[..form.len() - 1], NEEDS_STOP) && !text.joins(end, "-");
            return is_whole.then_some(end);
        }
        text.get(end)?;
        rest = rest.strip_prefix(text.lower(end))?;
        // Only after a full stop or around a slash does another token follow.
        if text.is_word(end) && rest.starts_with(char::is_alphabetic) {
            return None;
        }
        end += 1;
    }
    Some(end)
}

fn after_stop(text: &Written, at: usize) -> usize {
    at + 1 + usize::from(text.joins(at + 1, "."))
}

/// `So.` and `Fr.` are days only beside a date, another day or a word that asks for one.
fn short_weekday(text: &Written, at: usize) -> Option<Said> {
    let (name, end) =
        (weekday(text, at).filter(|_| text.text(at).len() == 2)?, after_stop(text, at));
    let links = "- – bis und oder , /";
    let earlier = back(at, 2 + usize::from(text.is(back(at, 2), ".")));
    let is_in_row = (text.is(end, links) && weekday(text, end + 1).is_some())
        || (text.is(back(at, 1), links) && weekday(text, earlier).is_some());
    let date = end + usize::from(text.is(end, ","));
    let is_dated = text.is_number(date) && text.joins(date + 1, ". :");
    let is_asked_for = text.is(back(at, 1), "am ab bis jeden nächsten letzten diesen kommenden");
    let is_plain = end > at + 1 && !text.is(at, "so fr");
    (is_in_row || is_dated || is_asked_for || is_plain).then_some(())?;
    if text.is_dash(end) && weekday(text, end + 1).is_some() {
        return Said::until(end + 1, format!("{name} bis"));
    }
    Said::until(end, name.to_owned() + text.stop_before(end))
}

/// The forms whose meaning or ending depends on their neighbours.
fn in_context(text: &Written, at: usize) -> Option<Said> {
    let (word, end, before) = (text.lower(at), after_stop(text, at), back(at, 1));
    let has_stop = end > at + 1;
    let after_day = text.is(before, ".") && text.is_number(back(at, 2));
    let before_year = text.digits(end).is_some_and(|digits| digits.len() == 4);
    let is_object = text.is_preposition(before) && !text.is(before, "bis");
    let words = match word {
        "fr" if starts_upper(text.text(end)) => "Frau".to_owned(),
        "hr" | "hrn" if starts_upper(text.text(end)) && !is_capitals(text.text(at)) => {
            if is_object || word == "hrn" { "Herrn" } else { "Herr" }.to_owned()
        }
        "min" | "max" if text.is_number(end) && text.text(at) == word => {
            if word == "min" { "mindestens" } else { "maximal" }.to_owned()
        }
        "s" if has_stop && text.is_number(end) && !text.is_joined(at) => "Seite".to_owned(),
        _ if word.len() > 5 && word.ends_with("str") => {
            return Said::until(end, format!("{}aße{}", text.text(at), text.stop_before(end)));
        }
        _ => {
            let is_asked_for = has_stop && text.is(before, "im anfang mitte ende");
            let is_short =
                |name: &&str| word.chars().count() < name.chars().count() && word != "jänner";
            let name = month(text, at).filter(is_short)?;
            (after_day || before_year || is_asked_for).then_some(())?;
            name.to_owned() + text.stop_before(end)
        }
    };
    Said::until(end, words)
}

pub(super) fn abbreviation(text: &Written, at: usize) -> Option<Said> {
    text.is_word(at).then_some(())?;
    if let Some(said) = short_weekday(text, at).or_else(|| in_context(text, at)) {
        return Some(said);
    }
    let (word, lower) = (text.text(at), text.lower(at));
    // `Das ist Max.` and `Frau U. kommt`
    let is_name = among(word, "Max Sog") && !text.is_number(at + 2)
        || (word == "U" && !text.is(at + 2, "a u"))
        || (is_capitals(word) && among(lower, LETTER_WORDS));
    if is_name {
        return None;
    }
    let (form, end, words) = SHORT_FORMS.iter().find_map(|&(forms, words)| {
        let mut forms = forms.split(' ').filter(|form| form.starts_with(lower));
        forms.find_map(|form| Some((form, end_of(text, at, form)?, words)))
    })?;
    let words = match (words.strip_suffix('~'), text.noun_phrase(end)) {
        (Some(stem), noun @ Some(_)) => format!("{stem}{}", text.adjective_ending(at, noun)),
        (stem, _) => stem.unwrap_or(words).to_owned(),
    };
    let has_stop = text.is(end - 1, ".");
    let is_last = text.get(end).is_none() || among(form, CLOSING) && starts_upper(text.text(end));
    Said::until(end, words + if has_stop && is_last { "." } else { "" })
}
