"""Compares the columns, keys, conversions, functions and texts of rdecimal.h with Python's, for the settings in the environment."""
