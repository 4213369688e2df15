"""The inspector's template, scripts and styles. Only a sandbox serves them."""

from pathlib import Path

from triptych.server.site.assets import served_folder

PAGES = [served_folder("/docs/inspector", Path(__file__).with_name("static"))]
