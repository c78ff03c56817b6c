"""One reader for every table that comes in, and one writer for every table that goes out."""
