"""A form that is sent again by a reload, Back or a double click is stored once."""
