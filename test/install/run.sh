#!/usr/bin/env bash
# Installs the package outside the checkout, from its tarball or (with "git") from the last commit, and tests it there.
set -euo pipefail
cd "$(dirname "$0")/../.."
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

if [[ ${1:-} == git ]]; then
  source="git+file://$PWD"
else
  source="$folder/$(npm pack --silent --pack-destination "$folder")"
fi
echo '{ "private": true, "scarfSettings": { "enabled": false } }' >"$folder/package.json"
(cd "$folder" && SCARF_ANALYTICS=false npm install --no-audit --no-fund "$source")

TARIFBUCH_INSTALLED_IN=$folder npx --no -- jest -c test/jest.config.js --selectProjects install
