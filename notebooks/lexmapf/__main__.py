"""The `lexmapf` command."""

import os
import subprocess
import sys

from lexmapf._java import SetupError
from lexmapf._launcher import command_line, environment


def main() -> None:
    terminal = sys.stderr.isatty() and os.environ.get("TERM", "dumb") != "dumb"
    try:
        command = command_line(sys.argv[1:], terminal=terminal)
    except SetupError as error:
        sys.exit(f"lexmapf: {error}")
    if sys.platform == "win32":  # There, exec returns to the shell at once.
        sys.exit(subprocess.call(command, env=environment()))
    os.execve(command[0], command, environment())


if __name__ == "__main__":
    main()
