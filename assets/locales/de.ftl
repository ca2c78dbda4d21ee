### Wortflink's texts in German, in the syntax of https://projectfluent.org.
###
### Every language has the same keys with the same variables, which `cargo test -p aid locale` checks.
### Only $count is a number: it can choose a plural, and NUMBER($count) sets its thousands apart.
### Keep a text on one line, as a line break here is one on the screen.

## Numbers and dates

format-thousands-separator = .
format-decimal-point = ,
format-percent = { $number }{"\u00A0"}%
# Dates are patterns of strftime, whose names of months are English.
format-date = %d.%m.%Y
format-day-and-month = %d.%m.
format-month-and-year = %m/%Y
period-range = { $from } bis { $to }

## Shared by several pages

amount-files =
    { $count ->
        [one] { NUMBER($count) } Datei
       *[other] { NUMBER($count) } Dateien
    }
amount-messages =
    { $count ->
        [one] { NUMBER($count) } Nachricht
       *[other] { NUMBER($count) } Nachrichten
    }
amount-texts =
    { $count ->
        [one] { NUMBER($count) } Text
       *[other] { NUMBER($count) } Texte
    }
amount-words =
    { $count ->
        [one] { NUMBER($count) } Wort
       *[other] { NUMBER($count) } Wörter
    }
common-cancel = Abbrechen
common-go-on-typing = Sie können weiterschreiben.
common-keep = Nein, behalten
common-progress = Fortschritt
common-show-more = Mehr zeigen (noch { $rest })
# In the language itself
language-name = Deutsch
picker-file = Datei wählen …
picker-files = Dateien wählen …
picker-folder = Ordner wählen …
picker-missing = Falls keine Auswahl erschien, geben Sie unten den Pfad ein.

## The message, and the badges above it

banner-click-for-switch = Für den Taster hier klicken
banner-dwell-paused = Verweilen pausiert
banner-entry = Eintrag ändern: Ihre Nachricht wartet
banner-entry-not-stored = So lässt sich der Eintrag nicht speichern
banner-follows-keyboard = Liest die Tastatur mit
banner-forgotten = „{ $word }“ vergessen
banner-hold-to-call = Weiter halten zum Rufen
banner-private = Privat: nichts wird gespeichert
banner-stays-private = Diese Nachricht bleibt privat
banner-switch-starts = Taster startet das Scannen
banner-task-paused = Test angehalten
banner-task-position = Satz { $number } von { $total }
banner-task-practice = Übungssatz
banner-trial = Ohne „Behalten“ in { $seconds } s wie vorher
banner-word-log = Wortprotokoll an
message-place-unseen = Vorschläge gibt es ab dem nächsten Wort
message-placeholder = Einfach losschreiben
message-too-long = Der Text ist zu lang
message-too-long-details = Eine Nachricht fasst { $limit } Zeichen. Fügen Sie einen kürzeren Text ein.

## The tiles of the typist. They have room for about two short words.

tile-abbreviations = Kürzel ändern
tile-access = Meine Bedienung
tile-adjust = Tempo und Größe
tile-as-before = Wie vorher
tile-back = Zurück
tile-begin-here = Hier beginnen
tile-bring-back = „{ $word }“ zurückholen
# A verb: to call for attention
tile-call = Rufen
tile-call-on = Weiter rufen
tile-change = Ändern
tile-change-label = Aufschrift ändern
tile-change-short = Buchstaben ändern
tile-change-text = Text ändern
tile-character-back = Zeichen zurück
tile-character-on = Zeichen vor
tile-close = Schließen
tile-copied = Kopiert
tile-copy = Kopieren
tile-delete = Löschen
tile-delete-message-question = Diese Nachricht für immer löschen, samt dem, was aus ihr gelernt wurde?
tile-delete-one = Eine löschen
tile-delete-sentence = Satz löschen
tile-delete-word = Wort löschen
tile-discard = Verwerfen
tile-earlier = Frühere Nachrichten
tile-edit = Korrektur
tile-end-call = Ruf beenden
tile-end-task = Test beenden
tile-faster = Schneller
tile-finish = Fertig
tile-float = In andere Programme
tile-small-window = Kleines Fenster
tile-follow-keyboard = Tastatur mitlesen
tile-forget = Wort vergessen
tile-forget-question = Welches Wort soll nicht mehr vorgeschlagen werden?
tile-forget-word = { $word } vergessen
tile-full-screen = Vollbild
tile-into-message = In die Nachricht
tile-keep = Behalten
tile-keep-phrase = Als Satz merken
tile-key-size = Tasten: { $name }
tile-keyboard = Tastatur
tile-large-window = Großes Fenster
tile-larger-text = Größere Schrift
tile-less = Weniger
tile-louder = Lauter
tile-more = Mehr
tile-more-categories = Weitere Themen
tile-more-of = Mehr
tile-more-phrases = Weitere Sätze
tile-move-backward = Weiter nach hinten
tile-move-forward = Weiter nach vorn
tile-move-window = Oben/unten
tile-new = Neu
tile-next-page = Nächste Seite
tile-no = Nein
tile-no-earlier = Hier stehen Ihre fertigen und gesprochenen Nachrichten.
tile-no-voices = Es ist keine Stimme installiert.
tile-older = Ältere
tile-one-moment = Moment
tile-panel = Seitenleiste
tile-partner = Groß zeigen
tile-paste = Einfügen
tile-pause = Pause
tile-pause-task = Test anhalten
tile-phrases = Sätze
tile-pin = Anheften
tile-place = Platz { $place } von { $places }
tile-previous-page = Vorige Seite
tile-private = Privat
tile-repeat = Noch einmal
tile-replace-word = Wort ersetzen
tile-restore = Zurückholen
tile-resume = Weiter
tile-resume-task = Zum Test
tile-scroll-down = Nach unten
tile-scroll-up = Nach oben
tile-send-own = Meine Nachricht senden
tile-sentence-back = Satz zurück
tile-sentence-on = Satz vor
# What a screen reader says of a slot in the bar. $key is its function key.
tile-slot-empty = { $key }: leer
tile-slot-word-part = { $key }: { $label }, Wortteil
tile-slower = Langsamer
tile-smaller-text = Kleinere Schrift
tile-softer = Leiser
tile-speak = Sprechen
tile-speak-all = Alles sprechen
tile-speak-faster = Schneller sprechen
tile-speak-slower = Langsamer sprechen
tile-speech-rate = Sprechtempo
tile-stay-open = Offen lassen
tile-stop = Stopp
tile-store = Speichern
tile-tab = Tabulator
tile-timing = Zeiten
tile-to-end = Zum Ende
tile-to-list = Zur Liste
tile-to-start = Zum Anfang
tile-undo = Rückgängig
tile-voice = Meine Stimme
tile-volume = Lautstärke
tile-word-back = Wort zurück
tile-word-on = Wort vor
tile-words-back = 5 Wörter zurück
tile-words-on = 5 Wörter vor
tile-yes = Ja

## The groups of tiles. The German names are also spoken while scanning.

group-categories = Gruppen
group-commands = Befehle
group-guides = Anleitungen
group-notice = Hinweis
group-practice = Ausprobieren
group-quick = Antworten
group-suggestions = Vorschläge

## What a voice or a screen reader calls the keys of the on-screen keyboard

key-all-groups = Alle Gruppen
key-apostrophe = Apostroph
key-backspace = Zeichen löschen
key-closing-bracket = Klammer zu
key-closing-quote = Anführung oben
key-colon = Doppelpunkt
key-comma = Komma
key-dash = Gedankenstrich
key-digits = Ziffern und Zeichen
key-down = Nach unten
key-enter = Neue Zeile
key-exclamation-mark = Ausrufezeichen
key-full-stop = Punkt
key-hyphen = Bindestrich
key-insert = Einfg
key-left = Nach links
key-letters = Buchstaben
key-opening-bracket = Klammer auf
key-opening-quote = Anführung unten
key-question-mark = Fragezeichen
key-quotation-mark = Anführungszeichen
key-right = Nach rechts
key-semicolon = Semikolon
key-shift = Großbuchstabe
key-space = Leerzeichen
key-underscore = Unterstrich
key-up = Nach oben

## The titles of the guides, whose texts are in docs/guide

guide-caretaker = Für Angehörige
guide-clinician = Für Fachkräfte
guide-typist = Schreiben
guide-voice = Stimme und Sätze

## The side panel and the names of its pages

page-access = Bedienung
page-advice = Empfehlungen
page-base-model = Grundmodell
page-copy-task = Abschreibtest
page-figures = Kennzahlen
page-language = Sprachmaße
page-learn = Texte lernen
page-learning = Lernen und Profile
page-looks = Aussehen
page-phrases = Sätze bearbeiten
page-profiles = Profile und Sicherung
page-pronunciations = Aussprache
page-report = Bericht
page-settings = Einstellungen
page-simulation = Simulation
page-sources = Gelernte Texte
page-statistics = Auswertung
page-trend = Verlauf
page-voice = Stimme
page-word-log = Wortprotokoll
page-words = Wortliste
panel-fold = Seitenleiste einklappen
panel-guide = Anleitung
panel-keep-locked = Gesperrt lassen
panel-lock = Sperren
panel-locked = Die Seitenleiste ist gesperrt.
panel-open = Seitenleiste öffnen
panel-overview = Zur Übersicht
panel-unlock = Entsperren …
panel-unlock-yes = Ja, entsperren

## Settings that are numbers, in the side panel and on tiles

adjust-call-hold = Halten zum Rufen
adjust-dwell-time = Verweilzeit
adjust-first-item-time = Zugabe am Anfang
adjust-grace-time = Nachsicht bei Zittern
adjust-hold-time = Haltezeit
adjust-off = aus
adjust-pause-time = Pause nach Druck
adjust-rounds = Runden
adjust-slots = Zahl der Vorschläge
adjust-step-time = Schrittzeit
adjust-suggestions-time = Zugabe für Vorschläge
adjust-text-size = Schriftgröße

## Page: Access

access-change-switch = { $name }: { $switch } (ändern …)
access-direct = Direkt
access-dwell = Verweilen
access-frequency = Häufigkeit
access-hide-keyboard = Bildschirmtastatur ausblenden
access-keyboard = Tastatur
access-keyboard-as-whole = Tastatur erst als Ganzes anbieten
access-large-keys = Groß
access-left-button = Linke Maustaste
access-mouse-button = Maustaste { $number }
access-move-on = Weiter
access-one-switch = Ein Taster
access-practice = Ausprobieren
access-press-now = Drücken Sie jetzt den Taster …
access-repeat = Gehaltene Buchstaben wiederholen
access-no-typing = Auf diesem Desktop darf kein Programm in ein anderes schreiben. Nehmen Sie „Kopieren“ und fügen Sie den Text dort ein. Unter Linux geht es nach einer Anmeldung mit „Xorg“ oder „X11“.
access-wayland = Auf diesem Wayland-Desktop kann Wortflink den Fokus nicht zurückholen: Ein Taster wirkt nicht mehr, sobald sich ein anderes Fenster öffnet. Es kann auch nicht im Vordergrund bleiben oder in andere Programme schreiben. Installieren Sie XWayland oder melden Sie sich mit „Xorg“ oder „X11“ an.
access-right-button = Rechte Maustaste
access-scanning = Scannen
access-select = Auswählen
access-space = Leertaste
access-speak-steps = Jeden Schritt ansagen
access-two-switches = Zwei Taster
login-failed = Der Start beim Anmelden bleibt, wie er war
login-failed-details = Die Autostart-Liste ist nicht beschreibbar ({ $cause }). Ändern Sie sie in den Einstellungen des Systems.
login-heading = Start
login-start = Beim Anmelden starten
press-counted = Der letzte Druck zählte
press-none = Noch kein Druck
press-too-short = Zu kurz: { $time } von { $needed }{"\u00A0"}ms
press-too-soon = Zu früh: { $time } von { $needed }{"\u00A0"}ms

## Page: Looks

looks-colours = Farben
looks-contrast = Kontrast
looks-dark = Dunkel
looks-full-screen = Vollbild
looks-key-size = Größe der Tasten
looks-language = Sprache des Fensters
looks-large = Groß
looks-light = Hell
looks-medium = Mittel
looks-small = Klein

## Page: Writing

writing-again-always = Immer wieder zeigen
writing-again-never = Nicht noch einmal zeigen
writing-again-overlooked = Zeigen, wenn wohl übersehen
writing-clear = Nach dem Sprechen neu anfangen
writing-grave-words = Wörter für Tod, Gewalt und Sex erst zeigen, wenn sie fast getippt sind
writing-passed-over = Übergangene Wörter
writing-phrases = Auch mehrere Wörter auf einmal vorschlagen
writing-private = Privat: nichts lernen und nichts speichern

## Page: Voice

voice-add-piper = Natürliche Stimmen hinzufügen …
voice-call = Ruf
voice-call-explanation = Sonst: „{ $call }“ Der Ruf ist immer so laut wie möglich.
voice-call-text = Eigener Wortlaut
voice-choose = Stimme: { $name } …
voice-close-list = Liste schließen
voice-each-sentence = Jeder Satz
voice-each-word = Jedes Wort
voice-folder = Ordner mit den Stimmen
voice-listen = Anhören
voice-look = Stimmen suchen
voice-on-demand = Auf Wunsch
voice-piper-explanation = Wählen Sie einen Ordner mit Piper-Stimmen, je eine .onnx-Datei mit ihrer .json. Die Anleitung sagt, wo es sie gibt.
voice-piper-found = { $count ->
    [0] Im Ordner ist keine Piper-Stimme.
    [one] Eine Piper-Stimme steht oben in der Liste.
   *[other] { NUMBER($count) } Piper-Stimmen stehen oben in der Liste.
}
voice-rate = Tempo
voice-try = Probe hören
voice-volume = Lautstärke
voice-when = Wann gesprochen wird

## Why nothing is spoken: titles of notices, and their details

speech-failed = Die Stimme ist ausgefallen
speech-failed-details = Versuchen Sie es noch einmal. Hilft das nicht, prüfen Sie den Lautsprecher oder wählen Sie eine andere Stimme.
speech-install-linux = Installieren Sie das Paket espeak-ng, etwa mit „sudo apt install espeak-ng“. Ein Neustart ist nicht nötig.
speech-install-macos = Laden Sie in den Systemeinstellungen unter „Bedienungshilfen“ eine deutsche Stimme.
speech-install-windows = Fügen Sie in den Windows-Einstellungen unter „Zeit und Sprache“ eine deutsche Stimme hinzu.
speech-no-espeak = Piper-Stimmen brauchen das Programm eSpeak NG. Installieren Sie es nach der Anleitung. Ein Neustart ist nicht nötig.
speech-no-file-output = Die gewählte Stimme kann keine Datei schreiben. Wählen Sie dafür eine Stimme von eSpeak oder Piper.
speech-no-german = Es ist keine deutsche Stimme installiert
speech-no-sound = Es ist nichts zu hören
speech-no-sound-details = Es wurde kein Lautsprecher gefunden. Schließen Sie einen an und wählen Sie ihn in den Toneinstellungen des Systems.
speech-no-voice = Es ist keine Stimme installiert
speech-not-started = Das Sprachprogramm startet nicht
speech-not-started-details = Es ist installiert, antwortet aber nicht. Starten Sie den Computer neu. Hilft das nicht, installieren Sie die Stimme noch einmal.
speech-recording-damaged = Die Aufnahme { $path } fehlt oder ist beschädigt. Importieren Sie sie noch einmal oder spielen Sie eine Sicherung ein.
speech-stand-in = Eine andere Stimme spricht
speech-voice-damaged = { $path } ist beschädigt oder gehört zu keiner Piper-Stimme, die Wortflink abspielen kann. Kopieren Sie die Stimme noch einmal oder wählen Sie eine andere.
speech-voice-missing = { $name } fehlt oder antwortet nicht. Richten Sie die Stimme wieder ein oder wählen Sie eine andere.
speech-voice-slow = Die gewählte Stimme hat zu lange gebraucht. Geschieht das oft, wählen Sie eine kleinere, mit „medium“ oder „low“ im Namen.

## Why Wortflink cannot type into other programs

floating-failed = Wortflink kann nicht in andere Programme schreiben
# $cause is one of the whole sentences of this group.
floating-failed-details = { $cause } Sie können den Text in die Zwischenablage kopieren und dort einfügen.
floating-no-target = Kein anderes Programm ist aktiv. Öffnen Sie eines und klicken Sie hinein.
floating-rejected = Das System hat die Tasten nicht angenommen.
floating-switch-taken = Die Taste { $key } käme dabei nicht bei Wortflink an. Wählen Sie einen anderen Taster.
floating-unsupported = Das System lässt es nicht zu, oder das Programm läuft als Administrator.

## Page: Edit phrases

phrases-abbreviation = Kürzel
phrases-abbreviations = Kürzel
phrases-abbreviations-explanation = Schreiben Sie ein Kürzel, so steht sein Text unter den Vorschlägen.
phrases-bring-back = Zurückholen: { $name }
phrases-categories = Themen
phrases-category = Thema
phrases-delete-abbreviation = Kürzel löschen
phrases-delete-category = Thema samt Sätzen löschen
phrases-delete-phrase = Satz löschen
phrases-edit-category = Thema ändern …
phrases-empty = Hier steht noch nichts.
phrases-error-abbreviation-exists = Dieses Kürzel gibt es schon.
phrases-error-bad-abbreviation = Ein Kürzel ist ein Wort ohne Leer- und Satzzeichen, und es braucht einen Text.
phrases-error-category-exists = Dieses Thema gibt es schon.
phrases-error-category-gone = Das Thema gibt es nicht mehr.
phrases-error-empty = Bitte füllen Sie das erste Feld aus.
phrases-files = Dateien
phrases-label = Kurze Aufschrift (freiwillig)
phrases-letters = Buchstaben
phrases-name = Name
phrases-new-abbreviation = Neues Kürzel …
phrases-new-category = Neues Thema …
phrases-new-phrase = Neuer Satz …
phrases-next = Nächste
phrases-phrase = Satz
# Where an entry stands in its list
phrases-place = Platz
phrases-previous = Vorige
phrases-save = Speichern
phrases-spoken = Was gesprochen wird
phrases-stands-for = Steht für
phrases-undo-import = Import zurücknehmen

## Page: Pronunciation

pronunciation-delete = Eintrag löschen
pronunciation-explanation = Spricht die Stimme einen Namen falsch? Schreiben Sie ihn hier so, wie er klingt. Auf dem Bildschirm bleibt er, wie er ist.
pronunciation-spoken = Gesprochen
pronunciation-written = Geschrieben

## Recordings of phrases

recording-add = Aufnahme hinzufügen …
recording-explanation = Eine WAV-, MP3-, M4A- oder Ogg-Datei. Sie erklingt anstelle der Stimme.
recording-none-in-folder = In { $path } sind keine Aufnahmen. Wählen Sie einen Ordner mit WAV-, MP3-, M4A- oder Ogg-Dateien oder eine Datei mit Sätzen.
recording-path = Pfad der Aufnahme
recording-present = Dieser Satz hat eine Aufnahme
recording-remove = Entfernen
recording-too-long = { $path } ist länger als { $minutes } Minuten oder größer als { $mebibytes } MiB. Schneiden Sie die Aufnahme in einzelne Nachrichten.
recording-too-many = Ein Profil fasst höchstens { $most } Aufnahmen mit zusammen { $mebibytes } MiB. Wählen Sie weniger oder speichern Sie sie als MP3.
recording-unplayable = { $path } lässt sich nicht abspielen. Die Datei ist beschädigt oder von anderer Art. Speichern Sie sie als WAV, MP3, M4A oder Ogg.
recording-unreadable = { $path } lässt sich nicht lesen ({ $cause }). Prüfen Sie den Pfad.
recording-use = Diese Aufnahme verwenden

## Import and export of phrases in Open Board Format

boards-actions = Aktionen wie Löschen oder Buchstabieren
boards-clashing = Kürzel, die hier anderes bedeuten
boards-colours = Farben
boards-crashed = Im Programm ist ein Fehler aufgetreten. Versuchen Sie es mit einer anderen Datei.
boards-damaged = { $path } ist beschädigt oder unvollständig. Kopieren oder exportieren Sie die Datei noch einmal.
boards-encoding = { $path } ist nicht in UTF-8 gespeichert. Speichern Sie die Datei als UTF-8.
boards-accept = Übernehmen
boards-encrypted = { $path } ist ein verschlüsseltes Seitenset, das nur Grid 3 öffnet. Kopieren Sie dort Ihre eigenen Seiten in ein neues Seitenset und exportieren Sie es als .gridset.
boards-preview = Sätze zum Übernehmen: { NUMBER($count) }
boards-exists = { $path } gibt es schon. Wählen Sie einen anderen Namen.
boards-export = Exportieren
boards-export-heading = Export
boards-exported = Die Sätze sind exportiert
boards-exported-package = Die Kürzel darin liest nur Wortflink.
boards-exported-single = Themen und Kürzel darin liest nur Wortflink.
boards-failed = Das ging nicht. Ihre Sätze sind unverändert
boards-foreign = { $path } enthält keine Sätze, die Wortflink lesen kann. Exportieren Sie die Tafeln als .obf, .obz, .grd oder .gridset, oder schreiben Sie je einen Satz in eine Zeile einer Textdatei.
boards-hidden = Verborgene Felder
boards-import = Importieren
boards-import-explanation = Liest Textdateien, Tabellen und Tafeln aus Open Board Format, AsTeRICS Grid und Grid 3. Sie sehen erst eine Vorschau, und Ihre Sätze bleiben alle erhalten.
boards-import-heading = Import
boards-import-recordings = Oder wählen Sie Aufnahmen (WAV, MP3, M4A, Ogg), eine oder einen ganzen Ordner. Der Name jeder Datei ist ihr Text.
boards-imported = Die Sätze sind importiert
boards-known = Schon vorhanden
boards-left-out = Nicht übernommen
boards-links = Verweise auf Tafeln außerhalb der Datei
boards-lost-recordings = Fehlende Aufnahmen, die weggelassen wurden
boards-missing = Fehlende oder beschädigte Tafeln
boards-new-abbreviations = Neue Kürzel
boards-new-phrases = Neue Sätze
boards-new-recordings = Neue Aufnahmen
boards-nothing-new = Die Datei enthält keine neuen Sätze
boards-other-recording = Sätze, die eine andere Aufnahme behalten
boards-package = Mit Themen (.obz)
boards-password = { $path } ist mit einem Passwort geschützt. Exportieren Sie die Tafeln ohne Passwort.
boards-path = Pfad der Datei oder des Ordners
boards-pictures = Bilder
boards-single = Eine Tafel (.obf)
boards-sounds = Tonaufnahmen
boards-target = Ordner oder neue Datei
boards-too-large = { $path } enthält mehr als { $mebibytes } MiB. Exportieren Sie weniger Tafeln, oder ohne Bilder.
boards-too-many = { $path } hat mehr als { $most } Einträge. Exportieren Sie weniger Tafeln auf einmal.
boards-unplayable-files = Dateien, die sich nicht abspielen lassen
boards-unreadable = { $path } ist nicht lesbar ({ $cause }). Prüfen Sie den Pfad und wählen Sie eine Datei mit Sätzen oder Tafeln.
boards-wordless = Felder ohne Text oder mit überlangem

## Page: Learn texts. $texts, $words and $files are amounts with their noun, except in learn-
## measured.

# Before a percentage
learn-after = nachher
# Before a percentage
learn-before = vorher
learn-crashed = Im Programm ist ein Fehler aufgetreten. Versuchen Sie es mit anderen Dateien.
learn-discard = Verwerfen
learn-discard-paste = Eingefügten Text verwerfen
learn-done = Die Texte sind gelernt
learn-done-details = { $words }. Die Vorschläge nutzen das ab sofort.
learn-duplicates = Doppelt oder schon gelernt: { $texts }.
learn-explanation = Aus eigenen Briefen, E-Mails, Chats und Wortlisten lernt Wortflink Namen und Redeweisen.
learn-how-drag = Ziehen Sie Dateien ins Fenster oder wählen Sie sie hier.
learn-how-pick = Wählen Sie hier Dateien oder geben Sie ihren Pfad ein.
learn-failed = Es wurde nichts gelernt
learn-format-text = Text
learn-format-document = Dokument
learn-format-pdf = PDF
learn-format-web-page = Webseite
learn-format-mail = E-Mail
learn-format-chat = WhatsApp oder kopierter Chat
learn-format-telegram = Telegram-Chat
learn-format-messenger = Messenger- oder Instagram-Chat
learn-format-sms = gesendete SMS
learn-format-contacts = Namen von Kontakten
learn-format-dictionary = Gboard-Wörterbuch
learn-format-table = Tabelle
learn-text-by = { $format }, von { $authors }, { $words }
learn-learned =
    { $count ->
        [one] { NUMBER($count) } Wort gelernt
       *[other] { NUMBER($count) } Wörter gelernt
    }
learn-left-out = Ausgelassen: { $files }, siehe unten.
learn-long-paste = Ein langer Text ist eingefügt.
learn-measured = Gemessen an { $words } Wörtern, die dafür beim Lernen beiseitelagen. Jetzt sind auch sie gelernt.
learn-measuring = Lernen und messen
learn-savings-of-typist = { $typist }: von { $before } auf { $after }
learn-more = Weitere Texte lernen
learn-new-words = Neue Wörter: { $number }
learn-new-words-hint = In der Wortliste können Sie Wörter berichtigen oder vergessen lassen.
learn-nobody = Niemand davon
learn-nothing-new = Hier gibt es nichts Neues zu lernen
learn-overlap = Nicht mitgezählt, weil die Stellen schon in anderen Texten stehen: { $words }.
learn-paste = Oder Text einfügen
learn-pasted = Eingefügter Text
learn-path = Oder Pfad zu Datei oder Ordner
learn-preview = Weiter zur Vorschau
learn-read = Gelesen: { $texts }, { $words }
learn-reading = Lesen
learn-savings = Gesparte Tastendrücke
learn-skipped-files = Ausgelassene Dateien
learn-start = Jetzt lernen
learn-too-little = Das ist zu wenig Text, um den Nutzen zu messen; dafür braucht es { $least } Wörter. Gelernt ist er trotzdem.
learn-whose = Wer schreibt mit Wortflink?
learn-whose-explanation = Gelernt wird nur von angekreuzten Absendern.
learning-died = Das Lernen ist ausgefallen
learning-died-details = Im Programm ist ein Fehler aufgetreten. Sie können weiterschreiben. Starten Sie Wortflink bei Gelegenheit neu.

## Page: Learned texts

sources-erase = Nachrichten löschen
sources-erase-question = Alle Nachrichten endgültig löschen, samt dem, was Wortflink daraus gelernt hat?
sources-erase-yes = Ja, löschen
sources-messages = Selbst geschrieben: { $messages }
sources-none = Noch keine Texte. Unter „Texte lernen“ fügen Sie welche hinzu.
sources-remove = Entfernen
sources-remove-question = Soll Wortflink diesen Text verlernen? Ihre Datei bleibt, wo sie ist.
sources-remove-yes = Ja, entfernen

## Page: Word list

words-add = Hinzufügen
# Instead of how often a word was written
words-added = hinzugefügt
words-again = Wieder vorschlagen
words-correct = Berichtigen
words-forget = Vergessen
words-forgotten = Vergessen: { $words }
words-hint = Klicken Sie ein Wort an, um es zu ändern.
words-learned = Gelernt: { $words }
words-leave = So lassen
words-list = Namen und Medikamente, ein Eintrag je Zeile. Die Eingabetaste fügt sie hinzu.
words-list-add = Zur Wortliste hinzufügen
words-list-added = Hinzugefügt ({ $count }): { $entries }
words-list-refused = Was noch im Feld steht, enthält kein Wort oder ist zu lang für einen Namen. Kürzen Sie es oder lassen Sie es als Text lernen.
words-never = Nie vorschlagen
words-search = Wort suchen
words-spelling = Richtig geschrieben

## Page: Profiles and backup

backup-crashed = Im Programm ist ein Fehler aufgetreten. Versuchen Sie es noch einmal.
backup-damaged = { $path } ist beschädigt oder keine Sicherung. Wählen Sie eine andere Datei mit der Endung .{ $extension }.
backup-done = Das Profil ist gesichert
backup-earlier-erase = Diese Kopie löschen
backup-earlier-heading = Vor dem Wiederherstellen aufbewahrt
backup-earlier-question = Diese Kopie mit allen Nachrichten, Wörtern und Einstellungen endgültig löschen?
backup-earlier-used = Zuletzt geändert am { $date }
backup-last = Letzte Sicherung: { $date }
backup-none = Noch keine Sicherung vermerkt
backup-of-nobody = Diese Sicherung nennt keinen Namen. Prüfen Sie, ob sie zu „{ $open }“ gehört.
backup-of-other = Vorsicht: Diese Sicherung gehört zu „{ $owner }“, geöffnet ist aber „{ $open }“.
backup-of-same = Das ist eine Sicherung von „{ $open }“.
backup-explanation = Das ganze Profil kommt in eine Datei, am besten auf einen USB-Stick. Wer sie hat, kann die Nachrichten lesen.
backup-failed = Es wurde nichts gesichert
backup-folder = In diesen Ordner
backup-go-on = Weiter
backup-newer = { $path } stammt von einem neueren Wortflink. Aktualisieren Sie Wortflink.
backup-not-restored = Das Profil bleibt, wie es war
backup-path = Oder Pfad zur Sicherung
backup-restore-start = Jetzt wiederherstellen
backup-restore-warning = Diese Sicherung ersetzt das geöffnete Profil. Sein jetziger Stand wird aufbewahrt, und Sie können zu ihm zurück.
backup-restored = Das Profil ist wiederhergestellt
backup-restored-details = { $messages }, { $texts }, die Wortliste ({ $words } vergessen) sowie Einstellungen, Sätze und Statistik gelten ab sofort.
backup-start = Jetzt sichern
backup-tab-back-up = Sichern
backup-tab-restore = Wiederherstellen
backup-too-large = { $path } enthält mehr als { $gibibytes } GiB oder { $files } Dateien. Kopieren Sie stattdessen den Ordner des Profils.
backup-undo-restore = Zum Stand vor der Wiederherstellung
backup-unreadable = { $path } ist nicht lesbar ({ $cause }). Prüfen Sie den Pfad und die Zugriffsrechte.
profiles-busy = Einen Moment bitte …
profiles-create = Neues anlegen
profiles-delete = Löschen
profiles-delete-question = Dieses Profil mit allen Nachrichten, Wörtern und Einstellungen endgültig löschen?
profiles-delete-yes = Ja, löschen
profiles-explanation = Jede Person hat ein Profil mit eigenen Wörtern und Einstellungen.
profiles-first = Erstes Profil
profiles-folder = Dieses Profil liegt in { $folder }
profiles-heading = Profile
profiles-in-use = Geöffnet: { $name }
profiles-whose = Profil: { $name }
profiles-name = Name für dieses oder ein neues Profil
profiles-open = Öffnen
profiles-rename = Dieses umbenennen

## Page: Base model, and the notices about models

model-built-in = Eingebautes Modell
model-built-in-damaged = Das eingebaute Modell ist beschädigt
model-built-in-damaged-details = Sie können weiterschreiben. Installieren Sie Wortflink neu.
model-choice-built-in = Eingebautes
model-choice-trained = Eigenes
model-damaged = { $path } ist beschädigt. Verwenden Sie eine Sicherung oder trainieren Sie neu.
model-earlier-stays = Das bisherige Modell bleibt.
model-foreign = { $path } ist kein Wortflink-Modell. Wählen Sie eine andere Datei oder trainieren Sie neu.
model-newer = { $path } stammt von einem neueren Wortflink. Aktualisieren Sie Wortflink oder trainieren Sie neu.
model-none = Kein Modell in Gebrauch
model-not-saved = Das neue Modell gilt nur bis zum Schließen
model-refused = Es geht mit dem eingebauten Modell weiter
model-trained = Eigenes Modell
model-truncated = { $path } ist unvollständig. Kopieren Sie die Datei noch einmal oder trainieren Sie neu.
model-unreadable = { $path } ist nicht lesbar ({ $cause }). Prüfen Sie Namen und Zugriffsrechte.
model-use-built-in = Eingebautes verwenden
predictor-died = Die Vorschläge sind ausgefallen
predictor-died-details = Ihr Text bleibt erhalten. Mit der nächsten Taste starten sie neu.
training-cancelled = Training abgebrochen
training-cancelling = Wird abgebrochen
training-classes = Wörter gruppieren
training-counting = Wortfolgen zählen
training-deselect = Abwählen
training-died = Das Modell wurde nicht fertig
training-died-details = Im Programm ist ein Fehler aufgetreten. Das bisherige Modell bleibt. Versuchen Sie es mit anderen Dateien.
training-done = Das neue Modell ist in Gebrauch
training-explanation = Für Fortgeschrittene. Ein eigenes Grundmodell ersetzt das eingebaute und braucht Millionen Wörter. Für Briefe und Chats nehmen Sie „Texte lernen“.
training-failed = Training nicht möglich
training-network = Zusammenhänge lernen
training-path = Pfad zu Datei oder Ordner
training-reading = Texte lesen
training-splitting = Wörter zerlegen
training-start = Training starten
training-words = Gelesene Wörter: { NUMBER($count) }.
training-words-and-skipped = Gelesene Wörter: { NUMBER($count) }. Ausgelassene Dateien: { $files }.

## Page: Figures, and the choice of a period

figures-amounts = Mengen
figures-effort = Aufwand
figures-message = Nachricht
figures-period = Zeitraum
figures-private = Im privaten Modus wird nichts gezählt.
figures-this-message = Nachricht
figures-today = Heute
figures-word-log-on = Wortprotokoll ist an
range-all = Alles
range-custom = Von … bis
range-date-hint = Schreiben Sie ein Datum so: 24.03.2026. Ein leeres Feld setzt keine Grenze.
range-first-day = Erster Tag
range-last-day = Letzter Tag
range-month = 30 Tage
range-quarter = 90 Tage
range-reversed = Der erste Tag liegt nach dem letzten.
range-week = 7 Tage
range-year = 1 Jahr

## Page: Trend

trend-by-day = Nach Tagen
trend-by-week = Nach Wochen
trend-cut-off = Werte unter { $lowest } sind bei { $lowest } eingezeichnet.
trend-days-left-out =
    { $count ->
        [one] × Ein Tag ist ausgelassen, weil weniger als { $least } Zeichen gemessen wurden.
       *[other] × { $count } Tage sind ausgelassen, weil weniger als { $least } Zeichen gemessen wurden.
    }
trend-weeks-left-out =
    { $count ->
        [one] × Eine Woche ist ausgelassen, weil weniger als { $least } Zeichen gemessen wurden.
       *[other] × { $count } Wochen sind ausgelassen, weil weniger als { $least } Zeichen gemessen wurden.
    }
trend-empty = In diesem Zeitraum wurde noch nichts geschrieben.
trend-marks = Änderungen (gepunktet)

## Page: Language use, and the words that are worth teaching

advice-after-letters =
    { $count ->
        [one] nach 1 Buchstaben
       *[other] nach { $count } Buchstaben
    }
advice-applied = Übernommen – { $change }
advice-apply = Übernehmen
advice-attention = Wie oft die Leiste damit rechnet, übersehen zu werden
advice-attention-explanation = Sie beginnt mit einer vorsichtigen Annahme, lernt von diesem Menschen und bietet Übergangenes entsprechend wieder an.
advice-change = Empfohlen – { $change }
advice-dwell-rule = Gemessen über die letzten 30 Tage. Wird mehr als jede zehnte Auswahl sofort gelöscht, wird ein Fünftel mehr Zeit empfohlen; bei weniger als jeder fünfzigsten ein Zehntel weniger. Das ist eine Faustregel.
advice-keep = Die Zahlen legen keine Änderung nahe.
advice-keep-for-errors = Die Reaktionen ließen schnelleres Scannen zu, aber mehr als jeder zehnte Druck kommt zu spät oder wird verpasst. Die Zeit sollte bleiben.
advice-keep-it = Behalten
advice-last-days = In den letzten 30 Tagen
advice-minutes = Minuten für diese Tasten, geschätzt
advice-no-pace = Zeiten werden beim Scannen mit einem Taster und beim Verweilen gemessen. Die jetzige Bedienung gibt keine Zeit vor.
advice-on-trial = Auf Probe: Die Zeit bleibt, sobald damit geschrieben wird. Sonst gilt in { $seconds } s wieder die alte.
advice-overlooked = Übersehene Wörter
advice-overlooked-rule = Eine Änderung wird empfohlen, wenn an den Tagen nach der letzten Änderung einer Einstellung mindestens drei von zehn Wörtern übergangen wurden.
advice-pace-now = { $name }: zurzeit { $ms } ms
advice-step-rule = Gemessen über die letzten 30 Tage. Die Schrittzeit sollte die Reaktionszeit ÷ 0,65 sein. Zu spät ist ein Druck, der knapp nach dem Weiterrücken kam und zurückgenommen wurde; verpasst einer, der eine weitere Runde brauchte.
advice-take-back = Zurück auf { $before }
advice-too-little = Mit dieser Einstellung ist noch zu wenig gemessen: { $have } von { $need } Beobachtungen.
timing-explanation = Die Reaktionszeit reicht vom Erscheinen der Markierung bis zum Druck (Mittel ± Standardabweichung). Zu spät ist ein Druck, der knapp nach dem Weiterrücken kam und zurückgenommen wurde; verpasst einer, der eine weitere Runde brauchte. Sofort gelöscht ist eine Auswahl durch Verweilen, die binnen Sekunden zurückgenommen wurde.
timing-late = Zu spät
timing-missed = Verpasst
timing-presses = Drücke
timing-reaction = Reaktionszeit
timing-selections = Auswahlen
timing-undone = Sofort gelöscht
language-from-log = Aus dem Wortprotokoll
language-logged = Verschiedene Wörter im Wortprotokoll
language-logged-explanation = Jede Wortform zählt, ob groß oder klein geschrieben. Je länger der Text, desto kleiner ihr Anteil.
language-logged-value = { $different } von { $all }
language-needs-log = Die Werte oben sind nur gezählt; dafür wird kein Wort gespeichert. Für die verschiedenen Wörter eines ganzen Zeitraums und für lohnende Einträge braucht es das Wortprotokoll, also eine Einwilligung.
language-reading = Das Wortprotokoll wird gelesen …
language-shares = Wie die Wörter entstanden sind
language-shares-explanation = Ein Wort, das buchstabiert begonnen und aus der Leiste ergänzt wurde, zählt zur Vorhersage.
teaching-add = Aufnehmen
teaching-added = Aufgenommen
teaching-cost = { $times }× geschrieben, mit zusammen { $keys } Tasten
teaching-explanation = Geordnet nach den Tasten, die ein Eintrag in der Wortliste spart, wenn das Wort noch einmal so oft vorkommt.
teaching-none = Bei keinem der Wörter würde ein Eintrag in der Wortliste Tasten sparen.
teaching-saves =
    { $count ->
        [one] { $word }: spart eine Taste
       *[other] { $word }: spart { $count } Tasten
    }
teaching-title = Wörter, für die ein Eintrag lohnt

## Page: Advice, and the timing in reports. $change and $before are a setting with its value.


## Page: Copy task

task-another = Neuer Test
task-bad-file = Die Datei braucht mindestens zwei Zeilen mit je einem Satz von höchstens { $longest } Zeichen.
task-cannot-start = Der Abschreibtest kann nicht beginnen
task-delete = Löschen …
task-delete-question = Diesen Durchgang endgültig löschen? Wenn Sie ihn nur ausschließen, bleibt er hier und fehlt in Berichten.
task-delete-yes = Ja, Durchgang löschen
task-each-sentence = Satz für Satz
task-exclude = Ausschließen
task-excluded = { $title } (ausgeschlossen)
task-include = Wieder einschließen
task-end-early = Vorzeitig beenden
task-explanation = Aus dem Test wird nichts gelernt. Die eigene Nachricht und die Einstellungen bleiben erhalten.
task-file = Datei mit einem Satz pro Zeile
task-own-file = Eigene Datei
task-other-runs = Weitere Durchgänge
task-pair = Paar { $number }
task-pairs-explanation = Entfernen Sie den Haken bei einem gestörten Paar. Beide Sätze zählen dann nicht, und der Bericht vermerkt das.
task-pause = Test anhalten
task-pause-explanation = Eine Pause zählt nicht zur Zeit; in ihr gelten die eigene Nachricht und die eigenen Einstellungen. Ein Ergebnis gibt es, sobald mit jeder Variante ein Satz fertig ist.
task-position = Variante { $letter }: { $condition }
task-practice = Mit Übungssatz beginnen
task-previous-sentence = Vorigen Satz erneut
task-redo = Wiederholen
task-restart-sentence = Satz neu beginnen
task-setup = Variante
task-private = Im privaten Modus wird das Ergebnis nicht gespeichert.
task-results = Ergebnisse ({ $count })
task-resume = Test fortsetzen
task-same-conditions = Die Varianten müssen sich unterscheiden.
task-sentences = Die Sätze
task-sentences-each = Sätze pro Variante
task-start = Test beginnen

## Page: Simulation

simulation-again = Neue Simulation
simulation-by-slots = Nach Zahl der Vorschläge
simulation-by-slots-explanation = Mehr Vorschläge sparen mehr Tasten, kosten aber Zeit zum Lesen.
simulation-cancelled = Die Simulation wurde abgebrochen.
simulation-crashed = Im Programm ist ein Fehler aufgetreten. Versuchen Sie es mit einem anderen Text.
simulation-explanation = Das Programm schreibt einen Text ohne Fehler ab: einmal mit Blick auf jeden Vorschlag und zweimal wie Menschen, die manche übersehen. Kein Profil wird dabei verändert.
simulation-explanation-of-result = So viel spart bei diesen { $words } Wörtern, wer sich nie vertippt und jeden passenden Vorschlag sofort nimmt.
simulation-interval = 95-%-Intervall
simulation-interval-explanation = In diesem Bereich liegt der Wert wahrscheinlich für Texte dieser Art. Mehr Text macht ihn enger.
simulation-interval-range = { $low } bis { $high }
simulation-known-to-model = Achtung: Das Modell hat diesen Text offenbar schon gelernt, darum sind die Werte zu hoch. Messen Sie an einem neuen Text.
simulation-known-to-profile = Achtung: Das Profil hat diesen Text offenbar schon gelernt, darum sind die Werte zu hoch. Messen Sie an einem neuen Text.
simulation-looks-late = Blick nach zwei Buchstaben
simulation-looks-late-explanation = Für jemanden, der von jedem Wort zwei Buchstaben tippt und dann erst auf die Vorschläge sieht.
simulation-misses-bars = Drei von zehn übersehen
simulation-misses-bars-explanation = Für jemanden, der die Vorschläge in drei von zehn Fällen übersieht.
simulation-medium = 5.000 Wörter
simulation-no-profile = { $path } enthält kein Profil. Wählen Sie den Ordner eines Profils oder eine Modelldatei.
simulation-other-path = Modelldatei oder Ordner eines Profils
simulation-other-profile = Mit einem anderen
simulation-possible-savings = Mögliche Ersparnis
simulation-running = Der Text wird geschrieben
simulation-short = 1.000 Wörter
simulation-skipped = Nicht lesbare Dateien im Ordner: { $skipped }
simulation-start = Simulation starten
simulation-text = Text: Datei oder Ordner
simulation-this-profile = Mit diesem Profil
simulation-whole = Ganzer Text
simulation-without-compounds = Ohne Komposita
simulation-without-compounds-explanation = Wenn nur ganze Wörter vorgeschlagen werden und keine Wortteile.
simulation-without-learning = Ohne Gelerntes
simulation-without-learning-explanation = Wenn das Profil nichts gelernt hat und auch nichts dazulernt.

## Page: Report

export-csv = Tabelle (CSV)
export-csv-explanation = Eine Zeile pro Tag, für Excel.
export-failed = Der Bericht wurde nicht gespeichert
# Part of the file's name
export-file-name = Bericht
export-folder = Ordner für den Bericht
export-html-explanation = Dasselbe wie das PDF, für den Browser.
export-in-english = Auf Englisch
export-in-german = Auf Deutsch
export-json-explanation = Alle Zahlen, für andere Programme.
export-lam = LAM-Protokoll
export-lam-explanation = Jeder Tastendruck mit Uhrzeit und Wortlaut. Dafür muss das Wortprotokoll an sein.
export-name = Name der schreibenden Person
export-needs-word-log = Für Wörter muss das Wortprotokoll an sein.
export-no-viewer = Es wurde kein Programm zum Öffnen gefunden. Öffnen Sie die Datei aus ihrem Ordner.
export-open = Bericht öffnen
export-overlap = Der frühere Zeitraum muss enden, bevor der oben gewählte beginnt.
export-pdf-explanation = Für die Akte oder die Krankenkasse: A4, mit Kurven, Einstellungen, Begriffen und Unterschriftszeile.
export-periods = Vorher: { $before }. Nachher: { $after }.
export-unprintable = Der Schrift des PDFs fehlt { $characters }; dort stehen Kästchen. Verwenden Sie lateinische Buchstaben oder HTML.
export-before-from = Erster Tag vorher
export-before-to = Letzter Tag vorher
export-compare = Mit einem früheren Zeitraum vergleichen
export-save = Bericht speichern
export-saved = Der Bericht ist gespeichert
export-unreadable = Die Statistik im Ordner des Profils ist nicht lesbar. Prüfen Sie die Zugriffsrechte.
export-words = Aufwendigste Wörter nennen

## Page: Word log

consent-agree = Ich schreibe mit diesem Profil und willige ein
consent-explanation = Die Statistik enthält nur Zahlen. Das Wortprotokoll hält dagegen alles fest, was Sie schreiben, mit Uhrzeit und auch Gelöschtes. Wer dieses Gerät benutzt, kann es lesen.
consent-off = Das Wortprotokoll ist aus.
consent-on = Das Wortprotokoll ist an, seit dem { $since }.
consent-purpose = Es ist nur für ein LAM-Protokoll und für Wörter im Bericht nötig. Es bleibt auf diesem Gerät, ruht im privaten Modus und lässt sich jederzeit löschen.
consent-revoke = Widerrufen und löschen …
consent-revoke-question = Das ganze Wortprotokoll löschen? Die Zahlen bleiben. Schon gespeicherte Berichte und Sicherungen müssen Sie selbst löschen.
consent-revoke-yes = Ja, löschen
consent-turn-on = Wortprotokoll einschalten

## The message box when the window cannot open
window-failed = Wortflink kann sein Fenster nicht öffnen. Installieren Sie den neuesten Treiber für die Grafikkarte und starten Sie es noch einmal. Ihre Texte und Einstellungen bleiben erhalten.

## Notices about a profile's files

file-kept = Die Datei ist als { $name } aufbewahrt.
file-unwritable = { $path } ist nicht beschreibbar ({ $cause }). Prüfen Sie Zugriffsrechte und freien Platz.
file-held = { $path } ist nicht beschreibbar ({ $cause }). Prüfen Sie die Zugriffsrechte, und ob ein Virenscanner, ein Cloud-Programm oder ein zweites Wortflink darauf zugreift.
profile-file-damaged = { $path } ist beschädigt.
profile-file-newer = { $path } stammt von einem neueren Wortflink. Installieren Sie dieses, um sie zu nutzen.
profile-file-too-large = { $path } ist größer als { $mebibytes } MiB. Stellen Sie eine Sicherung wieder her.
profile-file-unreadable = { $path } ist nicht lesbar ({ $cause }). Prüfen Sie die Zugriffsrechte.
profile-file-unusable = Es geht ohne eine gespeicherte Datei weiter
profile-no-folder = Das System nennt keinen Datenordner. Starten Sie Wortflink mit --profile ORDNER.
profile-nothing-saved = Sie können schreiben, aber nichts wird gespeichert
profile-unsaved = Sie können schreiben, aber das Neueste ist noch nicht gespeichert
profile-nearly-full = Der Speicher ist fast voll
profile-nearly-full-details = Was Sie schreiben, wird noch gespeichert, aber nicht mehr lange. Lassen Sie andere Dateien von dem Laufwerk löschen, auf dem { $path } liegt.
profile-partly-damaged = Eine Datei war beschädigt
profile-partly-damaged-details = Ein Teil von { $path } ist nicht lesbar. Alle heilen Einträge ({ $sound }) bleiben in Gebrauch.

## What the system says went wrong. These stand in brackets, as $cause.

cause-busy = ein anderes Programm hält ihn fest
cause-file-in-the-way = eine Datei steht im Weg
cause-folder = es ist ein Ordner
cause-full = kein Platz mehr
cause-not-found = nicht gefunden
cause-permission = keine Berechtigung
cause-read-only = schreibgeschützt
cause-too-large = Datei zu groß

## Why a text cannot be read. These follow the file's name and a colon.

read-binary = Das ist kein reiner Text. Speichern Sie den Text als .txt-Datei in UTF-8.
# $details is empty, or in English a space and a remark in brackets.
read-compression = Die gepackte Datei ist beschädigt{ $details }. Kopieren oder packen Sie sie neu.
read-damaged = Die Datei ist beschädigt oder unvollständig. Kopieren Sie sie noch einmal oder speichern Sie sie unter neuem Namen.
read-empty = Die Datei enthält keine Wörter. Wählen Sie eine Datei mit Text.
read-empty-folder = Der Ordner ist leer. Wählen Sie einen mit Textdateien.
read-encoding = Zeile { $line } ist kein gültiges UTF-8. Speichern Sie die Datei als UTF-8.
read-long-line = Zeile { $line } ist länger als { $mebibytes } MiB. Teilen Sie den Text in Absätze.
read-mails-left-out = { $count } der E-Mails bleiben aus, weil sie ihren Zeichensatz nicht nennen und er nicht westeuropäisch ist. Speichern Sie deren Text als .txt in UTF-8.
read-missing = Die Datei gibt es nicht. Prüfen Sie Namen und Ordner.
read-old-office = Das ist ein altes Office-Format wie .doc oder .msg. Öffnen Sie die Datei und speichern Sie sie als .docx oder .txt.
read-other-archive = Das ist ein Archiv oder eine Office-Datei ohne lesbaren Text. Entpacken Sie die Datei oder speichern Sie den Text als .docx oder .txt.
read-archive-too-large = Das Archiv hat mehr als { $files } Dateien, entpackt mehr als { $mebibytes } MiB oder mehr als { $depth } Ebenen von Archiven. Entpacken Sie es und wählen Sie die Ordner mit Texten.
read-files-left-out = { $count } der Dateien darin bleiben aus, weil sie sich nicht als Text lesen lassen. Entpacken Sie das Archiv, um den Grund zu sehen.
read-data = Das sind Daten für ein Programm, etwa JSON, XML oder ein Kalender, und kein Fließtext. Kopieren Sie die wichtigen Sätze in eine .txt-Datei oder exportieren Sie den Chat als Text.
read-code = Das sind Programmcode oder Einstellungen und kein Fließtext. Lassen Sie die Datei weg oder kopieren Sie ihre Sätze in eine .txt-Datei.
read-log = Das ist ein Protokoll oder eine Liste mit Zeitstempeln und kein Fließtext. Lassen Sie die Datei weg oder kopieren Sie die eigenen Sätze in eine .txt-Datei.
read-numbers = Die Datei enthält vor allem Zahlen und keinen Fließtext. Lassen Sie sie weg oder speichern Sie nur die Wörter, einen Eintrag je Zeile.
read-board = Das sind Tafeln einer Sprechhilfe und kein Fließtext. Importieren Sie die Datei auf der Seite für Sätze.
read-no-letters = Der Text des PDFs ist nicht lesbar, weil seine Schriften nicht angeben, welche Buchstaben sie zeigen. Nehmen Sie das ursprüngliche Dokument oder eine Texterkennung (OCR).
read-other-senders = Die Datei enthält nur Nachrichten von { $senders }. Wählen Sie einen dieser Absender, um sie zu lernen.
read-password = Die Datei ist mit einem Passwort geschützt. Öffnen Sie sie und speichern Sie eine Kopie ohne Passwort.
read-scan = Das PDF enthält keinen kopierbaren Text, wie bei einem Scan. Nehmen Sie das ursprüngliche Dokument oder eine Texterkennung (OCR).
read-too-large = Die Datei ist größer als { $mebibytes } MiB. Teilen Sie sie oder speichern Sie nur den Text als .txt.
read-too-much-to-learn = Mit dieser Datei sind es mehr als { $mebibytes } MiB Text. Lernen Sie weniger oder kleinere Dateien oder trainieren Sie damit ein Grundmodell.
read-undeclared-encoding = Die Datei nennt ihren Zeichensatz nicht, und er ist nicht westeuropäisch. Öffnen Sie sie im ursprünglichen Programm und speichern Sie den Text als .docx oder als .txt in UTF-8.
read-unpacks-too-large = Die Datei ist entpackt größer als { $mebibytes } MiB. Teilen Sie sie oder speichern Sie nur den Text als .txt.
read-unreadable = Die Datei ist nicht lesbar ({ $cause }). Kopieren Sie sie in einen eigenen Ordner.

## The figures of the statistics, in the window and in reports. Each has a name and an explanation.

figure-savings = Gesparte Tastendrücke
figure-savings-explanation = So viel weniger Tasten waren nötig als beim Schreiben Buchstabe für Buchstabe. Korrekturen zählen mit, darum kann der Wert unter null liegen.
figure-perfect-savings = Mögliche Ersparnis
figure-perfect-savings-explanation = So viel hätte beim selben Text gespart, wer sich nie vertippt und jeden passenden Vorschlag sofort nimmt.
figure-speed = Wörter pro Minute
figure-speed-explanation = Fünf Zeichen gelten als ein Wort. Pausen von mehr als einer Minute und die Zeit zwischen zwei Nachrichten zählen nicht.
figure-passed-over = Übergangene Vorschläge
figure-passed-over-explanation = So oft stand das gewünschte Wort schon in der Leiste, und es wurde trotzdem weitergetippt.
figure-keys-per-character = Tasten pro Zeichen
figure-keys-per-character-explanation = Der Aufwand mit allen Korrekturen. Ohne Vorschläge und ohne Fehler liegt er bei 1.
figure-switch-presses = Tasterdrücke pro Zeichen
figure-switch-presses-explanation = So oft wurde beim Scannen der Taster für ein Zeichen gedrückt.
figure-dwell-selections = Verweilklicks pro Zeichen
figure-dwell-selections-explanation = So viele Felder wurden für ein Zeichen durch Verweilen ausgelöst.
figure-compound-savings = Ersparnis bei Komposita
figure-compound-savings-explanation = Gesparte Tasten bei zusammengesetzten Wörtern wie „Krankenhausbett“, ohne Leer- und Satzzeichen.
figure-other-savings = Ersparnis bei anderen Wörtern
figure-other-savings-explanation = Gesparte Tasten bei allen übrigen Wörtern, ohne Leer- und Satzzeichen.
figure-characters = Geschriebene Zeichen
figure-characters-explanation = So viele Tasten wären ohne Hilfe nötig. Eingefügter und gelöschter Text zählt nicht.
figure-corrections = Korrekturen
figure-corrections-explanation = Tasten zum Löschen, zum Rückgängigmachen und zum Bewegen der Schreibmarke.
figure-typed = Getippte Zeichen
figure-typed-explanation = Einzeln eingegebene Zeichen.
figure-selections = Gewählte Vorschläge
figure-selections-explanation = Aus der Leiste übernommene Wörter und Wortteile. Jede Wahl zählt als eine Taste.
figure-shortcuts = Sätze und Kürzel
figure-shortcuts-explanation = So oft wurde Gespeichertes benutzt. Es geht nicht in die Ersparnis ein.
figure-shortcut-characters = Zeichen aus Sätzen und Kürzeln
figure-shortcut-characters-explanation = Die Länge des gespeicherten Textes, der benutzt wurde.
figure-shortcut-keys = Tasten für Sätze und Kürzel
figure-shortcut-keys-explanation = Die Tasten zum Abrufen von Gespeichertem.
figure-messages = Nachrichten
figure-messages-explanation = So oft wurde neuer Text abgeschlossen oder gesprochen.
figure-active-minutes = Schreibzeit in Minuten
figure-active-minutes-explanation = Die Zeit, in der geschrieben wurde, ohne Pausen.
figure-passed-over-keys = Tasten durch Übergehen verloren
figure-passed-over-keys-explanation = So viele Tasten hätte es gespart, jedes Wort zu nehmen, sobald es in der Leiste stand.
figure-utterance-length = Wörter pro Äußerung
figure-utterance-length-explanation = Die mittlere Äußerungslänge (MLU). Jeder Satz zählt, wenn er nicht nur aus Gespeichertem besteht.
figure-words = Wörter insgesamt
figure-words-explanation = Die Wörter in allem, was abgeschlossen oder gesprochen wurde, ohne eingefügten Text.
figure-different-words = Verschiedene Wörter je 50
figure-different-words-explanation = So viele von 50 aufeinanderfolgenden Wörtern sind im Mittel verschieden, ohne Gespeichertes.
figure-spelled = Buchstabierte Wörter
figure-spelled-explanation = Der Anteil der Wörter, die bis zum Ende Buchstabe für Buchstabe geschrieben wurden.
figure-predicted = Vorhergesagte Wörter
figure-predicted-explanation = Der Anteil der Wörter, die ganz oder zum Teil aus der Leiste kamen.
figure-from-phrases = Gespeicherte Wörter
figure-from-phrases-explanation = Der Anteil der Wörter aus gespeicherten Sätzen und Kürzeln.
figure-points = { $number } Punkte
figure-slots = Gewählte Vorschläge nach Platz
figure-slots-explanation = Werden die hinteren Plätze kaum genutzt, werden sie vielleicht nicht gelesen.
figure-errors = Verbliebene Fehler
figure-errors-explanation = Der Anteil der Zeichen, die in der Abschrift falsch oder zu viel sind oder fehlen.
figure-slot = Platz { $slot }

## The settings as a report lists them

setup-yes = ja
setup-no = nein
setup-method-direct = direkt
setup-method-two-switches = Scannen mit zwei Tastern
setup-method-one-switch = Scannen mit einem Taster
setup-method-dwell = Verweilen
setup-method = Bedienung
setup-step-time = Schrittzeit
setup-first-item-time = Zugabe am Anfang
setup-suggestions-time = Zugabe für Vorschläge
setup-rounds = Runden
setup-dwell-time = Verweilzeit
setup-grace-time = Nachsicht bei Zittern
setup-order-default = Standard
setup-order-alphabetical = alphabetisch
setup-order-frequency = nach Häufigkeit
setup-order = Anordnung der Buchstaben
setup-hold-time = Haltezeit
setup-pause-time = Pause nach Druck
setup-again-never = nie
setup-again-overlooked = wenn wohl übersehen
setup-again-always = immer
setup-model-built-in = eingebaut
setup-model-trained = selbst trainiert
setup-model-file = aus einer Datei
setup-slots = Zahl der Vorschläge
setup-again = Übergangenes wieder anbieten
setup-phrases = Mehrere Wörter pro Platz
setup-model = Sprachmodell
setup-model-size = { $kind }, { NUMBER($count) } Wörter
setup-order-large = große Tasten in Gruppen

## What changed on a day, under the plots

change-setting = { $name }: { $now } statt { $before }
change-texts-learned = Texte gelernt

## The results of copy tasks, and their sets of sentences

condition-slots =
    { $count ->
        [0] ohne Vorschläge
        [one] { $count } Vorschlag
       *[other] { $count } Vorschläge
    }
comparison-complete = { $date }, { $time }: { $done } Sätze
comparison-stopped = { $date }, { $time }: abgebrochen nach { $done } von { $planned } Sätzen
comparison-explanation = Gleichwertige Satzpaare werden mit zwei Varianten abgeschrieben, in ausgeglichener Reihenfolge.
comparison-how-to-read = Mit ± stehen Mittel und Standardabweichung der Sätze. Beim Unterschied steht in Klammern sein 95-%-Intervall: Schließt es die Null ein, kann der Unterschied Zufall sein.
comparison-better = { $name }: { $letter } ist besser, über den Zufall hinaus.
comparison-chance = { $name }: kein Unterschied über den Zufall hinaus.
comparison-difference = B − A
comparison-interval = { $mean } ({ $low } bis { $high })
comparison-no-sentences = Zu diesem Durchgang gibt es keine Werte einzelner Sätze; Zufall lässt sich darum nicht ausschließen.
comparison-not-counted = { $name } (nicht gewertet)
comparison-sentence = Satz
comparison-too-few = Mit weniger als drei Satzpaaren lässt sich ein Unterschied nicht vom Zufall unterscheiden.
sentences-short = Kurz
sentences-everyday = Alltag
sentences-compounds = Komposita

## The printed report and the head of the CSV table

report-title = Bericht zur Nutzung der Schreibhilfe
report-subtitle = Unterstützte Kommunikation mit Wortvorhersage, gemessen bei der täglichen Nutzung
report-name = Name
report-clinician = Fachkraft
report-notes = Anmerkungen
report-compared-with = Verglichen mit
report-before-after = Vorher und nachher
report-before = Vorher
report-after = Nachher
report-change = Änderung
periods-too-few = { $name }: zu wenige Tage mit genug Text, um eine Änderung vom Zufall zu unterscheiden.
periods-chance = { $name }: Die Änderung liegt im Rahmen der Schwankung von Tag zu Tag.
periods-higher = { $name }: nachher höher, über die Schwankung von Tag zu Tag hinaus.
periods-lower = { $name }: nachher niedriger, über die Schwankung von Tag zu Tag hinaus.
report-period = Zeitraum
report-days-of-use = Tage mit Nutzung
report-days-of-all = { $used } von { $all }
report-created = Erstellt
report-created-with = { $today } mit { $program }
report-incomplete = Ein Teil der Aufzeichnungen war nicht lesbar und fehlt in diesem Bericht.
report-result = Ergebnis
report-nothing-written = In diesem Zeitraum wurde kein Text geschrieben.
report-fewer-keys = Für { $needed } geschriebene Zeichen wurden { $keys } Tasten gedrückt, Korrekturen eingeschlossen. Das sind { $apart } weniger als beim fehlerfreien Schreiben ohne Wortvorhersage.
report-more-keys = Für { $needed } geschriebene Zeichen wurden { $keys } Tasten gedrückt, Korrekturen eingeschlossen. Das sind { $apart } mehr als beim fehlerfreien Schreiben ohne Wortvorhersage.
report-by-day = Verlauf nach Tagen
report-by-week = Verlauf nach Wochen
report-marks = Die gepunkteten Linien markieren Änderungen:
report-details = Im Einzelnen
report-copy-tasks = Abschreibtests
report-runs-excluded =
    { $count ->
        [one] Ein Durchgang wurde ausgeschlossen und ist nicht aufgeführt.
       *[other] { $count } Durchgänge wurden ausgeschlossen und sind nicht aufgeführt.
    }
report-timing = Zeitverhalten
report-taken = Gewählt
report-settings = Einstellungen und Modell am Ende des Zeitraums
report-words = Wörter mit dem größten Aufwand
report-words-source = Aus dem Wortprotokoll, das mit Einwilligung geführt wird.
report-words-word = Wort
report-words-times = Anzahl
report-words-keys = Tasten
report-words-avoidable = Tasten über eine pro Verwendung
report-words-saving = Ein Eintrag spart
report-definitions = Messung und Begriffe
report-method = Das Programm zählt die tatsächlichen Eingaben, außer im privaten Modus. Abschreibtests stehen für sich. Die Ersparnis (keystroke savings rate) folgt Gleichung 1 bei Baroni, Matiasek und Trost (2002):
report-formula = Ersparnis = (1 − Tasten ÷ geschriebene Zeichen) × 100
report-keys = Tasten sind getippte Zeichen, gewählte Vorschläge und Korrekturen, ohne die Tasten für Sätze und Kürzel. Beim Scannen und Verweilen zählt jedes ausgelöste Feld als eine Taste.
report-place-and-date = Ort, Datum
report-signature = Unterschrift und Stempel
report-page = Seite { $page } von { $pages }
report-date = Datum
report-changes = Änderungen
