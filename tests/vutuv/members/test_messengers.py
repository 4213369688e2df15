from tests.vutuv.support import errors, ok

PATH = "/me/messengers"
TWICE = {"user_id": ["You have already added this messenger"]}
SESSION = "05" + "ab" * 32
LINK = "https://signal.me/#eu/aB-c_1"
# A provider, the stored contact, its kind and its URL, and other ways to write it.
CONTACTS = [
    ("Signal", "+49 341 123456", "phone", "https://signal.me/#p/+49341123456", ["0341/123456"]),
    ("WhatsApp", "+1 202-555-0143", "phone", "https://wa.me/12025550143", ["+1 (202) 5550143"]),
    ("Signal", "quill.42", "username", "", ["@quill.42", " quill.42\n"]),
    ("WhatsApp", "quill.42", "username", "", ["@quill.42"]),
    ("Signal", LINK, "link", LINK, ["signal.me/#eu/aB-c_1", "HTTP://Signal.me#eu/aB-c_1"]),
    ("Telegram", "ada_quill", "username", "https://t.me/ada_quill", ["@ada_quill"]),
    ("Threema", "12345678", "username", "https://threema.id/12345678", ["1234 5678"]),
    ("Threema", "QUILL123", "username", "https://threema.id/QUILL123", ["quill\xa0123"]),
    ("Matrix", "@a:b.example", "username", "https://matrix.to/#/@a:b.example", ["a:b.example"]),
    ("Session", SESSION, "username", "", [f"05 {'AB' * 32}"]),
]
NO_CONTACTS = {
    "Signal": f"""12 @ q {"q" * 65} quill! jörg https://signal.me/ https://signal.me/# 0341-123456#7
        https://signal.me.example/#p/1 https://signal.me/#<b> signal.me/#{"a" * 240}""",
    "WhatsApp": f"+49 {LINK} https://wa.me/49341123456",
    "Telegram": f"ada @@quill ada.quill {'q' * 33} +49341123456",
    "Threema": "QUILL12 QUILL1234 QUILL-12 straße1",
    "Matrix": "@ada @ada:localhost ada@b.example @:b.example @ada:b..example @a?:b.example",
    "Session": f"06{SESSION[2:]} {SESSION}a {SESSION[:-1]}g",
}


def add(client, provider, value):
    return client.post(PATH, json={"provider": provider, "value": value})


def test_all_spellings_are_one_contact_that_each_member_lists_once(ada, bob):
    for provider, contact, kind, url, others in CONTACTS:
        entry = ok(add(ada, provider, others[0]), 201)["entry"]
        assert (entry["contact"], entry["kind"], entry["url"]) == (contact, kind, url)
        assert ok(ada.patch(f"{PATH}/{entry['id']}", json={}))["entry"] == entry
        for value in (contact, *others):
            assert errors(add(ada, provider, value)) == TWICE, value
    assert ok(add(bob, " Session ", SESSION), 201)["entry"]["provider"] == "Session"


def test_what_is_no_contact_is_refused(ada):
    for provider, values in NO_CONTACTS.items():
        for value in values.split():
            assert errors(add(ada, provider, value)).keys() == {"value"}, value
    assert errors(add(ada, "Signal", "12")) == {"value": ["Please enter a valid phone number"]}
    assert errors(add(ada, "matrix", "@a:b.example")) == {"provider": ["is invalid"]}
    assert ok(ada.get("/me"))["messengers"] == []


def test_a_stored_contact_must_suit_a_new_provider(ada):
    ok(add(ada, "WhatsApp", "0341 123456"), 201)
    entry = ok(add(ada, "Signal", "0341 123456"), 201)["entry"]
    path = f"{PATH}/{entry['id']}"
    assert errors(ada.patch(path, json={"provider": "Telegram"})).keys() == {"value"}
    assert errors(ada.patch(path, json={"provider": "WhatsApp"})) == TWICE
    assert ok(ada.get("/me"))["messengers"][1] == entry
