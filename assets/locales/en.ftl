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

## Shared by several pages

amount-files =
    { $count ->
        [one] { NUMBER($count) } file
       *[other] { NUMBER($count) } files
    }
amount-messages =
    { $count ->
        [one] { NUMBER($count) } message
       *[other] { NUMBER($count) } messages
    }
amount-texts =
    { $count ->
        [one] { NUMBER($count) } text
       *[other] { NUMBER($count) } texts
    }
amount-words =
    { $count ->
        [one] { NUMBER($count) } word
       *[other] { NUMBER($count) } words
    }
common-cancel = Cancel
common-go-on-typing = You can go on typing.
common-keep = No, keep it
common-progress = Progress
common-show-more = Show more ({ $rest } left)
# In the language itself
language-name = English
picker-file = Choose a file …
picker-files = Choose files …
picker-folder = Choose a folder …
picker-missing = If no picker appeared, enter the path below.

## The message, and the badges above it

banner-click-for-switch = Click here for the switch to work
banner-dwell-paused = Dwell paused
banner-entry = Changing an entry: your message waits
banner-entry-not-stored = The entry cannot be saved like this
banner-follows-keyboard = Reading the keyboard
banner-forgotten = “{ $word }” forgotten
banner-hold-to-call = Keep holding to call
banner-private = Private: nothing is stored
banner-stays-private = This message stays private
banner-switch-starts = The switch starts scanning
banner-task-paused = Task paused
banner-task-position = Sentence { $number } of { $total }
banner-task-practice = Practice sentence
banner-trial = As before in { $seconds } s, unless you keep it
banner-word-log = Word log on
message-place-unseen = Suggestions return with the next word
message-placeholder = Just start typing, in German
message-too-long = The text is too long
message-too-long-details = A message holds { $limit } characters. Paste a shorter text.

## The tiles of the typist. They have room for about two short words.

tile-abbreviations = Change abbreviations
tile-access = My access
tile-adjust = Speed and size
tile-as-before = As before
tile-back = Back
tile-begin-here = Begin here
tile-bring-back = Bring back “{ $word }”
# A verb: to call for attention
tile-call = Call
tile-call-on = Keep calling
tile-change = Change
tile-change-label = Change the label
tile-change-short = Change the letters
tile-change-text = Change the text
tile-character-back = Character back
tile-character-on = Character on
tile-close = Close
tile-copied = Copied
tile-copy = Copy
tile-delete = Delete
tile-delete-message-question = Delete this message for good, and what was learned from it?
tile-delete-one = Delete one
tile-delete-sentence = Delete sentence
tile-delete-word = Delete word
tile-discard = Discard
tile-earlier = Earlier messages
tile-edit = Edit
tile-end-call = End the call
tile-end-task = End task
tile-faster = Faster
tile-finish = Finish
tile-float = Into other programs
tile-small-window = Small window
tile-follow-keyboard = Follow the keyboard
tile-forget = Forget a word
tile-forget-question = Which word is not to be offered again?
tile-forget-word = Forget { $word }
tile-full-screen = Full screen
tile-into-message = Into the message
tile-keep = Keep
tile-keep-phrase = Keep as a phrase
tile-key-size = Keys: { $name }
tile-keyboard = Keyboard
tile-large-window = Large window
tile-larger-text = Larger text
tile-less = Decrease
tile-louder = Louder
tile-more = More
tile-more-categories = More categories
tile-more-of = Increase
tile-more-phrases = More phrases
tile-move-backward = Move backward
tile-move-forward = Move forward
tile-move-window = Top/bottom
tile-new = New
tile-next-page = Next page
tile-no = No
tile-no-earlier = Your finished and spoken messages will be here.
tile-no-voices = There is no voice to choose.
tile-older = Older
tile-one-moment = One moment
tile-panel = Side panel
tile-partner = Partner view
tile-paste = Paste
tile-pause = Pause
tile-pause-task = Pause task
tile-phrases = Phrases
tile-pin = Pin
tile-place = Place { $place } of { $places }
tile-previous-page = Previous page
tile-private = Private
tile-repeat = Repeat
tile-replace-word = Replace word
tile-restore = Restore
tile-resume = Resume
tile-resume-task = To the task
tile-scroll-down = Scroll down
tile-scroll-up = Scroll up
tile-send-own = Send my message
tile-sentence-back = Sentence back
tile-sentence-on = Sentence on
# What a screen reader says of a slot in the bar. $key is its function key.
tile-slot-empty = { $key }: empty
tile-slot-word-part = { $key }: { $label }, word part
tile-slower = Slower
tile-smaller-text = Smaller text
tile-softer = Softer
tile-speak = Speak
tile-speak-all = Speak all
tile-speak-faster = Speak faster
tile-speak-slower = Speak slower
tile-speech-rate = Speech rate
tile-stay-open = Stay open
tile-stop = Stop
tile-store = Save
tile-tab = Tab
tile-timing = Times
tile-to-end = To the end
tile-to-list = To the list
tile-to-start = To the start
tile-undo = Undo
tile-voice = My voice
tile-volume = Volume
tile-word-back = Word back
tile-word-on = Word on
tile-words-back = 5 words back
tile-words-on = 5 words on
tile-yes = Yes

## The groups of tiles. The German names are also spoken while scanning.

group-categories = Categories
group-commands = Commands
group-guides = Guides
group-notice = Notice
group-practice = Practice
group-quick = Answers
group-suggestions = Suggestions

## What a voice or a screen reader calls the keys of the on-screen keyboard

key-all-groups = All groups
key-apostrophe = Apostrophe
key-backspace = Backspace
key-closing-bracket = Closing bracket
key-closing-quote = Closing quote
key-colon = Colon
key-comma = Comma
key-dash = Dash
key-digits = Digits and marks
key-down = Down
key-enter = New line
key-exclamation-mark = Exclamation mark
key-full-stop = Full stop
key-hyphen = Hyphen
key-insert = Ins
key-left = Left
key-letters = Letters
key-opening-bracket = Opening bracket
key-opening-quote = Opening quote
key-question-mark = Question mark
key-quotation-mark = Quotation mark
key-right = Right
key-semicolon = Semicolon
key-shift = Shift
key-space = Space
key-underscore = Underscore
key-up = Up

## The titles of the guides, whose texts are in docs/guide

guide-caretaker = For carers
guide-clinician = For clinicians
guide-typist = Writing
guide-voice = Voice and phrases

## The side panel and the names of its pages

page-access = Access
page-advice = Advice
page-base-model = Base model
page-copy-task = Copy task
page-figures = Figures
page-language = Language use
page-learn = Learn texts
page-learning = Learning and profiles
page-looks = Looks
page-phrases = Edit phrases
page-profiles = Profiles and backup
page-pronunciations = Pronunciation
page-report = Report
page-settings = Settings
page-simulation = Simulation
page-sources = Learned texts
page-statistics = Statistics
page-trend = Trend
page-voice = Voice
page-word-log = Word log
page-words = Word list
panel-fold = Fold the side panel away
panel-guide = Guide
panel-keep-locked = Keep it locked
panel-lock = Lock
panel-locked = The side panel is locked.
panel-open = Open the side panel
panel-overview = To the overview
panel-unlock = Unlock …
panel-unlock-yes = Yes, unlock

## Settings that are numbers, in the side panel and on tiles

adjust-call-hold = Hold to call
adjust-dwell-time = Dwell time
adjust-first-item-time = Extra for the first item
adjust-grace-time = Grace for jitter
adjust-hold-time = Hold time
adjust-off = off
adjust-pause-time = Pause after a press
adjust-rounds = Rounds
adjust-slots = Number of suggestions
adjust-step-time = Step time
adjust-suggestions-time = Extra for suggestions
adjust-text-size = Text size

## Page: Access

access-change-switch = { $name }: { $switch } (change …)
access-direct = Direct
access-dwell = Dwell
access-frequency = Frequency
access-hide-keyboard = Hide the on-screen keyboard
access-keyboard = Keyboard
access-keyboard-as-whole = Offer the keyboard as a whole first
access-large-keys = Large
access-left-button = Left mouse button
access-mouse-button = Mouse button { $number }
access-move-on = Move on
access-one-switch = One switch
access-practice = Try it out
access-press-now = Press the switch now …
access-repeat = Repeat letters that are held down
access-no-typing = This desktop lets no program type into another. Use Copy and paste the text there. On Linux, a login with “Xorg” or “X11” allows it.
access-wayland = On this Wayland desktop, Wortflink cannot take the focus back, so a switch stops working when another window opens. Nor can it stay on top or type into other programs. Install XWayland, or log in with “Xorg” or “X11”.
access-right-button = Right mouse button
access-scanning = Scanning
access-select = Select
access-space = Space
access-speak-steps = Say each step aloud
access-two-switches = Two switches
login-failed = The start at login stays as it was
login-failed-details = The list of programs that start at login cannot be written ({ $cause }). Change it in the system's settings.
login-heading = Start
login-start = Start at login
press-counted = The last press counted
press-none = No press yet
press-too-short = Too short: { $time } of { $needed }{"\u00A0"}ms
press-too-soon = Too soon: { $time } of { $needed }{"\u00A0"}ms

## Page: Looks

looks-colours = Colours
looks-contrast = Contrast
looks-dark = Dark
looks-full-screen = Full screen
looks-key-size = Size of the keys
looks-language = Language of the window
looks-large = Large
looks-light = Light
looks-medium = Medium
looks-small = Small

## Page: Writing

writing-again-always = Always show them again
writing-again-never = Never show them again
writing-again-overlooked = Show them if likely missed
writing-clear = Start afresh after speaking
writing-grave-words = Hold back words of death, violence and sex until they are mostly typed
writing-passed-over = Words passed over
writing-phrases = Also offer several words at once
writing-private = Private: learn and store nothing

## Page: Voice

voice-add-piper = Add natural voices …
voice-call = Call for attention
voice-call-explanation = Otherwise: “{ $call }” The call is always at full volume.
voice-call-text = Your own wording
voice-choose = Voice: { $name } …
voice-close-list = Close the list
voice-each-sentence = Each sentence
voice-each-word = Each word
voice-folder = Folder with the voices
voice-listen = Listen
voice-look = Look for voices
voice-on-demand = On demand
voice-piper-explanation = Choose a folder with Piper voices, each an .onnx file and its .json. The guide says where to get them.
voice-piper-found = { $count ->
    [0] The folder has no Piper voice.
    [one] One Piper voice is in the list above.
   *[other] { NUMBER($count) } Piper voices are in the list above.
}
voice-rate = Rate
voice-try = Try the voice
voice-volume = Volume
voice-when = When to speak

## Why nothing is spoken: titles of notices, and their details

speech-failed = The voice has failed
speech-failed-details = Try once more. If that does not help, check the loudspeaker or choose another voice.
speech-install-linux = Install the package espeak-ng, for instance with “sudo apt install espeak-ng”. No restart is needed.
speech-install-macos = Download a German voice in System Settings, under “Accessibility”.
speech-install-windows = Add a German voice in the Windows settings, under “Time & language”.
speech-no-espeak = Piper voices need the program eSpeak NG. Install it as the guide describes. No restart is needed.
speech-no-file-output = The chosen voice cannot write a file. Choose an eSpeak or Piper voice for that.
speech-no-german = No German voice is installed
speech-no-sound = Nothing can be heard
speech-no-sound-details = No loudspeaker was found. Connect one, and choose it in the system's sound settings.
speech-no-voice = No voice is installed
speech-not-started = The speech program does not start
speech-not-started-details = It is installed, but does not answer. Restart the computer. If that does not help, install the voice again.
speech-recording-damaged = The recording { $path } is missing or damaged. Import it again, or restore a backup.
speech-stand-in = Another voice is speaking
speech-voice-damaged = { $path } is damaged, or belongs to no Piper voice that Wortflink can play. Copy the voice again, or choose another.
speech-voice-missing = { $name } is missing or does not answer. Put the voice back, or choose another.
speech-voice-slow = The chosen voice took too long. If that happens often, choose a smaller one, with “medium” or “low” in its name.

## Why Wortflink cannot type into other programs

floating-failed = Wortflink cannot type into other programs
# $cause is one of the whole sentences of this group.
floating-failed-details = { $cause } You can copy the text to the clipboard and paste it there.
floating-no-target = No other program is active. Open one and click into it.
floating-rejected = The system did not accept the keys.
floating-switch-taken = The key { $key } would not reach Wortflink meanwhile. Choose another switch.
floating-unsupported = The system does not allow it, or that program runs as administrator.

## Page: Edit phrases

phrases-abbreviation = Abbreviation
phrases-abbreviations = Abbreviations
phrases-abbreviations-explanation = Type an abbreviation, and its text is among the suggestions.
phrases-bring-back = Bring back: { $name }
phrases-categories = Categories
phrases-category = Category
phrases-delete-abbreviation = Delete the abbreviation
phrases-delete-category = Delete with its phrases
phrases-delete-phrase = Delete the phrase
phrases-edit-category = Edit category …
phrases-empty = Nothing here yet.
phrases-error-abbreviation-exists = This abbreviation exists already.
phrases-error-bad-abbreviation = An abbreviation is one word without spaces or punctuation, and needs a text.
phrases-error-category-exists = This category exists already.
phrases-error-category-gone = The category is gone.
phrases-error-empty = Please fill in the first field.
phrases-files = Files
phrases-label = Short label (optional)
phrases-letters = Letters
phrases-name = Name
phrases-new-abbreviation = New abbreviation …
phrases-new-category = New category …
phrases-new-phrase = New phrase …
phrases-next = Next
phrases-phrase = Phrase
# Where an entry stands in its list
phrases-place = Place
phrases-previous = Previous
phrases-save = Save
phrases-spoken = What is spoken
phrases-stands-for = Stands for
phrases-undo-import = Take the import back

## Page: Pronunciation

pronunciation-delete = Delete the entry
pronunciation-explanation = Does the voice get a name wrong? Spell it here as it sounds. The screen still shows it as it is written.
pronunciation-spoken = Spoken as
pronunciation-written = Written as

## Recordings of phrases

recording-add = Add a recording …
recording-explanation = A WAV, MP3, M4A or Ogg file. It is played in place of the voice.
recording-none-in-folder = { $path } holds no recordings. Choose a folder with WAV, MP3, M4A or Ogg files, or a file with phrases.
recording-path = Path of the recording
recording-present = This phrase has a recording
recording-remove = Remove
recording-too-long = { $path } is longer than { $minutes } minutes or larger than { $mebibytes } MiB. Cut it into single messages.
recording-too-many = A profile holds at most { $most } recordings, of { $mebibytes } MiB together. Choose fewer, or save them as MP3.
recording-unplayable = { $path } cannot be played. It is damaged or of another kind. Save it as WAV, MP3, M4A or Ogg.
recording-unreadable = { $path } cannot be read ({ $cause }). Check the path.
recording-use = Use this recording

## Import and export of phrases in Open Board Format

boards-actions = Actions such as clear or spell
boards-clashing = Abbreviations that mean something else here
boards-colours = Colours
boards-crashed = The program met an error. Try another file.
boards-damaged = { $path } is damaged or cut short. Copy or export the file once more.
boards-encoding = { $path } is not saved in UTF-8. Save the file as UTF-8.
boards-accept = Add these
boards-encrypted = { $path } is an encrypted grid set, which only Grid 3 opens. Copy your own grids into a new grid set there, and export that as .gridset.
boards-preview = Phrases to add: { NUMBER($count) }
boards-exists = { $path } exists already. Choose another name.
boards-export = Export phrases
boards-export-heading = Export
boards-exported = The phrases are exported
boards-exported-package = Only Wortflink reads the abbreviations in it.
boards-exported-single = Only Wortflink reads the categories and abbreviations in it.
boards-failed = That failed. Your phrases are unchanged
boards-foreign = { $path } holds no phrases that Wortflink can read. Export the boards as .obf, .obz, .grd or .gridset, or write one phrase a line into a text file.
boards-hidden = Hidden buttons
boards-import = Import phrases
boards-import-explanation = Reads text files, spreadsheets, and boards of Open Board Format, AsTeRICS Grid and Grid 3. You see a preview first, and all your phrases are kept.
boards-import-heading = Import
boards-import-recordings = Or choose recordings (WAV, MP3, M4A, Ogg), one or a whole folder. The name of each file is its text.
boards-imported = The phrases are imported
boards-known = Already there
boards-left-out = Not carried over
boards-links = Links to boards outside the file
boards-lost-recordings = Missing recordings that were left out
boards-missing = Missing or damaged boards
boards-new-abbreviations = New abbreviations
boards-new-phrases = New phrases
boards-new-recordings = New recordings
boards-nothing-new = The file has no new phrases
boards-other-recording = Phrases that keep another recording
boards-package = With categories (.obz)
boards-password = { $path } is protected by a password. Export the boards without one.
boards-path = Path of the file or folder
boards-pictures = Pictures
boards-single = One board (.obf)
boards-sounds = Recorded sounds
boards-target = Folder or new file
boards-too-large = { $path } holds more than { $mebibytes } MiB. Export fewer boards, or without pictures.
boards-too-many = { $path } has more than { $most } entries. Export fewer boards at a time.
boards-unplayable-files = Files that cannot be played
boards-unreadable = { $path } cannot be read ({ $cause }). Check the path, and choose a file with phrases or boards.
boards-wordless = Buttons with no text or far too much

## Page: Learn texts. $texts, $words and $files are amounts with their noun, except in learn-
## measured.

# Before a percentage
learn-after = after
# Before a percentage
learn-before = before
learn-crashed = The program met an error. Try other files.
learn-discard = Discard
learn-discard-paste = Discard the pasted text
learn-done = The texts are learned
learn-done-details = { $words }. The suggestions use this from now on.
learn-duplicates = Duplicate or learned before: { $texts }.
learn-explanation = Wortflink learns names and habits of speech from your own letters, mail, chats and word lists.
learn-how-drag = Drag files into the window, or choose them here.
learn-how-pick = Choose files here, or enter their path.
learn-failed = Nothing was learned
learn-format-text = text
learn-format-document = document
learn-format-pdf = PDF
learn-format-web-page = web page
learn-format-mail = mail
learn-format-chat = WhatsApp or copied chat
learn-format-telegram = Telegram chat
learn-format-messenger = Messenger or Instagram chat
learn-format-sms = sent SMS
learn-format-contacts = names of contacts
learn-format-dictionary = Gboard dictionary
learn-format-table = table
learn-text-by = { $format }, by { $authors }, { $words }
learn-learned =
    { $count ->
        [one] { NUMBER($count) } word learned
       *[other] { NUMBER($count) } words learned
    }
learn-left-out = Left out: { $files }, see below.
learn-long-paste = A long text is pasted.
learn-measured = Measured on { $words } words that were held out of the learning. They are now learned too.
learn-measuring = Learning and measuring
learn-savings-of-typist = { $typist }: from { $before } to { $after }
learn-more = Learn more texts
learn-new-words = New words: { $number }
learn-new-words-hint = The word list lets you correct words, or have them forgotten.
learn-nobody = None of these
learn-nothing-new = There is nothing new to learn here
learn-overlap = Not counted, as other texts have the same passages: { $words }.
learn-paste = Or paste text
learn-pasted = Pasted text
learn-path = Or the path to a file or folder
learn-preview = Go on to the preview
learn-read = Read: { $texts }, { $words }
learn-reading = Reading
learn-savings = Keystrokes saved
learn-skipped-files = Files that were left out
learn-start = Learn now
learn-too-little = That is too little text to measure the gain, which takes { $least } words. It is learned all the same.
learn-whose = Who types with Wortflink?
learn-whose-explanation = Only the ticked senders' messages are learned.
learning-died = Learning has failed
learning-died-details = The program met an error. You can go on typing. Restart Wortflink when you can.

## Page: Learned texts

sources-erase = Erase the messages
sources-erase-question = Erase all messages for good, with what Wortflink has learned from them?
sources-erase-yes = Yes, erase
sources-messages = Written here: { $messages }
sources-none = No texts yet. Add some under “Learn texts”.
sources-remove = Remove
sources-remove-question = Is Wortflink to unlearn this text? Your file stays where it is.
sources-remove-yes = Yes, remove

## Page: Word list

words-add = Add
# Instead of how often a word was written
words-added = added
words-again = Suggest again
words-correct = Correct
words-forget = Forget
words-forgotten = Forgotten: { $words }
words-hint = Click a word to change it.
words-learned = Learned: { $words }
words-leave = Leave it
words-list = Names and medicines, one to a line. Enter adds them.
words-list-add = Add to the word list
words-list-added = Added ({ $count }): { $entries }
words-list-refused = What is left in the field has no word, or is too long for a name. Shorten it, or learn it as a text.
words-never = Never suggest
words-search = Find a word
words-spelling = Correct spelling

## Page: Profiles and backup

backup-crashed = The program met an error. Try again.
backup-damaged = { $path } is damaged or is no backup. Choose another file that ends in .{ $extension }.
backup-done = The profile is backed up
backup-earlier-erase = Erase this copy
backup-earlier-heading = Kept before a restore
backup-earlier-question = Erase this copy for good, with all its messages, words and settings?
backup-earlier-used = Last changed on { $date }
backup-last = Last backup: { $date }
backup-none = No backup noted yet
backup-of-nobody = This backup names nobody. Make sure that it belongs to “{ $open }”.
backup-of-other = Careful: this backup belongs to “{ $owner }”, but “{ $open }” is open.
backup-of-same = This is a backup of “{ $open }”.
backup-explanation = The whole profile goes into one file, best on a USB stick. Whoever has it can read the messages.
backup-failed = Nothing was backed up
backup-folder = Into this folder
backup-go-on = Go on
backup-newer = { $path } comes from a newer Wortflink. Update Wortflink.
backup-not-restored = The profile stays as it was
backup-path = Or the path to the backup
backup-restore-start = Restore now
backup-restore-warning = This backup replaces the open profile. Its present state is kept, and you can go back to it.
backup-restored = The profile is restored
backup-restored-details = { $messages }, { $texts }, the word list ({ $words } forgotten), and the settings, phrases and statistics apply from now on.
backup-start = Back up now
backup-tab-back-up = Back up
backup-tab-restore = Restore
backup-too-large = { $path } holds more than { $gibibytes } GiB or { $files } files. Copy the profile's folder instead.
backup-undo-restore = Back to before the restore
backup-unreadable = { $path } cannot be read ({ $cause }). Check the path and the permissions.
profiles-busy = One moment, please …
profiles-create = Create a new one
profiles-delete = Delete
profiles-delete-question = Delete this profile for good, with all its messages, words and settings?
profiles-delete-yes = Yes, delete
profiles-explanation = Each person has a profile with their own words and settings.
profiles-first = First profile
profiles-folder = This profile is kept in { $folder }
profiles-heading = Profiles
profiles-in-use = In use: { $name }
profiles-whose = Profile: { $name }
profiles-name = Name for this profile or a new one
profiles-open = Open
profiles-rename = Rename this one

## Page: Base model, and the notices about models

model-built-in = Built-in model
model-built-in-damaged = The built-in model is damaged
model-built-in-damaged-details = You can go on typing. Install Wortflink again.
model-choice-built-in = Built-in
model-choice-trained = Your own
model-damaged = { $path } is damaged. Restore it from a copy, or train again.
model-earlier-stays = The earlier model stays in use.
model-foreign = { $path } is not a Wortflink model. Choose another file, or train again.
model-newer = { $path } comes from a newer Wortflink. Update Wortflink, or train again.
model-none = No model in use
model-not-saved = The new model lasts only until you close the window
model-refused = Going on with the built-in model
model-trained = Your own model
model-truncated = { $path } is cut short. Copy the file once more, or train again.
model-unreadable = { $path } cannot be read ({ $cause }). Check its name and its permissions.
model-use-built-in = Use the built-in one
predictor-died = The suggestions have failed
predictor-died-details = Your text is safe. They start again with the next key.
training-cancelled = Training cancelled
training-cancelling = Cancelling
training-classes = Grouping words
training-counting = Counting word sequences
training-deselect = Deselect
training-died = The model was not finished
training-died-details = The program met an error. The earlier model stays in use. Try other files.
training-done = The new model is in use
training-explanation = For advanced use. Your own base model replaces the built-in one and needs millions of words. For letters and chats, use “Learn texts”.
training-failed = Training was not possible
training-network = Learning contexts
training-path = Path to a file or folder
training-reading = Reading the texts
training-splitting = Splitting compounds
training-start = Start training
training-words = Words read: { NUMBER($count) }.
training-words-and-skipped = Words read: { NUMBER($count) }. Files left out: { $files }.

## Page: Figures, and the choice of a period

figures-amounts = Amounts
figures-effort = Effort
figures-message = Message
figures-period = Period
figures-private = Nothing is counted in private mode.
figures-this-message = This message
figures-today = Today
figures-word-log-on = Word log is on
range-all = All
range-custom = From … to
range-date-hint = Write a date like this: 2026-03-24. An empty field sets no limit.
range-first-day = First day
range-last-day = Last day
range-month = 30 days
range-quarter = 90 days
range-reversed = The first day is after the last.
range-week = 7 days
range-year = 1 year

## Page: Trend

trend-by-day = By day
trend-by-week = By week
trend-cut-off = Values below { $lowest } are drawn at { $lowest }.
trend-days-left-out =
    { $count ->
        [one] × One day is left out, as fewer than { $least } characters were measured.
       *[other] × { $count } days are left out, as fewer than { $least } characters were measured.
    }
trend-weeks-left-out =
    { $count ->
        [one] × One week is left out, as fewer than { $least } characters were measured.
       *[other] × { $count } weeks are left out, as fewer than { $least } characters were measured.
    }
trend-empty = Nothing has been written in this period yet.
trend-marks = Changes (dotted lines)

## Page: Language use, and the words that are worth teaching

advice-after-letters =
    { $count ->
        [one] after one letter
       *[other] after { $count } letters
    }
advice-applied = Applied – { $change }
advice-apply = Apply
advice-attention = How often the bar expects to be overlooked
advice-attention-explanation = It starts from a cautious guess, learns from this person, and offers passed-over words again accordingly.
advice-change = Suggested – { $change }
advice-dwell-rule = Measured over the last 30 days. If more than one selection in ten is deleted at once, a fifth more time is suggested; if fewer than one in fifty is, a tenth less. This is a rule of thumb.
advice-keep = The figures suggest no change.
advice-keep-for-errors = The reactions would allow a faster scan, but more than one press in ten is late or missed. Keep the time.
advice-keep-it = Keep it
advice-last-days = In the last 30 days
advice-minutes = Minutes that those keys took, roughly
advice-no-pace = Times are measured while scanning with one switch, and while dwelling. The present access method waits for the typist.
advice-on-trial = On trial: it stays once the person writes with it, or else goes back in { $seconds } s.
advice-overlooked = Overlooked words
advice-overlooked-rule = A change is suggested if three in ten words or more were passed over, on the days after the last change of a setting.
advice-pace-now = { $name }: now { $ms } ms
advice-step-rule = Measured over the last 30 days. The step time should be the reaction time ÷ 0.65. A press is late if it came just after the highlight had moved on and was then taken back, and missed if it took another round.
advice-take-back = Back to { $before }
advice-too-little = Not enough measured yet with this setting: { $have } of { $need } observations.
timing-explanation = The reaction time runs from the highlight's arrival to the press (mean ± standard deviation). A press is late if it came just after the highlight had moved on and was then taken back, and missed if it took another round. A dwell selection is undone at once if the next act deletes it within seconds.
timing-late = Late
timing-missed = Missed
timing-presses = Presses
timing-reaction = Reaction time
timing-selections = Selections
timing-undone = Undone at once
language-from-log = From the word log
language-logged = Different words in the word log
language-logged-explanation = Each form of a word counts, whatever its case. The longer the text, the smaller their share.
language-logged-value = { $different } of { $all }
language-needs-log = The figures above are counts, and no word is stored for them. The different words of a whole period, and those worth teaching, need the word log, and so consent.
language-reading = The word log is being read …
language-shares = How the words were written
language-shares-explanation = A word that was begun letter by letter and completed from the bar counts as predicted.
teaching-add = Add
teaching-added = Added
teaching-cost = Written { $times }×, with { $keys } keys in all
teaching-explanation = Ranked by the keys that an entry in the word list would save, if the word came as often again.
teaching-none = An entry in the word list would make none of the words cheaper.
teaching-saves =
    { $count ->
        [one] { $word }: saves one key
       *[other] { $word }: saves { $count } keys
    }
teaching-title = Words worth teaching

## Page: Advice, and the timing in reports. $change and $before are a setting with its value.


## Page: Copy task

task-another = New task
task-bad-file = The file needs at least two lines, each a sentence of at most { $longest } characters.
task-cannot-start = The copy task cannot start
task-delete = Delete …
task-delete-question = Delete this run for good? If you exclude it instead, it stays here and out of reports.
task-delete-yes = Yes, delete the run
task-each-sentence = Sentence by sentence
task-exclude = Exclude
task-excluded = { $title } (excluded)
task-include = Include again
task-end-early = End the task early
task-explanation = Nothing is learned from the task. The typist's own message and settings are kept.
task-file = File with one sentence a line
task-own-file = Your own file
task-other-runs = Other runs
task-pair = Pair { $number }
task-pairs-explanation = Untick a pair that was disturbed. Both its sentences are then left out, and the report says so.
task-pause = Pause the task
task-pause-explanation = A pause does not count as time, and gives the person their own message and settings back. There is a result once a sentence is done under each set-up.
task-position = Set-up { $letter }: { $condition }
task-practice = Begin with a practice sentence
task-previous-sentence = Redo the last sentence
task-redo = Redo
task-restart-sentence = Restart this sentence
task-setup = Set-up
task-private = In private mode the result is not stored.
task-results = Results ({ $count })
task-resume = Resume the task
task-same-conditions = The set-ups have to differ.
task-sentences = The sentences
task-sentences-each = Sentences each
task-start = Start the task

## Page: Simulation

simulation-again = New simulation
simulation-by-slots = By the number of slots
simulation-by-slots-explanation = More slots save more keys, but take time to read.
simulation-cancelled = The simulation was cancelled.
simulation-crashed = The program met an error. Try another text.
simulation-explanation = The program copies a text without a mistake: once with an eye on every suggestion, and twice as people do who miss some. No profile is changed.
simulation-explanation-of-result = What is saved on these { $words } words by never mistyping, and taking every fitting suggestion at once.
simulation-interval = 95% interval
simulation-interval-explanation = Where the figure probably lies for text of this kind. More text makes it narrower.
simulation-interval-range = { $low } to { $high }
simulation-known-to-model = Caution: the model seems to have learned this text, so the figures are too high. Measure on a new text.
simulation-known-to-profile = Caution: the profile seems to have learned this text, so the figures are too high. Measure on a new text.
simulation-looks-late = First look at two letters
simulation-looks-late-explanation = For somebody who always types two letters of a word before looking at the suggestions.
simulation-misses-bars = Missing three bars in ten
simulation-misses-bars-explanation = For somebody who overlooks the suggestions three times in ten.
simulation-medium = 5,000 words
simulation-no-profile = { $path } holds no profile. Choose a profile's folder or a model's file.
simulation-other-path = A model's file or a profile's folder
simulation-other-profile = With another
simulation-possible-savings = Possible savings
simulation-running = Typing the text
simulation-short = 1,000 words
simulation-skipped = Files in the folder that could not be read: { $skipped }
simulation-start = Start the simulation
simulation-text = Text: a file or a folder
simulation-this-profile = With this profile
simulation-whole = All of it
simulation-without-compounds = Without compounds
simulation-without-compounds-explanation = If only whole words are offered, and no parts of words.
simulation-without-learning = Without learning
simulation-without-learning-explanation = If the profile has learned nothing, and learns nothing on the way.

## Page: Report

export-csv = Table (CSV)
export-csv-explanation = A row for each day, for Excel with German settings.
export-failed = The report was not saved
# Part of the file's name
export-file-name = report
export-folder = Folder for the report
export-html-explanation = The same as the PDF, for a browser.
export-in-english = In English
export-in-german = In German
export-json-explanation = All the numbers, for other programs.
export-lam = LAM log
export-lam-explanation = Every press with its time and its text. This needs the word log to be on.
export-name = Name of the person who writes
export-needs-word-log = Words need the word log to be on.
export-no-viewer = No program was found to open it. Open the file from its folder.
export-open = Open the report
export-overlap = The period before has to end before the one chosen above begins.
export-pdf-explanation = For the file or the insurer: A4, with plots, settings, definitions and a line to sign.
export-periods = Before: { $before }. After: { $after }.
export-unprintable = The PDF's font lacks { $characters }, and shows boxes there. Use Latin letters, or choose HTML.
export-before-from = First day before
export-before-to = Last day before
export-compare = Compare with an earlier period
export-save = Save the report
export-saved = The report is saved
export-unreadable = The statistics in the profile's folder cannot be read. Check the permissions.
export-words = List the words that cost most

## Page: Word log

consent-agree = I write with this profile, and I consent
consent-explanation = The statistics hold only numbers. The word log, however, records all that you write, with the time and with what you delete. Anyone who uses this device can read it.
consent-off = The word log is off.
consent-on = The word log is on, since { $since }.
consent-purpose = It is needed only for a LAM log, and for words in a report. It stays on this device, rests in private mode, and can be deleted at any time.
consent-revoke = Revoke and delete …
consent-revoke-question = Delete the whole word log? The numbers stay. Reports and backups that were saved earlier are yours to delete.
consent-revoke-yes = Yes, delete it
consent-turn-on = Turn the word log on

## The message box when the window cannot open
window-failed = Wortflink cannot open its window. Install the latest driver for the graphics card, and start it again. Your texts and settings are safe.

## Notices about a profile's files

file-kept = The file is kept as { $name }.
file-unwritable = { $path } cannot be written ({ $cause }). Check its permissions and the free space.
file-held = { $path } cannot be written ({ $cause }). Check its permissions, and whether a virus scanner, a sync client or another Wortflink is holding it.
profile-file-damaged = { $path } is damaged.
profile-file-newer = { $path } comes from a newer Wortflink. Install that to use it.
profile-file-too-large = { $path } is larger than { $mebibytes } MiB. Restore a backup.
profile-file-unreadable = { $path } cannot be read ({ $cause }). Check its permissions.
profile-file-unusable = Going on without a saved file
profile-no-folder = The system names no data folder. Start Wortflink with --profile FOLDER.
profile-nothing-saved = You can type, but nothing is being saved
profile-unsaved = You can type, but the latest changes are not saved yet
profile-nearly-full = The disk is almost full
profile-nearly-full-details = What you write is still saved, but not for long. Have other files deleted from the disk that holds { $path }.
profile-partly-damaged = A file was damaged
profile-partly-damaged-details = A part of { $path } cannot be read. All sound entries ({ $sound }) stay in use.

## What the system says went wrong. These stand in brackets, as $cause.

cause-busy = another program is holding it
cause-file-in-the-way = a file is in the way
cause-folder = it is a folder
cause-full = no space left
cause-not-found = not found
cause-permission = no permission
cause-read-only = read-only
cause-too-large = file too large

## Why a text cannot be read. These follow the file's name and a colon.

read-binary = it is binary data, not plain text. Save its text as a UTF-8 .txt file, or leave it out.
# $details is empty, or in English a space and a remark in brackets.
read-compression = its compressed data is damaged or cut short{ $details }. Copy or compress it again.
read-damaged = it is damaged or cut short. Copy it again, or open it and save it under a new name.
read-empty = it is empty or holds no words. Choose a file with text in it.
read-empty-folder = the folder holds no files. Choose a folder with text files in it.
read-encoding = line { $line } is not valid UTF-8. Save the file again as UTF-8.
read-long-line = line { $line } is longer than { $mebibytes } MiB. Break the text into paragraphs.
read-mails-left-out = { $count } of its mails are left out, as they do not name their encoding and it is not Western European. Save their text as .txt in UTF-8 to learn it.
read-missing = it does not exist. Check the name and the folder.
read-old-office = it is in an old Office format, such as .doc or Outlook's .msg. Open it and save it as .docx or .txt.
read-other-archive = it is an archive or Office file, but no text document, and holds none. Unpack it, or save its text as .docx or .txt.
read-archive-too-large = the archive has more than { $files } files, more than { $mebibytes } MiB to unpack, or more than { $depth } levels of archives. Unpack it, and choose the folders with texts.
read-files-left-out = { $count } of the files in it are left out, as they cannot be read as text. Unpack it to see why.
read-data = it holds data for a program, such as JSON, XML or a calendar, and no running text. Copy the sentences that matter into a .txt file, or export a chat as text.
read-code = it holds program code or settings, and no running text. Leave it out, or copy its sentences into a .txt file.
read-log = it is a log or a list of timed entries, and no running text. Leave it out, or copy the user's own sentences into a .txt file.
read-numbers = it holds mostly numbers, and no running text. Leave it out, or save only its words, one entry to a line.
read-board = it holds the boards of a speech aid, and no running text. Import it in the window, on the page for phrases.
read-no-letters = the PDF's text is not readable, as its fonts do not say which letters they show. Use the document that it was made from, or run text recognition (OCR) on it.
read-other-senders = it holds only messages from { $senders }. Choose such a sender to learn them.
read-password = it is protected by a password. Open it and save a copy without the password.
read-scan = the PDF holds no text that can be copied, as with a scan. Use the document that it was made from, or run text recognition (OCR) on it.
read-too-large = it is larger than { $mebibytes } MiB. Split it, or save only its text as .txt.
read-too-much-to-learn = with it there is more than { $mebibytes } MiB of text to learn. Learn fewer or smaller files, or train a base model on them.
read-undeclared-encoding = it has letters in an encoding that it does not name and that is not Western European. Open it in the program that wrote it, and save its text as .docx or as .txt in UTF-8.
read-unpacks-too-large = it unpacks to more than { $mebibytes } MiB. Split it, or save only its text as .txt.
read-unreadable = { $cause }. Check that you may read it, or copy it to a folder of your own.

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
figure-passed-over-keys = Keys lost to passed-over words
figure-passed-over-keys-explanation = The keys that would have been saved by taking each word when it first stood in the bar.
figure-utterance-length = Words in an utterance
figure-utterance-length-explanation = The mean length of utterance (MLU). Each sentence is one, unless it is all stored text.
figure-words = Total words
figure-words-explanation = The words of all that was finished or spoken, without pasted text.
figure-different-words = Different words in 50
figure-different-words-explanation = How many of 50 consecutive words differ, on average, without stored text.
figure-spelled = Words spelled
figure-spelled-explanation = The share of words that were written letter by letter to their end.
figure-predicted = Words predicted
figure-predicted-explanation = The share of words that came from the bar, whole or in part.
figure-from-phrases = Words from phrases
figure-from-phrases-explanation = The share of words that came from stored phrases and abbreviations.
figure-points = { $number } points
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
setup-order-large = large keys in groups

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
comparison-explanation = Matched pairs of sentences are copied under two set-ups, in a balanced order.
comparison-how-to-read = With ± stand the mean and the standard deviation of the sentences. The difference has its 95% interval in brackets: if that takes in zero, the difference may be chance.
comparison-better = { $name }: { $letter } is better, by more than chance.
comparison-chance = { $name }: no difference beyond chance.
comparison-difference = B − A
comparison-interval = { $mean } ({ $low } to { $high })
comparison-no-sentences = This run has no results for single sentences, so chance cannot be ruled out.
comparison-not-counted = { $name } (not counted)
comparison-sentence = Sentence
comparison-too-few = With fewer than three pairs of sentences, a difference cannot be told from chance.
sentences-short = Short
sentences-everyday = Everyday
sentences-compounds = Compounds

## The printed report and the head of the CSV table

report-title = Report on the use of the typing aid
report-subtitle = Augmentative communication with word prediction, measured in daily use
report-name = Name
report-clinician = Clinician
report-notes = Notes
report-compared-with = Compared with
report-before-after = Before and after
report-before = Before
report-after = After
report-change = Change
periods-too-few = { $name }: too few days with enough text to tell a change from chance.
periods-chance = { $name }: the change is within what the days differ by anyway.
periods-higher = { $name }: higher afterwards, by more than the days differ.
periods-lower = { $name }: lower afterwards, by more than the days differ.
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
report-runs-excluded =
    { $count ->
        [one] One run was excluded, and is not shown.
       *[other] { $count } runs were excluded, and are not shown.
    }
report-timing = Timing
report-taken = Taken
report-settings = Settings and model at the end of the period
report-words = The words that cost most
report-words-source = From the word log, which is kept with consent.
report-words-word = Word
report-words-times = Times
report-words-keys = Keys
report-words-avoidable = Keys beyond one for each use
report-words-saving = An entry saves
report-definitions = Method and definitions
report-method = The program counts the real input, except in private mode. Copy tasks are kept apart. The keystroke savings rate follows equation 1 of Baroni, Matiasek and Trost (2002):
report-formula = savings = (1 − keys ÷ characters written) × 100
report-keys = Keys are characters typed, suggestions taken and corrections, without the keys for stored text. In scanning and dwelling, each target that is selected counts as one key.
report-place-and-date = Place and date
report-signature = Signature and stamp
report-page = Page { $page } of { $pages }
report-date = Date
report-changes = Changes
