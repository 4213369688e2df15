import re
from html import unescape

from tests.vutuv.support import ok, upload, write

LINK = '<a href="{0}" rel="nofollow noopener noreferrer">{0}</a>'.format
AS_TYPED = [
    "Vec<u8> and <b>bold</b> <br> <kbd>K</kbd>",
    '<script src="https://example.org/__a__.js">go()</script> stays',
    "<!-- a __comment__ --> <?php echo $_GET['*a*'] ?> <!DOCTYPE html>",
    '<img src="https://example.org/a.png"> <a href="unclosed>a',
    "$x$ [^1] www.example.org @ada@example.org",
]
RENDERED = {
    "<div>\n*one*\ntwo": "<p>&lt;div&gt;<br>\n<em>one</em><br>\ntwo</p>",
    "- a\r\n  b": "<ul>\n<li>a<br>\nb</li>\n</ul>",
    "`a<b && c`": "<p><code>a&lt;b &amp;&amp; c</code></p>",
    "```\n<b>&lt;\n```": "<pre><code>&lt;b&gt;&amp;lt;\n</code></pre>",
    "(https://example.org/x): so": f"<p>({LINK('https://example.org/x')}): so</p>",
    "# Title": "<h1>Title</h1>",
    "a ![b <i>](https://example.org/c.png) d": "<p>a b &lt;i&gt; d</p>",
    "a ![b][c] ![](//example.org/e) d\n\n[c]: /c.png": "<p>a b  d</p>",
}


def inside(tag, page):
    return re.search(f"<{tag}[^>]*>(.*)</{tag}>", page, re.S)[1].strip()


def test_posts_replies_and_headlines_have_one_dialect(server, member):
    ada, visitor = member("ada"), server.client()
    for source in [*AS_TYPED, *RENDERED]:
        post = write(ada, source)
        write(ada, source, to=post)
        ok(ada.patch("/me", json={"headline": source}))
        page = visitor.get(post["url"]).text
        html = inside("article", page)
        assert html == inside("blockquote", page) == inside("article", visitor.get("/ada").text)
        if source in RENDERED:
            assert html == RENDERED[source]
        else:
            assert (unescape(html), html.count("<")) == (f"<p>{source}</p>", 2)
            assert source in unescape(re.search('name="description" content="([^"]*)', page)[1])
            assert source in unescape(visitor.get("/ada/posts").text)
        assert post["body_markdown"] == source


def test_a_headline_as_work_info_loses_only_its_markdown(server, member):
    ada, bob = member("ada"), member("bob")
    assert ada.put("/users/bob/follow").is_success
    for headline, line in {
        "**Fond** of Vec<u8>": "Fond of Vec<u8>",
        "C# & snake_case\n<b>a > b</b>": "C# & snake_case <b>a > b</b>",
        "[Writer](https://example.org) <!-- hi -->": "Writer <!-- hi -->",
    }.items():
        ok(ada.patch("/me", json={"headline": headline}))
        assert ok(bob.get("/users/bob/followers"))["people"][0]["work_info"] == line
        assert line in unescape(server.client().get("/bob/followers").text)


def test_only_a_posts_own_images_load_in_its_text(server, member):
    ada = member("ada")

    def with_image(alt, to=None):
        post = write(ada, to=to, image_ids=[ok(upload(ada, alt=alt), 201)["id"]])
        return post, post["images"][0]["urls"]["feed"]

    def shown(post):
        return re.findall('<img src="([^"]*)" alt="([^"]*)"', server.client().get(post["url"]).text)

    post, url = with_image('A "*teal*" wall')
    reply, other = with_image("Reply's", to=post)
    path, alt = url[url.index("/post_images") :], "A &quot;*teal*&quot; wall"
    webp = url.replace("feed.avif", "thumb.webp")
    for body, inline in {
        f"![]({path})": (url, alt),
        f"![Mine][a]\n\n[a]: {url}": (url, "Mine"),
        f"[![ ]({webp})](https://example.org)": (webp, alt),
    }.items():
        ok(ada.patch(f"/posts/{post['id']}", json={"body": body}))
        assert shown(post) == [inline]
        assert server.client().get(inline[0]).is_success

    foreign = [other, f"https://example.org{path}", f"//example.org{path}", f"{path}/../../x"]
    body = " ".join(f"![]({address})" for address in foreign) + f" `![]({path})`"
    ok(ada.patch(f"/posts/{post['id']}", json={"body": body}))
    ok(ada.patch(f"/posts/{reply['id']}", json={"body": f"![]({other}) ![]({url})"}))
    assert [src for src, _ in shown(post)] == [url.replace("feed", "large"), other]
    ok(ada.patch("/me", json={"headline": f"![]({path})"}))
    assert "<img" not in server.client().get("/ada").text
