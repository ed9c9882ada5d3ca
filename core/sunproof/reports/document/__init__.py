"""The content of a written report, as plain text. The HTML and PDF templates lay it out."""
