import sys
from pathlib import Path

from checks.sdks.samples import REQUEST

PROGRAMS = Path(__file__).parent / "python"


def test_openapi_generator_loses_nothing(api, generate, round_trip, tmp_path):
    sdk = generate("python", api.file, tmp_path / "sdk")
    round_trip(sys.executable, PROGRAMS / "openapi_generator.py", PYTHONPATH=str(sdk))


def test_openapi_python_client_loses_nothing(api, python_client, round_trip, tmp_path):
    python_client(api.file, tmp_path / "sdk")
    cases = [
        {"model": sample.operation, "status": sample.status, "value": sample.body}
        for sample in api.samples
        if sample.status != REQUEST
    ]
    program = PROGRAMS / "python_client.py"
    round_trip(sys.executable, program, cases=cases, cwd=tmp_path, PYTHONPATH=str(tmp_path))
