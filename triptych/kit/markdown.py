"""Users' Markdown, as HTML that is safe to show and as plain text."""

import html
import re
from functools import cache

import nh3
from linkify_it import LinkifyIt
from linkify_it.main import Match
from markdown_it import MarkdownIt
from mdit_py_plugins.tasklists import tasklists_plugin

_CLEANER = nh3.Cleaner(
    tags=nh3.ALLOWED_TAGS | {"input"},
    attributes=nh3.ALLOWED_ATTRIBUTES
    | {"code": {"class"}, "input": {"checked"}, "td": {"style"}, "th": {"style"}},
    set_tag_attribute_values={"input": {"type": "checkbox", "disabled": ""}},
    filter_style_properties={"text-align"},
    url_schemes={"http", "https", "mailto"},
    link_rel="nofollow noopener noreferrer",
)
# Each use of a link reference repeats its address, so 100 kB of Markdown could give 800 MB of HTML.
_MAX_LINK_TEXT = 1_000_000
_AFTER_WWW = re.compile(r"^[\w-]+(\.[\w-]+)+([/?#][^\s<]*[^\s<?!.,:;*_~)'\"])?")


def _add_scheme(_linkifier: LinkifyIt, match: Match) -> None:
    match.url = f"http://{match.url}"


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("gfm-like").use(tasklists_plugin)
    # GitHub spells struck text <del>, and links a bare domain only if it begins with "www.".
    parser.add_render_rule("s_open", lambda *_: "<del>")
    parser.add_render_rule("s_close", lambda *_: "</del>")
    www = {"www.": {"validate": _AFTER_WWW, "normalize": _add_scheme}}
    parser.linkify = LinkifyIt(www, {"fuzzy_link": False})
    return parser


def to_html(markdown: str) -> str:
    """GitHub-flavoured Markdown, sanitised."""
    parser = _parser()
    tokens = parser.parse(markdown)
    inline = (child for token in tokens for child in token.children or ())
    if sum(len(str(value)) for it in inline for value in it.attrs.values()) > _MAX_LINK_TEXT:
        return f"<pre>{html.escape(markdown)}</pre>"
    return _CLEANER.clean(parser.renderer.render(tokens, parser.options, {}))


def plain_text(safe_html: str) -> str:
    """The text of what `to_html` gave, on one line."""
    return " ".join(html.unescape(nh3.clean(safe_html, tags=set())).split())
