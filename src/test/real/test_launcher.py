"""The launchers of the checkout and of the package, as real processes."""

import os
import shutil
import subprocess
import zipfile
from concurrent.futures import ThreadPoolExecutor

from any_launcher import AnyLauncher
from checkout import BROKEN, GOOD, LAUNCHER, ROOT, ScratchTest, copy_checkout, path_without_java, run, script


class CheckoutTest(AnyLauncher, ScratchTest):
    launcher = LAUNCHER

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
        for damaged in (b"", whole[: len(whole) // 2], whole[:9999] + whole[:9998:-1]):
            made.unlink()
            made.write_bytes(damaged)
            check()
        check(made / "cannot be made")

    def test_a_cache_that_crashes_the_jvm_is_dropped(self):
        cache = self.scratch / "cache"
        run(LAUNCHER, "--version", env={"KPAR_CHECK_CACHE": str(cache)})
        (made,) = cache.rglob("classes.*")
        self.assert_survives_damage(made, KPAR_CHECK_CACHE=str(cache))
        self.assertFalse(made.exists())

    def test_the_cache_is_used(self):
        env = {"KPAR_CHECK_CACHE": str(self.scratch), "KPAR_CHECK_JAVA_OPTS": "-Xlog:class+load"}
        self.assertIn("org.kparcheck.finding.Result source: shared objects file", run(LAUNCHER, GOOD, env=env).stdout)

    def test_the_report_is_the_same_in_any_default_charset(self):
        archive = shutil.copy(BROKEN, self.scratch)
        with zipfile.ZipFile(archive, "a", zipfile.ZIP_DEFLATED) as entries:
            entries.writestr("茶/théière.txt", "tea")
        reports = {
            run(LAUNCHER, archive, env={"KPAR_CHECK_JAVA_OPTS": f"-Dfile.encoding={charset}"}).stdout
            for charset in ("UTF-8", "windows-1252", "US-ASCII")
        }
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

    def test_java_that_is_missing_or_too_old(self):
        run(LAUNCHER, "--version")
        env = {"PATH": str(path_without_java(self.scratch)), "JAVA_HOME": str(self.scratch)}
        self.assertIn("needs Java 17", self.assertStatus(2, run(LAUNCHER, GOOD, env=env)).stderr)
        for version in ("1.8.0_402", "11.0.22", "16"):
            script(self.scratch / "bin/java", f"""echo 'openjdk version "{version}"' >&2; [ "$1" = -version ]""")
            self.assertIn(f"is version {version};", self.assertStatus(2, run(LAUNCHER, GOOD, env=env)).stderr)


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

    def test_the_releases_jar_runs_alone(self):
        (jar,) = ROOT.glob("target/standalone/*.jar")
        alone = shutil.copy(jar, self.scratch)
        self.assertStatus(0, run("java", "-jar", alone, "--sbom", self.scratch / "sbom.json", GOOD))
        self.assertStatus(1, run("java", "-jar", alone, BROKEN))

    def test_completion(self):
        script = '. "$1"; COMP_WORDS=("$2" --format j); COMP_CWORD=2; _kpar_check; echo "${COMPREPLY[@]}"'
        completion = ROOT / "src/dist/share/bash-completion/completions/kpar-check"
        self.assertEqual("json junit\n", run("bash", "-c", script, "-", completion, LAUNCHER).stdout)
