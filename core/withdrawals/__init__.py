"""The one way to take back a record that was entered by mistake."""
