"""Two entries on a center's list that are one person."""
