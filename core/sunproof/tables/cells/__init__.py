"""What the text of a cell says: its kind, its number, its time. Every stage may ask."""
