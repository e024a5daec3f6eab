; Installs for one user, without an administrator. The script `package` defines PRODUCT (a folder),
; VERSION, ICON, OUTPUT, KILOBYTES, and LISTS: a folder with lines for each of the product's files.
Target amd64-unicode
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor zlib

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh

!define NAME "PCenter Workbench"
!define WORKBENCH "$INSTDIR\pcenter-workbench.exe"
!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\PCenterWorkbench"
!define CLASSES "Software\Classes"
!define STUDY "PCenterWorkbench.Study"
!define REFUSED 2

Name "${NAME}"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\${NAME}"
InstallDirRegKey HKCU "${ENTRY}" InstallLocation
BrandingText "${NAME} ${VERSION}"
AllowSkipFiles off
VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName "${NAME}"
VIAddVersionKey FileDescription "${NAME} Setup"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey LegalCopyright "See LICENSE and NOTICE.md"

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_DIRECTORYPAGE_TEXT_TOP "${NAME} is installed for you alone, and needs no administrator. \
    An older version is replaced; your studies, settings and plug-ins stay.$\n$\nIt needs Java 17 or newer. \
    If there is none, it says what to install when you start it."
!define MUI_PAGE_CUSTOMFUNCTION_LEAVE RequireUsableFolder
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!define MUI_FINISHPAGE_RUN "${WORKBENCH}"
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "${NAME} will be removed. Your studies stay, also any in this folder, \
    and so do your settings and plug-ins."
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

!macro Refuse MESSAGE
  MessageBox MB_OK|MB_ICONSTOP "${MESSAGE}" /SD IDOK
  SetErrorLevel ${REFUSED}
  Abort
!macroend

; A program that is running cannot be opened for writing.
!macro RequireEnded PROGRAM
  ${DoWhile} ${FileExists} "${PROGRAM}"
    ClearErrors
    FileOpen $R0 "${PROGRAM}" a
    ${IfNot} ${Errors}
      FileClose $R0
      ${Break}
    ${EndIf}
    ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "${NAME} is running. Save your work and close it." /SD IDCANCEL IDCANCEL`
      SetErrorLevel ${REFUSED}
      Abort "${NAME} is still running. Nothing was changed."
    ${EndIf}
  ${Loop}
!macroend

!macro RequireClosed FOLDER
  !insertmacro RequireEnded "${FOLDER}\pcenter.exe"
  !insertmacro RequireEnded "${FOLDER}\pcenter-workbench.exe"
!macroend

; The launcher would refuse these folders.
Function RequireUsableFolder
  StrCpy $0 "$INSTDIR\"
  ${DoWhile} $0 != ""
    StrCpy $1 $0 1
    StrCpy $2 $0 2
    ${If} $1 == "%"
    ${OrIf} $1 == "#"
    ${OrIf} $2 == "!\"
      !insertmacro Refuse "It cannot run from $INSTDIR. Choose a path without %, #, ? or !."
    ${ElseIf} $1 == ";"
      !insertmacro Refuse "It cannot run from $INSTDIR. Choose a path without a semicolon."
    ${EndIf}
    StrCpy $0 $0 "" 1
  ${Loop}
FunctionEnd

Function RequireWritableFolder
  ClearErrors
  CreateDirectory "$INSTDIR"
  GetTempFileName $0 "$INSTDIR"
  ${If} ${Errors}
    !insertmacro Refuse "$INSTDIR cannot be written. Choose a folder of your own."
  ${EndIf}
  Delete $0
FunctionEnd

; Only the version in the folder $9 knows its own files, so its own uninstaller removes it.
Function RemoveOlder
  ${If} ${FileExists} "$9\pcenter-workbench.exe"
  ${AndIf} ${FileExists} "$9\uninstall.exe"
    !insertmacro RequireClosed $9
    DetailPrint "Removing the older version from $9"
    ExecWait '"$9\uninstall.exe" /S _?=$9'
    Delete "$9\uninstall.exe"
    RMDir $9
  ${EndIf}
FunctionEnd

Section
  Call RequireUsableFolder
  Call RequireWritableFolder
  !insertmacro RequireClosed $INSTDIR
  ReadRegStr $9 HKCU "${ENTRY}" InstallLocation
  ${If} $9 != ""
    Call RemoveOlder
  ${EndIf}
  StrCpy $9 $INSTDIR
  Call RemoveOlder

  SetOutPath "$INSTDIR"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  !include "${LISTS}/install.nsh"

  ; The shortcut starts in the folder that was set last.
  StrCpy $OUTDIR $DOCUMENTS
  CreateShortcut "$SMPROGRAMS\${NAME}.lnk" "${WORKBENCH}"
  WriteRegStr HKCU "${CLASSES}\.pcenter" "" "${STUDY}"
  WriteRegStr HKCU "${CLASSES}\${STUDY}" "" "PCenter study"
  WriteRegStr HKCU "${CLASSES}\${STUDY}\DefaultIcon" "" "${WORKBENCH},0"
  WriteRegStr HKCU "${CLASSES}\${STUDY}\shell\open\command" "" '"${WORKBENCH}" "%1"'
  ${RefreshShellIcons}

  WriteRegStr HKCU "${ENTRY}" DisplayName "${NAME}"
  WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${ENTRY}" DisplayIcon "${WORKBENCH},0"
  WriteRegStr HKCU "${ENTRY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${ENTRY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKCU "${ENTRY}" EstimatedSize ${KILOBYTES}
  WriteRegDWORD HKCU "${ENTRY}" NoModify 1
  WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
SectionEnd

Var Changed

; Is called for each file $R9 of an example. All files were installed with the time of LICENSE.
Function un.NoteChange
  GetFileTime "$INSTDIR\LICENSE" $0 $1
  GetFileTime $R9 $2 $3
  ${If} "$0 $1" != "$2 $3"
    StrCpy $Changed true
  ${EndIf}
  Push continue
FunctionEnd

; An example in which the user has saved anything stays whole, as a study needs the files beside it.
!macro IfUnchanged EXAMPLE
  StrCpy $Changed false
  ${Locate} "$INSTDIR\examples\${EXAMPLE}" "/L=F" un.NoteChange
  ${If} $Changed == false
!macroend

; Deletes files only by name and folders only if they are empty, so whatever the user added stays.
Section Uninstall
  !insertmacro RequireClosed $INSTDIR
  !include "${LISTS}/uninstall.nsh"
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"

  ReadRegStr $0 HKCU "${ENTRY}" InstallLocation
  ${If} $0 == $INSTDIR
    Delete "$SMPROGRAMS\${NAME}.lnk"
    DeleteRegKey HKCU "${ENTRY}"
    DeleteRegKey HKCU "${CLASSES}\${STUDY}"
    ReadRegStr $0 HKCU "${CLASSES}\.pcenter" ""
    ${If} $0 == "${STUDY}"
      DeleteRegKey HKCU "${CLASSES}\.pcenter"
    ${EndIf}
    ${RefreshShellIcons}
  ${EndIf}
SectionEnd
