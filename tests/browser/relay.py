"""A link to a test's own server that can be cut, as a lecture hall's wifi is."""

import socket
import socketserver
import threading
from contextlib import suppress
from urllib.parse import urlsplit

BAD_GATEWAY = b"HTTP/1.1 502 Bad Gateway\r\nConnection: close\r\n\r\n"


class Relay(socketserver.ThreadingTCPServer):
    """Once cut, a websocket is silent for good, and neither end is told.

    Other requests get a proxy's error until the link is mended.
    """

    daemon_threads = True

    def __init__(self, address):
        super().__init__(("127.0.0.1", 0), None)
        parts = urlsplit(address)
        self.address = parts._replace(
            netloc=f"127.0.0.1:{self.server_address[1]}"
        ).geturl()
        self._target = ("127.0.0.1", parts.port)
        self._cuts, self._down = 0, False
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()

    def cut(self):
        self._cuts, self._down = self._cuts + 1, True

    def mend(self):
        self._down = False

    def finish_request(self, near, _):
        with suppress(OSError), socket.create_connection(self._target) as far:
            cuts = self._cuts
            is_socket = b"/channels?" in near.recv(500, socket.MSG_PEEK)
            is_socket &= not self._down

            def silent():
                return is_socket and self._cuts > cuts

            def carry_replies():
                with suppress(OSError):
                    while data := far.recv(65536):
                        if not silent():
                            near.sendall(data)
                    if not silent():
                        near.shutdown(socket.SHUT_RDWR)

            threading.Thread(target=carry_replies, daemon=True).start()
            while data := near.recv(65536):
                if silent():
                    continue
                if self._down:
                    near.sendall(BAD_GATEWAY)
                    break
                far.sendall(data)
            far.shutdown(socket.SHUT_RDWR)
