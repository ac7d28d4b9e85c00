"""Serving the desk with waitress, on the loopback address and no other."""

import logging
import socket
from collections.abc import Callable
from pathlib import Path

from waitress.server import create_server

from auditor.model.errors import AuditError
from auditor.model.message import Language, Message
from auditor.model.options import Options
from auditor.web.app import MOST_UPLOAD_BYTES, create_app
from auditor.web.desk import Desk

LOOPBACK = "127.0.0.1"


def serve(folder: Path, port: int, options: Options, lang: Language, on_listening: Callable[[str], None]) -> None:
    """Serve until Ctrl-C. `on_listening` gets the address once it answers."""
    with _listen(port) as listener:
        desk = Desk(folder, options)
        # Requests that wait their turn are nothing to tell the reviewer.
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        server = create_server(create_app(desk, lang), sockets=[listener], max_request_body_size=2 * MOST_UPLOAD_BYTES)
        try:
            on_listening(_address(listener.getsockname()[1]))
            server.run()
        finally:
            desk.close()


def _address(port: int) -> str:
    return f"http://{LOOPBACK}:{port}/"


def _listen(port: int) -> socket.socket:
    """Our own socket: on Windows the one that waitress makes would share a port that is already in use."""
    try:
        return socket.create_server((LOOPBACK, port))
    except OSError as error:
        raise AuditError(
            Message(
                "Port {port} cannot be used. If the desk is already open, go to {address}; "
                "otherwise choose another port with --port.",
                port=port,
                address=_address(port),
            )
        ) from error
