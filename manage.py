#!/usr/bin/env python
from sextant.cli import main

if __name__ == "__main__":
    main()
