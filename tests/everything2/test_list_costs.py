"""The lists of writing and rewards cost as many queries when long as when short."""

LISTS = [
    "/drafts",
    "/drafts/search?q=item",
    "/autosave/{me}",
    "/autosave/{me}/history",
    "/nodenotes/{tea}",
    "/newwriteups",
    "/polls/list",
    "/category/list",
    "/cool_archive",
    "/cool_archive?cooluser=edda&orderby=title ASC",
    "/page_of_cool/coolnodes",
    "/page_of_cool/endorsements/{me}",
    "/betweenthecracks/search",
    "/trajectory/get_data",
]


def grow(e2, editor, number):
    """Adds one more to every list, each from another user."""
    user, title = f"user {number}", f"Item {number}"
    ids = e2.seed(
        users=[{"title": user}],
        writeups=[{"title": topic, "author": user} for topic in ("Tea", title)],
        drafts=[{"title": title, "author": "edda"}],
        polls=[{"title": title, "author": user, "votes": [{"user": "edda", "choice": 0}]}],
        categories=[{"title": title, "owner": user}],
        cools=[{"writeup": f"{title} (thing)", "user": "edda"}],
        editor_cools=[{"node": title, "user": "edda"}],
    )
    editor.post(f"/nodenotes/{ids['writeups']['Tea (thing)']}/create", json={"notetext": title})
    editor.post("/autosave", json={"node_id": editor.id, "doctext": title})
    return ids["e2nodes"]["Tea"]


def test_no_list_costs_more_as_it_grows(server, e2, editor):
    def measure(tea):
        paths = [path.format(me=editor.id, tea=tea) for path in LISTS]
        idle = {"X-Ajax-Idle": "1"}
        costs = {
            path: server.count_queries(lambda path=path: editor.get(path, headers=idle))
            for path in paths
        }
        return costs, {path: editor.get(path).text for path in paths}

    costs, short = measure(grow(e2, editor, 0))
    for number in range(1, 6):
        tea = grow(e2, editor, number)
    later_costs, long = measure(tea)
    assert later_costs == costs
    assert [path for path in long if long[path] == short[path]] == []
