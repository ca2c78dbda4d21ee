//! The phrases of a new profile, for an adult who depends on others.
//!
//! The most urgent come first, as scanning reaches them soonest. Requests avoid both "du" and
//! "Sie", so that they suit family and nurses alike.

use super::{Abbreviation, Category, Phrase, Phrasebook};

/// Each phrase has its tile's label and its text.
const CATEGORIES: &[(&str, &[(&str, &str)])] = &[
    (
        "Schnell",
        &[
            ("Ja", "Ja."),
            ("Nein", "Nein."),
            ("Moment, ich schreibe", "Einen Moment bitte, ich schreibe."),
            ("Danke", "Danke."),
            ("Stopp", "Stopp, bitte aufhören!"),
            ("Weiß nicht", "Ich weiß es nicht."),
            ("Vielleicht", "Vielleicht."),
            ("Gut so", "So ist es gut."),
            ("Später", "Jetzt nicht, bitte später."),
            ("Vertippt", "Das war ein Versehen, ich habe mich vertippt."),
        ],
    ),
    (
        "Atmung",
        &[
            ("Keine Luft", "Ich bekomme schlecht Luft."),
            ("Absaugen", "Bitte absaugen."),
            ("Verschluckt", "Ich habe mich verschluckt."),
            ("Abhusten", "Ich brauche Hilfe beim Abhusten."),
            ("Maske auf", "Bitte die Atemmaske aufsetzen."),
            ("Maske ab", "Bitte die Atemmaske abnehmen."),
            ("Maske sitzt nicht", "Die Maske sitzt nicht richtig."),
            ("Beatmung prüfen", "Bitte das Beatmungsgerät und den Schlauch prüfen."),
            ("Wieder besser", "Ich bekomme wieder besser Luft."),
            ("Notruf", "Das ist ein Notfall. Bitte sofort den Rettungsdienst rufen!"),
        ],
    ),
    (
        "Schmerzen",
        &[
            ("Schmerzen", "Ich habe Schmerzen."),
            ("Sehr stark", "Die Schmerzen sind sehr stark."),
            ("Schmerzmittel", "Ich brauche ein Schmerzmittel."),
            ("Stelle abfragen", "Bitte die Körperstellen einzeln abfragen. Ich sage ja oder nein."),
            ("Kopf", "Ich habe Kopfschmerzen."),
            ("Brust", "Ich habe Schmerzen in der Brust."),
            ("Bauch", "Ich habe Bauchschmerzen."),
            ("Rücken", "Mein Rücken tut weh."),
            ("Krampf", "Ich habe einen Krampf."),
            ("Übel", "Mir ist übel."),
            ("Schwindel", "Mir ist schwindelig."),
            ("Lässt nach", "Die Schmerzen lassen nach."),
        ],
    ),
    (
        "Lagerung",
        &[
            ("Unbequem", "Das ist unbequem. Bitte meine Lage ändern."),
            ("Höher", "Bitte das Kopfteil höher stellen."),
            ("Tiefer", "Bitte das Kopfteil tiefer stellen."),
            ("Nach links", "Ich möchte auf die linke Seite."),
            ("Nach rechts", "Ich möchte auf die rechte Seite."),
            ("Auf den Rücken", "Ich möchte auf den Rücken."),
            ("Kopf richten", "Bitte meinen Kopf und das Kissen richten."),
            ("Arme", "Bitte meine Arme anders hinlegen."),
            ("Beine", "Bitte meine Beine anders hinlegen."),
            ("Es drückt", "Da drückt etwas. Bitte nachsehen."),
            ("In den Rollstuhl", "Ich möchte in den Rollstuhl."),
            ("Ins Bett", "Ich möchte ins Bett."),
        ],
    ),
    (
        "Pflege",
        &[
            ("Toilette", "Ich muss zur Toilette."),
            ("Frisch machen", "Ich möchte frisch gemacht werden."),
            ("Mund abwischen", "Bitte meinen Mund abwischen."),
            ("Nase putzen", "Bitte meine Nase putzen."),
            ("Augen", "Meine Augen brennen. Bitte auswischen."),
            ("Es juckt", "Es juckt. Bitte kratzen."),
            ("Kalt", "Mir ist kalt."),
            ("Warm", "Mir ist zu warm."),
            ("Zähne putzen", "Bitte meine Zähne putzen."),
            ("Medikamente", "Ich brauche meine Medikamente."),
            ("Vorsichtig", "Bitte langsamer und vorsichtiger."),
            ("Arzt", "Ich möchte mit einer Ärztin oder einem Arzt sprechen."),
        ],
    ),
    (
        "Essen, Trinken",
        &[
            ("Durst", "Ich habe Durst."),
            ("Hunger", "Ich habe Hunger."),
            ("Mund trocken", "Mein Mund ist trocken. Bitte befeuchten."),
            ("Wasser", "Ich hätte gern Wasser."),
            ("Kaffee", "Ich hätte gern Kaffee."),
            ("Tee", "Ich hätte gern Tee."),
            ("Mehr", "Bitte noch etwas mehr."),
            ("Genug", "Ich habe genug, danke."),
            ("Pause", "Bitte eine Pause, ich muss erst schlucken."),
            ("Zu heiß", "Das ist zu heiß."),
            ("Schmeckt gut", "Das schmeckt gut."),
            ("Mag ich nicht", "Das mag ich nicht."),
        ],
    ),
    (
        "Gespräch",
        &[
            ("Etwas sagen", "Ich möchte etwas sagen."),
            ("Noch nicht fertig", "Ich bin noch nicht fertig."),
            ("Anders gemeint", "So habe ich das nicht gemeint."),
            ("Genau", "Genau das meine ich."),
            ("Wiederholen", "Wie bitte? Das habe ich nicht verstanden."),
            ("Ja-Nein-Fragen", "Bitte Fragen stellen, auf die ich ja oder nein sagen kann."),
            ("Nicht raten", "Bitte nicht raten, ich schreibe zu Ende."),
            ("Mit mir sprechen", "Bitte direkt mit mir sprechen."),
            ("Ich verstehe alles", "Ich höre und verstehe alles. Ich spreche mit diesem Computer."),
            ("Ich entscheide", "Das möchte ich selbst entscheiden."),
            ("Nicht einverstanden", "Damit bin ich nicht einverstanden."),
        ],
    ),
    (
        "Gefühle",
        &[
            ("Gut", "Mir geht es gut."),
            ("Nicht gut", "Mir geht es nicht gut."),
            ("Müde", "Ich bin müde."),
            ("Angst", "Ich habe Angst."),
            ("Traurig", "Ich bin traurig."),
            ("Ärger", "Das ärgert mich."),
            ("Freude", "Das freut mich sehr."),
            ("Nicht allein", "Ich möchte jetzt nicht allein sein."),
            ("Ruhe", "Ich möchte eine Weile meine Ruhe haben."),
            ("Umarmung", "Ich möchte in den Arm genommen werden."),
            ("Hab dich lieb", "Ich habe dich lieb."),
            ("Tut mir leid", "Es tut mir leid."),
        ],
    ),
    (
        "Plaudern",
        &[
            ("Hallo", "Hallo!"),
            ("Guten Morgen", "Guten Morgen!"),
            ("Wie geht's?", "Wie geht's?"),
            ("Was gibt's Neues?", "Was gibt es Neues?"),
            ("Schöner Besuch", "Ich freue mich über den Besuch."),
            ("Mehr davon", "Darüber möchte ich mehr hören."),
            ("Lustig", "Das ist lustig!"),
            ("Nur Spaß", "Das war nur Spaß."),
            ("Schade", "Das ist schade."),
            ("Grüße", "Viele Grüße an alle!"),
            ("Tschüss", "Tschüss, bis bald!"),
            ("Gute Nacht", "Gute Nacht!"),
        ],
    ),
    (
        "Zimmer, Gerät",
        &[
            ("Taster richten", "Bitte meinen Taster richten. Ich erreiche ihn schlecht."),
            ("Bildschirm", "Bitte den Bildschirm ausrichten. Ich sehe ihn schlecht."),
            ("Aufladen", "Bitte meinen Computer aufladen."),
            ("Brille", "Ich brauche meine Brille."),
            ("Licht an", "Bitte das Licht anmachen."),
            ("Licht aus", "Bitte das Licht ausmachen."),
            ("Fenster auf", "Bitte das Fenster öffnen."),
            ("Fenster zu", "Bitte das Fenster schließen."),
            ("Fernsehen", "Ich möchte fernsehen."),
            ("Musik", "Ich möchte Musik hören."),
            ("Zu laut", "Es ist mir zu laut."),
            ("Nach draußen", "Ich möchte nach draußen."),
        ],
    ),
];

const ABBREVIATIONS: &[(&str, &str)] =
    &[("mfg", "mit freundlichen Grüßen"), ("lg", "liebe Grüße"), ("vd", "vielen Dank")];

impl Default for Phrasebook {
    fn default() -> Self {
        let category = |&(name, phrases): &(&str, &[(&str, &str)])| Category {
            name: name.to_owned(),
            phrases: phrases.iter().map(|(label, text)| Phrase::new(text, label)).collect(),
        };
        let abbreviation = |&(short, long): &(&str, &str)| Abbreviation::new(short, long);
        Self {
            categories: CATEGORIES.iter().map(category).collect(),
            abbreviations: ABBREVIATIONS.iter().map(abbreviation).collect(),
        }
    }
}
