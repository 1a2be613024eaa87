#!/usr/bin/env bash
# The command, from the release archive and from `cargo install` of the last commit, solves an
# instance outside the checkout; and the archive's page is the whole of dist/.
set -euo pipefail
cd "$(dirname "$0")/.."
root=$PWD
archive=$(scripts/release)
elsewhere=$(mktemp -d)
trap 'rm -rf "$elsewhere"' EXIT
cp tests/fixtures/evening-school.ctt "$elsewhere"
cd "$elsewhere"

mkdir unpacked
tar -xzf "$archive" -C unpacked --strip-components 1
diff -r "$root/dist" unpacked/page
# No shared target folder: cargo would take what it finds there for a build of this commit.
cargo install --quiet --locked --git "file://$root" kicktable --root installed

for command in unpacked/kicktable installed/bin/kicktable; do
  rm -f solution.sol
  "$command" solve evening-school.ctt --evaluations 200000 --seed 1 --output solution.sol
  "$command" check evening-school.ctt solution.sol
done
