import re
import subprocess

from tests.support.servers import CONTROL_TOKEN
from triptych import APIS
from triptych.cli import startup
from triptych.kit.settings import Settings

DEMO_TOKEN = "til_de300000000000000000000000000001"


def test_the_demo_prints_commands_that_work_and_keeps_what_is_written(launch):
    server = launch("--demo")
    lines = re.findall(r"(?m)^ +(curl .*)", server.output)
    assert len(lines) == len(APIS)
    for line in lines:
        subprocess.run(f"{line} --fail --silent --noproxy '*'", shell=True, check=True)
    assert "WARNING" not in server.output
    body = {"entry": {"title": "Kept", "content": "Still here", "published": True}}
    server.client(token=DEMO_TOKEN).post("/api/v1/entries", json=body)
    server.stop()
    assert "Still here" in launch("--demo").client().get("/@mei/kept").text


def test_a_plain_server_has_no_accounts_and_no_control_api(launch, command):
    server = launch()
    assert server.client(token=DEMO_TOKEN).get("/api/v1/site").status_code == 401
    control = server.client(token=CONTROL_TOKEN, checked=False)
    assert control.post("/_control/reset").status_code == 404
    assert len(command("account", "list").out.splitlines()) == 1


def test_a_sandbox_with_two_workers_loads_a_seed_and_prints_its_tokens(launch, tmp_path):
    seed = tmp_path / "seed.yaml"
    seed.write_text("opentil: {sites: [{username: mei, tokens: [{}]}]}")
    variables = {"TRIPTYCH_CONTROL_TOKEN": "", "TRIPTYCH_WORKERS": "2"}
    server = launch("--sandbox", "--seed", seed, variables=variables)
    printed = dict(re.findall(r"(?m)^(Control token|Token for mei): (\S+)", server.output))
    control = server.client(token=printed["Control token"])
    assert control.post("/_control/clock", json={"now": "2040-01-01T00:00:00Z"}).is_success
    for n in range(6):  # A new connection each, so that both workers get some.
        mei = server.client(token=printed["Token for mei"])
        entry = mei.post("/api/v1/entries", json={"entry": {"content": f"{n}"}}).json()
        assert entry["created_at"].startswith("2040")


def test_urls_come_from_the_public_url_and_never_from_the_host_header(start):
    server = start(public_url="https://til.example.org")
    server.load_demo("opentil")
    mei = server.client(token=DEMO_TOKEN, headers={"Host": "other.example.org"})
    assert mei.get("/api/v1/site").json()["public_url"] == "https://til.example.org/@mei"


def test_demo_data_beyond_loopback_warns_even_without_the_flag(tmp_path, capsys):
    for demo in (True, False):
        started = startup.prepare(Settings(data_dir=str(tmp_path), sandbox=True, demo=demo))
        startup.announce(started, "0.0.0.0", show_token=False)
        started.service.close()
        assert "WARNING" in capsys.readouterr().err
