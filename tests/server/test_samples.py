"""Runs the Python samples. checks/browser/test_samples.py runs the other languages too."""

import pytest

from tests.support import reference, servers
from triptych import DOCUMENTS
from triptych.kit.spec import documents
from triptych.server.dialect import demos


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    with servers.on_thread(tmp_path_factory.mktemp("demo"), demo=True) as server:
        yield server


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Runs a sample, and gives the answer that it got."""

    def run(source):
        exec(source, names := {})
        return names["response"]

    monkeypatch.chdir(reference.save_picture(tmp_path).parent)
    monkeypatch.setenv("NO_PROXY", "*")
    return run


def published_samples(server, file):
    document = server.client().get(f"/openapi/{file}.json").json()
    return {
        operation["operationId"]: {
            each["label"]: each["source"] for each in operation["x-codeSamples"]
        }
        for _, _, operation in documents.operations(document)
    }


@pytest.mark.parametrize("place", reference.KINDS_OF_REQUEST)
def test_a_sample_of_the_page_runs_as_it_is(demo, run, place, capsys):
    status, words = reference.KINDS_OF_REQUEST[place]
    assert run(reference.samples(demo, place)[1]).status_code == status
    assert words in capsys.readouterr().out


@pytest.mark.parametrize("name", DOCUMENTS)
def test_each_published_operation_has_samples_without_a_credential(demo, name):
    for operation_id, samples in published_samples(demo, f"{name}.sdk").items():
        assert list(samples) == ["curl", "Python", "JavaScript"]
        compile(samples["Python"], operation_id, "exec")
        assert "Bearer til_" not in samples["curl"]
        assert "Bearer vutuv_" not in samples["curl"]


def test_a_published_sample_reads_its_token_from_the_environment(demo, run, monkeypatch):
    monkeypatch.setenv("OPENTIL_TOKEN", demos(demo.url)["opentil"].tokens["oskar"])
    answer = run(published_samples(demo, "opentil")["get_site"]["Python"])
    assert answer.json()["username"] == "oskar"


def test_a_published_sample_reads_its_cookie_from_the_environment(demo, run, monkeypatch):
    samples = published_samples(demo, "everything2")
    monkeypatch.setenv("EVERYTHING2_COOKIE", run(samples["log_in"]["Python"]).cookies["userpass"])
    assert run(samples["get_session"]["Python"]).json()["user"]["title"] == "marlow"
