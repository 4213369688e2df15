"""A public page's JSON document, written out in its other formats."""
