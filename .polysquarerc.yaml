# The example has faults on purpose.
exclude: [/example]
header:
  notice: See /LICENSE for Copyright information
