"""Run `hypermol ARGUMENTS -o WHOLE`, then the same into BROKEN, killed ten times on the way.

    python interruptions.py WHOLE BROKEN ARGUMENTS...

Each sitting is a fork of this process, which saves loading the program anew. It signals itself
after a random share of the processor time that the whole run took, so a busy machine changes
nothing. The first three count that time from their start, and the rest from the opening of the job,
since in so short a run the checks alone can outlast it. Prints each sitting's exit status.
"""

import json
import os
import random
import signal
import sys
import time
from contextlib import suppress

from hypermol.cli.app import main
from hypermol.workflow import checkpoints, resuming

SIGNALS = [signal.SIGKILL, signal.SIGTERM, signal.SIGINT] * 3 + [signal.SIGKILL]


def time_from_job(seconds):
    open_job = resuming.open_job

    def open_then_time(*arguments):
        opened = open_job(*arguments)
        signal.setitimer(signal.ITIMER_PROF, seconds)
        return opened

    resuming.open_job = open_then_time


def sitting(arguments, number=0, seconds=0.0, early=True):
    child = os.fork()
    if child:
        return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    status = 1
    try:
        signal.signal(signal.SIGINT, signal.default_int_handler)
        signal.signal(signal.SIGPROF, lambda *_: os.kill(os.getpid(), number))
        if early:
            signal.setitimer(signal.ITIMER_PROF, seconds)
        else:
            time_from_job(seconds)
        main(arguments)
    except SystemExit as ended:
        status = ended.code
    except BaseException:
        sys.excepthook(*sys.exc_info())
    finally:
        os._exit(status)


if __name__ == "__main__":
    whole, broken, *arguments = sys.argv[1:]
    checkpoints._SAVE_EVERY = 0  # a checkpoint after every sweep, as in a large run
    for _ in range(2):  # the first loads the kernels
        start = time.process_time()
        with suppress(SystemExit):
            main([*arguments, "-o", whole, "--overwrite"])
    seconds, rng = time.process_time() - start, random.Random(0)
    arguments += ["-o", broken, "--resume", "--quiet"]
    statuses = [
        sitting(arguments, n, seconds * rng.uniform(0.04, 0.14), early=i < 3)
        for i, n in enumerate(SIGNALS)
    ]
    print(json.dumps([*statuses, sitting(arguments)]))
