"""Finding and reading operations."""

import pytest
from playwright.sync_api import expect

from triptych import APIS
from triptych.kit.spec import documents


def open_contents(page, screen):
    if screen == "phone":
        page.get_by_role("button", name="Contents").click()
    return page.get_by_role("navigation", name="Contents")


@pytest.mark.parametrize("name", APIS)
def test_home_leads_to_a_reference_with_every_operation(page, look, screen, name):
    document = documents.shared(name)
    page.goto("/")
    look("home")
    page.get_by_role("main").get_by_role("heading", name=document["info"]["title"]).click(
        position={"x": 10, "y": 10}
    )
    expect(page.get_by_role("heading", level=1)).to_have_text(document["info"]["title"])
    look(f"reference-{name}")
    contents = open_contents(page, screen)
    count = len(list(documents.operations(document))) + len(document.get("x-webhooks", ()))
    expect(contents.locator("details a")).to_have_count(count)
    for group in document.get("x-tagGroups", ()):
        expect(contents.locator("p").get_by_text(group["name"], exact=True)).to_be_visible()
    contents.locator("summary").last.click()
    look(f"contents-{name}")
    contents.get_by_role("link").last.click()
    expect(page.get_by_role("article").last.get_by_role("heading", level=2)).to_be_in_viewport()


def test_the_contents_follow_the_reader(page, screen):
    page.goto("/docs/opentil/entries")
    page.locator("#publish_entry").evaluate("element => element.scrollIntoView()")
    current = open_contents(page, screen).locator("[aria-current]")
    expect(current).to_have_attribute("href", "/docs/opentil/entries#publish_entry")
    expect(current).to_be_in_viewport()


@pytest.mark.parametrize("key", ["/", "Control+k"])
def test_search_works_from_the_keyboard(page, look, key):
    page.goto("/docs/opentil")
    page.keyboard.press(key)
    page.keyboard.type("POST publish")
    expect(page.get_by_role("option").first).to_contain_text("/entries/{id}/publish")
    page.keyboard.press("ArrowDown")
    expect(page.get_by_role("option", selected=True)).to_contain_text("/entries/{id}/unpublish")
    look("search")
    page.keyboard.press("Enter")
    expect(page.locator("#unpublish_entry h2")).to_be_in_viewport()


def test_search_finds_fields_and_the_guide_and_admits_to_nothing(page):
    page.goto("/docs/vutuv/tags")
    page.get_by_role("button", name="Search").click()
    finder = page.get_by_role("dialog", name="Search")
    for words, shown in [("next_cursor", "has next_cursor"), ("paging", "Guide")]:
        finder.get_by_role("combobox").fill(words)
        expect(finder.get_by_role("option").first).to_contain_text(shown)
    finder.get_by_role("combobox").fill("<zebra>")
    expect(finder.get_by_role("status")).to_have_text("Nothing found")
    page.keyboard.press("Escape")
    expect(finder).to_be_hidden()


@pytest.mark.parametrize(
    ("address", "shown"),
    [
        ("opentil#poll_device_token", "#poll_device_token h2"),
        ("opentil/entries#poll_device_token", "#poll_device_token h2"),
        ("vutuv#receive_event", "#receive_event h2"),
        ("control#reset", "#reset h2"),
        # As Swagger UI wrote them.
        ("opentil#/device/poll_device_token", "#poll_device_token h2"),
        ("opentil#operations-device-poll_device_token", "#poll_device_token h2"),
        ("everything2#/node_notes", "h1:text('Node notes')"),
        ("vutuv#operations-tag-posts", "h1:text('Posts')"),
        ("vutuv#guide-5", "#content .guide section:nth-child(5) h2"),
        ("vutuv#try", "#try"),
        ("vutuv#nothing", "h1:text('vutuv')"),
    ],
)
def test_a_link_arrives(page, address, shown):
    page.goto(f"/docs/{address}")
    expect(page.locator(shown)).to_be_in_viewport()


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_fields_and_example_are_side_by_side_where_there_is_room(page, look, screen, scheme):
    page.emulate_media(color_scheme=scheme)
    page.goto("/docs/vutuv/posts#create_post")
    operation = page.locator("#create_post")
    look(f"operation-{scheme}")
    fields, example = (operation.locator(part).bounding_box() for part in (".details", ".examples"))
    assert (fields["x"] + fields["width"] <= example["x"]) == (screen == "desktop")
    operation.get_by_role("button", name="422").click()
    expect(operation.locator(".answers pre:visible")).to_contain_text('"errors"')


def test_the_chosen_language_stays_and_is_copied(page):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.goto("/docs/opentil/entries")
    page.locator("#get_entry").get_by_role("button", name="Python").click()
    page.goto("/docs/opentil/sites")
    page.locator("#get_site").get_by_role("button", name="Copy").click()
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()").startswith("import requests\n")


def test_a_reference_can_be_read_without_scripts(browser, demo):
    with browser.new_context(base_url=demo.url, java_script_enabled=False) as context:
        page = context.new_page()
        page.goto("/docs/opentil")
        page.get_by_role("main").get_by_role("link", name="Entries", exact=True).click()
        expect(page.locator("#list_entries pre").first).to_contain_text("curl")
