#!/usr/bin/env bash
# The command, from the release archive and from `cargo install` of the last commit, solves an
# instance outside the checkout; and the archive's page is the whole of dist/.
set -euo pipefail
cd "$(dirname "$0")/.."
root=$PWD
archive=$(scripts/release)
# Cargo takes what it finds in a target folder for a build of this commit. That is true only if
# nothing has changed since the commit, and it holds every file that the command was built from.
target=()
if [[ -z $(git status --porcelain) ]] &&
  cut -d: -f2- target/release/kicktable.d | xargs git ls-files --error-unmatch &>/dev/null; then
  target=(--target-dir "$root/target")
fi
elsewhere=$(mktemp -d)
trap 'rm -rf "$elsewhere"' EXIT
cp tests/fixtures/evening-school.ctt "$elsewhere"
cd "$elsewhere"

mkdir unpacked
tar -xzf "$archive" -C unpacked --strip-components 1
diff -r "$root/dist" unpacked/page
cargo install --quiet --locked --git "file://$root" kicktable --root installed ${target[@]+"${target[@]}"}

for command in unpacked/kicktable installed/bin/kicktable; do
  rm -f solution.sol
  "$command" solve evening-school.ctt --evaluations 200000 --seed 1 --output solution.sol
  "$command" check evening-school.ctt solution.sol
done
