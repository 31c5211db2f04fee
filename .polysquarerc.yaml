# /.polysquarerc.yaml
#
# See /LICENSE for Copyright information

exclude: [/example, "*.tsv"] # The example and the tables of words have faults on purpose.
header:
  notice: See /LICENSE for Copyright information
spelling:
  words: [subscrib]
overrides:
  - files: [/src/spelling/grammar, /checks/spelling/wrong-word.ts] # Their strings list words, and show errors.
    blacklist: [file/wrong_word]
  - files: [/docs/renames.md] # Its examples are misspelled names.
    blacklist: [file/identifier_spelling, file/stale_reference]
  - files: [/test, /docs/checks.md, /docs/architecture.md] # The samples have typos on purpose.
    blacklist: [file/string_spelling, file/identifier_spelling, file/wrong_word]
    spelling: { words: [hieght, neccessary] }
