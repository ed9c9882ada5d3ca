"""The page that `sunproof serve` opens. It shows what the engine finds, and judges nothing itself.

server, guard, workspace, inbox, worker     the web process, which never parses a dossier
desk and the rest                           the worker process, which holds the open dossier
static/                                     the page
"""
