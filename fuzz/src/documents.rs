//! The files that are learned from. Each family of formats is a target, to get its share of time.

use std::sync::LazyLock;

use language::corpus::{Lines, Senders};
use lopdf::{Document, Object};

use super::{Target, bundle, fixture, folder_with};

pub(super) const TEXT: Target = Target {
    name: "text",
    feed: |input| read("letter.txt", &bundle::zipped(input)),
    seeds: || {
        let letter = String::from_utf8(fixture("formats/letter.txt")).unwrap();
        let encoded = vec![
            letter.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            encoding_rs::WINDOWS_1252.encode(&letter).0.into_owned(),
            zstd::encode_all(letter.as_bytes(), 1).unwrap(),
        ];
        let chat = bundle::seeds(fixture("formats/two-senders-ios.zip"), |_| true);
        [samples(&["letter.txt", "wrapped.txt", "two-senders-android.txt"]), encoded, chat].concat()
    },
};

pub(super) const MAIL: Target = Target {
    name: "mail",
    feed: |input| read("letter.eml", input),
    seeds: || {
        [
            samples(&["letter.eml", "two-senders.mbox"]),
            of_families(&[
                "mail_samsung_runon.eml",
                "mail_yahoo_runon.eml",
                "mail_outlook_cid.eml",
                "mail_outlook_saved_as.txt",
            ]),
        ]
        .concat()
    },
};

pub(super) const CHATS: Target = Target {
    name: "chats",
    feed: |input| read("chat.txt", input),
    seeds: || {
        of_families(&[
            "telegram_result.json",
            "telegram_messages.html",
            "facebook_message_1.json",
            "sms_backup.xml",
            "wa_old_android.txt",
            "wa_old_ios.txt",
            "wa_pasted_inside.txt",
            "wa_android_document.txt",
        ])
    },
};

pub(super) const LISTS: Target = Target {
    name: "lists",
    feed: |input| read("list.xlsx", &bundle::zipped(input)),
    seeds: || {
        let packed = of_families(&["wordlist.xlsx", "letters.zip"]).into_iter();
        let unpacked = packed.flat_map(|zip| {
            bundle::seeds(zip, |name| name.contains("sheet") || name.ends_with(".txt"))
        });
        let ods = [
            ("mimetype", b"application/vnd.oasis.opendocument.spreadsheet".to_vec()),
            ("content.xml", b"<table-row><table-cell><p>Tee</p></table-cell></table-row>".to_vec()),
        ];
        let tables = [bundle::join(ods), b"Name;Dosis\n\"Tee\";2 ml\n".to_vec()];
        unpacked
            .chain(tables)
            .chain(of_families(&["contacts.vcf", "gboard_dictionary.txt"]))
            .collect()
    },
};

pub(super) const MARKUP: Target = Target {
    name: "markup",
    feed: |input| ["letter.html", "letter.md"].into_iter().for_each(|name| read(name, input)),
    seeds: || samples(&["letter.html", "letter.md"]),
};

pub(super) const OFFICE: Target = Target {
    name: "office",
    feed: |input| read("letter.docx", &bundle::zipped(input)),
    seeds: || {
        let is_read = |name: &str| {
            ["document.xml", "content.xml", "manifest.xml", "mimetype"]
                .iter()
                .any(|end| name.ends_with(end))
        };
        let packed = samples(&["letter.docx", "letter.odt"]).into_iter();
        let unpacked = packed.flat_map(|zip| bundle::seeds(zip, is_read));
        unpacked.chain(samples(&["letter.fodt", "password.docx"])).collect()
    },
};

pub(super) const RTF: Target = Target {
    name: "rtf",
    feed: |input| read("letter.rtf", input),
    seeds: || samples(&["letter.rtf"]),
};

/// A bundle replaces streams of the sample letter, so that the file's offsets stay right.
pub(super) const PDF: Target = Target {
    name: "pdf",
    feed: |input| {
        let mut streams = bundle::files(input).peekable();
        if input.starts_with(b"%PDF") || streams.peek().is_none() {
            return read("letter.pdf", input);
        }
        let mut letter = LETTER.clone();
        for (number, content) in streams {
            let object = number.parse().ok().and_then(|id| letter.objects.get_mut(&(id, 0)));
            if let Some(Object::Stream(stream)) = object {
                stream.set_plain_content(content.to_vec());
            }
        }
        read("letter.pdf", &saved(letter));
    },
    seeds: || {
        let streams = LETTER.objects.iter().filter_map(|((number, _), object)| {
            Some((number.to_string(), object.as_stream().ok()?.content.clone()))
        });
        let whole = samples(&["scan.pdf", "letter.pdf", "password.pdf"]);
        let fonts = of_families(&["pdf_foxit_cmap.pdf", "pdf_standard_font_split.pdf"]);
        [vec![bundle::join(streams), saved(LETTER.clone())], whole, fonts].concat()
    },
};

/// Unpacked, and without the glyphs of its fonts, which are never read.
static LETTER: LazyLock<Document> = LazyLock::new(|| {
    let mut letter = Document::load_mem(&fixture("formats/letter.pdf")).unwrap();
    letter.decompress();
    letter.objects.retain(|_, object| !object.as_stream().is_ok_and(|it| it.dict.has(b"Length1")));
    letter
});

fn saved(mut document: Document) -> Vec<u8> {
    let mut bytes = Vec::new();
    document.save_to(&mut bytes).unwrap();
    bytes
}

fn samples(names: &[&str]) -> Vec<Vec<u8>> {
    names.iter().map(|name| fixture(&format!("formats/{name}"))).collect()
}

fn of_families(names: &[&str]) -> Vec<Vec<u8>> {
    names.iter().map(|name| fixture(&format!("families/{name}"))).collect()
}

fn read(name: &str, content: &[u8]) {
    let folder = folder_with([(name, content)]);
    // Every other input takes the way for chosen senders.
    let senders = Senders::named(vec!["anna".into(); content.len() % 2]);
    let lines = Lines::open_choosing(&folder.path().join(name), &senders);
    if let Err(refusal) = lines.and_then(Iterator::collect::<Result<Vec<_>, _>>) {
        assert!(refusal.to_string().contains(name), "{refusal}");
    }
}
