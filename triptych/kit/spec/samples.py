"""An example request as a program that runs: in curl, Python and JavaScript."""

import json
import re
import shlex
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from triptych import CONTROL
from triptych.kit.spec import documents, example_requests
from triptych.kit.spec.documents import Json
from triptych.kit.spec.example_requests import ExampleRequest, FileBody, FormBody, JsonBody

_JSON = "application/json"
_SHORT_LINE = 48  # A literal that is longer gets a line for each item.


@dataclass(frozen=True)
class Secret:
    """A header whose value is `prefix` and then an environment variable."""

    header: str
    prefix: str
    variable: str


@dataclass(frozen=True)
class Token:
    value: str


# A request as a credential is a login, whose cookie the example then sends.
Credential = Secret | Token | ExampleRequest | None


@dataclass(frozen=True)
class Language:
    name: str  # As highlighters know it.
    label: str
    write: Callable[[ExampleRequest, Credential], str]


class _Code(str):
    """An expression, which a literal holds as it is."""


def secret(name: str, document: Json) -> Secret:
    """The credential of a sample that has no demo to run on."""
    if cookie := example_requests.cookie_name(document):
        return Secret("Cookie", f"{cookie}=", f"{name.upper()}_COOKIE")
    variable = "TRIPTYCH_CONTROL_TOKEN" if name == CONTROL else f"{name.upper()}_TOKEN"
    return Secret("Authorization", "Bearer ", variable)


def add_to(document: Json, name: str) -> None:
    """Gives each operation `x-codeSamples`, which call the document's server."""
    base_url, credential = document["servers"][0]["url"], secret(name, document)
    for method, path, operation in documents.operations(document):
        request = example_requests.build(document, method, path, base_url)
        sent = credential if example_requests.takes_credential(document, operation) else None
        operation["x-codeSamples"] = [
            {
                "lang": language.name,
                "label": language.label,
                "source": language.write(request, sent),
            }
            for language in LANGUAGES
        ]


def _headers(request: ExampleRequest, credential: Credential) -> dict[str, str]:
    """Those that are the same text in every language."""
    headers = (
        {"Authorization": f"Bearer {credential.value}"} if isinstance(credential, Token) else {}
    )
    if isinstance(request.body, FileBody):
        headers["Content-Type"] = request.body.media_type
    return headers | dict(request.headers)


def _string(value: Any) -> str:
    """JSON's strings and numbers are also Python's and JavaScript's."""
    return json.dumps(value, ensure_ascii=False)


@dataclass(frozen=True)
class _Syntax:
    indent: str
    key: Callable[[str], str] = _string
    constant: Callable[[bool | None], str] = _string
    last_comma: str = ","
    padding: str = ""

    def literal(self, value: Any, depth: int = 0) -> str:
        if isinstance(value, Mapping):
            items = [f"{self.key(key)}: {self.literal(value[key], depth + 1)}" for key in value]
            return self.enclose("{", items, "}", depth, self.padding)
        if isinstance(value, list):
            return self.enclose("[", [self.literal(item, depth + 1) for item in value], "]", depth)
        if isinstance(value, _Code):
            return value
        return self.constant(value) if value is None or isinstance(value, bool) else _string(value)

    def enclose(self, start: str, items: list[str], end: str, depth: int, padding: str = "") -> str:
        line = ", ".join(items)
        if len(line) <= _SHORT_LINE and "\n" not in line:
            return f"{start}{padding}{line}{padding}{end}" if items else start + end
        margin = "\n" + self.indent * depth
        lines = ",".join(margin + self.indent + item for item in items)
        return f"{start}{lines}{self.last_comma}{margin}{end}"


_PLAIN_JSON = _Syntax("  ", last_comma="")
_PYTHON = _Syntax("    ", constant=repr)
_JAVASCRIPT = _Syntax(
    "  ", key=lambda key: key if re.fullmatch(r"[A-Za-z]\w*", key) else _string(key), padding=" "
)


def _word(text: str) -> str:
    return shlex.quote(text).replace("'\"'\"'", r"'\''")


def _curl(request: ExampleRequest, credential: Credential) -> str:
    if isinstance(credential, ExampleRequest):
        login = _curl_command(credential, None, ["-o /dev/null -c cookies.txt"])
        return f"{login}\n\n{_curl_command(request, None, ['-b cookies.txt'])}\n"
    return _curl_command(request, credential, ["--include"] if request.sets_cookie else []) + "\n"


def _curl_command(request: ExampleRequest, credential: Credential, options: list[str]) -> str:
    implied = "POST" if request.body else "GET"
    method = "" if request.method == implied else f"-X {request.method} "
    lines = [f"curl {method}'{request.full_url}'", *options]
    if isinstance(credential, Secret):
        lines.append(f'-H "{credential.header}: {credential.prefix}${credential.variable}"')
    for name, value in _headers(request, credential).items():
        lines.append(f"-H {_word(f'{name}: {value}')}")
    match request.body:
        case JsonBody(example):
            lines.append(f"-H 'Content-Type: {_JSON}'")
            lines.append(f"-d {_word(_PLAIN_JSON.literal(example, 1))}")
        case FormBody(fields, files):
            option = "--form-string" if files else "--data-urlencode"
            lines += [f"--form {_word(f'{key}=@{name}')}" for key, name in files.items()]
            lines += [f"{option} {_word(f'{key}={value}')}" for key, value in fields.items()]
        case FileBody(name):
            lines.append(f"--data-binary {_word(f'@{name}')}")
    return " \\\n  ".join(lines)


def _python(request: ExampleRequest, credential: Credential) -> str:
    lines, client = ["import requests", ""], "requests"
    if isinstance(credential, Secret):
        lines.insert(0, "import os")
    if isinstance(credential, ExampleRequest):
        client = "session"
        lines += ["session = requests.Session()", _python_call(client, credential, None), ""]
    lines.append(f"response = {_python_call(client, request, credential)}")
    lines.append("print(response.status_code, response.text)")
    if request.sets_cookie:
        lines.append("print(response.cookies.get_dict())")
    return "\n".join(lines) + "\n"


def _python_call(client: str, request: ExampleRequest, credential: Credential) -> str:
    headers = _headers(request, credential)
    if isinstance(credential, Secret):
        variable = f"os.environ[{_string(credential.variable)}]"
        headers[credential.header] = _Code(f"{_string(credential.prefix)} + {variable}")
    given = {"params": request.query, "headers": headers}
    named: Json = {name: value for name, value in given.items() if value}
    match request.body:
        case JsonBody(example):
            named["json"] = example
        case FormBody(fields, files):
            named["data"] = fields
            if files:
                named["files"] = {key: _python_file(name) for key, name in files.items()}
        case FileBody(name):
            named["data"] = _python_file(name)
    arguments = [_string(request.url)]
    arguments += [f"{name}={_PYTHON.literal(value, 1)}" for name, value in named.items()]
    return _PYTHON.enclose(f"{client}.{request.method.lower()}(", arguments, ")", 0)


def _python_file(name: str) -> _Code:
    return _Code(f'open({_string(name)}, "rb")')


def _javascript(request: ExampleRequest, credential: Credential) -> str:
    lines = []
    body = request.body
    if isinstance(body, FileBody) or (isinstance(body, FormBody) and body.files):
        lines += ['import { openAsBlob } from "node:fs";', ""]
    if isinstance(credential, ExampleRequest):
        lines.append(f"const loginUrl = {_string(credential.url)};")
        lines.append(f"const login = await {_fetch('loginUrl', credential, None)};")
        lines += ['const [cookie] = login.headers.get("Set-Cookie").split(";");', ""]
    if isinstance(body, FormBody) and body.files:
        lines.append("const form = new FormData();")
        for key, name in body.files.items():
            lines.append(f"form.set({_string(key)}, {_blob(name)}, {_string(name)});")
        lines += [
            f"form.set({_string(key)}, {_string(text)});" for key, text in body.fields.items()
        ]
        lines.append("")
    lines.append(f"const url = {_string(request.full_url)};")
    lines.append(f"const response = await {_fetch('url', request, credential)};")
    lines.append("console.log(response.status, await response.text());")
    if request.sets_cookie:
        lines.append('console.log(response.headers.get("Set-Cookie"));')
    return "\n".join(lines) + "\n"


def _fetch(url: str, request: ExampleRequest, credential: Credential) -> str:
    headers, body = _headers(request, credential), None
    if isinstance(credential, Secret):
        value = f"`{credential.prefix}${{process.env.{credential.variable}}}`"
        headers[credential.header] = _Code(value)
    if isinstance(credential, ExampleRequest):
        headers["Cookie"] = _Code("cookie")
    match request.body:
        case JsonBody(example):
            headers["Content-Type"] = _JSON
            body = f"JSON.stringify({_JAVASCRIPT.literal(example, 1)})"
        case FormBody(fields, files):
            body = "form" if files else f"new URLSearchParams({_JAVASCRIPT.literal(fields, 1)})"
        case FileBody(name):
            body = _blob(name)
    method = None if request.method == "GET" else request.method
    given = {"method": method, "headers": headers, "body": body and _Code(body)}
    options = {name: value for name, value in given.items() if value}
    return f"fetch({url}, {_JAVASCRIPT.literal(options)})" if options else f"fetch({url})"


def _blob(name: str) -> str:
    return f"await openAsBlob({_string(name)})"


LANGUAGES = (
    Language("Shell", "curl", _curl),
    Language("Python", "Python", _python),
    Language("JavaScript", "JavaScript", _javascript),
)
