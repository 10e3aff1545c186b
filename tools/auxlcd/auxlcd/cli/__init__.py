# SPDX-License-Identifier: GPL-2.0-only
"""The auxlcd command. See auxlcd(1)."""

import os
import signal
import sys
from collections.abc import Sequence
from typing import Optional

from ..errors import Error
from .arguments import parse
from .streams import warn


def main(arguments: Optional[Sequence[str]] = None) -> int:
    options = parse(sys.argv[1:] if arguments is None else list(arguments))
    # Unwind, so that settings are restored and commands are stopped.
    for signum in (signal.SIGTERM, signal.SIGHUP):
        if signal.getsignal(signum) != signal.SIG_IGN:
            signal.signal(signum, lambda signum, _: sys.exit(128 + signum))
    try:
        options.action(options)
    except Error as error:
        warn(error)
        return 1
    except ValueError as error:
        warn(error)
        return 2
    except BrokenPipeError:
        # Otherwise Python reports it again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 128 + signal.SIGPIPE
    except OSError as error:
        name = f"{error.filename}: " if error.filename else ""
        warn(f"{name}{error.strerror}")
        return 2
    except KeyboardInterrupt:
        return 128 + signal.SIGINT
    return 0
