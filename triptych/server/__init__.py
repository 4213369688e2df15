"""The ASGI application and the path of a request. Nothing here names an API."""

import warnings

# Connexion imports Starlette's test client, which warns every operator about a library of tests.
warnings.filterwarnings("ignore", module="connexion")
