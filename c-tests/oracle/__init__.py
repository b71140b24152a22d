"""Decides what is right when rdecimal and decNumber disagree, using neither of them."""
