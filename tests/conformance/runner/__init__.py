"""Runs the conformance suite; see docs/conformance.md."""
