"""Runs kpar-check and the real Sysand client, which only ever gets to see an index on loopback."""

import functools
import http.server
import json
import os
import shlex
import subprocess
import sys
import threading
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
KPAR_CHECK = shlex.split(os.environ["KPAR_CHECK"]) if "KPAR_CHECK" in os.environ else [str(ROOT / "kpar-check")]


class Handler(http.server.SimpleHTTPRequestHandler):
    """Serves a folder as an index, and takes every upload without keeping it."""

    def do_GET(self):
        if self.path == "/sysand-index-config.json":
            self.reply(200, {"api_root": f"http://127.0.0.1:{self.server.server_port}/api/"})
        else:
            super().do_GET()

    def do_POST(self):
        self.rfile.read(int(self.headers["Content-Length"]))
        self.reply(201, {})

    def reply(self, status, value):
        body = json.dumps(value).encode()
        self.send_response(status)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


class LoopbackIndex:
    def __init__(self, folder):
        self.folder = folder
        folder.mkdir()
        self.server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), functools.partial(Handler, directory=folder))
        threading.Thread(target=self.server.serve_forever, daemon=True).start()
        self.url = f"http://127.0.0.1:{self.server.server_port}"
        self.environment = {name: value for name, value in os.environ.items() if not name.startswith("SYSAND_")}
        self.environment.update(
            SYSAND_DEFAULT_INDEX=self.url,
            SYSAND_NO_CONFIG="true",
            no_proxy="127.0.0.1",
            NO_PROXY="127.0.0.1",
            SYSAND_CRED_TEST=self.url + "/**",
            SYSAND_CRED_TEST_BEARER_TOKEN="any",
        )
        self.sysand(folder, "index", "init")

    def close(self):
        self.server.shutdown()
        self.server.server_close()

    def sysand(self, folder, *arguments, must_work=True):
        done = subprocess.run(
            [sys.executable, "-m", "sysand", *map(str, arguments)],
            cwd=folder,
            env=self.environment,
            capture_output=True,
            text=True,
        )
        if must_work and done.returncode:
            raise AssertionError(f"sysand {arguments}: {done.stderr}")
        return done.returncode == 0

    def client_publishes(self, archive):
        return self.sysand(
            self.folder, "publish", "--trusted-publishing", "never", "--index", self.url, archive, must_work=False
        )

    def check(self, *arguments, cwd=None):
        """kpar-check's results, one for each path."""
        done = subprocess.run(
            [*KPAR_CHECK, "--format", "json", "--max-findings", "0", *map(str, arguments)],
            cwd=cwd,
            env=self.environment,
            capture_output=True,
            encoding="utf-8",
        )
        if done.returncode not in (0, 1):
            raise AssertionError(f"kpar-check {arguments}: {done.stdout[-2000:]} {done.stderr}")
        return json.loads(done.stdout)["results"]


def faults(result, *severities):
    return [finding for finding in result["findings"] if finding["severity"] in (severities or ("error",))]
