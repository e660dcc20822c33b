"""Archives made by general-purpose tools get the verdict that the real client gives them."""
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from sysand_parts import ROOT, LoopbackIndex

# Each command is followed by the archive and the names in the project's root.
PACKERS = [
    ["zip", "-r"],
    ["zip", "-r", "-D", "-X", "-9"],
    ["zip", "-r", "-fz"],
    ["zip", "-r", "-0"],
    ["jar", "cfM"],
    ["jar", "cf"],
    ["7z", "a", "-tzip"],
    ["7z", "a", "-tzip", "-mm=Deflate64"],
    ["7z", "a", "-t7z"],
    [sys.executable, "-m", "zipfile", "-c"],
]


class Packers(unittest.TestCase):
    def test_verdicts_are_the_clients(self):
        temp = Path(self.enterContext(tempfile.TemporaryDirectory()))
        index = LoopbackIndex(temp / "index")
        self.addCleanup(index.close)
        verdicts = set()
        for source in ("Teapots.sysml", "thé 茶.sysml"):
            project = shutil.copytree(ROOT / "testdata/teapots", Path(tempfile.mkdtemp(dir=temp), "project"))
            (project / "Teapots.sysml").rename(project / source)
            meta = project / ".meta.json"
            meta.write_text(meta.read_text().replace("Teapots.sysml", source), encoding="utf-8")
            # Packers store a file that is too short to shrink, which the index refuses.
            for text in [*project.glob("*.md"), *project.glob("LICENSES/*")]:
                text.write_bytes(text.read_bytes() * 9)
            for number, command in enumerate(PACKERS):
                with self.subTest(command=command, source=source):
                    if not shutil.which(command[0]):
                        self.skipTest(f"{command[0]} is not installed")
                    archive = project.parent / f"{number}.kpar"
                    subprocess.run([*command, archive, *sorted(path.name for path in project.iterdir())], cwd=project,
                                   env={**index.environment, "LC_ALL": "C.UTF-8"}, check=True, capture_output=True)
                    [result] = index.check(archive)
                    self.assertEqual(index.client_publishes(archive), result["verdict"] == "pass", result["findings"])
                    verdicts.add(result["verdict"])
        self.assertEqual({"pass", "fail"}, verdicts)
