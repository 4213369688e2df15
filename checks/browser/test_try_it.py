"""Sending operations from the reference."""

import pytest
from playwright.sync_api import expect

from tests.support import reference, servers
from triptych.kit.spec import documents
from triptych.server.dialect import demos


def button(place, name):
    return place.get_by_role("button", name=name, exact=True)


def try_it(page, address):
    page.goto(address)
    operation = page.locator(f"#{address.partition('#')[2]}")
    button(operation, "Try it").click()
    return operation


def send(operation, status):
    """Gives the answer as it is shown."""
    button(operation, "Send").click()
    answer = operation.get_by_role("region", name="Response", exact=True)
    expect(answer.get_by_role("status")).to_contain_text(f"{status} in ")
    return answer


def open_dialog(page, name):
    button(page.locator(".tools"), name).click()
    return page.get_by_role("dialog", name=name)


@pytest.mark.parametrize(
    ("place", "status", "text"),
    [
        ("opentil#create_entry", 201, '"content_html"'),
        ("vutuv#create_post", 201, '"Ada Quill"'),
        ("vutuv#revoke_token", 200, "/oauth/revoke"),
        ("everything2#create_draft", 200, '"success": 1'),
    ],
)
def test_an_example_is_sent_as_it_is(page, look, demo, place, status, text):
    elsewhere = demo.url.replace("127.0.0.1", "localhost")  # Not its public URL.
    answer = send(try_it(page, f"{elsewhere}/docs/{place}"), status)
    expect(answer).to_contain_text(text)
    expect(answer).to_contain_text(f"POST {elsewhere}/")
    look(f"answer-{place.partition('#')[2]}")


def test_an_example_is_sent_as_its_own_login(page, demo):
    name = "everything2"
    first = demos(demo.url)[name].logins[0][0]
    declared = next(
        operation
        for _, _, operation in documents.operations(documents.shared(name))
        if operation.get("x-example-login", first) != first
    )
    login, status = declared["x-example-login"], min(declared["responses"])
    operation = try_it(page, f"/docs/{name}#{declared['operationId']}")
    expect(operation).to_contain_text(f"Runs as the demo's {login}.")
    answer = send(operation, status)
    expect(answer.get_by_role("status")).to_contain_text(f"as {login}")
    expect(answer).not_to_contain_text('"success": 0')


def test_what_is_typed_is_sent(page):
    operation = try_it(page, "/docs/opentil/entries#create_entry")
    operation.get_by_role("textbox", name="Body").fill("{")
    send(operation, 400)
    operation.get_by_role("textbox", name="Body").fill(
        '{"entry": {"title": "<b>a/b & ü</b>", "content": "x"}}'
    )
    expect(send(operation, 201)).to_contain_text('"title": "<b>a/b & ü</b>"')

    operation = try_it(page, "/docs/opentil/entries#list_entries")
    for box in operation.get_by_role("textbox").all():
        box.clear()
    operation.get_by_label("q", exact=True).press_sequentially("a/b & ü")
    operation.get_by_role("combobox", name="status").select_option("draft")
    expect(send(operation, 200)).to_contain_text('"total_count": 1')
    operation.get_by_label("Send as").select_option("nobody")
    send(operation, 401)


def test_a_file_is_uploaded(page, look, tmp_path):
    operation = try_it(page, "/docs/vutuv#upload_post_image")
    operation.locator("[type=file]").set_input_files(reference.save_picture(tmp_path))
    expect(send(operation, 201)).to_contain_text('"width": 8')
    look("answer-upload")


def test_ones_own_token_replaces_the_demos_on_every_page(page, look, demo):
    page.goto("/docs/opentil")
    dialog = open_dialog(page, "Authorize")
    dialog.get_by_label("Bearer token").fill(demos(demo.url)["opentil"].tokens["oskar"])
    button(dialog, "Use this token").click()
    operation = try_it(page, "/docs/opentil#get_site")
    expect(send(operation, 200)).to_contain_text('"oskar"')
    button(open_dialog(page, "Authorize"), "Stop using it").click()
    button(page, "Close").click()
    expect(send(operation, 200)).to_contain_text('"mei"')


def test_where_no_credential_is_offered_one_is_asked_for(page):
    operation = try_it(page, "/docs/control#reset")
    button(operation, "Send").click()
    page.get_by_label("Bearer token").fill(servers.CONTROL_TOKEN)
    page.keyboard.press("Enter")
    send(operation, 204)


def test_logging_in_gives_later_requests_the_cookie(page, look, demo):
    (first, _), (second, password), *_ = demos(demo.url)["everything2"].logins
    session = try_it(page, "/docs/everything2#get_session")
    expect(send(session, 200)).to_contain_text(f'"title": "{first}"')
    session.get_by_label("Send as").select_option("nobody")
    expect(send(session, 200)).to_contain_text('"is_guest": 1')

    dialog = open_dialog(page, "Log in")
    dialog.get_by_label("Username").fill(second)
    dialog.get_by_label("Password").fill("wrong")
    button(dialog, "Log in").click()
    expect(dialog.get_by_role("status")).to_contain_text("refused with a 403")
    look("login-everything2")
    dialog.get_by_label("Password").fill(password)
    button(dialog, "Log in").click()
    expect(send(session, 200)).to_contain_text(f'"title": "{second}"')


def test_authorize_gets_a_token_through_oauth(page, look, demo):
    app = {"name": "Reader", "owner": "ada", "client_id": "vutuv_app_reader"}
    app["client_secret"] = "vutuv_sec_reader"
    demo.seed(
        vutuv={"apps": [app | {"redirect_uris": [f"{demo.url}/docs/static/oauth2-redirect.html"]}]}
    )
    operation = try_it(page, "/docs/vutuv#get_me")
    dialog = open_dialog(page, "Authorize")
    dialog.get_by_label("Client id").fill(app["client_id"])
    dialog.get_by_label("Client secret").fill(app["client_secret"])
    look("authorize")
    with page.expect_popup() as opened:
        button(dialog, "Ask for consent").click()
    opened.value.get_by_label("Username").fill("bo_l")
    opened.value.get_by_label("Password").fill("correct-horse")
    button(opened.value, "Log in").click()
    button(opened.value, "Deny").click()
    expect(dialog.get_by_role("status")).to_contain_text("access_denied")
    with page.expect_popup() as opened:
        button(dialog, "Ask for consent").click()
    button(opened.value, "Allow").click()
    expect(send(operation, 200)).to_contain_text('"slug": "bo_l"')


def test_it_works_under_a_path_prefix(page, tmp_path):
    def strip_prefix(route):
        before, prefix, after = route.request.url.partition("/apis/")
        assert prefix, before
        route.fulfill(response=route.fetch(url=f"{before}/{after}"))

    with servers.on_thread(tmp_path, demo=True, public_url="http://example.org/apis") as server:
        page.route("**/*", strip_prefix)
        operation = try_it(page, f"{server.url}/apis/docs/opentil#get_site")
        expect(operation.locator("pre").first).to_contain_text(
            "http://example.org/apis/api/v1/site"
        )
        expect(send(operation, 200)).to_contain_text(f"GET {server.url}/apis/api/v1/site")
        page.keyboard.press("/")
        page.keyboard.type("list_tags\n")
        expect(page.locator("#list_tags h2")).to_be_in_viewport()
        page.wait_for_load_state()
        page.unroute_all(behavior="wait")
