"""Reads JMA's workbook of code tables into denbun's tables. scripts/update-codetables runs it."""
