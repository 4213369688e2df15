"""The nodes that a user keeps on their page."""

from datetime import datetime

from models.everything2.tables import Bookmark, NodeHead
from triptych.everything2.core import builtin, switches
from triptych.everything2.talk import delivery
from triptych.kit.db.transaction import Db
from triptych.kit.errors import NotAllowed


class BarredFromBookmarks(NotAllowed):
    pass


def toggle(db: Db, user_id: int, node: NodeHead, now: datetime) -> bool:
    """Returns whether it is bookmarked now. A bookmark may be removed even from a barred node."""
    if bookmark := db.get(Bookmark, user_id, node.id):
        db.delete(bookmark)
        return False
    if switches.is_barred(db, node, "bookmark"):
        raise BarredFromBookmarks
    db.insert(Bookmark, user_id=user_id, node_id=node.id)
    if node.type == "writeup" and node.author_id != user_id:
        text = f"Somebody has bookmarked your writeup [{node.title}]."
        delivery.tell_author(db, builtin.COOL_MAN_EDDIE, node.author_id, "bookmarked", text, now)
    return True
