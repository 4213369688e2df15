import pytest
from playwright.sync_api import expect

from triptych import APIS
from triptych.kit.spec import documents


def button(place, name):
    return place.get_by_role("button", name=name, exact=True)


def open_operation(page, operation_id):
    operation = page.locator(f".opblock[id$='-{operation_id}']")
    operation.locator(".opblock-summary-control").click()
    return operation


def send(operation, status):
    """Tries the operation out, and gives the answer as it is shown."""
    if operation.locator(".execute").count() == 0:
        button(operation, "Try it out").click()
    button(operation, "Execute").click()
    answer = operation.locator(".live-responses-table .response")
    expect(answer.locator(".response-col_status")).to_contain_text(str(status))
    answer.scroll_into_view_if_needed()
    return answer


@pytest.mark.parametrize("name", APIS)
def test_home_leads_to_a_reference_with_every_operation(page, look, name):
    document = documents.shared(name)
    page.goto("/")
    look("home")
    page.get_by_role("main").get_by_role("link", name=document["info"]["title"]).click()
    expect(page.locator(".opblock")).to_have_count(len(list(documents.operations(document))))
    look(f"reference-{name}")
    page.get_by_role("navigation", name="Contents").get_by_role("link").last.click()
    expect(page.locator(".opblock-tag").last).to_be_in_viewport()


def test_search_narrows_the_list(page):
    page.goto("/docs/opentil")
    expect(page.locator(".opblock").first).to_be_visible()
    page.get_by_role("searchbox").fill("POST unpub")
    expect(page.locator(".opblock-summary-path")).to_have_text(["/entries/{id}/unpublish"])


def test_a_link_opens_an_operation(page):
    page.goto("/docs/opentil#/device/poll_device_token")
    expect(page.locator(".opblock.is-open")).to_contain_text("grant_type")


@pytest.mark.parametrize(
    ("name", "operation_id", "text"),
    [("opentil", "create_entry", '"content_html"'), ("vutuv", "create_post", '"Ada Quill"')],
)
def test_an_example_works_with_the_demo_token(page, look, demo, name, operation_id, text):
    page.goto(f"{demo.url.replace('127.0.0.1', 'localhost')}/docs/{name}")  # Not its public URL.
    operation = open_operation(page, operation_id)
    expect(operation.locator(".responses-table")).to_contain_text(text)
    look(f"operation-{name}")
    expect(send(operation, 201)).to_contain_text(text)
    look(f"answer-{name}")


def test_another_token_replaces_the_demo_token(page, look):
    page.goto("/docs/opentil")
    button(page, "Authorize").click()
    dialog = page.locator(".modal-ux")
    dialog.get_by_text("Logout").click()
    dialog.get_by_role("textbox").fill("til_de300000000000000000000000000002")
    look("authorize")
    dialog.get_by_text("Authorize", exact=True).click()
    button(dialog, "Close").click()
    expect(send(open_operation(page, "get_site"), 200)).to_contain_text('"oskar"')


def test_logging_in_gives_later_requests_the_cookie(page, look):
    page.goto("/docs/everything2")
    session = open_operation(page, "get_session")
    expect(send(session, 200)).to_contain_text('"is_guest": 1')

    form, result = page.locator("#login"), page.get_by_role("status")
    username, password = (form.get_by_label(label) for label in ("Username", "Password"))
    offered = password.input_value()
    password.fill("wrong")
    button(form, "Log in").click()
    expect(result).to_have_text("Refused with a 403.")
    password.fill(offered)
    button(form, "Log in").click()
    expect(result).to_have_text(f"Logged in as {username.input_value()}.")
    look("login-everything2")

    expect(send(session, 200)).to_contain_text(f'"title": "{username.input_value()}"')
    send(open_operation(page, "create_writeup"), 200)


def test_authorize_gets_a_token_through_oauth(page, demo):
    app = {"name": "Reader", "owner": "ada", "client_id": "vutuv_app_reader"}
    app["client_secret"] = "vutuv_sec_reader"
    demo.seed(
        vutuv={"apps": [app | {"redirect_uris": [f"{demo.url}/docs/static/oauth2-redirect.html"]}]}
    )
    page.goto("/docs/vutuv")
    button(page, "Authorize").click()
    dialog = page.locator(".modal-ux")
    dialog.get_by_text("Logout").click()
    for field in ("client_id", "client_secret"):
        dialog.get_by_label(field).fill(app[field])
    dialog.get_by_text("profile:read").click()
    with page.expect_popup() as opened:
        dialog.get_by_text("Authorize", exact=True).last.click()
    opened.value.get_by_label("Username").fill("bo_l")
    opened.value.get_by_label("Password").fill("correct-horse")
    button(opened.value, "Log in").click()
    button(opened.value, "Allow").click()
    expect(dialog.get_by_text("Logout")).to_be_visible()
    button(dialog, "Close").last.click()
    expect(send(open_operation(page, "get_me"), 200)).to_contain_text('"slug": "bo_l"')
