; Installs for one user, without administrator rights. packaging/build-windows defines VERSION, FILES
; and OUTPUT. The profiles are in $LOCALAPPDATA\Wortflink, and nothing here touches that folder.
Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
; The model is packed tightly already.
SetCompressor zlib
Name Wortflink
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\Wortflink"
BrandingText "Wortflink ${VERSION}"

!include MUI2.nsh
!define KEYS "Software\Microsoft\Windows\CurrentVersion"
!define APP_KEY "${KEYS}\Uninstall\Wortflink"
!define MUI_ICON "..\..\assets\icon.ico"
!define MUI_UNICON "${MUI_ICON}"
!define MUI_WELCOMEPAGE_TEXT "$(WELCOME)"
!define MUI_FINISHPAGE_RUN "$INSTDIR\wortflink.exe"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(REMOVAL)"
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
; Windows' own language decides, and the first stands in for all others.
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE German

LangString WELCOME ${LANG_ENGLISH} "This installs Wortflink ${VERSION} for the user who is signed in.$\r$\n$\r$\nProfiles, with their texts and settings, stay as they are."
LangString WELCOME ${LANG_GERMAN} "Wortflink ${VERSION} wird für die angemeldete Person installiert.$\r$\n$\r$\nProfile mit ihren Texten und Einstellungen bleiben erhalten."
LangString REMOVAL ${LANG_ENGLISH} "This removes Wortflink. Profiles, with their texts and settings, stay on this computer."
LangString REMOVAL ${LANG_GERMAN} "Wortflink wird entfernt. Profile mit ihren Texten und Einstellungen bleiben auf diesem Computer."
LangString RUNNING ${LANG_ENGLISH} "Wortflink is still open. Ask the person who speaks with it, close it, and try again."
LangString RUNNING ${LANG_GERMAN} "Wortflink ist noch offen. Fragen Sie die Person, die damit spricht, schließen Sie es und versuchen Sie es noch einmal."

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName Wortflink
VIAddVersionKey /LANG=0 FileDescription "Wortflink Setup"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "The Wortflink authors"

; A running program cannot be opened for writing. It may be somebody's voice, so it is never ended.
!macro WaitUntilClosed
  ${DoWhile} ${FileExists} "$INSTDIR\wortflink.exe"
    ClearErrors
    FileOpen $0 "$INSTDIR\wortflink.exe" a
    ${IfNot} ${Errors}
      FileClose $0
      ${ExitDo}
    ${EndIf}
    MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(RUNNING)" /SD IDCANCEL IDRETRY +2
    Abort
  ${Loop}
!macroend

Section
  !insertmacro WaitUntilClosed
  SetOutPath "$INSTDIR"
  RMDir /r "$INSTDIR\wortflink-docs"
  File /r "${FILES}\*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  CreateShortcut "$SMPROGRAMS\Wortflink.lnk" "$INSTDIR\wortflink.exe"
  CreateShortcut "$DESKTOP\Wortflink.lnk" "$INSTDIR\wortflink.exe"
  WriteRegStr HKCU "${APP_KEY}" DisplayName Wortflink
  WriteRegStr HKCU "${APP_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${APP_KEY}" DisplayIcon "$INSTDIR\wortflink.exe"
  WriteRegStr HKCU "${APP_KEY}" Publisher "The Wortflink authors"
  WriteRegStr HKCU "${APP_KEY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${APP_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${APP_KEY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKCU "${APP_KEY}" NoModify 1
  WriteRegDWORD HKCU "${APP_KEY}" NoRepair 1
SectionEnd

Section Uninstall
  !insertmacro WaitUntilClosed
  DeleteRegValue HKCU "${KEYS}\Run" Wortflink
  DeleteRegValue HKCU "${KEYS}\Explorer\StartupApproved\Run" Wortflink
  DeleteRegKey HKCU "${APP_KEY}"
  Delete "$SMPROGRAMS\Wortflink.lnk"
  Delete "$DESKTOP\Wortflink.lnk"
  ; Only what was installed, as /D= may have named a folder that holds other things.
  RMDir /r "$INSTDIR\wortflink-docs"
  Delete "$INSTDIR\wortflink.exe"
  Delete "$INSTDIR\wortflink.com"
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
SectionEnd
