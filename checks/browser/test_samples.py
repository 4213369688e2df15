"""Runs the samples of the reference. It needs curl and Node.js."""

import base64
import hashlib
import re
import sys

import pytest

from tests.support import reference, servers
from triptych.server.dialect import demos

PROGRAMS = {
    "curl": ["sh", "-ec"],
    "Python": [sys.executable, "-c"],
    "JavaScript": ["node", "--input-type=module", "--eval"],
}


@pytest.fixture(params=PROGRAMS)
def language(request):
    return request.param


@pytest.fixture
def run_sample(run, demo, language, tmp_path):
    """Gives what the sample printed. curl is made to print the status, as the others do."""

    def run_sample(samples, **variables):
        source = samples[list(PROGRAMS).index(language)]
        variables |= {"NO_PROXY": "*", "no_proxy": "*", "CURL_HOME": str(tmp_path)}
        printed = run(*PROGRAMS[language], source, cwd=tmp_path, **variables)
        return int(re.findall(r"(?m)^(\d{3}) ", printed)[-1]), printed

    (tmp_path / ".curlrc").write_text('silent\nwrite-out = "\\n%{http_code} \\n"\n')
    reference.save_picture(tmp_path)
    yield run_sample
    demo.control("/reset")


@pytest.mark.parametrize("place", reference.KINDS_OF_REQUEST)
def test_a_sample_runs_as_it_is(demo, run_sample, place):
    status, printed = run_sample(reference.samples(demo, place))
    assert status == reference.KINDS_OF_REQUEST[place][0]
    assert reference.KINDS_OF_REQUEST[place][1] in printed


def test_a_sample_sends_a_files_bytes_unchanged(demo, run_sample, tmp_path):
    picture = (tmp_path / "harbour.jpg").read_bytes()
    announced = {
        "filename": "harbour.jpg",
        "content_type": "image/jpeg",
        "byte_size": len(picture),
        "checksum": base64.b64encode(hashlib.md5(picture).digest()).decode(),
    }
    mei = demo.client("/api/v1", token=demos(demo.url)["opentil"].token)
    url = mei.post("/uploads/presign", json=announced).json()["direct_upload"]["url"]
    samples = reference.samples(demo, "opentil/images#upload_content")
    assert run_sample([re.sub(r"http://\S+/content", url, each) for each in samples])[0] == 204


def test_a_sample_without_a_demo_login_reads_the_environment(demo, run_sample):
    samples = reference.samples(demo, "control/sandbox#reset")
    assert run_sample(samples, TRIPTYCH_CONTROL_TOKEN="wrong")[0] == 401
    assert run_sample(samples, TRIPTYCH_CONTROL_TOKEN=servers.CONTROL_TOKEN)[0] == 204
