"""The service's own pages: home, the documents, their reference pages and what those load."""

from triptych.server.site import assets, diagrams, downloads, reference

PAGES = [*reference.PAGES, *assets.PAGES, *diagrams.PAGES, *downloads.PAGES]
