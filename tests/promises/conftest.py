# Those plugins have tests of their own, which run once the plugins are installed.
collect_ignore = ["plugins-1.0"]
