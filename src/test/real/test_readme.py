"""The README's examples are real output."""

import os
import re
import shutil

from checkout import LAUNCHER, ROOT, ScratchTest, run


class ReadmeTest(ScratchTest):
    def test_each_command_prints_what_follows_it(self):
        shutil.copytree(ROOT / "testdata", self.scratch / "testdata")
        sessions = "".join(re.findall(r"```console\n(.*?)```", (ROOT / "README.md").read_text(), re.S))
        steps = [step.split("\n", 1) for step in re.split(r"(?m)^\$ ", sessions)[1:]]
        self.assertTrue(steps)
        env = {"PATH": f"{LAUNCHER.parent}:{os.environ['PATH']}"}
        for command, output in steps:
            self.assertEqual(output, run("sh", "-c", command, cwd=self.scratch, env=env).stdout, command)
