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
comparison-explanation = Vergleichbare Sätze werden unter zwei Bedingungen abgeschrieben, in ausgeglichener Reihenfolge. Bei wenigen Sätzen können kleine Unterschiede Zufall sein.
sentences-short = Kurz
sentences-everyday = Alltag
sentences-compounds = Komposita

## The printed report and the head of the CSV table

report-title = Bericht zur Nutzung der Schreibhilfe
report-subtitle = Unterstützte Kommunikation mit Wortvorhersage, gemessen bei der täglichen Nutzung
report-name = Name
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
report-settings = Einstellungen und Modell am Ende des Zeitraums
report-words = Wörter mit dem größten Aufwand
report-words-source = Aus dem Wortprotokoll, das mit Einwilligung geführt wird. Geordnet nach den Tasten, die über eine pro Verwendung hinausgehen.
report-words-word = Wort
report-words-times = Anzahl
report-words-keys = Tasten
report-definitions = Messung und Begriffe
report-method = Das Programm zählt die tatsächlichen Eingaben, außer im privaten Modus. Abschreibtests stehen für sich. Die Ersparnis (keystroke savings rate) folgt Gleichung 1 bei Baroni, Matiasek und Trost (2002):
report-formula = Ersparnis = (1 − Tasten ÷ geschriebene Zeichen) × 100
report-keys = Tasten sind getippte Zeichen, gewählte Vorschläge und Korrekturen, ohne die Tasten für Sätze und Kürzel. Beim Scannen und Verweilen zählt jedes ausgelöste Feld als eine Taste.
report-place-and-date = Ort, Datum
report-signature = Unterschrift und Stempel
report-date = Datum
report-changes = Änderungen
