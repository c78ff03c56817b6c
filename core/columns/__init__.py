"""Tell which column of a stranger's table holds what, from its header's words and its values."""
