#!/usr/bin/env bash
# Runs a copy of the scripts among stand-ins for the tools of macOS and Ubuntu.
set -euo pipefail
cd "$(dirname "$0")/.."
mac=$(mktemp -d)
trap 'rm -rf "$mac"' EXIT
mkdir "$mac/bin" "$mac/tests" "$mac/target"
cp -R scripts package.json "$mac"
cp -R tests/support tests/requirements.txt "$mac/tests"
for tool in bash cmp dirname env mkdir; do ln -s "$(command -v $tool)" "$mac/bin"; done
node=$(node --print process.execPath)
cd "$mac"

# stand_in PATH SCRIPT
stand_in() {
  mkdir -p "$(dirname "$1")"
  printf '#!/bin/sh\n%s\n' "$2" >"$1"
  chmod +x "$1"
}

# expect TEXT COMMAND...: with only the stand-ins on PATH, the command prints the text.
expect() {
  local printed
  printed=$(env -i HOME="$mac" PATH="$mac/bin" "${@:2}" 2>&1) || true
  [[ $printed == *"$1"* ]] && return
  printf 'error: expected "%s" from %s, and got:\n%s\n' "$1" "${*:2}" "$printed" >&2
  exit 1
}

stand_in bin/python3 'echo "Python 3.9.6"'
expect "Python 3.10 or later" bash -c 'source scripts/lib/tools.sh && need_python_packages'

# Ubuntu, first for a user without sudo, then for one whom it refuses, and then for one whom it obeys.
with_tools=(bash -euc "source scripts/lib/tools.sh; \$1; echo went on" bash)
stand_in bin/id 'echo 1000'
stand_in bin/apt-get 'echo "apt-get $*"'
stand_in bin/apt-cache 'exit 100'
stand_in bin/python3 "[ \"\$1\" = --version ] && echo Python 3.12.3"
stand_in bin/node false
expect "went on" "${with_tools[@]}" need_fet
expect "try again: python3-venv" "${with_tools[@]}" need_python_packages
stand_in bin/sudo false
expect "went on" "${with_tools[@]}" need_fet
stand_in bin/sudo 'exec "$@"'
expect "recommends python3-venv" "${with_tools[@]}" need_python_packages
expect $'recommends firefox\n' "${with_tools[@]}" need_firefox
expect "recommends chromium-browser" "${with_tools[@]}" need_chromium
stand_in bin/apt-cache 'echo Package: firefox-esr'
expect "recommends firefox-esr" "${with_tools[@]}" need_firefox
rm bin/apt-get

stand_in bin/node "exec '$node' \"\$@\""
stand_in "Applications/Google Chrome.app/Contents/MacOS/Google Chrome" true
stand_in Applications/Firefox.app/Contents/MacOS/firefox true
expect "both found" bash -c 'source scripts/lib/tools.sh && need_chromium && need_firefox && echo both found'

# Older systems have no realpath, and their mktemp has no -p. Their seq ends a list with a separator.
stand_in bin/mktemp "[ \"\$2\" != -p ] && exec '$(command -v mktemp)' \"\$@\""
stand_in bin/seq 'printf 101,102,'
stand_in bin/cargo true
stand_in scripts/build true
stand_in bin/node 'echo "$@"'
stand_in target/release/kicktable 'echo "$@"'
expect "--seeds 101,102 $PWD/a.ctt" scripts/bench --chromium --runs 2 a.ctt
expect "--output target/bench." scripts/bench a.ctt
