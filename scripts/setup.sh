# shellcheck shell=bash
# Finds or installs what ./run needs. Keep to bash 3.2, which macOS ships.
# need_* ends the script if it fails; provide_* says what to install and returns 1.

EXAMPLES=io.github.partwise.examples
JDK_BIN=${JAVA_HOME:+$JAVA_HOME/bin/}
MIN_JAVA=17
MIN_NODE=18
apt_is_current=

say() { printf 'run: %s\n' "$*" >&2; }
die() { say "$@" && exit 1; }
has() { command -v "$1" >/dev/null 2>&1; }

# Prints the major number of the first dotted version that the command prints, or 0.
major() {
  local pattern='([0-9]+)\.[0-9]' output
  if output=$("$@" 2>/dev/null) && [[ $output =~ $pattern ]]; then echo "${BASH_REMATCH[1]}"; else echo 0; fi
}

build_examples() { ./mvnw -B -q -Dquick -Pclasspath -pl examples -am process-test-classes "$@"; }

# launch CLASS [ARG...] runs a main class of the built examples, in a JVM with default settings.
launch() { (cd examples && "${JDK_BIN}java" -cp "$(cat target/classpath.txt)" "$@"); }

need_java() {
  local javac=${JDK_BIN}javac pattern='javac ([0-9]+)'
  [[ $("$javac" -version 2>&1) =~ $pattern && ${BASH_REMATCH[1]} -ge $MIN_JAVA ]] ||
    die "Found no JDK $MIN_JAVA or newer at '$javac'. Install one, and put it on PATH or in JAVA_HOME."
}

need_everything() {
  need_java
  provide_node || exit 1
  provide_browser || exit 1
}

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; elif has sudo; then sudo "$@"; else
    say "Installing packages takes root or sudo."
    return 1
  fi
}

apt_update() {
  has apt-get || return 1
  [ -z "$apt_is_current" ] || return 0
  say "Updating apt's package lists."
  # One broken source fails the update, though the other lists may do.
  as_root apt-get update -qq >&2 || say "Going on with the lists that apt has."
  apt_is_current=yes
}

# Prints the version that apt would install, if any.
apt_offer() { LC_ALL=C apt-cache policy "$1" | sed -n 's/^ *Candidate: \([0-9]\)/\1/p'; }

apt_install() {
  say "Installing $* with apt."
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

provide_node() {
  if ! has node; then
    if apt_update && [ "$(major apt_offer nodejs)" -ge $MIN_NODE ]; then apt_install nodejs npm || true; fi
  elif ! has npm && apt_update; then
    apt_install npm || true
  fi
  [ "$(major node --version)" -ge $MIN_NODE ] && has npm && return
  say "Found no Node $MIN_NODE or newer with npm. Install it from https://nodejs.org, or with 'brew install node'."
  return 1
}

# A snap is confined, with a /tmp of its own, and does not start in a container. On Ubuntu, the packages
# chromium-browser and chromium-chromedriver are only scripts that start one.
is_snap() { [[ $1 == /snap/* ]] || { [ "$(head -c 2 "$1")" = '#!' ] && grep -q /snap/bin/ "$1"; }; }

# Prints the setting if there is one, or else the path of each of the commands that is there and is no snap.
candidates() {
  local name path
  if [ -n "$1" ]; then echo "$1" && return; fi
  for name in "${@:2}"; do
    if path=$(command -v "$name") && ! is_snap "$path"; then echo "$path"; fi
  done
}

browsers() {
  candidates "${CHROME_BIN:-}" chromium chromium-browser google-chrome google-chrome-stable \
    {,"${HOME:-}"}/Applications/{"Google Chrome.app/Contents/MacOS/Google Chrome",Chromium.app/Contents/MacOS/Chromium}
}

# Looks for a browser and a chromedriver of the same release, and hands them to the tests.
find_browser() {
  local browser driver release
  driver=$(candidates "${CHROMEDRIVER_BIN:-}" chromedriver)
  release=$(major "$driver" --version)
  [ "$release" != 0 ] || return 1
  while read -r browser; do
    if [ "$(major "$browser" --version)" = "$release" ]; then
      export CHROME_BIN=$browser CHROMEDRIVER_BIN=$driver PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD=1 SE_OFFLINE=true
      return
    fi
  done <<<"$(browsers)"
  return 1
}

install_browser() {
  # apt's pair would not replace a browser or driver that the user has chosen.
  [ -z "${CHROME_BIN:-}${CHROMEDRIVER_BIN:-}" ] && apt_update || return 1
  if [ -z "$(apt_offer chromium-driver)" ]; then
    say "apt offers no chromium-driver here. (Ubuntu has Chromium only as a snap, which the drivers cannot rely on.)"
    return 1
  fi
  apt_install chromium chromium-driver && find_browser
}

download_browser() {
  local paths=target/browser-paths log=examples/target/browser-download.log
  # Selenium Manager, when asked for a download, tries it even under SE_OFFLINE.
  [[ -z ${CHROMEDRIVER_BIN:-} && ${SE_OFFLINE:-} != true ]] || return 1
  say "Asking Selenium Manager for a matching Chrome and chromedriver. It downloads what it lacks."
  build_examples -DskipPages || return 1
  if ! CHROME_BIN=$(browsers | sed -n 1p) SE_AVOID_STATS=true \
    launch "$EXAMPLES.support.DownloadBrowser" $paths >$log 2>&1; then
    say "That failed; $log says why."
    return 1
  fi
  { read -r CHROME_BIN && read -r CHROMEDRIVER_BIN; } <examples/$paths
  find_browser && return
  # A server or container lacks the libraries that Chrome links to. Playwright knows their names in each release.
  has apt-get && say "Installing the libraries that Chrome needs with apt." &&
    launch com.microsoft.playwright.CLI install-deps chromium >&2 && find_browser
}

provide_browser() {
  local setting
  for setting in CHROME_BIN CHROMEDRIVER_BIN; do
    [[ -z ${!setting:-} || (-f ${!setting} && -x ${!setting}) ]] ||
      die "$setting names ${!setting}, which is not an executable file."
  done
  if find_browser || install_browser || download_browser; then return; fi
  say "Found no Chromium or Chrome that starts and has a chromedriver of the same release. Install both:"
  say "  Debian:  sudo apt-get install chromium chromium-driver"
  say "  Fedora:  sudo dnf install chromium chromedriver"
  say "  macOS:   brew install --cask google-chrome chromedriver"
  say "  others:  https://googlechromelabs.github.io/chrome-for-testing/"
  say "If they are not on PATH, name them in CHROME_BIN and CHROMEDRIVER_BIN."
  return 1
}
