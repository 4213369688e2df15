"""OpenTIL's tables."""

from models.opentil.tables.device import DeviceCode
from models.opentil.tables.entries import Entry, EntryCount, ListedEntry, Reader, Tagging
from models.opentil.tables.images import Image, Upload
from models.opentil.tables.sites import Site, Token
from models.opentil.tables.taxonomy import Label, LabelKind, LabelRef

__all__ = [
    "DeviceCode",
    "Entry",
    "EntryCount",
    "Image",
    "Label",
    "LabelKind",
    "LabelRef",
    "ListedEntry",
    "Reader",
    "Site",
    "Tagging",
    "Token",
    "Upload",
]
