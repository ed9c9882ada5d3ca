"""`sunproof completion`."""

from typing import Literal


def completion(shell: Literal["bash", "zsh", "fish"], /) -> int:
    """Print a script that completes commands and options in a shell.

    For bash, add this line to ~/.bashrc: source <(sunproof completion bash)

    Parameters
    ----------
    shell
        The shell to write it for.
    """
    from sunproof.cli import application

    print(application().generate_completion(shell=shell))
    return 0
