# shellcheck shell=bash
# Sourced by every script: goes to the repository's root, and defines the `need_*` functions, each
# of which installs something if it is missing.

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit

TRUNK_VERSION=0.21.14
WASM=wasm32-unknown-unknown
TOOLS=${KICKTABLE_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/kicktable/tools}
export PATH="$PWD/node_modules/.bin:$PATH"

say() { printf '==> %s\n' "$*" >&2; }
has() { command -v "$1" >/dev/null; }

fail() {
  printf 'error: %s\n' "$*" >&2
  exit 2
}

# Runs apt-get as root.
apt_get() {
  local as_root=(env DEBIAN_FRONTEND=noninteractive)
  [[ $(id -u) == 0 ]] || as_root=(sudo "${as_root[@]}")
  "${as_root[@]}" apt-get "$@"
}

can_apt() { has apt-get && { [[ $(id -u) == 0 ]] || has sudo; }; }

apt_install() {
  can_apt || fail "install these, or your system's equivalents, and try again: $*"
  say "Installing $*"
  apt_get update -qq && apt_get install -qq --no-install-recommends "$@"
}

# Prints the first of two names if apt has such a package, and otherwise the second.
apt_name() {
  if can_apt && apt_get update -qq >&2 && [[ -z $(apt-cache show "$1" 2>/dev/null) ]]; then
    echo "$2"
  else
    echo "$1"
  fi
}

need_rust() {
  has cargo || fail "Rust is missing: install it with rustup"
}

need_node() {
  has node || fail "Node.js is missing: install version 20 or later"
}

need_node_packages() {
  need_node
  cmp -s package-lock.json node_modules/.installed && return
  say "Installing the npm packages"
  npm ci --no-audit --no-fund
  cp package-lock.json node_modules/.installed
}

need_python() {
  local found
  found=$(python3 --version 2>/dev/null) || found=none
  [[ $found =~ ^Python\ 3\.([0-9]+) && ${BASH_REMATCH[1]} -ge 10 ]] ||
    fail "the tests need Python 3.10 or later as python3 (found: $found)"
}

# Also puts them on PATH.
need_python_packages() {
  local venv=$TOOLS/python
  if ! cmp -s tests/requirements.txt "$venv/installed"; then
    need_python
    # Debian and Ubuntu keep this part of Python in a package of its own.
    python3 -c 'import ensurepip' 2>/dev/null || apt_install python3-venv
    say "Installing the Python packages"
    python3 -m venv "$venv"
    "$venv/bin/pip" install --quiet --disable-pip-version-check --requirement tests/requirements.txt
    cp tests/requirements.txt "$venv/installed"
  fi
  export PATH="$venv/bin:$PATH"
}

# Asks the tests' own search, by the name of a function in browsers.js.
has_browser() {
  need_node
  node --input-type=module --eval "import { $1 } from './tests/support/browsers.js'; $1();" 2>/dev/null
}

need_chromium() {
  has_browser chromiumOptions || apt_install "$(apt_name chromium chromium-browser)" fonts-dejavu-core
}

# It only makes the browser tests quicker, and not every system has it.
want_headless_shell() {
  has chromium-headless-shell || { can_apt && apt_install chromium-headless-shell; } || say "Going on with the whole of Chromium"
}

need_firefox() {
  has_browser firefoxPath || apt_install "$(apt_name firefox-esr firefox)"
}

# Where it cannot be installed, the tests that need FET's solver say that they were skipped.
need_fet() {
  has fet-cl || { can_apt && apt_install fet; } || say "Going on without FET, which could not be installed"
}

need_parallel() {
  # The package moreutils has another program of this name.
  [[ $(parallel --version 2>/dev/null) == "GNU parallel"* ]] || apt_install parallel
}

# Puts Trunk on PATH, with the wasm-bindgen that Cargo.lock names.
need_trunk() {
  need_rust
  local version
  version=$(cargo pkgid --locked wasm-bindgen)
  version=${version##*@}
  export PATH="$TOOLS/wasm-bindgen-$version/bin:$PATH:$TOOLS/trunk/bin"
  if ! has trunk; then
    say "Installing Trunk"
    { has micromamba && micromamba create -qy -p "$TOOLS/trunk" -c conda-forge "trunk=$TRUNK_VERSION"; } ||
      cargo install --locked trunk --version "$TRUNK_VERSION" --root "$TOOLS/trunk"
  fi
  if [[ $(wasm-bindgen --version 2>/dev/null) != "wasm-bindgen $version" ]]; then
    say "Installing wasm-bindgen"
    cargo install wasm-bindgen-cli --bin wasm-bindgen --debug --version "$version" --root "$TOOLS/wasm-bindgen-$version"
  fi
}

# Debian's Rust comes with the standard library's source, so it can build that for wasm.
install_debian_rust() {
  dpkg -s rust-web-src rust-web-clippy cargo-web &>/dev/null ||
    apt_install rustc-web cargo-web rust-web-src rust-web-clippy
  mkdir -p "$TOOLS/debian-rust"
  ln -sf /usr/bin/{cargo,rustc,cargo-clippy,clippy-driver} "$TOOLS/debian-rust"
}

has_wasm_target() { [[ -d $(rustc --print sysroot)/lib/rustlib/$WASM ]]; }

# Makes every later cargo command in this shell build for wasm.
use_wasm() {
  need_rust
  if ! has_wasm_target && [[ ! -x $TOOLS/debian-rust/cargo ]] && ! rustup target add "$WASM"; then
    say "rustup cannot add $WASM: using Debian's Rust for the page instead"
    install_debian_rust
  fi
  if ! has_wasm_target; then
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=$(rustc --print target-libdir)/../bin/rust-lld
    export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER
    export PATH="$TOOLS/debian-rust:$PATH" RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_abort
  fi
  # A folder of its own, so that two compilers do not evict each other's work.
  export CARGO_BUILD_TARGET=$WASM CARGO_TARGET_DIR=$PWD/target/wasm
}
