"""Where pictures and zips lie in the file store."""

# A seed's picture, which is drawn when it is asked for and so has no file.
BLANK_PICTURE = "blank.png"


def picture(name: str) -> str:
    return f"everything2/pictures/{name}"


def pictures(*names: str | None) -> list[str]:
    """Of those that have a file."""
    return [picture(name) for name in names if name and name != BLANK_PICTURE]


def download(token_digest: str) -> str:
    return f"everything2/backups/{token_digest}.zip"
