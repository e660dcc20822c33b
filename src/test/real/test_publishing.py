"""docs/publishing.md takes loose models to an index, with the real client."""

import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

from checkout import ROOT, ScratchTest, script
from sysand_parts import KPAR_CHECK, LoopbackIndex

PAGE = (ROOT / "docs/publishing.md").read_text()


def blocks(language: str) -> list[str]:
    return re.findall(rf"```{language}\n(.*?)```", PAGE, re.S)


class PublishingTest(ScratchTest):
    def setUp(self) -> None:
        super().setUp()
        self.index = LoopbackIndex(self.scratch / "index")
        self.addCleanup(self.index.close)
        script(self.scratch / "bin/kpar-check", f'exec {shlex.join(KPAR_CHECK)} "$@"')
        script(self.scratch / "bin/sysand", f'exec {shlex.quote(sys.executable)} -m sysand "$@"')
        self.folder: Path = self.scratch / "kettles"
        self.folder.mkdir()
        (self.folder / "Kettles.sysml").write_text(blocks("sysml")[0])

    def shell(self, command: str, status: int = 0) -> str:
        path = f"{self.scratch / 'bin'}{os.pathsep}{os.environ['PATH']}"
        environment = {**self.index.environment, "PATH": path, "INDEX": self.index.url}
        done = subprocess.run(["sh", "-ec", command], cwd=self.folder, env=environment, capture_output=True, text=True)
        self.assertStatus(status, done)
        return done.stdout + done.stderr

    def test_each_step_does_what_the_page_says(self) -> None:
        legal, project, packaged, built, published = blocks("sh")
        self.assertIn("packaging checks skipped", self.shell(legal))
        self.assertIn("import ScalarValues::Real", (self.folder / "Kettles.sysml").read_text())
        self.shell(project)
        self.assertIn("(2 errors, ", self.shell("kpar-check", status=1))
        self.assertIn("(0 errors, 0 warnings, 2 notes", self.shell(packaged))
        self.assertTrue((self.folder / "LICENSES/MIT.txt").is_file())
        self.assertIn("pass: output/kettles-1.0.0.kpar", self.shell(built))
        self.assertIn("Published", self.shell(published))

    def test_the_commands_after_a_pass_make_a_project(self) -> None:
        commands = re.findall(r"`(sysand [^`]*)`", self.shell("kpar-check --fix"))
        self.assertEqual(2, len(commands))
        for command in commands:
            self.shell(command.replace("NAME", "'Example Works'").replace("FILE...", "Kettles.sysml"))
        [result] = self.index.check(cwd=self.folder)
        self.assertEqual("project", result["kind"])
        self.assertIn("Kettles.sysml", (self.folder / ".meta.json").read_text())
