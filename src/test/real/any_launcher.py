"""What holds for the shell launcher and for the Python one alike."""

import os
import pty
import shutil
import signal
import subprocess

from checkout import BROKEN, GOOD, ROOT, run


class AnyLauncher:
    """Mixed into a ScratchTest that has a `launcher`."""

    def flags(self, *arguments, options="", **more):
        """The flags of the JVM that did the check."""
        env = {"JAVA_TOOL_OPTIONS": f"-XX:+PrintCommandLineFlags {options}"}
        done = self.assertStatus(0, run(self.launcher, "--quiet", *arguments, env=env, **more))
        return [line for line in done.stdout.splitlines() if line.startswith("-XX:")][-1]

    def large_project(self):
        project = shutil.copytree(ROOT / "testdata/teapots", self.scratch / "large")
        with (project / "Teapots.sysml").open("a") as model:
            model.writelines(f"// {os.urandom(500).hex()}\n" for _ in range(9000))
        return project

    def test_the_flags_follow_the_size_of_the_input(self):
        small = self.flags(ROOT / "testdata/teapots")
        self.assertIn("-XX:TieredStopAtLevel=1", small)
        self.assertIn("-XX:+UseG1GC", small)
        project = self.large_project()
        for arguments in ([project], [project / "README.md"], [self.scratch], []):
            large = self.flags(*arguments, cwd=project / "LICENSES")
            self.assertNotIn("-XX:+UseG1GC", large)
            self.assertIn("-XX:+UseParallelGC", large)

    def test_the_users_jvm_options_win(self):
        options = "-XX:+UseSerialGC -XX:TieredStopAtLevel=3"
        self.assertLessEqual(set(options.split()), set(self.flags(GOOD, options=options).split()))
        self.assertIn("-XX:MaxHeapSize=268435456", self.flags(self.large_project(), options="-Xmx256m"))

    def test_a_jvm_that_cannot_start_is_not_a_failed_check(self):
        self.assertStatus(1, run(self.launcher, BROKEN))
        for done in (
            run(self.launcher, GOOD, env={"JAVA_TOOL_OPTIONS": "-Xmx2gb"}),
            run(self.launcher, GOOD, env={"KPAR_CHECK_JAVA_OPTS": "-Xmx1k"}),
            run("bash", "-c", 'ulimit -v 200000; exec "$@"', "-", self.launcher, GOOD, cwd=self.scratch),
        ):
            self.assertIn("could not start", self.assertStatus(2, done).stderr)
            self.assertNotIn("initialization of VM", done.stdout)

    def test_names_outside_ascii_in_the_c_locale(self):
        archive = shutil.copy(GOOD, self.scratch / "théière.kpar")
        for locale in ({"LC_ALL": "C"}, {"LC_ALL": "", "LC_CTYPE": "", "LANG": ""}):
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
