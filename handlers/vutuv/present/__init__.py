"""Rows as wire models. Where a function takes a `viewer`, None is an anonymous reader."""
