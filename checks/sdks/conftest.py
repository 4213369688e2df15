import json
import re
import sys
from importlib.resources import files
from pathlib import Path

import pytest

from checks.sdks import recording, samples
from tests.support import servers
from triptych import DOCUMENTS

JAR = files("openapi_generator_cli") / "openapi-generator.jar"
# These runs are short, so the JVM's optimising compiler would only compete with them.
QUICK_JVM = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"]
# Warnings that no document could avoid, or only by renaming a released field.
HARMLESS = re.compile(
    r"Failed to get the schema name: null"
    r"|(type|Index) \(reserved word\) cannot be used as (parameter|model) name"
)


class Api:
    """An SDK edition, and the bodies that an SDK made of it must handle."""

    def __init__(self, server, name, folder):
        self.name = name
        self.file = folder / f"{name}.json"
        self.file.write_bytes(server.client().get(f"/openapi/{name}.sdk.json").content)
        self.document = json.loads(self.file.read_bytes())
        self.answers = recording.record(server, name, self.document)
        self.samples = samples.collect(self.document, self.answers)
        self.cases = samples.by_model(self.document, self.samples)


@pytest.fixture(scope="session", params=DOCUMENTS)
def api(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp(request.param)
    with servers.on_thread(folder / "data", demo=True, rate_limits=False) as server:
        return Api(server, request.param, folder)


@pytest.fixture(scope="session")
def generate(run):
    """Runs openapi-generator. It leaves out the SDK's own tests and manual, which cost time."""

    def generate(generator, document, folder, *options, tolerated=HARMLESS):
        parts = "apiTests=false,modelTests=false,apiDocs=false,modelDocs=false"
        log = run(
            *("java", *QUICK_JVM, "-jar", JAR, "generate", "--global-property", parts),
            *("-g", generator, "-i", document, "-o", folder, *options),
        )
        warnings = re.findall(r".*\] (?:WARN|ERROR)\b.*", log)
        assert [warning for warning in warnings if not tolerated.search(warning)] == []
        return Path(folder)

    return generate


@pytest.fixture
def round_trip(run, api, tmp_path):
    """Gives a program the cases in one file, and holds to them what it writes in another.

    For each case it writes `{"value": …}` as the SDK wrote it back, or `{"error": …}`.
    """

    def round_trip(*command, cases=api.cases, **options):
        given, written = tmp_path / "cases.json", tmp_path / "results.json"
        given.write_text(json.dumps(cases))
        run(*command, given, written, **options)
        problems = {
            f"{case['model']}{problem}"
            for case, result in zip(cases, json.loads(written.read_bytes()), strict=True)
            for problem in (
                [f": {result['error']:.300}"]
                if "error" in result
                else samples.losses(case["value"], result["value"])
            )
        }
        assert cases
        assert not problems, "\n".join(sorted(problems))

    return round_trip


@pytest.fixture(scope="session")
def python_client(run, tmp_path_factory):
    """Runs openapi-python-client. It needs an older httpx than ours, and so a venv of its own."""
    venv = tmp_path_factory.mktemp("venv")
    run(sys.executable, "-m", "venv", venv)
    pins = servers.ROOT / "examples/python/requirements.txt"
    run(venv / "bin/pip", "install", "-c", pins, "openapi-python-client")
    return lambda document, folder: run(
        *("openapi-python-client", "generate", "--meta", "none", "--fail-on-warning"),
        *("--path", document, "--output-path", folder),
        path=venv / "bin",
    )
