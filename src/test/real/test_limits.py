"""Large and hostile archives under a small heap."""

import json
import random
import shutil
import subprocess
import zipfile

from checkout import GOOD, LAUNCHER, ROOT, ScratchTest, run

MIB = 1 << 20
SMALL_HEAP = {"JAVA_TOOL_OPTIONS": "-Xmx256m"}


def errors(done):
    (result,) = json.loads(done.stdout)["results"]
    return [(f["rule"], f["message"]) for f in result["findings"] if f["severity"] == "error"]


def rules(done):
    return sorted({rule for rule, _ in errors(done)})


class SmallHeapTest(ScratchTest):
    def check(self, extra, method=zipfile.ZIP_DEFLATED):
        archive = shutil.copy(GOOD, self.scratch)
        with zipfile.ZipFile(archive, "a", method) as entries:
            for number, content in enumerate(extra):
                entries.writestr(f"notes/{number}.md", content)
        return self.assertStatus(1, run(LAUNCHER, "--format", "json", archive, env=SMALL_HEAP))

    def test_many_entries_that_are_each_within_the_limits(self):
        done = self.check([b" " * (15 * MIB)] * 400)
        self.assertIn(("safety/bomb", "the entries together inflate past the limit of 1 GiB"), errors(done))

    def test_more_content_than_the_heap_holds(self):
        chance = random.Random(1)
        text = b"".join(chance.randbytes(8).hex().encode() * 60 for _ in range(60 * MIB // 960))
        self.assertEqual(["layout/unknown-file"], rules(self.check([text] * 8)))

    def test_an_archive_just_under_the_size_limit(self):
        done = self.check([b"x" * (49 * MIB)] * 2, zipfile.ZIP_STORED)
        self.assertEqual(["layout/compression", "layout/unknown-file"], rules(done))

    def test_the_most_entries(self):
        self.assertEqual(["layout/unknown-file"], rules(self.check([b"x"] * (65535 - 6))))

    def test_many_unknown_names_beside_many_declared_ones(self):
        project = shutil.copytree(ROOT / "testdata/teapots", self.scratch / "project")
        (project / "Teapots.sysml").write_text(
            "".join(f"part def Declared{i}; part p{i} : Decalred{i};\n" for i in range(20_000))
        )
        done = run(LAUNCHER, "--format", "json", "--max-findings", "0", project, env=SMALL_HEAP)
        self.assertEqual(["model/unresolved"] * 20_000, [rule for rule, _ in errors(self.assertStatus(1, done))])

    def test_endless_standard_input(self):
        with subprocess.Popen(["yes"], stdout=subprocess.PIPE) as endless:
            done = run(LAUNCHER, "--format", "json", "-", stdin=endless.stdout, env=SMALL_HEAP)
            endless.kill()
        self.assertEqual(["layout/size"], rules(self.assertStatus(1, done)))

    def test_a_model_too_large_for_the_heap_is_one_line(self):
        project = shutil.copytree(ROOT / "testdata/teapots", self.scratch / "project")
        (project / "Teapots.sysml").write_text("".join(f"part p{i} {{ port q; }}\n" for i in range(150_000)))
        done = self.assertStatus(2, run(LAUNCHER, "--quiet", project, env={"KPAR_CHECK_JAVA_OPTS": "-Xmx64m"}))
        self.assertRegex(done.stdout, r"\Aerror: .*out of memory.*\nunreadable: .*\n\Z")

    def test_running_out_of_memory_is_one_line(self):
        archive = shutil.copy(GOOD, self.scratch)
        with zipfile.ZipFile(archive, "a") as entries:
            entries.writestr("big.md", b"x" * (60 * MIB))
        done = self.assertStatus(2, run(LAUNCHER, "--quiet", archive, env={"KPAR_CHECK_JAVA_OPTS": "-Xmx32m"}))
        self.assertRegex(done.stdout, r"\Aerror: .*out of memory.*\nunreadable: .*\n\Z")
