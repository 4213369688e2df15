#!/bin/sh
# Generates an SDK for each API into sdk/, from the SDK editions of a running server.
set -eu
mkdir -p sdk
touch sdk/__init__.py
for api in vutuv everything2 opentil; do
  openapi-python-client generate --url "${TRIPTYCH_URL:-http://127.0.0.1:8000}/openapi/$api.sdk.json" \
    --meta none --output-path "sdk/$api" --overwrite --fail-on-warning
done
