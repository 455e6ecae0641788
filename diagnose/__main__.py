"""The `diagnose` program."""

import gc
import os

_OBJECTS_BETWEEN_COLLECTIONS = 200_000  # the default of 700 costs start-up a tenth of its time


def start() -> None:
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    from diagnose.cli import main

    try:
        main()
    except SystemExit as leaving:
        if leaving.code == 0:  # all is flushed and closed; unloading modules would only add to the wait
            os._exit(0)
        raise


if __name__ == "__main__":
    start()
