#!/usr/bin/python3
"""Usage: validate_xmlschema.py SCHEMA FILE. Gives the verdict of Debian's python3-xmlschema as the exit status."""
import sys

import xmlschema

sys.exit(0 if xmlschema.XMLSchema(sys.argv[1], validation="lax").is_valid(sys.argv[2]) else 1)
