"""Makes the bundle: the launchers and docs, and a Java runtime that holds the program."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
MODULE = "org.kparcheck"
# Options in these would change what the build's JVMs record in the start-up cache.
JVM_VARIABLES = ("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")


def run(*command: object) -> str:
    environment = {name: value for name, value in os.environ.items() if name not in JVM_VARIABLES}
    words = [str(word) for word in command]
    done = subprocess.run(
        words, cwd=ROOT, env=environment, stdin=subprocess.DEVNULL, capture_output=True, text=True, errors="replace"
    )
    if done.returncode:
        sys.exit(f"kpar-check: `{' '.join(words)}` failed:\n{done.stdout}{done.stderr}")
    return done.stdout + done.stderr


def find_jdk() -> Path:
    home = os.environ.get("JAVA_HOME")
    java = (home and shutil.which("java", path=os.path.join(home, "bin"))) or shutil.which("java")
    settings = run(java, "-XshowSettings:properties", "-version") if java else ""
    found = re.search(r"java\.home = (.*)", settings)
    version = re.search(r"java\.specification\.version = (\d+)", settings)
    if not (found and version and int(version[1]) >= 17 and shutil.which("jlink", path=os.path.join(found[1], "bin"))):
        sys.exit(
            "kpar-check: building needs a JDK 17 or later, on PATH or in JAVA_HOME."
            " A release's wheel needs no Java; see docs/install.md."
        )
    if int(version[1]) < 24 and not Path(found[1], "jmods").is_dir():
        sys.exit(f"kpar-check: the JDK in {found[1]} has no jmods folder; install its jmods package.")
    return Path(found[1])


def build_jars(folder: Path) -> tuple[Path, Path]:
    """Returns kpar-check's own jar and the standalone one."""
    wrapper = [ROOT / "mvnw.cmd"] if sys.platform == "win32" else ["sh", "mvnw"]
    options = ["--batch-mode", "--quiet", "-Dquick", "-Dmaven.test.skip", "-Pstandalone"]
    run(*wrapper, *options, f"-Dbuild.folder={folder.relative_to(ROOT).as_posix()}", "package")
    (jar,) = folder.glob("kpar-check-*.jar")
    return jar, folder / "standalone" / jar.name


def link_runtime(jdk: Path, standalone: Path, runtime: Path) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        module = shutil.copy(standalone, scratch)
        descriptor = ROOT / "src/packaging/module-info.java"
        run(jdk / "bin/javac", "--patch-module", f"{MODULE}={module}", "-d", scratch, descriptor)
        with zipfile.ZipFile(module, "a") as entries:
            entries.write(Path(scratch, "module-info.class"), "module-info.class")
        # Not compressed: the wheel compresses it anyway, and a run would have to inflate what it reads.
        trimmed = ["--no-header-files", "--no-man-pages"]
        run(jdk / "bin/jlink", "--module-path", module, "--add-modules", MODULE, *trimmed, "--output", runtime)


def make_start_up_cache(runtime: Path, jar: Path) -> None:
    """Writes the runtime's default class-data archive, which stays valid wherever the runtime is moved."""
    java = [runtime / "bin/java", "-XX:+UseSerialGC"]
    with tempfile.TemporaryDirectory() as scratch:
        classes = Path(scratch, "classes.txt")
        training = ["-m", f"{MODULE}/{MODULE}.cli.CdsTraining", jar, *sorted(ROOT.glob("testdata/*.kpar"))]
        run(*java, f"-XX:DumpLoadedClassList={classes}", *training)
        run(*java, "-Xshare:dump", f"-XX:SharedClassListFile={classes}", "-m", MODULE)


def copy_notices(jdk: Path, standalone: Path, legal: Path) -> None:
    """Adds to the notices that jlink copies for each of the JDK's modules."""
    # Debian moves the JDK's license to docs/copyright.
    for name in ("LICENSE", "NOTICE", "DISCLAIMER", "docs/copyright", "release"):
        if (jdk / name).is_file():
            shutil.copyfile(jdk / name, legal / Path(name).name)
    (legal / MODULE).mkdir()
    with zipfile.ZipFile(standalone) as entries:
        for name in entries.namelist():
            if re.fullmatch(r"META-INF/.*(LICENSE|NOTICE)(\.txt)?", name):
                (legal / MODULE / name.partition("/")[2].replace("/", "-")).write_bytes(entries.read(name))


def assemble(jdk: Path, jar: Path, standalone: Path, bundle: Path) -> None:
    shutil.copytree(ROOT / "src/dist", bundle)
    docs = bundle / "share/doc/kpar-check"
    shutil.copytree(ROOT / "docs", docs / "docs")
    for name in ("README.md", "LICENSE", "SECURITY.md"):
        shutil.copy(ROOT / name, docs)
    link_runtime(jdk, standalone, bundle / "runtime")
    make_start_up_cache(bundle / "runtime", jar)
    copy_notices(jdk, standalone, bundle / "runtime/legal")
    # The JDK writes some files read-only, and Windows could then not delete or upgrade them.
    for file in bundle.rglob("*"):
        if file.is_file():
            file.chmod(0o755 if os.access(file, os.X_OK) else 0o644)


def build() -> Path:
    jdk = find_jdk()
    folder = ROOT / "target/wheel"
    shutil.rmtree(folder, ignore_errors=True)
    assemble(jdk, *build_jars(folder), folder / "bundle")
    return folder / "bundle"
