# shellcheck shell=bash
# For releng/verify-windows: a Wine of its own, a Java to test with, and the words of its checks.
# The caller has read releng/setup.sh.
# shellcheck disable=SC2154

# From conda-forge. It is for tests only, and is never shipped.
test_java=17.0.18
fetched=$cache/windows-java-$test_java

# Only there to end a step that hangs.
patience=300

wine_packages=(
  "wine:runs the product for Windows"
  "wine64:does so on 64 bits"
  "fonts-wine:stands in for Windows' fonts"
  "imagemagick:takes screenshots"
  "jq:reads results"
  "unzip:looks into the report"
)

fetch_test_java() {
  if [ ! -f "$fetched/complete" ]; then
    rm -rf "$fetched"
    CONDA_OVERRIDE_WIN=10 micromamba create --yes --quiet --prefix "$fetched" --platform win-64 \
      --override-channels --channel conda-forge "openjdk=$test_java" >"$out" 2>"$err" || fail "no Java for Windows could be fetched"
    touch "$fetched/complete"
  fi
  mkdir "$drive/java"
  cp -r "$fetched"/Library/lib/jvm/{bin,conf,lib,release} "$drive/java"
  # The vendors' installers put the Visual C++ runtime there too.
  cp "$fetched"/{msvcp140,vcruntime140,vcruntime140_1}.dll "$drive/java/bin"
}

require_micromamba() {
  command -v micromamba >/dev/null || [ -f "$fetched/complete" ] || {
    say "install micromamba, which fetches a Java for Windows from conda-forge; Debian has neither"
    exit 1
  }
}

start_wine() {
  scratch=$(mktemp -d)
  export WINEPREFIX=$scratch/wine WINEDEBUG=-all LC_ALL=C.UTF-8
  # No downloads of Mono and Gecko, and no entries in this machine's own menus. The Visual C++
  # runtime is Microsoft's, from the test Java, and not Wine's.
  export WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe=;msvcp140,vcruntime140,vcruntime140_1=n,b'
  drive=$WINEPREFIX/drive_c out=$scratch/out err=$scratch/err
  trap 'wineserver --kill; wineserver --wait; rm -rf "$scratch"' EXIT
  mkdir "$WINEPREFIX"
  wineserver --persistent
  # Wine poses as Windows 7 by default, which SWT refuses.
  run 0 winecfg -v win10
  cp /usr/share/wine/fonts/tahoma*.ttf "$drive/windows/Fonts"
  x86_64-w64-mingw32-gcc -std=c17 -Wall -Wextra -Werror -municode -o "$drive/probe.exe" "$root/releng/windows/probe.c"
  fetch_test_java
}

step() { say "$((SECONDS / 60)):$(printf %02d $((SECONDS % 60))) $*"; }

screenshot() { import -window root "$screenshots/$1.png"; }

fail() {
  screenshot failure
  tail -n 30 "$out" "$err" >&2
  find "$drive" -path '*/pcenter/*' -name '*.log' -exec head -n 60 {} + >&2
  say "FAILED: $*"
  exit 1
}

# Runs a Windows program, which must end with the exit code that comes first.
run() {
  local code=0
  timeout $patience wine "${@:2}" >"$out" 2>"$err" </dev/null || code=$?
  [ $code = "$1" ] || fail "exit code $code instead of $1: ${*:2}"
}

check() { "$@" || fail "not true: $*"; }

not() { ! "$@"; }

# Whether the last program printed a text.
said() { grep -qF -- "$1" "$out" "$err"; }

# Whether a window or a control shows a text.
shown() { run 0 'C:\probe.exe' texts && said "$1"; }

eventually() {
  local deadline=$((SECONDS + patience))
  until "$@"; do
    [ $SECONDS -lt $deadline ] || fail "never true: $*"
    sleep 1
  done
}

# Presses keys in the window whose title matches a pattern.
press() {
  local window
  window=$(timeout $patience xdotool search --sync --onlyvisible --name "$1" | head -n 1) || fail "no window $1"
  xdotool windowfocus --sync "$window" sleep 1 key "$2"
}

# Keeps a file of the current folder open as Excel would, until release_file.
hold_file() {
  rm -f release held
  wine 'C:\probe.exe' hold "$1" >held </dev/null &
  holder=$!
  eventually test -s held
}

release_file() {
  touch release
  wait "$holder"
}
