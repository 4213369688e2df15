import json

import pytest
import yaml
from openapi_spec_validator import validate

from triptych import DOCUMENTS


@pytest.mark.parametrize(("flags", "edition"), [([], ""), (["--sdk"], ".sdk")])
@pytest.mark.parametrize("name", DOCUMENTS)
def test_the_printed_document_is_valid_and_is_the_served_one(server, command, name, flags, edition):
    printed = command("spec", name, *flags, "--format", "json", "--public-url", server.url).out
    document = json.loads(printed)
    validate(document)
    served = server.client().get(f"/openapi/{name}{edition}.yaml").text
    assert yaml.load(served, yaml.CSafeLoader) == document


def test_text_stays_text_for_a_reader_of_yaml_1_2(command):
    printed = command("spec", "vutuv").out
    assert "zip_code: '04109'" in printed
    assert "!!" not in printed


def test_an_unknown_name_lists_the_known_ones(command):
    result = command("spec", "myspace")
    assert result.code == 1
    assert ", ".join(DOCUMENTS) in result.err
