@echo off
rem Starts the product: the workbench, or a command (see pcenter --help).
setlocal
set "installation=%~dp0"
set "installation=%installation:~0,-1%"
if not defined PCENTER_HOME set "PCENTER_HOME=%LOCALAPPDATA%\pcenter"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

set version=0
for /f "tokens=3" %%v in ('call "%java%" -version 2^>^&1 ^| findstr /c:" version "') do set "version=%%~v"
for /f "delims=.-" %%v in ("%version%") do set "version=%%v"
if %version% LSS 17 (
  echo pcenter: Java 17 or newer was not found. Install it, or point JAVA_HOME at it. 1>&2
  exit /b 2
)

for %%f in ("%installation%\plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%f"
for %%f in ("%installation%\plugins\org.pcenter.core_*.jar") do set "build=%%~nf"
set "application=org.pcenter.cli.application"
set "workspace=@none"
if "%~1"=="" goto workbench
if /i not "%~x1"==".pcenter" goto collect
:workbench
set "application=org.pcenter.ui.application"
set "workspace=%PCENTER_HOME%\workspace"

:collect
rem The shell splits at = and commas, so the user's arguments follow a mark, as they are.
"%java%" -XX:MaxRAMPercentage=50 "@%installation%\pcenter.options" "-Dpcenter.home=%PCENTER_HOME%" ^
  "-Dpcenter.installation=%installation%" "-Dosgi.sharedConfiguration.area=%installation%\configuration" ^
  %PCENTER_JAVA_OPTS% -jar "%launcher%" -configuration "%PCENTER_HOME%\configuration\%build%" ^
  -data "%workspace%" -application %application% -arguments %*
