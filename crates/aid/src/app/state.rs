//! All that the aid holds, and opening it on a profile.

use std::path::PathBuf;
use std::rc::Rc;
use std::time::Duration;

use super::effect::Effect;
use super::typing::Typing;
use crate::access::{Board, Highlight, Method};
use crate::action::View;
use crate::assessment::Assessment;
use crate::floating::{DesktopRights, OpenOtherProgram};
use crate::learning::Learning;
use crate::locale::{Language, tr};
use crate::notice::{Notice, Notices};
use crate::number_setting::NumberSetting;
use crate::phrase_library::PhraseLibrary;
use crate::prediction::PredictionWorker;
use crate::profile::{ATTENTION, Profile, ProfileList, Settings, Stored};
use crate::profile_manager::ProfileManager;
use crate::session::Attention;
use crate::speech::{Connect, Voice};
use crate::stats::Moment;
use crate::task::Wake;
use crate::tiles::{BoardState, Hyphenation, Modes, Tile, board};

/// What the aid is started with.
#[derive(Clone, Debug)]
pub struct Launch {
    /// A model file to use in place of the profile's choice.
    pub model: Option<PathBuf>,
    /// The profile's folder. Without one, nothing is saved.
    pub profile: Option<PathBuf>,
    /// Where the other profiles are.
    pub profile_list: Option<ProfileList>,
    /// The access method to start with, which the profile then keeps.
    pub access: Option<Method>,
    /// Holds until the profile has a language of its own.
    pub system_language: Language,
}

/// How the aid reaches the world outside.
#[derive(Clone)]
pub struct Ports {
    pub wake: Wake,
    pub speech: Connect,
    /// Starts the tone of a call, and does not wait for it.
    pub tone: Rc<dyn Fn()>,
    pub other_program: OpenOtherProgram,
    pub desktop: DesktopRights,
}

/// The whole typing aid. A window calls `advance`, `input`, `refresh` and `save_changes` in each
/// frame, carries out the effects, and draws the rest.
// The fields are dropped in order, so all that writes to the profile comes before it.
pub struct Aid {
    pub typing: Typing,
    pub notices: Notices,
    pub prediction: PredictionWorker,
    pub learning: Learning,
    pub profiles: ProfileManager,
    pub assessment: Assessment,
    pub voice: Voice,
    pub phrases: PhraseLibrary,
    pub settings: Settings,
    pub profile: Profile,
    /// What the profile was last given.
    pub saved: Stored,
    pub(super) saved_attention: Attention,
    /// Whether the prediction was last told to offer abbreviations and phrases.
    pub offers_shortcuts: bool,
    pub launch: Launch,
    pub ports: Ports,
    /// How long ago the window opened, in this frame.
    pub now: Duration,
    pub effects: Vec<Effect>,
}

impl Aid {
    pub fn open(launch: Launch, ports: Ports, now: Moment) -> Self {
        let (wake, woken) = (&ports.wake, ports.wake.clone());
        let (profile, saved) = Profile::open(launch.profile.clone(), move || woken());
        let mut settings = saved.settings.clone();
        settings.access.method = launch.access.unwrap_or(settings.access.method);
        NumberSetting::limit_all(&mut settings);
        let saved_attention = profile.load(ATTENTION);
        let mut prediction = PredictionWorker::new(wake, settings.bar());
        prediction.start_over(saved_attention);
        Self {
            typing: Typing::resume(&saved.message),
            notices: Notices::default(),
            prediction,
            learning: Learning::new(wake, &profile, launch.model.clone(), settings.model),
            profiles: ProfileManager::new(
                wake,
                launch.profile.clone(),
                launch.profile_list.clone(),
            ),
            assessment: Assessment::new(wake, &profile, now),
            voice: Voice::new(ports.speech.clone(), wake, &profile),
            phrases: PhraseLibrary::new(wake, &profile),
            settings,
            profile,
            saved,
            saved_attention,
            offers_shortcuts: false,
            launch,
            ports,
            now: now.elapsed,
            effects: Vec::new(),
        }
    }

    pub fn language(&self) -> Language {
        self.settings.language.unwrap_or(self.launch.system_language)
    }

    /// What is typed on a followed keyboard may be a password.
    pub fn is_private(&self) -> bool {
        self.settings.private || self.typing.follows_keyboard()
    }

    /// What the window is to do, in order.
    pub fn take_effects(&mut self) -> Vec<Effect> {
        std::mem::take(&mut self.effects)
    }

    /// Whether a worker still owes something that the typist or a helper is waiting for. The
    /// assessment and speech have their own answers.
    pub fn is_busy(&self) -> bool {
        self.prediction.is_busy()
            || self.learning.is_busy()
            || self.profiles.is_busy()
            || self.phrases.is_busy()
    }

    /// A sentence to copy or a guide has the notice's place, and the notice waits. So it does
    /// while something is shown to a partner.
    pub fn notice(&self) -> Option<&Notice> {
        let has_room = self.typing.copying().is_none()
            && !matches!(self.typing.view, View::Guide(_) | View::Partner)
            && self.shown_phrase().is_none()
            && self.voice.calling().is_none();
        self.notices.shown().filter(|_| has_room)
    }

    /// The phrase that has just been said, for those who did not hear it.
    pub fn shown_phrase(&self) -> Option<&str> {
        self.typing.conversation.shown.as_deref().filter(|_| self.typing.copying().is_none())
    }

    /// From 0 to 1, while a held switch is on its way to a call.
    pub fn call_progress(&self) -> Option<f32> {
        self.typing.hold.shown_progress(&self.settings.access, self.now)
    }

    /// The modes that are on, in words.
    pub fn badges(&self) -> Vec<String> {
        let (typing, private) = (&self.typing, self.settings.private);
        let modes = Modes {
            private,
            stays_private: typing.editor.draft.is_secret() && !self.is_private(),
            follows_keyboard: typing.follows_keyboard(),
            logs_words: self.assessment.is_logging_words(),
            task: typing.task.as_ref(),
            dwell_paused: typing.selector.dwell_paused,
            scan_rests: typing.selector.highlight() == Some(Highlight::Resting),
            switch_is_unheard: typing.focus.is_lost(),
            trial_left: self.trial_left(),
            edits_entry: typing.entry.is_some(),
            forgotten: typing.editor.just_forgotten(),
        };
        modes.badges(self.language())
    }

    /// What the empty message shows.
    pub fn placeholder(&self) -> &'static str {
        match &self.typing.floating {
            Some(floating) if floating.is_place_unseen() => {
                tr!(self.language(), "message-place-unseen")
            }
            _ => tr!(self.language(), "message-placeholder"),
        }
    }

    pub fn hyphenation(&self) -> Hyphenation<'_> {
        Hyphenation(self.learning.model())
    }

    pub fn board(&self) -> &Board<Tile> {
        &self.typing.board
    }

    pub fn build_board(&self, language: Language) -> Board<Tile> {
        let typing = &self.typing;
        board(BoardState {
            view: typing.view,
            desktop: self.ports.desktop,
            phrase_use: typing.phrase_use,
            edits_entry: typing.entry.is_some(),
            can_restore_entry: self.has_deleted_entry(),
            proposed_deletion: &typing.proposed_deletion,
            on_trial: typing.trial.is_some(),
            keyboard: typing.keyboard,
            editor: &typing.editor,
            guide: typing.guide,
            voice: &self.voice,
            phrasebook: self.phrases.book(),
            earlier: self.learning.earlier_messages(),
            task: typing.task.as_ref(),
            has_notice: self.notice().is_some(),
            dwell_paused: typing.selector.dwell_paused,
            floating: typing.floating.as_ref(),
            has_own_message: !typing.own_text().trim().is_empty(),
            verdict: typing.last_verdict(),
            settings: &self.settings,
            language,
        })
    }

    /// How many slots the bar has now.
    pub fn slots(&self) -> usize {
        self.typing.copying().map_or(self.settings.bar().slots, |task| task.slots)
    }
}
