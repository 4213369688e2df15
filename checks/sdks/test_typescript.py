"""typescript-fetch converts what it reads. The others only declare types, which tsc holds to."""

import json
import re
from pathlib import Path

from checks.sdks.samples import REQUEST, squeezed

STRICT = ["--strict", "--skipLibCheck", "--target", "es2022", "--module", "nodenext"]


def literals(api, type_of):
    """tsc refuses a literal with a key that its type lacks."""
    return "".join(
        f"export const sample{number}: {type_of(sample)} = {json.dumps(sample.body)};\n"
        for number, sample in enumerate(api.samples)
    )


def test_typescript_fetch_loses_nothing(api, generate, node_tools, run, round_trip, tmp_path):
    sdk = generate("typescript-fetch", api.file, tmp_path / "sdk")
    run(node_tools / "tsc", *STRICT, "--outDir", "built", sdk / "index.ts", cwd=tmp_path)
    round_trip("node", Path(__file__).parent / "typescript/round-trip.cjs", tmp_path / "built")


def test_hey_api_has_a_type_for_every_key(api, node_tools, run, tmp_path):
    run(node_tools / "openapi-ts", "-i", api.file, "-o", tmp_path / "sdk", cwd=tmp_path)
    declared = re.findall(r"export type (\w+)", (tmp_path / "sdk/types.gen.ts").read_text())
    names = {squeezed(name): name for name in declared}

    def type_of(sample):
        if sample.status == REQUEST:
            return f"sdk.{names[squeezed(sample.operation) + 'data']}['body']"
        kind = "responses" if sample.status < 300 else "errors"
        return f"sdk.{names[squeezed(sample.operation) + kind]}[{sample.status}]"

    source = 'import type * as sdk from "./sdk/index.js";\n' + literals(api, type_of)
    (tmp_path / "samples.ts").write_text(source)
    run(node_tools / "tsc", *STRICT, "--noEmit", "samples.ts", cwd=tmp_path)


def test_openapi_typescript_has_a_type_for_every_key(api, node_tools, run, tmp_path):
    run(node_tools / "openapi-typescript", api.file, "-o", tmp_path / "sdk.d.ts", cwd=tmp_path)

    def type_of(sample):
        operation = f"operations['{sample.operation}']"
        holder = f"{operation}['responses'][{sample.status}]"
        if sample.status == REQUEST:
            holder = f"NonNullable<{operation}['requestBody']>"
        return f"{holder}['content']['{sample.media_type}']"

    source = 'import type { operations } from "./sdk.js";\n' + literals(api, type_of)
    (tmp_path / "samples.ts").write_text(source)
    run(node_tools / "tsc", *STRICT, "--noEmit", "samples.ts", cwd=tmp_path)
