def test_the_site_counts_its_entries(server, mei, write):
    write(category_name="Backend")
    published = write(published=True)
    site = mei.get("/site").json()
    counts = [
        site[f"{counted}_count"] for counted in ("entries", "published_entries", "categories")
    ]
    assert counts == [2, 1, 1]
    assert site["last_posted_at"] == published["published_at"]
    assert site["public_url"] == f"{server.url}/@mei"


def test_a_patch_merges_and_an_empty_text_clears(mei, write):
    preferences = {"defaults": {"visibility": "private"}, "custom_instructions": "Be brief."}
    mei.patch("/site", json={"site": {"title": "Notes"}, "preferences": preferences})
    site = mei.patch("/site", json={"preferences": {"custom_instructions": ""}}).json()
    assert site["title"] == "Notes"
    assert site["preferences"] == {"default_visibility": "private", "custom_instructions": None}
    assert write()["visibility"] == "public"


def test_bad_settings_are_all_named_and_none_is_stored(mei):
    before = mei.get("/site").json()
    changes = {"title": "Fine", "timezone": "Mars/Olympus", "theme_mode": "neon"}
    error = mei.patch("/site", json={"site": changes}).json()["error"]
    assert {detail["field"] for detail in error["details"]} == {"timezone", "theme_mode"}
    assert mei.get("/site").json() == before


def test_the_user_has_an_email_only_if_one_is_known(site, mei):
    assert mei.get("/users/me").json().keys() == {"id", "nickname"}
    user = site("oskar", email="oskar@example.com").get("/users/me").json()
    assert (user["nickname"], user["email"]) == ("oskar", "oskar@example.com")
