"""Types in a model through `--lsp`, and times each edit until its diagnostics arrive."""

import json
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

# Typed a letter at a time and deleted again, so most versions have a syntax error or an unknown name.
TYPED = " part typed : Kettle;"


class Editor:
    def __init__(self, launcher: str, folder: Path) -> None:
        self.process = subprocess.Popen([launcher, "--lsp"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        # The model of median size that ends in a body.
        models = [path for path in folder.rglob("*.sysml") if path.read_bytes().rstrip().endswith(b"}")]
        model = sorted(models, key=lambda path: (path.stat().st_size, path))[len(models) // 2]
        text = model.read_text(encoding="utf-8").rstrip()
        self.uri, self.version = model.as_uri(), 0
        self.line, self.column = text.count("\n"), len(text.rpartition("\n")[2].encode("utf-16-le")) // 2 - 1
        self.send(id=0, method="initialize", params={"rootUri": folder.as_uri(), "capabilities": {}})
        self.send(method="initialized", params={})
        document = {"uri": self.uri, "languageId": "sysml", "version": 0, "text": text}
        self.send(method="textDocument/didOpen", params={"textDocument": document})
        self.wait()

    def send(self, **message: Any) -> None:
        assert self.process.stdin
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def wait(self) -> None:
        """Until the diagnostics of the latest version arrive."""
        assert self.process.stdout
        params: dict[str, Any] = {}
        while (params.get("uri"), params.get("version")) != (self.uri, self.version):
            length = int(self.process.stdout.readline().partition(b":")[2])
            self.process.stdout.readline()
            params = json.loads(self.process.stdout.read(length)).get("params", {})

    def replace(self, start: int, end: int, text: str) -> float:
        self.version += 1
        ends = {"start": start, "end": end}
        span = {name: {"line": self.line, "character": self.column + at} for name, at in ends.items()}
        document = {"uri": self.uri, "version": self.version}
        began = time.perf_counter()
        self.send(
            method="textDocument/didChange",
            params={"textDocument": document, "contentChanges": [{"range": span, "text": text}]},
        )
        self.wait()
        return time.perf_counter() - began

    def edits(self) -> Iterator[float]:
        """The seconds of one edit after another."""
        while True:
            for at, letter in enumerate(TYPED):
                yield self.replace(at, at, letter)
            yield self.replace(0, len(TYPED), "")

    def resident_mib(self) -> float:
        """Of the launcher and its JVM."""
        table = subprocess.check_output(["ps", "-A", "-o", "pid=,ppid=,rss="], text=True)
        rows = [[int(cell) for cell in row.split()] for row in table.splitlines()]
        return sum(kib for pid, parent, kib in rows if self.process.pid in (pid, parent)) / 1024

    def close(self) -> None:
        self.process.communicate()
