"""The launchers of the checkout and of the package, as real processes."""
import hashlib
import http.server
import io
import os
import pty
import shutil
import subprocess
import tarfile
import threading
import zipfile
from concurrent.futures import ThreadPoolExecutor

from checkout import BROKEN, GOOD, LAUNCHER, ROOT, ScratchTest, copy_checkout, run


class CheckoutTest(ScratchTest):
    def test_first_runs_side_by_side_through_a_link_and_with_spaces(self):
        checkout = copy_checkout(self.scratch / "a checkout")
        link = self.scratch / "link"
        link.symlink_to("a checkout/kpar-check")
        env = {"KPAR_CHECK_CACHE": str(self.scratch / "a cache")}
        with ThreadPoolExecutor() as pool:
            runs = list(pool.map(lambda _: run(link, "--quiet", GOOD, cwd="/", env=env), range(2)))
        self.assertEqual([(0, "")] * 2, [(done.returncode, done.stdout) for done in runs], runs)
        self.assertEqual(1, sum("building" in done.stderr for done in runs))
        self.assertEqual("", run(link, GOOD, env=env).stderr)

        (checkout / "src/main/resources/org/kparcheck/version.txt").write_text("changed\n")
        (checkout / "target/launcher.lock").mkdir()  # as a build that was killed leaves it
        self.assertEqual("kpar-check changed\n", run(link, "--version", env=env).stdout)

    def test_a_bad_cache_changes_nothing_and_prints_nothing(self):
        expected = run(LAUNCHER, BROKEN, env={"KPAR_CHECK_CACHE": "off"}).stdout
        cache = self.scratch / "cache"

        def check(folder=cache):
            done = run(LAUNCHER, BROKEN, env={"KPAR_CHECK_CACHE": str(folder)})
            self.assertEqual((1, expected, ""), (done.returncode, done.stdout, done.stderr))

        check()
        (made,) = cache.rglob("classes.*")
        whole = made.read_bytes()
        for damaged in (b"", b"not an archive" * 999, whole[: len(whole) // 2]):
            made.unlink()
            made.write_bytes(damaged)
            check()
        check(made / "cannot be made")

    def test_the_cache_is_used(self):
        env = {"KPAR_CHECK_CACHE": str(self.scratch), "KPAR_CHECK_JAVA_OPTS": "-Xlog:class+load"}
        self.assertIn("org.kparcheck.KparCheck source: shared objects file", run(LAUNCHER, GOOD, env=env).stdout)

    def test_the_users_jvm_options_win(self):
        options = "-Xmx256m -XX:+UseParallelGC -XX:TieredStopAtLevel=3 -XX:+PrintCommandLineFlags"
        done = self.assertStatus(0, run(LAUNCHER, GOOD, env={"JAVA_TOOL_OPTIONS": options}))
        for flag in ("-XX:MaxHeapSize=268435456", "-XX:+UseParallelGC", "-XX:TieredStopAtLevel=3"):
            self.assertIn(flag, done.stdout)

    def test_the_flags_for_a_large_input_yield_to_a_small_heap(self):
        for options in ("", "-Xmx64m"):
            with GOOD.open("rb") as archive:
                done = run(LAUNCHER, "--quiet", "-", stdin=archive, env={"KPAR_CHECK_JAVA_OPTS": options})
            self.assertEqual((0, "", ""), (done.returncode, done.stdout, done.stderr))

    def test_names_outside_ascii_in_the_c_locale(self):
        archive = shutil.copy(GOOD, self.scratch / "théière.kpar")
        self.assertIn("théière.kpar", self.assertStatus(0, run(LAUNCHER, archive, env={"LC_ALL": "C"})).stdout)

    def test_the_report_is_the_same_in_any_default_charset(self):
        archive = shutil.copy(BROKEN, self.scratch)
        with zipfile.ZipFile(archive, "a", zipfile.ZIP_DEFLATED) as entries:
            entries.writestr("茶/théière.txt", "tea")
        reports = {run(LAUNCHER, archive, env={"KPAR_CHECK_JAVA_OPTS": f"-Dfile.encoding={charset}"}).stdout
                   for charset in ("UTF-8", "windows-1252", "US-ASCII")}
        self.assertEqual(1, len(reports))
        self.assertIn("茶/théière.txt", reports.pop())

    def test_the_log_shows_hostile_names_as_text(self):
        archive = shutil.copy(GOOD, self.scratch / "a\x1b[2J\n::error::x\u202e.kpar")
        log = self.assertStatus(0, run(LAUNCHER, "--verbose", archive)).stderr
        self.assertIn("::error::x", log)
        self.assertNotRegex(log, "\x1b|\u202e|\n::error::")

    def test_names_that_look_like_options(self):
        names = ["-x.kpar", "@x.kpar", "--ignore=metadata"]
        for name in names:
            shutil.copy(BROKEN, self.scratch / name)
        self.assertIn("3 checked: 0 pass, 3 fail", run(LAUNCHER, *names, cwd=self.scratch).stdout)

    def test_a_closed_pipe_and_a_full_disk(self):
        run(LAUNCHER, "--version")
        reader, writer = os.pipe()
        os.close(reader)
        done = subprocess.run([LAUNCHER, BROKEN], stdout=writer, stderr=subprocess.PIPE, text=True)
        os.close(writer)
        self.assertEqual((1, ""), (done.returncode, done.stderr))
        done = self.assertStatus(2, run(LAUNCHER, "--output", "/dev/full", GOOD))
        self.assertEqual("kpar-check: cannot write /dev/full: No space left on device\n", done.stderr)

    def test_progress_on_a_terminal(self):
        terminal, end = pty.openpty()
        with subprocess.Popen([LAUNCHER, "-"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=end,
                              env={**os.environ, "TERM": "xterm"}) as process:
            os.close(end)
            shown = b""
            while b"checking: " not in shown:
                shown += os.read(terminal, 1000)
            report, _ = process.communicate(GOOD.read_bytes())
        os.close(terminal)
        self.assertIn(b"\npass: - (", report)


class PackageTest(ScratchTest):
    """Needs the package, which `./mvnw verify` makes."""

    def test_it_runs_on_its_own(self):
        (archive,) = ROOT.glob("target/kpar-check-*.tar.gz")
        self.assertStatus(0, run("tar", "-xzf", archive, cwd=self.scratch))
        home = next(self.scratch.glob("kpar-check-*")).rename(self.scratch / "some place")
        example = shutil.copy(GOOD, self.scratch)
        env = {"KPAR_CHECK_CACHE": str(self.scratch / "cache"), "KPAR_CHECK_JAVA_OPTS": "-Xlog:class+path"}
        done = self.assertStatus(0, run(home / "bin/kpar-check", example, cwd=self.scratch, env=env))
        self.assertIn(str(home), done.stdout)
        self.assertNotIn(str(ROOT), done.stdout)

        notices = (home / "NOTICE.md").read_text()
        for jar in home.glob("lib/*.jar"):
            self.assertIn("`" + jar.stem.rpartition("-")[0] + "`", notices)
        with zipfile.ZipFile(str(archive).replace(".tar.gz", ".zip")) as twin:
            packed = {name.partition("/")[2] for name in twin.namelist() if not name.endswith("/")}
        self.assertEqual({str(file.relative_to(home)) for file in home.rglob("*") if file.is_file()}, packed)
        self.assertLessEqual({"bin/kpar-check.cmd", "share/man/man1/kpar-check.1"}, packed)

    def test_completion(self):
        script = '. "$1"; COMP_WORDS=("$2" --format j); COMP_CWORD=2; _kpar_check; echo "${COMPREPLY[@]}"'
        completion = ROOT / "src/dist/share/bash-completion/completions/kpar-check"
        self.assertEqual("json junit\n", run("bash", "-c", script, "-", completion, LAUNCHER).stdout)


class MavenWrapperTest(ScratchTest):
    """With an old Maven on PATH, against a stand-in for the download on loopback."""

    def setUp(self):
        super().setUp()
        version = (ROOT / "mvnw").read_text().partition("\nversion=")[2].split()[0]
        script = b'#!/bin/sh\necho "downloaded Maven got $*"\n'
        member = tarfile.TarInfo(f"apache-maven-{version}/bin/mvn")
        member.size, member.mode = len(script), 0o755
        packed = io.BytesIO()
        with tarfile.open(fileobj=packed, mode="w:gz") as tar:
            tar.addfile(member, io.BytesIO(script))
        self.download = download = packed.getvalue()
        self.requests = requests = []

        class Handler(http.server.BaseHTTPRequestHandler):
            def do_GET(self):
                requests.append(self.path)
                self.send_response(200)
                self.end_headers()
                self.wfile.write(download)

            def log_message(self, *_):
                pass

        server = http.server.HTTPServer(("127.0.0.1", 0), Handler)
        threading.Thread(target=server.serve_forever, daemon=True).start()
        self.addCleanup(server.server_close)
        self.addCleanup(server.shutdown)
        self.install("3.6.3")
        self.env = {"PATH": f"{self.scratch}:{os.environ['PATH']}", "XDG_CACHE_HOME": str(self.scratch / "cache"),
                    "MVNW_URL": f"http://127.0.0.1:{server.server_port}/maven.tar.gz"}

    def install(self, version):
        (self.scratch / "mvn").write_text(f'#!/bin/sh\necho "Apache Maven {version} got $*"\n')
        (self.scratch / "mvn").chmod(0o755)

    def test_downloads_once(self):
        env = {**self.env, "MVNW_SHA512": hashlib.sha512(self.download).hexdigest()}
        for _ in range(2):
            self.assertEqual("downloaded Maven got verify\n", run(ROOT / "mvnw", "verify", env=env).stdout)
        self.assertEqual(["/maven.tar.gz"], self.requests)

    def test_refuses_another_file(self):
        done = self.assertStatus(1, run(ROOT / "mvnw", "verify", env=self.env))
        self.assertIn("SHA-512", done.stderr)
        self.assertEqual([], list((self.scratch / "cache").rglob("mvn")))

    def test_prefers_an_installed_maven(self):
        self.install("3.10.1")
        self.assertEqual("Apache Maven 3.10.1 got verify\n", run(ROOT / "mvnw", "verify", env=self.env).stdout)
        self.assertEqual([], self.requests)
