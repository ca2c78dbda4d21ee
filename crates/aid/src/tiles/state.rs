//! What the tiles are built from.

use crate::access::Verdict;
use crate::access::keyboard::Keyboard;
use crate::action::View;
use crate::assessment::CopyStep;
use crate::editor::Editor;
use crate::guide::GuidePosition;
use crate::locale::Language;
use crate::phrases::Phrasebook;
use crate::profile::Settings;
use crate::speech::Voice;

/// All that the tiles depend on.
#[derive(Clone, Copy)]
pub struct BoardState<'a> {
    pub view: View,
    /// A phrase goes into the message, and is not said.
    pub writes_phrases: bool,
    pub keyboard: Keyboard,
    pub editor: &'a Editor,
    pub guide: GuidePosition,
    pub voice: &'a Voice,
    pub phrasebook: &'a Phrasebook,
    pub earlier: &'a [String],
    pub task: Option<&'a CopyStep>,
    pub has_notice: bool,
    pub dwell_paused: bool,
    pub floating: bool,
    pub verdict: Option<Verdict>,
    pub settings: &'a Settings,
    pub language: Language,
}
