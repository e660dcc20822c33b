"""Archives made by general-purpose tools get the findings due to them, and the real client's verdict."""

import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from sysand_parts import ROOT, LoopbackIndex, faults

# Each command is followed by the archive and the names in the project's root. Beside it are the
# rules that its archive breaks where all names are ASCII.
PACKERS = [
    (["zip", "-r"], []),
    (["zip", "-r", "-D", "-X", "-9"], []),
    (["zip", "-r", "-fz"], []),
    (["sh", "-c", 'zip -r - "$@" | cat >"$0"'], []),
    (["zip", "-r", "-0"], ["layout/compression"]),
    (["zip", "-r", "-P", "tea"], ["safety/encrypted"]),
    (["jar", "cfM"], []),
    (["jar", "cf"], ["layout/compression", "layout/unknown-file"]),
    (["7z", "a", "-tzip"], []),
    (["7z", "a", "-tzip", "-mm=Deflate64"], ["layout/compression"]),
    (["7z", "a", "-t7z"], ["layout/not-zip"]),
    ([sys.executable, "-m", "zipfile", "-c"], []),
]


class Packers(unittest.TestCase):
    def test_verdicts_are_the_clients(self):
        temp = Path(self.enterContext(tempfile.TemporaryDirectory()))
        index = LoopbackIndex(temp / "index")
        self.addCleanup(index.close)
        for source in ("Teapots.sysml", "thé 茶.sysml"):
            project = shutil.copytree(ROOT / "testdata/teapots", Path(tempfile.mkdtemp(dir=temp), "project"))
            (project / "Teapots.sysml").rename(project / source)
            meta = project / ".meta.json"
            meta.write_text(meta.read_text().replace("Teapots.sysml", source), encoding="utf-8")
            # Packers store a file that is too short to shrink, which the index refuses.
            for text in [*project.glob("*.md"), *project.glob("LICENSES/*")]:
                text.write_bytes(text.read_bytes() * 9)
            for file in filter(Path.is_file, project.rglob("*")):
                file.chmod(0o644)
            for number, (command, rules) in enumerate(PACKERS):
                with self.subTest(command=command, source=source):
                    archive = project.parent / f"{number}.kpar"
                    subprocess.run(
                        [*command, archive, *sorted(path.name for path in project.iterdir())],
                        cwd=project,
                        env={**index.environment, "LC_ALL": "C.UTF-8"},
                        check=True,
                        capture_output=True,
                    )
                    [result] = index.check(archive)
                    self.assertEqual(index.client_publishes(archive), result["verdict"] == "pass", result["findings"])
                    if source.isascii():
                        self.assertEqual(rules, sorted({error["rule"] for error in faults(result)}))
