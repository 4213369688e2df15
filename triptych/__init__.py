"""Three web APIs, served from their OpenAPI documents."""

__version__ = "0.1.0"

# Where two APIs could claim a page's path, the earlier one gets it.
APIS = ("opentil", "everything2", "vutuv")
CONTROL = "control"
DOCUMENTS = (*APIS, CONTROL)
