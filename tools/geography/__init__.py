"""Computes the tables in geography/ from JMA's shapes, code tables and samples."""
