"""HTTP on loopback for one run. No path in a request ever names a file."""

import re
import socket
import threading
from collections.abc import Callable
from contextlib import suppress
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from socketserver import ThreadingTCPServer
from typing import Any

from pydantic import ValidationError

from hypermol.errors import InputError
from hypermol.viewer.page import to_html, to_json
from hypermol.viewer.site import Request, ServedRun

USUAL_PORT = 8642
_LONGEST_REQUEST = 1 << 20
# Any port: a tunnel's near end need not have the number of its far end.
_LOOPBACK = re.compile(r"(localhost|127\.0\.0\.1|\[::1\])(:[0-9]{1,5})?", re.IGNORECASE)
_TEXT, _BYTES = "text/plain; charset=utf-8", "application/octet-stream"
_POSTS: dict[str, Callable[[ServedRun, Request], bytes]] = {
    "/map": ServedRun.map,
    "/local": ServedRun.local,
    "/local-maps": ServedRun.local_maps,
    "/count": ServedRun.count,
    "/particles": ServedRun.particles,
    "/model": ServedRun.model,
}
_HEADERS = {
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
}
_WANTED = {"float": "a valid number", "int": "a whole number", "string": "some text"}

Answer = tuple[HTTPStatus, str, bytes]


class Server(ThreadingTCPServer):
    """Listens from when it is made; answers during `serve_forever`."""

    daemon_threads = True
    request_queue_size = 64
    # On Windows this option would let two servers share a port.
    allow_reuse_address = not hasattr(socket, "SO_EXCLUSIVEADDRUSE")

    def __init__(self, site: ServedRun, port: int) -> None:
        super().__init__(("127.0.0.1", port), _Handler)
        self.site, self.lock = site, threading.Lock()
        self.port: int = self.server_address[1]
        self.url = f"http://127.0.0.1:{self.port}/"


def listen(site: ServedRun, port: int | None = None) -> Server:
    """A server on this port; by default on the usual one or, if that is taken, on any."""
    if port is None:
        with suppress(OSError):
            return Server(site, USUAL_PORT)
    try:
        return Server(site, port or 0)
    except OSError as error:
        raise InputError(f"port {port}: {error.strerror}; choose another with --port") from error


def _refusal(status: HTTPStatus, reason: object) -> Answer:
    return status, _TEXT, str(reason).encode(errors="replace")


def _in_plain_words(error: ValidationError) -> str:
    first = error.errors()[0]
    key = next((key for key in reversed(first["loc"]) if isinstance(key, str)), None)
    wanted = _WANTED.get(first["type"].partition("_")[0])
    if key and wanted:
        return f"'{key}' needs {wanted}."
    return f"The server cannot use {f'{key!r} in ' if key else ''}this request. Reload the page."


class _Handler(BaseHTTPRequestHandler):
    server: Server
    timeout = 120

    def do_GET(self) -> None:
        self._respond(self._get)

    def do_POST(self) -> None:
        self._respond(self._post)

    def log_message(self, format: str, *args: Any) -> None:
        """Keep the terminal for the address."""

    def _respond(self, route: Callable[[str], Answer]) -> None:
        host = self.headers.get("Host", "")
        try:
            if not _LOOPBACK.fullmatch(host):
                answer = _refusal(HTTPStatus.FORBIDDEN, "Open this page as localhost.")
            elif self.headers.get("Origin", f"http://{host}") != f"http://{host}":
                answer = _refusal(HTTPStatus.FORBIDDEN, "Only the viewer's own page may ask.")
            else:
                answer = route(self.path.partition("?")[0])
        except ValidationError as error:
            answer = _refusal(HTTPStatus.BAD_REQUEST, _in_plain_words(error))
        except InputError as error:
            answer = _refusal(HTTPStatus.BAD_REQUEST, error)
        except (OSError, MemoryError) as error:
            answer = _refusal(HTTPStatus.INTERNAL_SERVER_ERROR, str(error) or "Out of memory.")
        status, kind, body = answer
        with suppress(OSError):  # the tab was closed
            self.send_response(status)
            headers = _HEADERS | {"Content-Type": kind, "Content-Length": str(len(body))}
            for name, value in headers.items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(body)

    def _get(self, path: str) -> Answer:
        site = self.server.site
        with self.server.lock:
            if path == "/":
                page = to_html(site.manifest(), {}).encode(errors="replace")
                return HTTPStatus.OK, "text/html; charset=utf-8", page
            if path == "/run":
                return HTTPStatus.OK, "application/json", to_json(site.manifest()).encode()
            if match := re.fullmatch(r"/block/(\w+)/(\w+)", path):
                return HTTPStatus.OK, _BYTES, site.block(match[1], match[2])
        return _refusal(HTTPStatus.NOT_FOUND, "There is no such page.")

    def _post(self, path: str) -> Answer:
        length = self.headers.get("Content-Length", "")
        if not re.fullmatch(r"[0-9]{1,9}", length) or int(length) > _LONGEST_REQUEST:
            return _refusal(HTTPStatus.BAD_REQUEST, "A request states its length, at most 1 MB.")
        body = self.rfile.read(int(length))
        if path not in _POSTS:
            return _refusal(HTTPStatus.NOT_FOUND, "There is no such page.")
        request = Request.model_validate_json(body)
        with self.server.lock:
            return HTTPStatus.OK, _BYTES, _POSTS[path](self.server.site, request)
