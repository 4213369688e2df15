"""The ids of the built-in nodes that rules refer to. A migration creates the nodes."""

from models.everything2.tables import DraftStatus, NodeType, SuspensionType

LAST_ID = 2_200_000

GUEST_USER = 779713
COOL_MAN_EDDIE = 839239
EDB = 373113
KLAPROTH = 952215
VIRGIL = 1080927
EVERYONE = 373682
WEBSTER_1913 = 176726
GIANT_TEDDY_BEAR = 1527919
CONTENT_SALVAGE = 2199999
FIERY_TEDDY_BEAR = 2200000

GODS = 114
CONTENT_EDITORS = 923653
CHANOPS = 1969185
EDEV = 838015
CLIENTDEV = 1199641
E2DOCS = 1882128
CST_GROUP = 2199998

LEDE = 1795854

DEFINITION = 177599

NODE_TYPES: dict[NodeType, int] = {
    "nodetype": 1,
    "document": 3,
    "nodelet": 9,
    "superdoc": 14,
    "user": 15,
    "usergroup": 16,
    "e2node": 116,
    "writeup": 117,
    "writeuptype": 118,
    "room": 545241,
    "sustype": 1399991,
    "category": 1522375,
    "e2poll": 1685242,
    "notification": 1930710,
    "draft": 2035430,
    "publication_status": 2199997,
}
DRAFT_STATUSES: dict[DraftStatus, int] = {
    "public": 2035424,
    "private": 2035425,
    "shared": 2035426,
    "findable": 2035427,
    "review": 2045477,
    "removed": 2045920,
    "insured": 2047076,
    "nuked": 2047878,
}
SUSPENSION_TYPES: dict[SuspensionType, int] = {
    "chat": 1877740,
    "room": 2051262,
    "topic": 1875017,
    "changeroom": 2116318,
    "vote": 1399994,
    "cool": 1399996,
    "writeup": 1877739,
    "homenodepic": 1400005,
    "email": 1948205,
}


def includes(node_id: int) -> bool:
    return node_id <= LAST_ID
