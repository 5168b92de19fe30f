"""The command line, as `python -m obbo` or `obbo`. Functions run in this interpreter, or in OBBO_PYTHON."""

import os
import subprocess
import sys

from obbo._process import launcher


def main() -> None:
    words, environment = launcher()
    if os.name == "posix":
        os.execvpe(words[0], [*words, *sys.argv[1:]], environment)
    sys.exit(subprocess.call([*words, *sys.argv[1:]], env=environment))


if __name__ == "__main__":
    main()
