### Wortflink's texts in English, in the syntax of https://projectfluent.org.
###
### Every language has the same keys with the same variables, which `cargo test -p aid locale` checks.
### Only $count is a number: it can choose a plural, and NUMBER($count) sets its thousands apart.
### Keep a text on one line, as a line break here is one on the screen.

## Numbers and dates

format-thousands-separator = ,
format-decimal-point = .
format-percent = { $number }%
# Dates are patterns of strftime, whose names of months are English.
format-date = %-d %b %Y
format-day-and-month = %-d %b
format-month-and-year = %b %Y
period-range = { $from } to { $to }

## The figures of the statistics, in the window and in reports. Each has a name and an explanation.

figure-savings = Keystrokes saved
figure-savings-explanation = How many fewer keys it took than writing letter by letter. Corrections count, so the figure can be below zero.
figure-perfect-savings = Possible savings
figure-perfect-savings-explanation = What someone who never mistypes, and takes every fitting suggestion at once, would have saved on the same text.
figure-speed = Words a minute
figure-speed-explanation = Five characters count as one word. Pauses of more than a minute, and the time between two messages, are left out.
figure-passed-over = Suggestions passed over
figure-passed-over-explanation = How often the wanted word was already in the bar, and the typing went on all the same.
figure-keys-per-character = Keys for each character
figure-keys-per-character-explanation = The effort, with all corrections. Without suggestions and without errors it is 1.
figure-switch-presses = Switch presses for each character
figure-switch-presses-explanation = How often the switch was pressed for one character while scanning.
figure-dwell-selections = Dwell selections for each character
figure-dwell-selections-explanation = How many targets were selected by dwelling for one character.
figure-compound-savings = Savings on compounds
figure-compound-savings-explanation = Keys saved on words that are put together, such as “Krankenhausbett”, without spaces and punctuation.
figure-other-savings = Savings on other words
figure-other-savings-explanation = Keys saved on all other words, without spaces and punctuation.
figure-characters = Characters written
figure-characters-explanation = As many keys would be needed without help. Pasted and deleted text is left out.
figure-corrections = Corrections
figure-corrections-explanation = Keys for deleting, undoing and moving the caret.
figure-typed = Characters typed
figure-typed-explanation = Characters that were entered one by one.
figure-selections = Suggestions taken
figure-selections-explanation = Words and parts of words taken from the bar. Each counts as one key.
figure-shortcuts = Phrases and abbreviations
figure-shortcuts-explanation = How often stored text was used. It is left out of the savings.
figure-shortcut-characters = Characters from stored text
figure-shortcut-characters-explanation = The length of the stored text that was used.
figure-shortcut-keys = Keys for stored text
figure-shortcut-keys-explanation = The keys that it took to call stored text up.
figure-messages = Messages
figure-messages-explanation = How often new text was finished or spoken.
figure-active-minutes = Minutes of writing
figure-active-minutes-explanation = The time spent on writing, without pauses.
figure-slots = Suggestions taken by slot
figure-slots-explanation = If the last slots are hardly used, they may go unread.
figure-errors = Errors left
figure-errors-explanation = The share of characters that are wrong, extra or missing in the copy.
figure-slot = Slot { $slot }

## The settings as a report lists them

setup-yes = yes
setup-no = no
setup-method-direct = direct
setup-method-two-switches = scanning with two switches
setup-method-one-switch = scanning with one switch
setup-method-dwell = dwelling
setup-method = Access method
setup-step-time = Step time
setup-first-item-time = Extra for the first item
setup-suggestions-time = Extra for suggestions
setup-rounds = Rounds
setup-dwell-time = Dwell time
setup-grace-time = Grace for jitter
setup-order-default = default
setup-order-alphabetical = alphabetical
setup-order-frequency = by frequency
setup-order = Order of the letters
setup-hold-time = Hold time
setup-pause-time = Pause after a press
setup-again-never = never
setup-again-overlooked = if likely overlooked
setup-again-always = always
setup-model-built-in = built in
setup-model-trained = trained here
setup-model-file = from a file
setup-slots = Number of suggestions
setup-again = Offer a word again
setup-phrases = Several words in a slot
setup-model = Language model
setup-model-size = { $kind }, { NUMBER($count) } words

## What changed on a day, under the plots

change-setting = { $name }: { $now } instead of { $before }
change-texts-learned = Texts learned

## The results of copy tasks, and their sets of sentences

condition-slots =
    { $count ->
        [0] no prediction
        [one] { $count } slot
       *[other] { $count } slots
    }
comparison-complete = { $date }, { $time }: { $done } sentences
comparison-stopped = { $date }, { $time }: stopped after { $done } of { $planned } sentences
comparison-explanation = Comparable sentences are copied under two conditions, in a balanced order. With few sentences, small differences may be chance.
sentences-short = Short
sentences-everyday = Everyday
sentences-compounds = Compounds

## The printed report and the head of the CSV table

report-title = Report on the use of the typing aid
report-subtitle = Augmentative communication with word prediction, measured in daily use
report-name = Name
report-period = Period
report-days-of-use = Days of use
report-days-of-all = { $used } of { $all }
report-created = Created
report-created-with = { $today } with { $program }
report-incomplete = A part of the records could not be read, and is missing from this report.
report-result = Result
report-nothing-written = No text was written in this period.
report-fewer-keys = Writing { $needed } characters took { $keys } key presses, corrections included. That is { $apart } fewer than faultless typing without word prediction.
report-more-keys = Writing { $needed } characters took { $keys } key presses, corrections included. That is { $apart } more than faultless typing without word prediction.
report-by-day = Day by day
report-by-week = Week by week
report-marks = The dotted lines mark changes:
report-details = In detail
report-copy-tasks = Copy tasks
report-settings = Settings and model at the end of the period
report-words = The words that cost most
report-words-source = From the word log, which is kept with consent. Ranked by the keys beyond one for each use.
report-words-word = Word
report-words-times = Times
report-words-keys = Keys
report-definitions = Method and definitions
report-method = The program counts the real input, except in private mode. Copy tasks are kept apart. The keystroke savings rate follows equation 1 of Baroni, Matiasek and Trost (2002):
report-formula = savings = (1 − keys ÷ characters written) × 100
report-keys = Keys are characters typed, suggestions taken and corrections, without the keys for stored text. In scanning and dwelling, each target that is selected counts as one key.
report-place-and-date = Place and date
report-signature = Signature and stamp
report-date = Date
report-changes = Changes
