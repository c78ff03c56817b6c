from dispatch.recordings.services.adding import add_recording
from dispatch.recordings.services.pairing import match_waiting

__all__ = ["add_recording", "match_waiting"]
