//! SAPI 5, as which banked and bought voices are installed. WinRT does not list them.
#![allow(unsafe_code, reason = "SAPI is COM, and every call into COM is unsafe")]

use std::ptr::null_mut;

use aid::sound::Sound;
use aid::speech::{Manner, VoiceChoice};
use windows::Win32::Media::Audio::{WAVE_FORMAT_PCM, WAVEFORMATEX};
use windows::Win32::Media::Speech::{
    ISpObjectToken, ISpObjectTokenCategory, ISpStream, ISpVoice, SPCAT_VOICES, SPF_ASYNC,
    SPF_IS_NOT_XML, SPF_PURGEBEFORESPEAK, SPFM_CREATE_ALWAYS, SPVOICESTATUS, SpObjectTokenCategory,
    SpStream, SpVoice,
};
use windows::Win32::System::Com::{
    CLSCTX_ALL, COINIT_MULTITHREADED, CoCreateInstance, CoInitializeEx, CoTaskMemFree,
};
use windows::core::{Error, GUID, HRESULT, HSTRING, Interface, PCWSTR, PWSTR, Result, w};

use crate::platform::speech::voice_list::{InstalledVoice, names_german, sapi_rate};

/// Starts the id of each of its voices, which goes on with the id of the voice's token.
pub(super) const PREFIX: &str = "sapi:";
/// `SPDFID_WaveFormatEx`, which the `windows` crate lacks.
const WAVE_FORMAT: GUID = GUID::from_u128(0xc31adbae_527f_4ff5_a230_f62bb61ff70c);
const SAMPLE_RATE: u32 = 22_050;

fn create<T: Interface>(class: &GUID) -> Result<T> {
    // SAFETY: No pointer is kept. COM stays initialised for as long as the thread lives, and a
    // thread that has it in another mode already can use SAPI too.
    unsafe {
        let _ = CoInitializeEx(None, COINIT_MULTITHREADED);
        CoCreateInstance(class, None, CLSCTX_ALL)
    }
}

/// # Safety
/// The string is one that SAPI has just handed over, and that its caller has to free.
unsafe fn take(string: PWSTR) -> String {
    if string.is_null() {
        return String::new();
    }
    // SAFETY: It ends in a zero, and is not used again.
    unsafe {
        let text = String::from_utf16_lossy(string.as_wide());
        CoTaskMemFree(Some(string.0.cast()));
        text
    }
}

fn describe(token: &ISpObjectToken) -> Result<InstalledVoice> {
    // SAFETY: Each string is taken once. A null name asks for the key's default value.
    let (id, name, languages) = unsafe {
        let attributes = token.OpenKey(w!("Attributes"));
        let attribute = |name: PCWSTR| attributes.clone()?.GetStringValue(name);
        let name = attribute(w!("Name")).or_else(|_| token.GetStringValue(PCWSTR::null()))?;
        let (name, languages) = (take(name), attribute(w!("Language")).map(|ids| take(ids)));
        (take(token.GetId()?), name, languages.unwrap_or_default())
    };
    let choice = VoiceChoice { id: format!("{PREFIX}{id}"), name: format!("{name} (SAPI 5)") };
    Ok(InstalledVoice { choice, is_german: names_german(&languages), is_sapi: true })
}

/// Some makers register a list that makes their tokens, so a voice is only found by going through all.
fn tokens() -> Result<Vec<(ISpObjectToken, InstalledVoice)>> {
    let category: ISpObjectTokenCategory = create(&SpObjectTokenCategory)?;
    // SAFETY: Null attributes ask for all tokens, and `count` outlives the call.
    let tokens: Vec<_> = unsafe {
        category.SetId(SPCAT_VOICES, false)?;
        let (all, mut count) = (category.EnumTokens(PCWSTR::null(), PCWSTR::null())?, 0);
        all.GetCount(&raw mut count)?;
        (0..count).flat_map(|index| all.Item(index)).collect()
    };
    Ok(tokens.into_iter().flat_map(|token| describe(&token).map(|voice| (token, voice))).collect())
}

pub(super) fn voices() -> Vec<InstalledVoice> {
    tokens().unwrap_or_default().into_iter().map(|(_, voice)| voice).collect()
}

pub(super) struct SapiVoice {
    pub id: String,
    /// What it was last given, for another voice to say if this one fails.
    pub text: String,
    pub manner: Manner,
    voice: ISpVoice,
}

impl SapiVoice {
    pub fn open(id: &str) -> Result<Self> {
        let found = tokens()?.into_iter().find(|(_, voice)| voice.choice.id == id);
        let (token, _) = found.ok_or_else(Error::empty)?;
        let voice: ISpVoice = create(&SpVoice)?;
        // SAFETY: The voice takes its own reference to the token.
        unsafe { voice.SetVoice(&token)? };
        Ok(Self { id: id.to_owned(), text: String::new(), manner: Manner::default(), voice })
    }

    fn speak(&self, text: &str, manner: &Manner, flags: i32) -> Result<()> {
        // Without this flag, a text that starts with `<` is read as XML.
        let flags = (flags | SPF_IS_NOT_XML.0).cast_unsigned();
        // SAFETY: SAPI copies the text before it returns.
        unsafe {
            self.voice.SetRate(sapi_rate(manner.rate))?;
            self.voice.SetVolume(manner.volume.min(100) as u16)?;
            self.voice.Speak(&HSTRING::from(text), flags, None)
        }
    }

    pub fn start(&mut self, text: &str, manner: &Manner) -> Result<()> {
        (self.text, self.manner) = (text.to_owned(), manner.clone());
        self.speak(text, manner, SPF_ASYNC.0 | SPF_PURGEBEFORESPEAK.0)
    }

    pub fn has_ended(&self) -> Result<bool> {
        let mut status = SPVOICESTATUS::default();
        // SAFETY: The wrapper of `WaitUntilDone` would hide its `S_FALSE`, which means "not yet",
        // so it is called as the wrapper does it. A null pointer asks for no bookmark.
        unsafe {
            let answer = (self.voice.vtable().WaitUntilDone)(self.voice.as_raw(), 0);
            if answer != HRESULT(0) {
                return answer.ok().map(|()| false);
            }
            self.voice.GetStatus(&raw mut status, null_mut())?;
        }
        status.hrLastResult.ok().map(|()| true)
    }

    pub fn stop(&self) {
        let flags = (SPF_ASYNC.0 | SPF_PURGEBEFORESPEAK.0).cast_unsigned();
        // SAFETY: With this flag a null text only empties the queue.
        unsafe { self.voice.Speak(PCWSTR::null(), flags, None).ok() };
    }
}

pub(super) fn render(id: &str, text: &str, manner: &Manner) -> Option<Sound> {
    let (voice, folder) = (SapiVoice::open(id).ok()?, tempfile::tempdir().ok()?);
    let (stream, file) = (create::<ISpStream>(&SpStream).ok()?, folder.path().join("speech.wav"));
    let format = WAVEFORMATEX {
        wFormatTag: WAVE_FORMAT_PCM as u16,
        nChannels: 1,
        nSamplesPerSec: SAMPLE_RATE,
        nAvgBytesPerSec: 2 * SAMPLE_RATE,
        nBlockAlign: 2,
        wBitsPerSample: 16,
        cbSize: 0,
    };
    let (name, kind) = (HSTRING::from(file.as_path()), WAVE_FORMAT);
    // SAFETY: The name, the kind and the format outlive the calls.
    unsafe {
        stream
            .BindToFile(
                &name,
                SPFM_CREATE_ALWAYS,
                Some(&raw const kind),
                Some(&raw const format),
                0,
            )
            .ok()?;
        voice.voice.SetOutput(&stream, false).ok()?;
        voice.speak(text, manner, 0).ok()?;
        stream.Close().ok()?;
    }
    Sound::read(&file).ok()
}
