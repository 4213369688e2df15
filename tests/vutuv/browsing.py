"""What a person does in the pages."""

import re
from html import unescape


def hidden_fields(page):
    assert page.status_code == 200, page.text
    found = re.findall(r'<input type="hidden" name="(\w+)" value="([^"]*)">', page.text)
    return {name: unescape(value) for name, value in found}


def log_in(browser, slug, password="correct-horse", at="/login"):
    fields = hidden_fields(browser.get(at)) | {"username": slug, "password": password}
    return browser.post("/login", data=fields)


def logged_in(server, slug):
    browser = server.client()
    assert log_in(browser, slug).status_code == 302
    return browser
