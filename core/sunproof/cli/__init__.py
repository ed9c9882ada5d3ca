"""The command line. Each command is a module here that imports its heavy parts when it runs."""

import errno
import gc
import os
import pkgutil
import sys
import warnings
from collections.abc import Sequence

from cyclopts import App, CycloptsError, Parameter

import sunproof
from sunproof.errors import InputError, PluginError
from sunproof.reports.terminal import one_line, printable, spell_out_what_is_unprintable
from sunproof.units.scales import hide_from_pint

BAD_INPUT = 2
FAULT = 4
INTERRUPTED = 130
PIPE_CLOSED = 141

_COMMANDS = {
    "check": "sunproof.cli.check:check",
    "serve": "sunproof.cli.serve:serve",
    "verify": "sunproof.cli.verify:verify",
    "diff": "sunproof.cli.diff:diff",
    "init": "sunproof.cli.init:init",
    "inspect": "sunproof.cli.inspect:inspect",
    "rules": "sunproof.cli.rules:rules",
    "specimens": "sunproof.cli.specimens:specimens",
    "lint": "sunproof.cli.lint:lint",
    "explain": "sunproof.cli.explain:explain",
    "facts": "sunproof.cli.facts:facts",
    "schema": "sunproof.cli.schema:schema",
    "plugins": "sunproof.cli.plugins:plugins",
    "new-plugin": "sunproof.cli.new_plugin:new_plugin",
    "completion": "sunproof.cli.completion:completion",
}


def application(only: str | None = None) -> App:
    """Return the commands, or the `only` one that will be run. Each returns its exit code."""
    app = App(
        name="sunproof",
        help="Judge a solar-thermal test dossier against a standard, clause by clause.",
        version=sunproof.__version__,
        help_format="plaintext",
        default_parameter=Parameter(negative=()),
        result_action="return_value",
    )
    for position, (name, home) in enumerate(_COMMANDS.items()):
        if only in _COMMANDS and name != only:
            continue
        # Given only its address, a command would be listed in the help without its summary.
        app.command(pkgutil.resolve_name(home), name=name, sort_key=position)
    return app


def run() -> int:
    """Run the command of a process that is Sunproof's alone, and so may be tuned for it."""
    # Start-up makes many objects and no garbage; searching them for cycles costs a fifth of a run.
    gc.set_threshold(500_000)
    # The matrices are tiny, and idle BLAS threads spin on the cores that the file reader needs.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Else pydantic reads the entry points of every installed package, in search of loggers.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    # Where Dask is installed, pint imports it, which takes longer than pint itself.
    hide_from_pint("dask")
    code = main()
    gc.freeze()
    return code


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command. Whatever happens, the user gets a message and an exit code, no traceback."""
    spell_out_what_is_unprintable()
    command = next(iter(sys.argv[1:] if arguments is None else arguments), None)
    try:
        with warnings.catch_warnings():
            warnings.showwarning = lambda message, *_: warn(str(message))
            code = application(command)(arguments, exit_on_error=False, print_error=False)
        sys.stdout.flush()
    except CycloptsError as error:
        return _complain(f"{error}\n  See 'sunproof --help'.", code=BAD_INPUT)
    except InputError as error:
        return _complain(*map(str, error.problems), code=BAD_INPUT)
    except PluginError as error:
        return _complain(str(error), code=FAULT)
    except KeyboardInterrupt:
        return INTERRUPTED
    except Exception as error:
        if _is_closed_pipe(error):
            # Python would complain again when it flushes the closed pipe on its way out.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return PIPE_CLOSED
        if os.environ.get("SUNPROOF_DEBUG"):
            raise
        return _complain(
            f"Sunproof itself faulted: {type(error).__name__}: {error}\n"
            "  Nothing was judged. Set SUNPROOF_DEBUG=1 to see where.",
            code=FAULT,
        )
    return int(code or 0)


def warn(message: str) -> None:
    """Tell the user of something that does not stop the command."""
    print(f"warning: {one_line(message)}", file=sys.stderr)


def _is_closed_pipe(error: Exception) -> bool:
    if isinstance(error, BrokenPipeError):
        return True
    # Windows calls writing to a closed pipe an invalid argument, and names no file.
    invalid = isinstance(error, OSError) and error.errno == errno.EINVAL and not error.filename
    return invalid and sys.platform == "win32"


def _complain(*messages: str, code: int) -> int:
    for message in messages:
        print(f"error: {printable(message)}", file=sys.stderr)
    return code
