//! What the tiles are built from.

use crate::access::Verdict;
use crate::access::keyboard::Keyboard;
use crate::action::{PhraseUse, View};
use crate::assessment::CopyStep;
use crate::editor::Editor;
use crate::floating::{DesktopRights, Floating};
use crate::guide::GuidePosition;
use crate::locale::Language;
use crate::phrases::Phrasebook;
use crate::profile::Settings;
use crate::speech::Voice;

/// All that the tiles depend on.
#[derive(Clone, Copy)]
pub struct BoardState<'a> {
    pub view: View,
    pub phrase_use: PhraseUse,
    /// The editor holds the text of a phrase or an abbreviation.
    pub edits_entry: bool,
    pub can_restore_entry: bool,
    pub proposed_deletion: &'a str,
    /// A change of access has yet to be confirmed.
    pub on_trial: bool,
    pub keyboard: Keyboard,
    pub editor: &'a Editor,
    pub guide: GuidePosition,
    pub voice: &'a Voice,
    pub phrasebook: &'a Phrasebook,
    pub earlier: &'a [String],
    pub task: Option<&'a CopyStep>,
    pub has_notice: bool,
    pub dwell_paused: bool,
    pub desktop: DesktopRights,
    pub floating: Option<&'a Floating>,
    /// The typist's own message is put aside, and has text.
    pub has_own_message: bool,
    pub verdict: Option<Verdict>,
    pub settings: &'a Settings,
    pub language: Language,
}
