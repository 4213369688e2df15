"""The styles, scripts and pictures that pages load."""

from pathlib import Path

from triptych.refusals import NotFound
from triptych.server.call import Call
from triptych.server.http import Reply
from triptych.server.pages import HTML, Page

_TYPES = {
    "css": "text/css; charset=utf-8",
    "html": HTML,
    "js": "text/javascript; charset=utf-8",
    "svg": "image/svg+xml",
}


def served_folder(path: str, folder: Path) -> Page:
    """Each of the folder's files, by its name below `path`."""
    files = {file.name: file for file in folder.iterdir()}

    def asset(call: Call[None], name: str) -> Reply:
        if name not in files:
            raise NotFound
        return Reply(
            files[name].read_bytes(),
            headers={"Cache-Control": "public, max-age=3600"},
            content_type=_TYPES[name.rpartition(".")[2]],
        )

    return Page(f"{path}/{{name}}", asset)


PAGES = [served_folder("/docs/static", Path(__file__).parent.with_name("static"))]
