"""A wheel built from a git URL, and all that is made of it, on a machine with no Java."""

import json
import re
import shutil
import ssl
import sys
import tempfile
import unittest
import zipfile
from pathlib import Path

from any_launcher import AnyLauncher
from checkout import BROKEN, GOOD, ROOT, ScratchTest, commit_all, copy_checkout, path_without_java, run

VERSION = re.search(r"<artifactId>kpar-check</artifactId>\s*<version>(.*)<", (ROOT / "pom.xml").read_text())[1]


def must_run(*command, **options):
    done = run(*command, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def setUpModule():
    global WHEEL, PACKAGE, INSTALLED, NO_JAVA
    folder = Path(unittest.enterModuleContext(tempfile.TemporaryDirectory()))
    commit_all(copy_checkout(folder / "repository")).check_returncode()
    url = "git+" + (folder / "repository").as_uri()
    must_run(sys.executable, "-m", "pip", "wheel", "--no-deps", "--wheel-dir", folder, url)
    (WHEEL,) = folder.glob("*.whl")
    PACKAGE = Path(must_run(sys.executable, ROOT / "src/packaging/repack.py", WHEEL, "linux-x64").strip())
    NO_JAVA = {"PATH": str(path_without_java(folder)), "JAVA_HOME": ""}
    INSTALLED = folder / "an environment"
    must_run(sys.executable, "-m", "venv", INSTALLED)
    must_run(INSTALLED / "bin/python", "-m", "pip", "install", "--no-index", WHEEL, env=NO_JAVA)


class WheelTest(AnyLauncher, ScratchTest):
    def setUp(self):
        super().setUp()
        self.launcher = INSTALLED / "bin/kpar-check"

    def check(self, *arguments, **env):
        return run(self.launcher, *arguments, cwd=self.scratch, env={**NO_JAVA, **env})

    def test_the_wheel_and_the_package_pass_the_releases_smoke_test(self):
        self.assertStatus(0, run(sys.executable, ROOT / "src/packaging/smoke_test.py", WHEEL, PACKAGE))

    def test_it_has_the_version_of_the_pom_and_the_runtimes_notices(self):
        self.assertEqual(f"kpar-check {VERSION}\n", self.check("--version").stdout)
        self.assertTrue(WHEEL.name.startswith(f"kpar_check-{VERSION}-py3-none-"))
        with zipfile.ZipFile(WHEEL) as entries:
            notices = {name: entries.read(name) for name in entries.namelist() if "/runtime/legal/" in name}
        self.assertIn(b"Jackson", notices["kpar_check/bundle/runtime/legal/org.kparcheck/NOTICE"])
        legal = "kpar_check/bundle/runtime/legal/"
        self.assertIn(b"Eclipse Public License - v 2.0", notices[legal + "org.kparcheck/licenses-EPL-2.0-LICENSE.txt"])
        self.assertIn(b"OpenJDK", notices[legal + "SOURCE.md"])
        self.assertTrue(any(b"GNU General Public License" in text for text in notices.values()))

    def test_the_first_run_has_its_start_up_cache_and_writes_nothing(self):
        done = self.check(GOOD, HOME=str(self.scratch), KPAR_CHECK_JAVA_OPTS="-Xlog:class+load")
        self.assertIn("org.kparcheck.finding.Result source: shared objects file", done.stdout)
        self.assertEqual([], list(self.scratch.iterdir()))

    def test_a_damaged_start_up_cache_is_passed_over(self):
        (cache,) = INSTALLED.glob("lib/*/site-packages/kpar_check/bundle/runtime/lib/server/classes.jsa")
        self.addCleanup(cache.write_bytes, cache.read_bytes())
        self.assert_survives_damage(cache)
        self.assertIn("cache was damaged", self.assertStatus(2, run(self.launcher, "-", input="")).stderr)

    def test_the_runtime_has_every_module_that_the_program_names(self):
        (jar,) = ROOT.glob("target/kpar-check-*.jar")
        named = must_run(
            "jdeps", "--ignore-missing-deps", "--no-recursive", "--print-module-deps", shutil.copy(jar, self.scratch)
        )
        (release,) = INSTALLED.glob("lib/*/site-packages/kpar_check/bundle/runtime/release")
        for module in named.strip().split(","):
            self.assertIn(module, release.read_text())

    def test_every_report_is_the_same_as_on_a_whole_jdk(self):
        (jar,) = ROOT.glob("target/kpar-check-*.jar")
        shutil.copytree(ROOT / "testdata/broken", self.scratch / "project")
        (self.scratch / "kpar-check.toml").write_text('ignore = ["layout/recommended-file"]\n')
        (self.scratch / "Latin.sysml").write_bytes("package 'Thé' { part def A }\n".encode("cp1252"))
        (self.scratch / "Wide.sysml").write_bytes("package Wide;\n".encode("utf-32"))
        formats = ("text", "concise", "json", "sarif", "junit", "github")
        runs = [["--format", form, ".", BROKEN] for form in formats] + [["--diff", "."], ["--help"], ["--list-rules"]]
        for arguments in runs:
            with self.subTest(arguments):
                # A diff has the bytes of the files, in whatever encoding.
                options = {"cwd": self.scratch, "errors": "surrogateescape"}
                whole = run("java", "-jar", jar, *arguments, **options)
                cut = run(self.launcher, *arguments, env=NO_JAVA, **options)
                self.assertStatus(whole.returncode, cut)
                self.assertLess(cut.returncode, 2, cut.stderr)
                self.assertEqual((whole.stdout, whole.stderr), (cut.stdout, cut.stderr))
        self.assertIn("reading took", self.check("--verbose", GOOD).stderr)

    def test_an_index_over_tls(self):
        request = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem -out cert.pem"
        must_run(*request.split(), "-subj", "/CN=index", "-addext", "subjectAltName=IP:127.0.0.1", cwd=self.scratch)
        tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        tls.load_cert_chain(self.scratch / "cert.pem", self.scratch / "key.pem")
        (self.scratch / "index.json").write_text('{"projects": []}')
        done = self.check("--format", "json", "--index", self.serve(tls=tls), GOOD, SSL_CERT_FILE="cert.pem")
        (result,) = json.loads(self.assertStatus(0, done).stdout)["results"]
        self.assertNotIn("metadata/version-taken", [skipped["rule"] for skipped in result["skipped"]])

    def test_the_documented_hook_that_needs_no_jdk(self):
        config = re.search(r"```yaml\n(repos:\n  - repo: local.*?)```", (ROOT / "docs/ci.md").read_text(), re.S)[1]
        models = shutil.copytree(ROOT / "testdata/broken", self.scratch / "models")
        release, foreign = self.serve(), self.scratch / f"kpar_check-{VERSION}-py3-none-win_amd64.whl"
        foreign.touch()
        wheels = [foreign, shutil.copy(WHEEL, self.scratch)]
        requirements = must_run(sys.executable, ROOT / "src/packaging/requirements.py", release, *wheels)
        (self.scratch / "requirements.txt").write_text(requirements)
        (models / ".pre-commit-config.yaml").write_text(re.sub(r"https://\S+/TAG", release, config))
        commit_all(models).check_returncode()
        env = {**NO_JAVA, "PRE_COMMIT_HOME": str(self.scratch / "home")}
        done = run(sys.executable, "-m", "pre_commit", "run", "--all-files", cwd=models, env=env)
        self.assertIn("error[model/unresolved]", self.assertStatus(1, done).stdout)


class ActionDownloadTest(ScratchTest):
    """The Action's first step, against a release that is served on loopback."""

    def setUp(self):
        super().setUp()
        self.release = self.scratch / f"example/kpar-check/releases/download/v{VERSION}"
        self.release.mkdir(parents=True)
        shutil.copy(PACKAGE, self.release)
        (self.release / "SHA256SUMS").write_text(must_run("sha256sum", PACKAGE.name, cwd=self.release))
        self.env = {
            **NO_JAVA,
            "GITHUB_ACTION_PATH": str(ROOT),
            "GITHUB_OUTPUT": str(self.scratch / "outputs"),
            "GITHUB_SERVER_URL": self.serve(),
            "RUNNER_TEMP": str(self.scratch),
            "RUNNER_OS": "Linux",
            "RUNNER_ARCH": "X64",
            "ACTION_REPOSITORY": "example/kpar-check",
            "ACTION_REF": f"v{VERSION}",
        }

    def download(self, status=0, **env):
        outputs = self.scratch / "outputs"
        outputs.write_text("")
        self.assertStatus(status, run("bash", ROOT / "src/hooks/action-download", env={**self.env, **env}))
        return dict(line.split("=", 1) for line in outputs.read_text().splitlines())

    def test_its_own_tag_is_downloaded_and_runs(self):
        env = {**self.env, "KPAR_CHECK_COMMAND": self.download()["command"], "INPUT_PATHS": str(BROKEN)}
        self.assertIn("::error ", self.assertStatus(1, run("bash", ROOT / "src/hooks/action", env=env)).stdout)

    def test_a_download_that_is_changed_or_not_listed_is_refused(self):
        with (self.release / PACKAGE.name).open("ab") as package:
            package.write(b"\0")
        self.assertEqual({}, self.download(2))
        (self.release / "SHA256SUMS").write_text("")
        self.assertEqual({}, self.download(2))

    def test_anything_else_is_built_and_cached_by_its_sources(self):
        built = self.download(ACTION_REF="main")
        self.assertEqual({"folder", "key"}, set(built))
        self.assertEqual(built, self.download(RUNNER_ARCH="X86"))
        other = copy_checkout(self.scratch / "other")
        self.assertEqual(built["key"], self.download(ACTION_REF="", GITHUB_ACTION_PATH=str(other))["key"])
        (other / "src/main/resources/org/kparcheck/version.txt").write_text("changed\n")
        self.assertNotEqual(built["key"], self.download(ACTION_REF="", GITHUB_ACTION_PATH=str(other))["key"])
