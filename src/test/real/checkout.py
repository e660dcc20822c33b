"""What the tests of the launcher, the hooks and the package share."""
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
LAUNCHER = ROOT / "kpar-check"
GOOD = ROOT / "testdata/teapots.kpar"
BROKEN = ROOT / "testdata/broken.kpar"
AUTHOR = {f"GIT_{role}_{part}": value for role in ("AUTHOR", "COMMITTER")
          for part, value in (("NAME", "Test"), ("EMAIL", "test@example.org"))}


def run(*command, cwd=None, env=None, **options):
    return subprocess.run([str(word) for word in command], cwd=cwd, env={**os.environ, **AUTHOR, **(env or {})},
                          capture_output=True, encoding="utf-8", timeout=900, **options)


def copy_checkout(target):
    """The files that Git tracks, as a fresh clone would have them."""
    for name in run("git", "ls-files", "-z", cwd=ROOT, check=True).stdout.split("\0")[:-1]:
        (target / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, target / name)
    return target


class ScratchTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.scratch = Path(folder.name).resolve()

    def assertStatus(self, status, done):
        self.assertEqual(status, done.returncode, done.stdout + done.stderr)
        return done
