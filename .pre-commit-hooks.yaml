# /.pre-commit-hooks.yaml
#
# See /LICENSE for Copyright information

- id: polysquare-lint
  name: polysquare-lint
  description: Checks spelling, white space and headers.
  entry: polysquare-lint --hook
  language: node
  types: [text]
  # One process reads the project's vocabulary once, and leaves one record for --undo.
  require_serial: true
  exclude: (?:\.lock|[.-]lock\.(?:json|yaml)|go\.sum|[.-]min\.(?:js|css)|\.map|\.svg)$

- id: polysquare-lint-commit-msg
  name: polysquare-lint (commit message)
  description: Checks the spelling of the commit message.
  entry: polysquare-lint --hook
  language: node
  stages: [commit-msg]
