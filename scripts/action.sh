#!/usr/bin/env bash
# /scripts/action.sh
#
# The body of the GitHub Action. action.yml describes its inputs.
#
# See /LICENSE for Copyright information

set -euo pipefail
cache=$RUNNER_TEMP/polysquare-lint
entry=node_modules/polysquare-lint/dist/polysquare-lint.cjs

# The project's own copy gives the findings that its developers see.
if [ -f "$entry" ]; then
  linter=$entry
elif [ -f "$GITHUB_WORKSPACE/$entry" ]; then
  linter=$GITHUB_WORKSPACE/$entry
else
  # A build takes a minute, so it is kept with the stamps, under a checksum of its sources.
  version=$(cd "$GITHUB_ACTION_PATH" && find package*.json checks data scripts src bench -type f | sort | xargs cat | cksum)
  tool=$cache/tool-${version%% *}
  linter=$tool/$entry
  if [ ! -f "$linter" ]; then
    rm -rf "$cache"/tool-*
    npm install --prefix "$tool" --install-links --no-save --no-audit --no-fund "$GITHUB_ACTION_PATH"
  fi
fi

arguments=(--format github --stamp-file-path "$cache/stamps")

add_lines() {
  while IFS= read -r line; do
    line=${line%$'\r'}
    if [ -n "$line" ]; then arguments+=("$line"); fi
  done <<<"$1"
}

if [ -n "${INPUT_SINCE:-}" ]; then arguments+=("--since=$INPUT_SINCE"); fi
add_lines "${INPUT_ARGS:-}"
arguments+=(--)
add_lines "${INPUT_PATHS:-}"
exec node "$linter" "${arguments[@]}"
