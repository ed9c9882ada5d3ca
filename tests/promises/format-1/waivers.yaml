format: 1
waivers:
  - rule: calm-wind
    reason: The wind was only a little too strong.
    granted_by: Certification board
    expires: 2027-06-30
    dossier: A dossier in format 1
    ruleset: purchasing
    test: efficiency
