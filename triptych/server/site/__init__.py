"""The service's own pages: home, the documents, their reference pages and what those load."""

from triptych.server.site import assets, downloads, reference

# The assets come first, or `/docs/static/…` would be taken for a page of a reference.
PAGES = [*assets.PAGES, *reference.PAGES, *downloads.PAGES]
