"""A TCP relay in front of a shared server, so that a test can take it away from one client."""

import socket
import threading
from contextlib import suppress
from urllib.parse import urlsplit


class Relay:
    """`url` is the given one, with the relay's address in place of the server's."""

    def __init__(self, url, default_port):
        parts = urlsplit(url)
        self._target = parts.hostname, parts.port or default_port
        self._listener = socket.create_server(("127.0.0.1", 0))
        login = "".join(parts.netloc.rpartition("@")[:2])
        self.url = parts._replace(netloc=f"{login}127.0.0.1:{self.port}").geturl()
        self._state, self._sockets, self._lock = "open", [], threading.Lock()
        self.accepted_while_stalled = 0
        threading.Thread(target=self._accept, daemon=True).start()

    @property
    def port(self):
        return self._listener.getsockname()[1]

    def cut(self):
        """Drops every connection, and each new one."""
        self._become("cut")

    def stall(self):
        """Drops every connection, and takes new ones without ever answering."""
        self._become("stalled")

    def mend(self):
        self._become("open")

    def close(self):
        self.cut()
        _drop(self._listener)

    def _become(self, state):
        with self._lock:
            self._state = state
            while self._sockets:
                _drop(self._sockets.pop())

    def _accept(self):
        with suppress(OSError):
            while True:
                self._join(self._listener.accept()[0])

    def _join(self, client):
        with self._lock:
            self._sockets.append(client)
            if self._state == "cut":
                _drop(client)
            elif self._state == "stalled":
                self.accepted_while_stalled += 1
            else:
                server = socket.create_connection(self._target)
                self._sockets.append(server)
                for ends in ((client, server), (server, client)):
                    threading.Thread(target=_pump, args=ends, daemon=True).start()


def _pump(source, sink):
    with suppress(OSError):
        sink.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        while data := source.recv(2**16):
            sink.sendall(data)
        sink.shutdown(socket.SHUT_WR)


def _drop(connection):
    with suppress(OSError), connection:
        connection.shutdown(socket.SHUT_RDWR)
