# shellcheck shell=bash
# Shared by ./pcenter and the scripts in releng/: installs what is missing and runs the build.
# The caller sets $root. Everything here writes to standard error only.
# shellcheck disable=SC2154

maven_version=3.9.16
cache=${XDG_CACHE_HOME:-$HOME/.cache}/pcenter
product=$root/releng/product/target/products/pcenter/linux/gtk/x86_64/pcenter
stamp=$root/releng/product/target/built

# Each entry is PACKAGE:REASON.
build_packages=(
  "openjdk-17-jdk-headless:compiles and runs the product"
  "maven:fetches Maven $maven_version, which the build needs"
  "libglpk-java:the GLPK plug-in is compiled against"
  "fontconfig:lets Java find fonts for maps and workbooks"
  "fonts-dejavu-core:gives it a font to find"
  "libharfbuzz0b:lays out the text on maps"
)

window_packages=("libgtk-3-0:draws the workbench's window")
installer_packages=(
  "gcc-mingw-w64-x86-64-win32:compiles the executables for Windows"
  "nsis:makes the installer for Windows"
)
test_packages=(
  "${window_packages[@]}"
  "${installer_packages[@]}"
  "xvfb:gives the workbench's tests a display"
  "xauth:lets them use it"
  "xdotool:clicks in the window"
  "python3-gdal:checks coordinate systems"
)

say() { printf 'pcenter: %s\n' "$*" >&2; }

install_packages() {
  command -v dpkg-query >/dev/null || return 0
  local entry missing=() as_root=()
  for entry; do
    if [ "$(dpkg-query -W -f '${db:Status-Status}' "${entry%%:*}" 2>/dev/null)" != installed ]; then
      say "installing ${entry%%:*}, which ${entry#*:}"
      missing+=("${entry%%:*}")
    fi
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  if [ "$(id -u)" != 0 ]; then
    if ! command -v sudo >/dev/null; then
      say "sudo is missing; as root, run: apt-get install ${missing[*]}"
      exit 1
    fi
    say "that needs root rights, so sudo may ask for your password"
    as_root=(sudo)
  fi
  "${as_root[@]}" apt-get update -qq >&2 </dev/null
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq \
    -o DPkg::Lock::Timeout=300 --no-install-recommends "${missing[@]}" >&2 </dev/null
}

# The formatter works on JDK 17 only, so that is preferred to whatever JAVA_HOME names.
choose_java() {
  local jdk
  for jdk in /usr/lib/jvm/java-17-openjdk-*; do
    if [ -x "$jdk/bin/javac" ]; then export JAVA_HOME=$jdk; fi
  done
}

# The installed Maven fetches the newer one, so the user's mirror settings hold.
fetch_maven() {
  [ -x "$cache/apache-maven-$maven_version/bin/mvn" ] && return 0
  say "fetching Maven $maven_version into $cache"
  mkdir -p "$cache"
  local scratch
  scratch=$(mktemp -d)
  (cd "$scratch" && mvn -B -q -Dstyle.color=never org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    "-Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin" -DoutputDirectory=. >&2 </dev/null)
  tar -xzf "$scratch"/*.tar.gz -C "$scratch"
  mv -T "$scratch/apache-maven-$maven_version" "$cache/apache-maven-$maven_version"
  rm -r "$scratch"
}

# What to run Maven under; the tests set it to get a display of their own.
wrapper=()
with_display=(xvfb-run --auto-servernum "--server-args=-screen 0 1366x768x24 -noreset")

maven() { "${wrapper[@]}" "$cache/apache-maven-$maven_version/bin/mvn" -B -ntp "$@" </dev/null; }

# Holds, until unlock_build, the right to build in this checkout.
lock_build() {
  exec 9<"$root/pom.xml"
  flock -n 9 || { say "waiting for another build" && flock 9; }
}

unlock_build() { exec 9<&-; }

prepare_build() {
  install_packages "${build_packages[@]}" "$@"
  choose_java
  fetch_maven
}

# Folders count too: deleting a source file changes only its folder.
is_built() {
  [ -e "$stamp" ] && [ -z "$(cd "$root" && find pom.xml .mvn targetplatform releng/product/*.* \
    releng/model-generator/{pom.xml,src} bundles/*/* natives/*/* features/*/* examples/{town,river} \
    \( -name target -o -name lib \) -prune -o -newer "$stamp" -print -quit)" ]
}

# Runs a build that makes the product, and notes when it began.
build() {
  local began status=0
  began=$(mktemp)
  # Maven reads class paths before it cleans, so jars left by a build could hide a fault.
  rm -rf "$root"/bundles/*/lib "$root"/natives/*/lib
  (cd "$root" && maven clean "$@") || status=$?
  if [ $status = 0 ]; then touch -r "$began" "$stamp"; fi
  rm "$began"
  return $status
}

ensure_product() {
  if ! is_built; then
    lock_build
    if ! is_built; then
      prepare_build
      say "building the product; the first time takes a few minutes"
      mkdir -p "$cache"
      if ! build package >"$cache/build.log" 2>&1; then
        grep '^\[ERROR]' "$cache/build.log" | head -n 30 >&2 || true
        say "the build failed; its whole log is $cache/build.log"
        exit 1
      fi
    fi
    unlock_build
  fi
  choose_java
}
