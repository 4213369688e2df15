"""Builds with Debian's libraries, the generator's own Jackson, and the stand-ins in java/."""

import os
import re
import subprocess
from pathlib import Path

import pytest

from checks.sdks.conftest import JAR, QUICK_JVM
from checks.sdks.samples import squeezed
from triptych.kit.spec import documents

PROGRAMS = Path(__file__).parent / "java"
DEBIAN = "gson jsr305 geronimo-annotation-1.3-spec httpclient httpcore httpmime okhttp okio"
LIBRARIES = [*(f"/usr/share/java/{name}.jar" for name in DEBIAN.split()), str(JAR)]
JAVAC = ["javac", *(f"-J{option}" for option in QUICK_JVM), "-encoding", "UTF-8", "-proc:none"]
# These need OkHttp 4 or Apache Oltu, which Debian lacks. Nothing in them depends on a schema.
TRANSPORT = {"ApiClient", "OAuthOkHttpClient", "RetryingOAuth"}


@pytest.fixture
def build_and_run(api, run, round_trip, tmp_path):
    def build_and_run(sdk, sources, mapper):
        classes = os.pathsep.join([str(tmp_path / "classes"), *LIBRARIES])
        ours = [*PROGRAMS.glob("*.java"), *(PROGRAMS / mapper).glob("*.java")]
        run(*JAVAC, "-cp", classes, "-d", tmp_path / "classes", *sources, *ours)
        names = {squeezed(file.stem): file.stem for file in sdk.rglob("model/*.java")}
        cases = [case | {"model": names[case["model"]]} for case in api.cases]
        round_trip("java", *QUICK_JVM, "-cp", classes, "RoundTrip", cases=cases)
        return classes

    return build_and_run


def test_the_native_library_compiles_and_loses_nothing(api, generate, build_and_run, tmp_path):
    sdk = generate("java", api.file, tmp_path / "sdk", "--library", "native") / "src/main"
    build_and_run(sdk, sdk.rglob("*.java"), "jackson")


def test_the_default_library_compiles_and_loses_nothing(api, generate, build_and_run, tmp_path):
    sdk = generate("java", api.file, tmp_path / "sdk") / "src/main/java/org/openapitools/client"
    mapping = [*sdk.glob("model/*.java"), sdk / "JSON.java", sdk / "ApiException.java"]
    classes = build_and_run(sdk, mapping, "gson")

    # javac checks every file before it gives up, so this covers the operations too.
    rest = set(sdk.rglob("*.java")) - set(mapping)
    command = [*JAVAC, "-Xmaxerrs", "9999", "-cp", classes, "-d", tmp_path / "rest", *rest]
    log = subprocess.run(command, capture_output=True, text=True, timeout=900).stderr
    assert set(re.findall(r"(\w+)\.java:\d+: error", log)) <= TRANSPORT, log

    source = "".join(file.read_text() for file in sdk.glob("api/*.java"))
    methods = {squeezed(name) for name in re.findall(r"public .* (\w+)WithHttpInfo\(", source)}
    assert methods == {
        squeezed(op["operationId"]) for _, _, op in documents.operations(api.document)
    }
