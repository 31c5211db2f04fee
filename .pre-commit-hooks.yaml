# /.pre-commit-hooks.yaml
#
# See /LICENSE for Copyright information

- id: polysquare-lint
  name: polysquare-lint
  description: Checks spelling, white space and headers.
  entry: polysquare-lint --hook
  language: node
  # Without this list, pre-commit would hand it the commit message too. These names need version 3.2.
  stages: [pre-commit, pre-merge-commit, pre-push, manual]
  minimum_pre_commit_version: 3.2.0
  # One process reads the project's vocabulary once, and leaves one record for --undo.
  require_serial: true

- id: polysquare-lint-commit-msg
  name: polysquare-lint (commit message)
  description: Checks the spelling of the commit message.
  entry: polysquare-lint --hook
  language: node
  stages: [commit-msg]
