"""Checks the options of `triptych serve`, and puts them in the form that the settings hold."""

import ssl
from collections.abc import Iterable
from ipaddress import ip_network
from pathlib import Path
from typing import NoReturn
from urllib.parse import urlsplit

from triptych.kit import clock, moments
from triptych.kit.errors import SetupError
from triptych.server import cors

_DEFAULT_PORTS = {"http": 80, "https": 443}


def _bracketed(host: str) -> str:
    return f"[{host}]" if ":" in host else host


def own_origin(host: str, port: int, *, tls: bool) -> str:
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"{'https' if tls else 'http'}://{_bracketed(host)}:{port}"


def networks(listed: str) -> str:
    try:
        return ",".join(
            str(ip_network(network.strip(), strict=False)) for network in listed.split(",")
        )
    except ValueError:
        raise SetupError(
            f"--trusted-proxies must look like 127.0.0.1,10.0.0.0/8, not {listed!r}"
        ) from None


def origins(given: Iterable[str]) -> list[str]:
    """Each value may list several, with commas between them."""
    return [_origin(text) for value in given for text in value.replace(",", " ").split()]


def _origin(text: str) -> str:
    """As a browser writes it in the `Origin` header."""
    if text == cors.ANY:
        return text
    try:
        url = urlsplit(text)
        host, port = (url.hostname or "").encode("idna").decode(), url.port
        has_more = url.path.strip("/") or url.query or url.fragment or url.username
        if url.scheme and host and "*" not in host and not has_more:
            shown_port = "" if port in (None, _DEFAULT_PORTS.get(url.scheme)) else f":{port}"
            return f"{url.scheme}://{_bracketed(host)}{shown_port}"
    except ValueError:
        pass
    raise SetupError(f"--cors-origin must be * or look like http://localhost:5173, not {text!r}")


def moment(text: str) -> str:
    try:
        return moments.parse(text, clock.EARLIEST_YEAR).isoformat()
    except ValueError:
        raise SetupError(
            f"--clock must be a time from {clock.EARLIEST_YEAR} to 2999"
            f" such as 2026-03-01T09:00:00Z, not {text!r}"
        ) from None


def tls_files(certificate: Path | None, key: Path | None) -> tuple[str | None, str | None]:
    """Loads them once, so that a bad pair stops the start and not each worker."""
    if certificate is None and key is None:
        return None, None
    if certificate is None or key is None:
        raise SetupError("--tls-cert and --tls-key go together")
    for flag, file in (("--tls-cert", certificate), ("--tls-key", key)):
        try:
            file.open("rb").close()
        except OSError as error:
            raise SetupError(f"Cannot read {flag} {file}: {error.strerror}") from error
    try:
        ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER).load_cert_chain(certificate, key, _no_passphrase)
    except ssl.SSLError as error:
        raise SetupError(
            "--tls-cert and --tls-key must be a PEM certificate and the key that belongs to it"
        ) from error
    return str(certificate), str(key)


def _no_passphrase() -> NoReturn:
    raise SetupError("--tls-key must not have a passphrase")
