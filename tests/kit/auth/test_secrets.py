from tests.operations.support import APP, Person, accounts, contents, redeem
from tests.support.everything2 import PASSWORD
from tests.vutuv.browsing import hidden_fields, log_in
from tests.vutuv.support import ok, token_of


def test_no_credential_is_stored_as_it_is_sent(server, ada):
    server.seed(vutuv={"apps": [APP]})
    granted = ok(redeem(server)(server))
    device = server.client().post("/api/v1/oauth/device/code", json={}).json()
    credentials = [
        *(PASSWORD, "til_of_ada", token_of("ada"), APP["client_secret"], device["device_code"]),
        *(granted["access_token"], granted["refresh_token"], ada.everything2.cookies["userpass"]),
    ]
    everything = repr(contents(server.service))
    assert [credential for credential in credentials if credential in everything] == []
    assert everything.count("$argon2id$") == 3


def test_outside_a_sandbox_a_password_takes_argon2s_recommended_cost(start):
    assert "$m=65536,t=3,p=4$" in start(sandbox=False).service.passwords.hash(PASSWORD)


def at_the_device_page(browser, **typed):
    form = hidden_fields(browser.get("/device")) | {"username": "ada", "user_code": "BBBB-BBBB"}
    return browser.post("/device", data=form | typed)


GUESSES = {
    "an OpenTIL password": lambda client: at_the_device_page(client, password="wrong"),
    "a device code": lambda client: at_the_device_page(client, password=PASSWORD),
    "a vutuv password": lambda client: log_in(client, "ada", "wrong"),
    "an Everything2 password": lambda client: client.post(
        "/api/sessions/create", json={"username": "ada", "passwd": "wrong"}
    ),
}


def test_ten_wrong_guesses_mean_a_wait_even_without_rate_limits(start):
    server = start(rate_limits=False)
    server.seed(**accounts("ada"))
    for secret, guess in GUESSES.items():
        browser = server.client()
        assert [guess(browser).status_code == 429 for _ in range(11)] == [False] * 10 + [True]
        server.advance(901)
        assert guess(browser).status_code != 429, secret
    assert Person(server, "ada").everything2.id
