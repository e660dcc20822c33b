"""The Windows launchers under Wine; `run` in this folder sets it up."""

import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
CONDA = Path(os.environ["WINE_TOOLS"], "conda")
JDK, PYTHON = CONDA / "Library/lib/jvm", CONDA / "python.exe"
GOOD, BROKEN = ROOT / "testdata/teapots.kpar", ROOT / "testdata/broken.kpar"
ASSEMBLE = "import bundle, pathlib, sys; bundle.assemble(*map(pathlib.Path, sys.argv[1:]))"


def windows(path: Path) -> str:
    return "Z:" + str(path).replace("/", "\\")


def wine(*command: object, cwd: Path, **variables: str) -> tuple[int, str]:
    environment = {name: value for name, value in os.environ.items() if name != "JAVA_HOME"} | variables
    words = ["wine", *map(str, command)]
    done = subprocess.run(words, cwd=cwd, env=environment, input=b"", capture_output=True, timeout=600)
    return done.returncode, (done.stdout + done.stderr).decode(errors="replace")


def setUpModule() -> None:
    global INSTALLED
    INSTALLED = Path(unittest.enterModuleContext(tempfile.TemporaryDirectory()), "Tools (x64) é")
    package = shutil.copytree(ROOT / "src/python/kpar_check", INSTALLED / "kpar_check")
    (jar,) = ROOT.glob("target/kpar-check-*.jar")
    paths = (JDK, jar, ROOT / "target/standalone" / jar.name, package / "bundle")
    status, said = wine(PYTHON, "-B", "-c", ASSEMBLE, *map(windows, paths), cwd=ROOT / "src/packaging")
    assert status == 0, said
    shutil.unpack_archive(jar.with_suffix(".zip"), INSTALLED)
    portable = (INSTALLED / jar.stem).rename(INSTALLED / "portable")
    shutil.copytree(ROOT / "src/dist", portable, dirs_exist_ok=True)  # so that a changed script needs no new build


class AnyLauncher:
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        shutil.copy(GOOD, self.folder)
        shutil.copy(BROKEN, self.folder)

    def variables(self) -> dict[str, str]:
        return {}

    def expect(self, status: int, text: str, arguments: str, **variables: str) -> str:
        """Types the command into cmd.exe. A variable carries it past Wine's own quoting."""
        (self.folder / "typed.cmd").write_text("@%TYPED%\r\n")
        variables = self.variables() | variables | {"TYPED": f"{self.command()} {arguments}"}
        actual, said = wine("cmd", "/c", "typed.cmd", cwd=self.folder, **variables)
        self.assertEqual(status, actual, said)
        self.assertIn(text, said)
        return said

    def test_exit_status(self) -> None:
        self.expect(0, "pass: teapots.kpar", "teapots.kpar")
        self.expect(1, "metadata/license", windows(self.folder / "broken.kpar"))
        self.expect(2, "absent.kpar", "absent.kpar")
        self.expect(2, "could not start", "teapots.kpar", JAVA_TOOL_OPTIONS="-Xmx2gb")

    def test_odd_characters_in_a_path(self) -> None:
        name = "thé 茶 a^b & (c)!.kpar"
        (self.folder / "sub folder").mkdir()
        shutil.copy(GOOD, self.folder / "sub folder" / name)
        self.expect(0, name, f'"sub folder\\{name}"')

    def test_a_pattern(self) -> None:
        self.assertIn("teapots.kpar", self.expect(1, "broken.kpar", "*.kpar"))

    def test_standard_input(self) -> None:
        self.expect(1, "metadata/license", "- <broken.kpar")

    def test_the_flags_yield_to_the_user(self) -> None:
        shown = {"KPAR_CHECK_JAVA_OPTS": "-XX:-DisplayVMOutputToStderr -XX:+PrintCommandLineFlags"}
        self.assertIn("-XX:SurvivorRatio=6", self.expect(0, "-XX:+UseParallelGC", "teapots.kpar", **shown))
        for option in ("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=3"):
            self.expect(0, option, "teapots.kpar", JAVA_TOOL_OPTIONS=f"{option} -Dhosts=a|b", **shown)
        self.expect(0, "-XX:MaxHeapSize=67108864", "teapots.kpar", JAVA_TOOL_OPTIONS="-Xmx64m", **shown)


class PythonTest(AnyLauncher, unittest.TestCase):
    def command(self) -> str:
        return f'"{windows(PYTHON)}" -m kpar_check'

    def variables(self) -> dict[str, str]:
        return {"PYTHONPATH": windows(INSTALLED)}

    def test_a_percent_sign(self) -> None:
        # Not through cmd.exe, since Wine's drops a lone one.
        shutil.copy(GOOD, self.folder / "100% %OS%.kpar")
        status, said = wine(PYTHON, "-m", "kpar_check", "100% %OS%.kpar", cwd=self.folder, **self.variables())
        self.assertEqual(0, status, said)


class BundleTest(AnyLauncher, unittest.TestCase):
    def command(self) -> str:
        return f'"{windows(INSTALLED / "kpar_check/bundle/bin/kpar-check.cmd")}"'


class PortableTest(AnyLauncher, unittest.TestCase):
    def setUp(self) -> None:
        super().setUp()
        self.home = INSTALLED / "portable"

    def command(self) -> str:
        return f'"{windows(self.home / "bin/kpar-check.cmd")}"'

    def variables(self) -> dict[str, str]:
        return {"JAVA_HOME": windows(JDK), "KPAR_CHECK_CACHE": windows(INSTALLED / "cache")}

    def test_no_java(self) -> None:
        self.expect(2, "needs Java 17", "teapots.kpar", JAVA_HOME=windows(self.folder))

    def test_the_cache_is_used(self) -> None:
        # JDK 17 caches no class from a path with a space.
        self.home = shutil.copytree(self.home, self.folder / "portable")
        loaded = "org.kparcheck.finding.Result source: shared objects file"
        self.expect(0, loaded, "teapots.kpar", KPAR_CHECK_JAVA_OPTS="-Xlog:class+load")
