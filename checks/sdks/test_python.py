import sys
from pathlib import Path

from checks.sdks.samples import REQUEST
from triptych.kit.spec import documents
from triptych.kit.spec.example_requests import as_text, example_of

PROGRAMS = Path(__file__).parent / "python"


def plain_call(operation):
    """The operation's examples as `arguments`, and as the `value` that the SDK should send."""
    shown = [one for one in operation.get("parameters", ()) if example_of(one) is not None]
    arguments = {parameter["name"]: example_of(parameter) for parameter in shown}
    queried = [parameter["name"] for parameter in shown if parameter["in"] == "query"]
    value = {"query": {name: as_text(arguments[name]) for name in queried}}
    content = operation.get("requestBody", {}).get("content", {})
    for media_type, body in list(content.items())[:1]:
        if media_type == "application/json":
            value["body"] = example_of(body)
        elif "form" in media_type:
            arguments |= example_of(body)
        else:
            arguments["body"] = "harbour.jpg"
    return {"model": operation["operationId"], "arguments": arguments, "value": value}


def test_openapi_generator_loses_nothing_and_takes_plain_values(
    api, generate, round_trip, tmp_path
):
    sdk = generate("python", api.file, tmp_path / "sdk")
    round_trip(sys.executable, PROGRAMS / "openapi_generator.py", PYTHONPATH=str(sdk))
    operations = [operation for _, _, operation in documents.operations(api.document)]
    cases = [plain_call(operation) for operation in documents.resolve(operations, api.document)]
    program = PROGRAMS / "requests_of_plain_values.py"
    (tmp_path / "harbour.jpg").write_text("The examples' picture.")
    round_trip(sys.executable, program, cases=cases, cwd=tmp_path, PYTHONPATH=str(sdk))


def test_openapi_python_client_loses_nothing(api, python_client, round_trip, tmp_path):
    python_client(api.file, tmp_path / "sdk")
    cases = [
        {"model": sample.operation, "status": sample.status, "value": sample.body}
        for sample in api.samples
        if sample.status != REQUEST
    ]
    program = PROGRAMS / "python_client.py"
    round_trip(sys.executable, program, cases=cases, cwd=tmp_path, PYTHONPATH=str(tmp_path))
