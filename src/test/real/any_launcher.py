"""What holds for the shell launcher and for the Python one alike."""

import json
import os
import pty
import shutil
import signal
import subprocess

from checkout import BROKEN, GOOD, run


class AnyLauncher:
    """Mixed into a ScratchTest that has a `launcher`."""

    def flags(self, options="", variable="JAVA_TOOL_OPTIONS"):
        """The flags of the JVM that did the check."""
        env = {variable: f"-XX:+PrintCommandLineFlags {options}"}
        done = self.assertStatus(0, run(self.launcher, "--quiet", GOOD, env=env))
        (line,) = [line for line in (done.stdout + done.stderr).splitlines() if line.startswith("-XX:")]
        return set(line.split())

    def test_the_default_flags(self):
        self.assertLessEqual({"-XX:TieredStopAtLevel=1", "-XX:+UseParallelGC", "-XX:SurvivorRatio=6"}, self.flags())

    def test_the_users_jvm_options_win(self):
        options = "-XX:+UseSerialGC -XX:TieredStopAtLevel=3"
        for variable in ("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "KPAR_CHECK_JAVA_OPTS"):
            with self.subTest(variable):
                self.assertLessEqual(set(options.split()), self.flags(options, variable))
                sized = self.flags("-Xmx64m", variable)
                self.assertLessEqual({"-XX:MaxHeapSize=67108864", "-XX:+UseParallelGC"}, sized)
                self.assertNotIn("-XX:SurvivorRatio=6", sized)

    def test_it_serves_an_editor_until_its_input_ends(self):
        document = {"uri": (self.scratch / "M.sysml").as_uri(), "languageId": "sysml", "version": 1}
        start = {"line": 0, "character": 14}
        asked = {"textDocument": document, "range": {"start": start, "end": start}, "context": {"diagnostics": []}}
        with subprocess.Popen([self.launcher, "--lsp"], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as server:
            for message in (
                {"id": 1, "method": "initialize", "params": {"capabilities": {}}},
                {
                    "method": "textDocument/didOpen",
                    "params": {"textDocument": {**document, "text": "attribute x : Real;"}},
                },
                {"id": 2, "method": "textDocument/codeAction", "params": asked},
            ):
                body = json.dumps({"jsonrpc": "2.0", **message}).encode()
                server.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
            server.stdin.flush()
            reply = {}
            while reply.get("id") != 2:
                length = int(server.stdout.readline().removeprefix(b"Content-Length:"))
                reply = json.loads(server.stdout.read(2 + length))
        self.assertIn("ScalarValues::Real", json.dumps(reply["result"][0]["edit"]))
        self.assertEqual(0, server.returncode)

    def test_a_check_loads_nothing_of_the_language_server(self):
        env = {"KPAR_CHECK_JAVA_OPTS": "-Xlog:class+load"}
        loaded = self.assertStatus(0, run(self.launcher, "--strict", GOOD, env=env)).stdout
        self.assertIn("org.kparcheck.cli.Command", loaded)
        self.assertNotRegex(loaded, r"lsp4j\.|gson\.|kparcheck\.lsp")

    def test_closed_standard_input(self):
        done = self.assertStatus(2, run("sh", "-c", 'exec "$0" - <&-', self.launcher))
        self.assertIn("standard input is closed", done.stdout)

    def assert_survives_damage(self, cache, **env):
        """Damages the class-data archive in place, keeping its size and time, as a failing disk would."""
        expected = run(self.launcher, BROKEN, env=env).stdout
        before = cache.stat()
        cache.chmod(0o600)
        with cache.open("r+b") as file:
            file.seek(1 << 16)
            file.write(b"\xaa" * (before.st_size // 2))
        os.utime(cache, ns=(before.st_atime_ns, before.st_mtime_ns))
        folder = self.scratch / "current"
        folder.mkdir()
        done = run(self.launcher, BROKEN, env=env, cwd=folder)
        self.assertEqual((1, expected, "", []), (done.returncode, done.stdout, done.stderr, os.listdir(folder)))

    def test_a_jvm_that_cannot_start_is_not_a_failed_check(self):
        self.assertStatus(1, run(self.launcher, BROKEN))
        for done in (
            run(self.launcher, GOOD, env={"JAVA_TOOL_OPTIONS": "-Xmx2gb"}),
            run(self.launcher, GOOD, env={"KPAR_CHECK_JAVA_OPTS": "-Xmx1k"}),
            run("bash", "-c", 'ulimit -v 200000; exec "$@"', "-", self.launcher, GOOD, cwd=self.scratch),
        ):
            self.assertIn("could not start", self.assertStatus(2, done).stderr)
            self.assertNotIn("initialization of VM", done.stdout)

    def test_names_outside_ascii_in_the_c_locale_or_one_that_is_not_installed(self):
        archive = shutil.copy(GOOD, self.scratch / "théière.kpar")
        unset = {"LC_ALL": "", "LC_CTYPE": "", "LANG": ""}
        for locale in (
            unset,
            {"LC_ALL": "C"},
            {"LC_ALL": "xx_YY.UTF-8"},
            {**unset, "LANG": "xx_YY"},
            {**unset, "LANG": "C.UTF-8", "LC_TIME": "xx_YY.UTF-8"},
        ):
            self.assertIn("théière.kpar", self.assertStatus(0, run(self.launcher, archive, env=locale)).stdout)

    def waiting_on_a_terminal(self):
        """A run that has shown its progress, and waits for its standard input."""
        terminal, end = pty.openpty()
        self.addCleanup(os.close, terminal)
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": end}
        process = subprocess.Popen([self.launcher, "-"], env={**os.environ, "TERM": "xterm"}, **pipes)
        os.close(end)
        shown = b""
        while b"checking: " not in shown:
            shown += os.read(terminal, 1000)
        return process

    def test_standard_input_and_progress(self):
        report, _ = self.waiting_on_a_terminal().communicate(GOOD.read_bytes())
        self.assertIn(b"pass: - (", report)

    def test_the_jvm_ends_with_its_launcher(self):
        for number in (signal.SIGTERM, signal.SIGKILL):
            with self.waiting_on_a_terminal() as process:
                process.send_signal(number)
                # The pipe closes only when the JVM is gone too.
                self.assertEqual(b"", subprocess.check_output(["cat"], stdin=process.stdout, timeout=60))
                self.assertIn(process.wait(), (-number, 128 + number))
