from datetime import datetime

from sqlmodel import Field

from models.columns import FRESH_IDS, choice, reference, serial
from models.opentil.generated.wire import ImageType
from models.table import Table


class Image(Table, table=True):
    __tablename__ = "opentil_images"
    __table_args__ = (FRESH_IDS,)

    id: int = serial()
    site_id: int = reference("opentil_sites.id")
    key: str = Field(unique=True)  # Random, since whoever has the URL may see the image.
    content_type: ImageType = choice()
    byte_size: int
    width: int
    height: int
    description: str | None = None
    created_at: datetime


class Upload(Table, table=True):
    __tablename__ = "opentil_uploads"

    signed_id: str = Field(primary_key=True)
    site_id: int = reference("opentil_sites.id", index=True)
    byte_size: int
    checksum: str
    received: bool = False
    image_id: int | None = reference("opentil_images.id", optional=True)
    expires_at: datetime
