"""The audio that Sextant takes, and how much of it."""

from datetime import timedelta

AUDIO_SUFFIXES = frozenset({".wav", ".mp3", ".m4a", ".wma", ".ogg", ".oga", ".opus"})

# FFmpeg's names for them. It knows hundreds more, among them playlists that open other files.
CONTAINERS = ("wav", "mp3", "mov", "asf", "ogg")

LARGEST_FILE = 500 * 1024 * 1024
LONGEST_HOURS = 2
LONGEST_RECORDING = timedelta(hours=LONGEST_HOURS)
