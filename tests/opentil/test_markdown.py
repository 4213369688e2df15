import re
from html import escape, unescape

import pytest

NAMES = (
    "script style title textarea iframe xmp noembed noframes noscript plaintext template svg math"
    " select object details pre table td li p b a h1 rp img input SCRIPT"
)
MENTIONS = [
    *(f"<{name}>" for name in NAMES.split()),
    *["</div>", "<!--", "<![CDATA[", "<?php", "<!DOCTYPE html>", "Vec<u8>", "<T, U>", "<my-tag/>"],
    *['<a href="x>', "<div title='x>", '<script src="https://example.org/_a_.js"></script>'],
]
HARMLESS = {
    "Press <kbd>Ctrl</kbd><br>H<sub>2</sub>O": "<p>Press <kbd>Ctrl</kbd><br>H<sub>2</sub>O</p>",
    "<details open>\n<summary>A</summary>\n\n*b* <details>\n\n</details>": (
        '<details open=""><summary>A</summary><p><em>b</em> &lt;details&gt;</p></details>'
    ),
    "<details> is *it*\n\n<details>a</details>": (
        "<p>&lt;details&gt; is <em>it</em></p><details>a</details>"
    ),
    "Open <details> here and </details> there, or <hr> it": (
        "<p>Open &lt;details&gt; here and &lt;/details&gt; there, or &lt;hr&gt; it</p>"
    ),
    "Use <code> first\n\nand </code> last": (
        "<p>Use &lt;code&gt; first</p><p>and &lt;/code&gt; last</p>"
    ),
    "a <b> b </b> c <br> ~d~, ~5 or ~/e": "<p>a <b> b </b> c <br> <del>d</del>, ~5 or ~/e</p>",
    "<ul><li>a<li>b</ul>": "<ul><li>a</li><li>b</li></ul>",
    "<pre>\n*a*\n\n<script>\n</pre>": "<pre>*a*&lt;script&gt;</pre>",
    "<div>\n<style><!-- a\n</div>\n\nb": "<div>&lt;style&gt;&lt;!-- a</div><p>b</p>",
    "a <!-- hidden --> b\n\n<!--\n\nhidden\n\n-->\nc": "<p>a  b</p><p>c</p>",
    "<!-- opens\n\nA --> B": "<p>&lt;!-- opens</p><p>A --&gt; B</p>",
    "<p align=center><img src='/a.png' alt='\"a\" > b' onerror=go()></p>": (
        '<p align="center"><img src="/a.png" alt="&quot;a&quot; &gt; b"></p>'
    ),
    "![Vec<u8> $x$](/a.png)": '<p><img src="/a.png" alt="Vec&lt;u8&gt; $x$"></p>',
    '<div class="markdown-alert" id="a" style="color:red"><h2 id="b">c</h2></div>': (
        "<div><h2>c</h2></div>"
    ),
    '<pre><code class="language-mermaid">a</code></pre>': "<pre><code>a</code></pre>",
    '<section class="footnotes"><span class="k">a</span></section>': (
        "<section><span>a</span></section>"
    ),
    "|a|b|\n|:-:|-:|": (
        '<table><thead><tr><th align="center">a</th><th align="right">b</th></tr></thead></table>'
    ),
    "> [!warning]\n> *Hot*": (
        '<div class="markdown-alert markdown-alert-warning">'
        '<p class="markdown-alert-title">Warning</p><p><em>Hot</em></p></div>'
    ),
    "> [!OTHER]\n> a": "<blockquote><p>[!OTHER]a</p></blockquote>",
}
NO_MATHS = [
    *["$5 and $10", "$5-$10", "5$ or 10$", "$5 or 10$", "US$5, CA$7", "$HOME/bin:$PATH", "$1,$2"],
    *["${A}${B}", "$(a)$(b)", '"$A" "$"', "$?,$!", "$a/$_", "kill $$ and wait $$", "$ a $", "$$"],
    *["$a$b", "$this->a=$b", "$HOME matches ^a$", "$$$ or $$$", "$5 (about 4$)", "$a=$_"],
]
BARE = {
    "https://example.org/x: it works": "https://example.org/x",
    '"https://example.org/x?!".': "https://example.org/x",
    "(see https://example.org/a_(b))": "https://example.org/a_(b)",
    "**https://example.org/a_b_c**": "https://example.org/a_b_c",
    "https://example.org/?a=1&b=2&hl;": "https://example.org/?a=1&b=2",
    "https://example.org/a<b": "https://example.org/a",
    "Link:HTTP://localhost:3000/$a$;": "HTTP://localhost:3000/$a$",
    "(www.example.org/a),": "www.example.org/a",
    'An <a href="/b"> tag, https://example.org/a': "https://example.org/a",
    "Ask mei_lin@example.org.": "mei_lin@example.org",
    "[https://example.org/a](https://example.org/b)": "https://example.org/a",
    "example.org, awww.example.org, www.a_b.org, `https://example.org`, pkg@1.2.3": None,
}
EXCERPTS = {
    "Put the <script> tag first.": "Put the <script> tag first.",
    "So $\\frac{1}{2}$ is\n$$\nx^2\n$$\nfor $5": "So \\frac{1}{2} is x^2 for $5",
    "A[^1] b\n\n[^1]: c": "A b",
    "<table><tr><td>a</td><td>b<br>c</td></tr></table>": "a b c",
    "> [!TIP]\n> Rest": "Tip: Rest",
    "```mermaid\na --> b\n```\n```py\nf(a<b)\n```": "f(a<b)",
}


@pytest.fixture
def html(write):
    return lambda content: write(content=content)["content_html"]


def text(html):
    return unescape(re.sub("<[^>]*>", "", html))


def test_a_mentioned_tag_is_text_and_the_note_goes_on(html):
    for tag in MENTIONS:
        shown = escape(tag, quote=False)
        assert html(f'{tag} is *one*\n\nPut {tag} **first**\n\n# "End"') == (
            f"<p>{shown} is <em>one</em></p>\n<p>Put {shown} <strong>first</strong></p>\n"
            '<h1 id="end">"End"</h1>\n'
        )
        if tag != "<p>":
            assert html(f"{tag}\n- a") == f"<p>{shown}</p>\n<ul>\n<li>a</li>\n</ul>\n"


def test_harmless_html_works_without_the_pages_classes_ids_or_style(html):
    for source, expected in HARMLESS.items():
        assert html(source).replace("\n", "") == expected


def test_code_is_highlighted_with_its_text_unchanged(html):
    code = '\n\n\ufeffif (a < 1) {\treturn "&amp; é\xa0" }  \n\n\n'
    for language in ("python", "PY", "js", "yml", "C++", "rust,ignore", "php", "sh title=a"):
        block = html(f"```{language}\n{code}```")
        assert block.startswith(f'<pre><code class="language-{language.split()[0]}">')
        assert "<span class=" in block
        assert text(block) == code + "\n"
    assert '<span class="k">' not in html("~~~md\n```py\nif a: b\n```\n~~~")
    for language in ("nosuch", "text", "raw", "mermaid", "Mermaid"):
        assert html(f"```{language}\na --> <b>\n```") == (
            f'<pre><code class="language-{language.lower()}">a --&gt; &lt;b&gt;\n</code></pre>\n'
        )


def test_formulas_are_typeset(html):
    square = "<msup><mi>x</mi><mn>2</mn></msup></math>"
    for source in ("$x^2$", "$`x^2`$", "For $5, (*$x^2$*).", "| $x^2$ |\n|-|", "是$x^2$的"):
        assert f"<math>{square}" in html(source)
    for source in ("$$x^2$$", "So $$ x^2 $$.", "So\n$$\nx^2\n$$", "> $$\n> x^2\n> $$"):
        assert f'<math display="block">{square}' in html(source)
    assert html("```math\nx^2\n```") == f'<math display="block">{square}\n'
    assert text(html("$a*b*c_1 < d_2$\n$$\na\n- b\n$$")) == "a∗b∗c1<d2\na−b\n"
    for tex in (
        r"\begin{split}a&=b\\&=c\end{split}",
        r"a\tag{1}",
        r"\begin{cases}1&\text{if $x_1>0$}\LaTeX\end{cases}",
        r"\sum_{\substack{a\\b}}\text{max_size}",
        r"\newcommand{\twice}[1]{#1#1}\twice{a}",
    ):
        assert html(f"$${tex}$$").startswith("<math")


def test_prices_and_shell_variables_are_no_maths(html):
    for source in NO_MATHS:
        assert html(source) == f"<p>{escape(source, quote=False)}</p>\n"
    assert html(r"\$a\$ $5 `b$`") == "<p>$a$ $5 <code>b$</code></p>\n"


def test_a_broken_or_boundless_formula_shows_its_source_and_spoils_nothing(html):
    for tex in (
        r"\frac{a*b*",
        r"\href{javascript:go()}{a}",
        r"\style{position:fixed}{a}",
        r"\def\a{\a}\a",
        r"\def\a#1{\a{#1#1}}\a{x}",
        r"\def\a{" + "{" * 1000 + r"\a" + "}" * 1000 + r"}\a",  # It crashes the converter.
        "x" * 6000,
    ):
        assert html(f"${tex}$ *and* $y$") == (
            f'<p><code class="language-math">${tex}$</code>'
            " <em>and</em> <math><mi>y</mi></math></p>\n"
        )
    assert html("$$\nunclosed\n\n# On") == '<p>$$\nunclosed</p>\n<h1 id="on">On</h1>\n'


def test_a_formula_neither_scripts_nor_restyles_the_page(html):
    formula = html(
        r"$$\begin{align}\text{<script>}&\color{red}a\kern-90em\label{b}\end{align}\eqref{b}$$"
    )
    assert "&lt;script&gt;" in formula
    assert set(re.findall(r' (\w+)="', formula)) == {
        *("display", "displaystyle", "scriptlevel", "columnalign", "mathcolor")
    }


def test_headings_have_githubs_ids(html):
    headings = {
        "The second step": "the-second-step",
        "The *second* step!": "the-second-step-1",
        "The second step 1": "the-second-step-1-1",
        "C++ & `a_b` [c](/d) <kbd>e</kbd>": "c--a_b-c-e",
        "Größe, दिल 中文 🙂": "größe-दिल-中文-",
        "fn:1": "fn1",
    }
    assert re.findall(' id="([^"]*)"', html("".join(map("## {}\n".format, headings)))) == [
        *headings.values()
    ]


def test_a_file_from_windows_comes_out_the_same(html):
    note = "# Maps\n\n```go\nm := 1\n```\n\n$$\nx^2\n$$\n\n> [!TIP]\n> Make it\n"
    assert html("\ufeff" + note.replace("\n", "\r\n")) == html(note)


def test_a_writers_anchor_is_a_name_and_nothing_else_gets_one(html):
    note = html('<a name="one"></a><a id="two"></a><img src="/a.png" name="body" id="head">')
    assert re.findall(' (name|id)="([^"]*)"', note) == [("name", "one"), ("name", "two")]


def test_no_heading_can_have_an_id_that_the_page_uses(server, write):
    visitor = server.client()
    page = visitor.get(write(content="```mermaid\na\n```", published=True)["url"]).text
    assert not re.search(r' id="[a-z0-9_-]+"', page)
    sheets = re.findall(r'<link rel="stylesheet" href="([^"]+)"', page)
    assert sheets
    for sheet in sheets:
        assert not re.search(r"#[a-z][a-z0-9_-]*\b[^;{}]*\{", visitor.get(sheet).text)


def test_footnotes_link_there_and_back(html):
    note = html("A[^Ab] c[^ab] [^none]\n\n[^aB]: *D*\n\n# fn1")
    ids, targets = re.findall(' id="([^"]*)"', note), re.findall('href="#([^"]*)"', note)
    assert sorted(ids) == sorted({*targets, "fn1"})
    assert note.count('<sup class="footnote-ref">') == 2
    assert "[^none]" in note
    assert "<em>D</em>" in note.partition('<section class="footnotes">')[2]


def test_a_bare_address_ends_where_github_ends_it(html):
    for source, link in BARE.items():
        assert list(map(unescape, re.findall("<a href[^>]*>(.*?)</a>", html(source)))) == (
            [link] if link else []
        )


def test_an_excerpt_reads_as_prose(mei, write):
    for source in EXCERPTS:
        write(content=source)
    assert {entry["excerpt"] for entry in mei.get("/entries").json()["data"]} == {
        *EXCERPTS.values()
    }
