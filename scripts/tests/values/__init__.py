"""Compares the columns, keys, conversions and texts of rdecimal.h with Python's, for the settings in the environment."""
