"""A plugin whose method ends the process that runs it."""

import os
import sys

from sunproof.hooks import hookimpl
from sunproof.plugin import Facts, Method, Model


class Ending(Model):
    politely: bool = False


class Fatal(Method[Model, Ending, Facts]):
    title = "The end"
    whole_dossier = True

    def calculate(self, test, settings, context):
        if settings.politely:
            sys.exit(0)
        os._exit(9)


@hookimpl
def sunproof_methods():
    return {"fatal": Fatal}
