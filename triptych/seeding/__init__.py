"""Reads seed documents and loads them."""
