"""What `core.columns` needs to know about calls: their fields, values and order of events."""
