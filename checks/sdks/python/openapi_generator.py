"""Reads each case with openapi-generator's Python SDK and writes it back."""

import json
import sys
from pathlib import Path

from openapi_client import ApiClient, models

MODELS = {name.lower(): model for name, model in vars(models).items() if isinstance(model, type)}


def round_trip(model, value, request):
    try:
        # A caller builds a request from plain values, and the client reads an answer by from_dict.
        instance = MODELS[model](**value) if request else MODELS[model].from_dict(value)
        return {"value": CLIENT.sanitize_for_serialization(instance)}
    except ValueError as error:
        return {"error": str(error)}


CLIENT = ApiClient()
cases = json.loads(Path(sys.argv[1]).read_bytes())
Path(sys.argv[2]).write_text(json.dumps([round_trip(**case) for case in cases]))
