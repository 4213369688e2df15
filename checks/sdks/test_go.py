import re
from pathlib import Path

from checks.sdks.samples import squeezed


def test_the_sdk_compiles_and_loses_nothing(api, generate, go, round_trip, tmp_path):
    program = tmp_path / "src/roundtrip"
    sdk = generate("go", api.file, program / "sdk")
    source = "".join(file.read_text() for file in sdk.glob("model_*.go"))
    names = re.findall(r"(?m)^type (\w+) struct", source)
    entries = "".join(f'"{squeezed(name)}": reflect.TypeOf(sdk.{name}{{}}),\n' for name in names)
    template = (Path(__file__).parent / "go/main.go").read_text()
    (program / "main.go").write_text(template.replace("// MODELS\n", entries))
    round_trip("go", "run", ".", cwd=program, **go(tmp_path))
