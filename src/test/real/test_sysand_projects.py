"""Projects and an index made by the real client."""

import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from sysand_parts import LoopbackIndex, faults

TEAPOTS = "package Teapots {\n    part def Teapot {\n        part lid : Lids::Lid;\n    }\n}\n"
PLACEHOLDERS = {"NAME": "Example Works", "ID": "MIT", "FILE": "Model.sysml", "PUBLISHER/NAME": "example-works/lids"}


def change_json(path, **changes):
    """None removes a member."""
    members = {**json.loads(path.read_text()), **changes}
    path.write_text(json.dumps({name: value for name, value in members.items() if value is not None}))


class SysandProjects(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.temp = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        cls.index = LoopbackIndex(cls.temp / "index")
        cls.addClassCleanup(cls.index.close)
        cls.lids = cls.build(cls.project("lids", "package Lids {\n    part def Lid;\n}\n"))
        cls.index.sysand(cls.index.folder, "index", "add", "--kpar-path", cls.lids)

    @classmethod
    def project(cls, name, model, parent=None):
        parent = parent or Path(tempfile.mkdtemp(dir=cls.temp))
        cls.index.sysand(parent, "init", name, "--publisher", "Example Works", "--license", "MIT")
        folder = parent / name
        (folder / "LICENSES").mkdir()
        (folder / "LICENSES/MIT.txt").write_text("Terms.\n")
        (folder / "Model.sysml").write_text(model)
        cls.index.sysand(folder, "include", "Model.sysml")
        cls.index.sysand(folder, "info", "metamodel", "--set", "sysml")
        return folder

    @classmethod
    def build(cls, folder):
        cls.index.sysand(folder, "build")
        [archive] = (folder / "output").iterdir()
        return archive

    def teapots(self, model=TEAPOTS):
        folder = self.project("teapots", model)
        self.index.sysand(folder, "add", "example-works/lids")
        return folder

    def rules(self, *arguments):
        [result] = self.index.check(*arguments)
        return [finding["rule"] for finding in faults(result, "error", "warning")]

    def test_complete_project_passes_and_the_client_publishes_it(self):
        folder = self.teapots()
        archive = self.build(folder)
        self.assertEqual([], self.rules(folder))
        self.assertEqual([], self.rules("--index", self.index.url, archive))
        self.assertTrue(self.index.client_publishes(archive))

    def test_folder_and_its_archive_get_the_same_errors(self):
        folder = self.teapots(TEAPOTS.replace("Lids::Lid", "Lids::Lit"))
        change_json(
            folder / ".project.json", name="tea_pots", publisher=None, license="MIT OR ISC", website="example.org"
        )
        change_json(folder / ".meta.json", metamodel=None)
        in_folder, in_archive = (
            [(error["rule"], error["file"], error["message"]) for error in faults(result)]
            for result in self.index.check(folder, self.build(folder))
        )
        self.assertEqual(in_folder, in_archive)
        self.assertEqual(
            [
                "layout/metamodel",
                "layout/license-file-missing",
                "metadata/field",
                "metadata/publisher",
                "metadata/name",
                "model/unresolved",
            ],
            [rule for rule, _, _ in in_folder],
        )

    def test_misspelt_name_from_the_dependency_is_found(self):
        folder = self.teapots(TEAPOTS.replace("Lids::Lid", "Lids::Lit"))
        alone = self.build(folder).rename(folder.parent / "alone.kpar")
        self.assertEqual(["model/dependency-missing"], self.rules(alone))
        for arguments in ([folder], ["--library", self.lids, alone], ["--index", self.index.url, alone]):
            [result] = self.index.check(*arguments)
            self.assertEqual([("model/unresolved", 3)], [(error["rule"], error["line"]) for error in faults(result)])

    def test_published_version_is_taken(self):
        self.assertEqual(["metadata/version-taken"], self.rules("--index", self.index.url, self.lids))

    def test_workspace_is_judged_as_the_client_builds_it(self):
        root = Path(tempfile.mkdtemp(dir=self.temp))
        change_json(self.project("cups", "package Cups;\n", root) / ".meta.json", metamodel=None)
        (root / ".workspace.json").write_text(
            json.dumps(
                {
                    "projects": [{"path": "cups", "iris": ["pkg:sysand/example-works/cups"]}],
                    "meta": {"metamodel": "https://www.omg.org/spec/SysML/20250201"},
                }
            )
        )
        self.assertEqual([], self.rules(root))
        self.assertEqual([], self.rules(self.build(root)))

    def test_each_command_in_a_help_line_clears_its_finding(self):
        def info(**changes):
            return lambda folder: change_json(folder / ".project.json", **changes)

        def meta(**changes):
            return lambda folder: change_json(folder / ".meta.json", **changes)

        def both(first, second):
            return lambda folder: (first(folder), second(folder))

        def write(name, text):
            return lambda folder: (folder / name).write_text(text)

        def run(*arguments):
            return lambda folder: self.index.sysand(folder, *arguments)

        ask_index = ("--index", self.index.url)
        for rule, spoil, *options in [
            ("layout/metamodel", meta(metamodel=None)),
            ("layout/metamodel", meta(metamodel="https://www.omg.org/spec/SysML/20251301")),
            ("metadata/field", info(website="example.org/a b")),
            ("metadata/publisher", info(publisher=None)),
            ("metadata/publisher", info(publisher="Müller & Co.")),
            ("metadata/name", info(name="tea_pots")),
            ("metadata/name", info(name="t")),
            ("metadata/version", info(version="v1.2")),
            ("metadata/version", info(version="1.2.0+5")),
            ("metadata/license", info(license=None)),
            ("metadata/license", info(license="mit/isc")),
            ("metadata/usage", info(usage=[{"resource": "urn:example:lids"}])),
            ("metadata/publisher-exists", info(), "--publisher", "Other Works"),
            ("metadata/version-taken", info(name="lids"), *ask_index),
            ("metadata/usage-unavailable", info(usage=[{"resource": "pkg:sysand/abc/def"}]), *ask_index),
            ("integrity/checksum-missing", meta(index={}, checksum=None)),
            ("integrity/checksum-missing", write("Tea $Cups.sysml", "package Cups;\n")),
            ("integrity/file-missing", meta(index={"Cups": "Cups.sysml"})),
            (
                "integrity/file-missing",
                both(meta(index={"Cups": "old/Cups.sysml"}), write("Cups.sysml", "package Cups;\n")),
            ),
            ("integrity/extension", run("info", "metamodel", "--set", "kerml")),
            ("integrity/extension", both(write("a.kerml", "package A;\n"), run("include", "a.kerml"))),
            ("model/dependency-missing", info(usage=[{"resource": "pkg:sysand/example-works/lids"}])),
            (
                "model/dependency-missing",
                both(run("lock"), info(usage=[{"resource": "pkg:sysand/example-works/lids"}])),
            ),
            ("model/dependency-missing", run("add", "example-works/lids", "--no-sync")),
            ("model/unresolved", write("Model.sysml", TEAPOTS), "--library", self.lids),
        ]:
            with self.subTest(rule):
                parent = Path(tempfile.mkdtemp(" $tea", dir=self.temp))
                folder = self.project("teapots", "package Teapots;\n", parent)
                spoil(folder)
                self.follow_help(rule, folder, self.temp, *options)
                self.assertNotIn(rule, self.rules(*options, folder))

    def test_a_build_clears_what_its_help_line_says_it_does(self):
        def packed(folder):
            archive = folder.parent / "packed.kpar"
            subprocess.run([sys.executable, "-m", "zipfile", "-c", archive, *folder.iterdir()], check=True)
            return archive

        for rule, checksum in [
            ("integrity/checksum-missing", None),
            ("integrity/checksum-algorithm", {"Model.sysml": {"value": "", "algorithm": "NONE"}}),
            ("integrity/checksum-mismatch", {"Model.sysml": {"value": "0" * 64, "algorithm": "SHA256"}}),
            ("layout/license-file-extra", None),
        ]:
            with self.subTest(rule):
                folder = self.project("teapots", "package Teapots;\n")
                (folder / "LICENSES/ISC.txt").write_text("Terms.\n")
                change_json(folder / ".meta.json", checksum=checksum)
                self.follow_help(rule, packed(folder), folder)
                self.assertEqual([], self.rules(*(folder / "output").iterdir()))

    def follow_help(self, rule, checked, cwd, *options):
        """Checks from a folder, and pastes each command of the finding's help into a shell there."""
        [result] = self.index.check(*options, checked, cwd=cwd)
        finding = next(finding for finding in result["findings"] if finding["rule"] == rule)
        commands = re.findall(r"`((?:\(cd [^`]+ && )?sysand [^`]+)`", finding["help"])
        self.assertTrue(commands, finding["help"])
        script = re.sub(
            r"(?<= )[A-Z/]+(?=[ )]|$)",
            lambda word: shlex.quote(PLACEHOLDERS.get(word[0], word[0])),
            " && ".join(commands),
        )
        path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
        done = subprocess.run(
            script, shell=True, cwd=cwd, env={**self.index.environment, "PATH": path}, capture_output=True, text=True
        )
        self.assertEqual(0, done.returncode, script + done.stderr)

    def test_sbom_validates_and_describes_the_package(self):
        folder = self.teapots()
        change_json(folder / ".project.json", license="LicenseRef-Own or MIT", description="Théières")
        (folder / "LICENSES/LicenseRef-Own.txt").write_text("Our own terms.\n")
        for path in (folder, self.build(folder)):
            sbom = folder.parent / "teapots.spdx.json"
            [result] = self.index.check("--sbom", sbom, path)
            subprocess.run([Path(sys.executable).with_name("pyspdxtools"), "--infile", sbom], check=True)
            packages = {
                package["name"]: package for package in json.loads(sbom.read_text(encoding="utf-8"))["packages"]
            }
            self.assertEqual({"teapots", "lids"}, set(packages))
            if path != folder:
                self.assertEqual(
                    result["digests"]["packageVerificationCode"],
                    packages["teapots"]["packageVerificationCode"]["packageVerificationCodeValue"],
                )
