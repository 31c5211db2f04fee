# /packaging/polysquare_lint.py
#
# See /LICENSE for Copyright information
"""Starts the executable under the name of one of the Python linter's commands."""

import os
import subprocess
import sys


def main() -> None:
    """Run the executable that pip has put beside this launcher."""
    folder, launcher = os.path.split(os.path.realpath(sys.argv[0]))
    arguments = [os.path.splitext(launcher)[0]] + sys.argv[1:]
    if os.name != "nt":
        os.execv(os.path.join(folder, "polysquare-lint"), arguments)
    # Windows cannot replace a process.
    program = os.path.join(folder, "polysquare-lint.exe")
    sys.exit(subprocess.call(arguments, executable=program))
