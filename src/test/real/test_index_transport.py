"""An index behind TLS with a private authority, and behind a proxy that wants a password. All are on loopback."""

import base64
import http.server
import json
import os
import select
import socket
import ssl
import subprocess
import tempfile
import threading
import unittest
from pathlib import Path

from sysand_parts import KPAR_CHECK, ROOT

LOGIN = "Basic " + base64.b64encode(b"me:p@ss+word").decode()


class Quiet(http.server.BaseHTTPRequestHandler):
    def reply(self, status: int, body: bytes = b"", **headers: str) -> None:
        self.send_response(status)
        for name, value in {"Content-Length": str(len(body)), **headers}.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_: object) -> None:
        pass


class EmptyIndex(Quiet):
    def do_GET(self) -> None:
        if "Proxy-Authorization" in self.headers:
            self.reply(500)
        else:
            self.reply(200 if self.path == "/index.json" else 404, b'{"projects": []}')


class Tunnel(Quiet):
    """Leads to the test's index, whatever host is asked for."""

    target: tuple[str, int]

    def do_CONNECT(self) -> None:
        if self.headers["Proxy-Authorization"] != LOGIN:
            return self.reply(407, **{"Proxy-Authenticate": 'Basic realm="proxy"'})
        self.send_response(200)
        self.end_headers()
        with socket.create_connection(self.target) as index:
            other = {index: self.connection, self.connection: index}
            while ready := select.select(list(other), [], [], 30)[0]:
                if not (data := ready[0].recv(65536)):
                    break
                other[ready[0]].sendall(data)


class IndexTransport(unittest.TestCase):
    @classmethod
    def setUpClass(cls) -> None:
        cls.temp = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        new = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes "
        for rest in (
            "-keyout ca.key -out ca.pem -subj /CN=ca",
            "-keyout index.key -out index.pem -subj /CN=index -CA ca.pem -CAkey ca.key"
            " -addext subjectAltName=IP:127.0.0.1,DNS:my_index.test -addext basicConstraints=CA:FALSE",
        ):
            subprocess.run((new + rest).split(), cwd=cls.temp, check=True, capture_output=True)
        tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        tls.load_cert_chain(cls.temp / "index.pem", cls.temp / "index.key")
        cls.index_port = cls.serve(EmptyIndex, tls)
        Tunnel.target = ("127.0.0.1", cls.index_port)
        cls.proxy_port = cls.serve(Tunnel)

    @classmethod
    def serve(cls, handler: type[Quiet], tls: ssl.SSLContext | None = None) -> int:
        server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler)
        server.handle_error = lambda *_: None  # A refused handshake resets the connection.
        if tls:
            server.socket = tls.wrap_socket(server.socket, server_side=True)
        threading.Thread(target=server.serve_forever, daemon=True).start()
        cls.addClassCleanup(server.server_close)
        cls.addClassCleanup(server.shutdown)
        return server.server_port

    def problems(self, host: str, **variables: str) -> str:
        inherited = {
            name: value
            for name, value in os.environ.items()
            if not name.lower().endswith("_proxy") and not name.startswith(("SSL_CERT_", "SYSAND_"))
        }
        command = [*KPAR_CHECK, "--format", "json", "--index", f"https://{host}", ROOT / "testdata/teapots.kpar"]
        done = subprocess.run(command, env={**inherited, **variables}, capture_output=True, text=True)
        self.assertNotRegex(done.stdout + done.stderr, "ss.word|hush")
        self.assertEqual(done.returncode == 2, json.loads(done.stdout)["results"][0]["verdict"] == "unreadable")
        return done.stdout if done.returncode == 2 else ""

    def through_proxy(self, host: str, password: str = "p%40ss+word") -> str:
        proxy = f"http://me:{password}@127.0.0.1:{self.proxy_port}"
        return self.problems(host, https_proxy=proxy, SSL_CERT_FILE=str(self.temp / "ca.pem"))

    def test_an_authority_is_trusted_only_where_it_is_named(self) -> None:
        host = f"127.0.0.1:{self.index_port}"
        self.assertIn("name its PEM file in SSL_CERT_FILE", self.problems(host))
        self.assertIn("names no readable file", self.problems(host, SSL_CERT_FILE=str(self.temp / "gone.pem")))
        self.assertEqual("", self.problems(host, SSL_CERT_DIR=str(self.temp)))

    def test_a_host_with_an_underscore_must_be_the_certificates(self) -> None:
        self.assertEqual("", self.through_proxy("my_index.test"))
        self.assertIn("hostname wrong", self.through_proxy("your_index.test"))

    def test_a_wrong_password_is_named_as_the_cause(self) -> None:
        self.assertIn("the proxy wants a valid user and password", self.through_proxy("my_index.test", "hush"))
