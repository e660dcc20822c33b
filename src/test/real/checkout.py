"""What the tests of the launcher, the hooks and the package share."""

import functools
import http.server
import os
import shutil
import subprocess
import tempfile
import threading
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
LAUNCHER = ROOT / "kpar-check"
GOOD = ROOT / "testdata/teapots.kpar"
BROKEN = ROOT / "testdata/broken.kpar"
AUTHOR = {
    f"GIT_{role}_{part}": value
    for role in ("AUTHOR", "COMMITTER")
    for part, value in (("NAME", "Test"), ("EMAIL", "test@example.org"))
}


def run(*command, cwd=None, env=None, **options):
    return subprocess.run(
        [str(word) for word in command],
        cwd=cwd,
        env={**os.environ, **AUTHOR, **(env or {})},
        capture_output=True,
        encoding="utf-8",
        timeout=900,
        **options,
    )


def copy_checkout(target):
    """The files that Git tracks, as a fresh clone would have them."""
    for name in run("git", "ls-files", "-z", cwd=ROOT, check=True).stdout.split("\0")[:-1]:
        (target / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, target / name)
    return target


def script(file, body):
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(f"#!/bin/sh\n{body}\n")
    file.chmod(0o755)


def path_without_java(scratch):
    """A folder for PATH with the system's commands but for those of Java."""
    folder = scratch / "path"
    folder.mkdir()
    for command in Path("/usr/bin").iterdir():
        if not command.name.startswith(("java", "jlink", "mvn")):
            (folder / command.name).symlink_to(command)
    return folder


def commit_all(folder, env=None):
    run("git", "init", cwd=folder, check=True)
    run("git", "add", "--all", cwd=folder, check=True)
    return run("git", "commit", "--message", "Change", cwd=folder, env=env)


class QuietHandler(http.server.SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


class ScratchTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.scratch = Path(folder.name).resolve()

    def serve(self, handler=QuietHandler, tls=None):
        """Serves the scratch folder on loopback until the test ends, and returns the address."""
        server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), functools.partial(handler, directory=self.scratch))
        if tls:
            server.socket = tls.wrap_socket(server.socket, server_side=True)
        threading.Thread(target=server.serve_forever, daemon=True).start()
        self.addCleanup(server.server_close)
        self.addCleanup(server.shutdown)
        return f"{'https' if tls else 'http'}://127.0.0.1:{server.server_port}"

    def assertStatus(self, status, done):
        self.assertEqual(status, done.returncode, done.stdout + done.stderr)
        return done
