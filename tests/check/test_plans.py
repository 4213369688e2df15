"""The plans say nothing that their documents do not bear out."""

import pytest
from schemathesis.checks import CHECKS, load_all_checks

from triptych import DOCUMENTS
from triptych.check import plan
from triptych.kit.spec import documents


def operations(api):
    return {
        operation["operationId"]: operation
        for _, _, operation in documents.operations(documents.shared(api))
    }


@pytest.mark.parametrize("api", DOCUMENTS)
def test_a_check_is_relaxed_only_for_a_declared_answer_of_a_named_operation(api):
    load_all_checks()
    for relaxation in plan.load(api).relaxations:
        assert relaxation.check in CHECKS.get_all_names()
        for name in relaxation.operations:
            assert str(relaxation.status) in operations(api)[name]["responses"], name


@pytest.mark.parametrize("api", DOCUMENTS)
def test_an_operation_has_at_most_one_aim(api):
    aimed = [name for aim in plan.load(api).aims for name in aim.operations]
    assert len(aimed) == len(set(aimed))
    named = {*aimed, *plan.load(api).unreachable, *plan.load(api).sandbox_only}
    named |= {name for known in plan.load(api).provocations for name in known.operations}
    assert named <= operations(api).keys()


@pytest.mark.parametrize(
    ("failure", "excused"),
    [
        (("create_image", "positive_data_acceptance", 400, "invalid_signed_id"), True),
        (("create_entry", "positive_data_acceptance", 400, "invalid_signed_id"), False),
        (("create_image", "response_schema_conformance", 400, "invalid_signed_id"), False),
        (("create_image", "positive_data_acceptance", 422, "invalid_signed_id"), False),
        (("create_image", "positive_data_acceptance", 400, "missing_signed_id"), False),
    ],
)
def test_a_relaxation_excuses_nothing_else(failure, excused):
    assert bool(plan.load("opentil").excuse(plan.Failed(*failure))) is excused


@pytest.mark.parametrize(
    ("invalid", "excused"), [({"page"}, True), ({"page", "slug"}, False), (set(), False)]
)
def test_a_relaxation_for_one_input_excuses_no_other(invalid, excused):
    failed = plan.Failed("list_followers", "negative_data_rejection", 200, "", invalid)
    assert bool(plan.load("vutuv").excuse(failed)) is excused


@pytest.mark.parametrize(
    ("status", "answer", "success"),
    [
        (200, b'{"success":1}', True),
        (200, b'{"node_id":7}', True),
        (200, b"[7]", True),
        (200, b'{"success":0}', False),
        (200, b'{"success":false}', False),
        (403, b"", False),
    ],
)
def test_everything2s_refusals_are_no_successes(status, answer, success):
    assert plan.load("everything2").is_success(status, answer) is success
