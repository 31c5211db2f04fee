# /.polysquarerc.yaml
#
# See /LICENSE for Copyright information

exclude: [/example, "*.tsv"] # The example and the tables of words have faults on purpose.
header:
  notice: See /LICENSE for Copyright information
spelling:
  words: [subscrib]
overrides:
  - files: [/test, /docs/checks.md] # The samples have typos on purpose.
    blacklist: [file/string_spelling, file/identifier_spelling]
    spelling: { words: [hieght, neccessary] }
