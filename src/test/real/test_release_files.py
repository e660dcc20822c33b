"""The names, tags and notices of the files of a release, and how the Action finds them."""

import re
import runpy
import shutil
import sys
import zipfile

from checkout import ROOT, ScratchTest, run
from packaging.tags import mac_platforms

PACKAGING = ROOT / "src/packaging"
COMMIT = "0123456789abcdef" * 2 + "01234567"
TEMURIN = """IMPLEMENTOR="Eclipse Adoptium"
IMPLEMENTOR_VERSION="Temurin-17.0.20+8"
JAVA_RUNTIME_VERSION="17.0.20+8"
SOURCE=".:git:79597447bd94"
SOURCE_REPO="https://github.com/adoptium/jdk17u.git"
"""


class ReleaseFilesTest(ScratchTest):
    def test_installers_take_the_tag_of_a_wheel_built_on_macos(self):
        tag = runpy.run_path(str(PACKAGING / "hatch_build.py"))["platform_tag"]
        for python, machine in [
            ("macosx-15.4-arm64", "arm64"),
            ("macosx-15.4-x86_64", "x86_64"),
            ("macosx-15-arm64", "arm64"),
            ("macosx-10.13-universal2", "arm64"),
            ("macosx-10.13-universal2", "x86_64"),
        ]:
            with self.subTest(python, machine=machine):
                self.assertIn(tag(python, machine), list(mac_platforms((15, 4), machine)))
                self.assertTrue(tag(python, machine).endswith(machine))
        self.assertEqual("win_amd64", tag("win-amd64", "AMD64"))

    def notice(self, release, *programs):
        for name, text in {"legal/release": release, **{"bin/" + program: "" for program in programs}}.items():
            (self.scratch / name).parent.mkdir(exist_ok=True)
            (self.scratch / name).write_text(text)
        runpy.run_path(str(PACKAGING / "runtime_notice.py"))["write"](self.scratch)
        return (self.scratch / "legal/SOURCE.md").read_text()

    def test_the_runtimes_notice_names_its_exact_source_and_microsofts_files(self):
        notice = self.notice('IMPLEMENTOR="Debian"\nJAVA_RUNTIME_VERSION="17.0.15+6-Debian-1"\nSOURCE=""\n', "java")
        self.assertIn("Debian provides the source of version 17.0.15+6-Debian-1", notice)
        self.assertNotIn("Microsoft", notice)
        notice = self.notice(TEMURIN, "jli.dll", "vcruntime140_1.dll", "ucrtbase.dll")
        self.assertIn("/jdk-17.0.20%2B8/OpenJDK17U-jdk-sources_17.0.20_8.tar.gz", notice)
        self.assertIn("commit 79597447bd94 of <https://github.com/adoptium/jdk17u.git>", notice)
        self.assertEqual(["ucrtbase.dll", "vcruntime140_1.dll"], re.findall(r"`(\S+\.dll)`", notice))

    def test_the_package_names_each_of_its_libraries_and_holds_the_epl(self):
        (package,) = ROOT.glob("target/kpar-check-*.zip")
        notice = (ROOT / "src/dist/NOTICE.md").read_text()
        with zipfile.ZipFile(package) as entries:
            libraries = re.findall(r"(?m)/lib/(.+?)-\d[\d.]*\.jar$", "\n".join(entries.namelist()))
        self.assertIn("picocli", libraries)
        self.assertEqual([], [name for name in libraries if f"`{name}`" not in notice])
        with zipfile.ZipFile(package.with_suffix(".jar")) as entries:
            self.assertIn(b"Eclipse Public License - v 2.0", entries.read("META-INF/licenses/EPL-2.0-LICENSE.txt"))

    def test_the_action_finds_a_pre_release_by_its_tag_and_by_its_commit(self):
        action, release = self.scratch / "action", self.scratch / "example/kpar-check/releases/download/v0.2.0-rc.1"
        shutil.copytree(PACKAGING, action / "src/packaging")
        (action / "src/main").mkdir()
        (action / "pom.xml").write_text("<artifactId>kpar-check</artifactId>\n<version>0.2.0-rc.1</version>\n")
        release.mkdir(parents=True)
        wheel = release / "kpar_check-0.2.0rc1-py3-none-linux_x86_64.whl"
        with zipfile.ZipFile(wheel, "w") as entries:
            entries.writestr("kpar_check/bundle/bin/kpar-check", "the launcher")
        self.assertStatus(0, run(sys.executable, action / "src/packaging/repack.py", wheel, "linux-x64"))
        (release / "SHA256SUMS").write_text(run("sh", "-c", "sha256sum kpar*", cwd=release).stdout)
        (release / "COMMIT").write_text(COMMIT + "\n")
        outputs = self.scratch / "outputs"
        env = {
            "GITHUB_ACTION_PATH": str(action),
            "GITHUB_OUTPUT": str(outputs),
            "GITHUB_SERVER_URL": self.serve(),
            "RUNNER_TEMP": str(self.scratch),
            "RUNNER_OS": "Linux",
            "RUNNER_ARCH": "X64",
            "ACTION_REPOSITORY": "example/kpar-check",
        }
        for ref, downloads in (("v0.2.0-rc.1", True), (COMMIT, True), (COMMIT[::-1], False)):
            with self.subTest(ref):
                outputs.write_text("")
                self.assertStatus(0, run("bash", ROOT / "src/hooks/action-download", env={**env, "ACTION_REF": ref}))
                given = dict(line.split("=", 1) for line in outputs.read_text().splitlines())
                self.assertEqual({"command"} if downloads else {"folder", "key"}, set(given))
                if downloads:
                    self.assertEqual("the launcher", (self.scratch / given["command"]).read_text())
