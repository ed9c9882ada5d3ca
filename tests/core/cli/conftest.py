import pytest

from sunproof.cli import main


@pytest.fixture
def sunproof_says(capsys, tmp_path, monkeypatch):
    """Run a command in an empty folder. Return its exit code, and its words on one line."""
    monkeypatch.chdir(tmp_path)

    def command(*arguments):
        code = main([str(argument) for argument in arguments])
        return code, " ".join("".join(capsys.readouterr()).split())

    return command
