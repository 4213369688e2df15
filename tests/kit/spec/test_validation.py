from triptych.kit.spec.validation import MAX_ITEM_ERRORS, Validator

TAGS = {"type": "array", "items": {"type": "string", "maxLength": 3}}
ENTRY = {
    "type": "object",
    "required": ["content"],
    "properties": {"content": {"type": "string"}, "password": {"type": "integer"}, "tags": TAGS},
}
VALIDATOR = Validator({"type": "object", "properties": {"entry": ENTRY}})


def test_every_failing_field_is_named_once_and_its_value_is_not_repeated():
    problems = VALIDATOR.problems({"entry": {"password": "hush", "tags": ["go", "rust", 1]}})
    assert sorted((error.place, error.rule) for error in problems) == [
        ("entry.content", "required"),
        ("entry.password", "type"),
        ("entry.tags[1]", "maxLength"),
        ("entry.tags[2]", "type"),
    ]
    assert "hush" not in repr(problems)
    assert VALIDATOR.problems({"entry": {"content": "", "tags": ["go"]}}) == []


def test_a_list_reports_only_its_first_errors_and_hides_no_other_field():
    problems = VALIDATOR.problems({"entry": {"tags": [1] * 5000, "content": 1}})
    assert len(problems.about("tags")) == MAX_ITEM_ERRORS
    assert len(problems.about("content")) == 1
