"""What is typed or pasted as a social media account."""

from tests.vutuv.support import errors, ok

PATH = "/me/social_media_accounts"
CLAIMED = {"value_provider": ["Someone has already claimed this account"]}
# Each account's page, with its provider and the other ways to write it.
SPELLINGS = {
    "https://github.com/quill": """GitHub https://github.com/quill/notes github.com/quill/notes/
        HTTPS://www.github.com//quill?tab=a/b#c/d quill/notes quill/ %71uill""",
    "https://gitlab.com/quill": "GitLab @quill gitlab.com/quill/notes/-/issues",
    "https://codeberg.org/quill": "Codeberg quill https://codeberg.org/quill/notes?tab=a",
    "http://twitter.com/quill": "Twitter https://x.com/quill/status/1?s=20 //twitter.com/@quill",
    "http://instagram.com/ada.quill": """Instagram ada.quill ada.quill/ @ada.quill/
        instagram.com/ada.quill/reels/?hl=de""",
    "https://www.linkedin.com/in/jörg-quill": """LinkedIn jörg-quill jo\u0308rg-quill
        https://de.linkedin.com/in/jo%CC%88rg-quill/details/skills/ in/jörg-quill
        linkedin.com/mwlite/in/j%c3%b6rg-quill j%C3%B6rg-quill""",
    "https://www.linkedin.com/in/in": "LinkedIn linkedin.com/in/in/recent-activity",
    "https://www.linkedin.com/in/कविता": "LinkedIn कविता @कविता",
    "https://www.xing.com/profile/Ada_Quill": "XING https://www.xing.com/profile/Ada_Quill/cv",
    "https://bsky.app/profile/quill.example": "Bluesky bsky.app/profile/quill.example/post/3k",
    "https://bsky.app/profile/bsky.app": "Bluesky bsky.app @bsky.app",
    "http://facebook.com/100012345678901": """Facebook profile.php?id=100012345678901
        https://m.facebook.com/profile.php?ref=a&id=100012345678901#top
        fb.com/profile.php/?eid=7&id=100012345678901&sk=about
        https://www.facebook.com/people/Ada-Quill/100012345678901/""",
    "http://facebook.com/ada.quill": "Facebook facebook.com/ada.quill/photos?id=7",
    "http://youtube.com/channel/UCq": "Youtube https://www.youtube.com/channel/UCq/videos",
    "http://youtube.com/channel/羽": "Youtube youtube.com/@%E7%BE%BD/shorts youtube.com/c/羽",
    "quill": "Snapchat https://www.snapchat.com/add/quill?share_id=a snapchat.com/@quill/spotlight",
    "https://social.example/@quill": """Mastodon https://social.example/@quill?a=b#c
        https://social.example/@quill/1100""",
}
NO_ACCOUNTS = {
    "GitHub": """https://github.com https://github.com/ github.com/?q=a/b www.github.com / @ a%2Fb
        a%20b %FF a%00 a%2541 \u0301 a\u200bb a\u3164 ☕ github.com/orgs/larkspur""",
    "GitLab": "gitlab.com https://gitlab.com/-/profile gitlab.com/groups/larkspur",
    "Codeberg": "codeberg.org/ codeberg.org/explore/repos",
    "Twitter": "twitter.com/i/status/1 https://twitter.com/#!/quill x.com mobile.twitter.com/",
    "Instagram": "https://instagram.com/p/C0de/",
    "LinkedIn": "linkedin.com/in/ linkedin.com/company/larkspur linkedin.com/profile/view?id=1",
    "XING": "xing.com/pages/larkspur",
    "Bluesky": "jörg.example j%C3%B6rg.example https://bsky.app/search bsky.app/",
    "Facebook": """profile.php facebook.com/profile.php?id=ada facebook.com/profile.php?eid=1
        facebook.com/profile.php?id=\u0661 facebook.com/photo.php?fbid=1 facebook.com/groups/1
        m.facebook.com""",
    "Youtube": "youtube.com/watch?v=a https://youtu.be/a",
    "Mastodon": "jörg@social.example https://social.example/@jörg https://social.example/",
}


def claim(client, provider, value):
    return client.post(PATH, json={"provider": provider, "value": value})


def test_all_spellings_are_one_account(ada, bob):
    for url, written in SPELLINGS.items():
        provider, first, *others = written.split()
        assert ok(claim(ada, provider, first), 201)["entry"]["url"] == url
        for value in (url, *others):
            assert errors(claim(bob, provider, value)) == CLAIMED, value


def test_what_names_no_account(ada):
    for provider, values in NO_ACCOUNTS.items():
        for value in values.split():
            (message,) = errors(claim(ada, provider, value))["value"]
            assert message == "Invalid account name" or provider == "Mastodon"


def test_a_change_reads_the_handle_for_its_provider(ada):
    path = f"{PATH}/{ok(claim(ada, 'LinkedIn', 'jörg'), 201)['entry']['id']}"
    assert errors(ada.patch(path, json={"provider": "Bluesky"})).keys() == {"value"}
    changed = ada.patch(path, json={"provider": "GitHub", "value": "github.com/quill/notes"})
    assert ok(changed)["entry"]["url"] == "https://github.com/quill"
