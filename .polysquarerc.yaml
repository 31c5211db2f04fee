# /.polysquarerc.yaml
#
# See /LICENSE for Copyright information

exclude: [/example] # It has faults on purpose.
header:
  notice: See /LICENSE for Copyright information
overrides:
  - files: [/test]
    blacklist: [file/string_spelling] # The samples have typos on purpose.
