#!/bin/sh
# Generates an SDK for each API into sdk/, from the SDK editions of a running server.
set -eu
for api in vutuv everything2 opentil; do
  openapi-generator-cli generate -g go -o "sdk/$api" \
    -i "${TRIPTYCH_URL:-http://127.0.0.1:8000}/openapi/$api.sdk.json" \
    --additional-properties "packageName=$api,withGoMod=false" --global-property apiTests=false
done
