"""What the importers of small tables share: guessing, the check page and saved profiles."""
