"""Installs each wheel or platform package that is named, and runs it with no other Java in reach."""

import argparse
import json
import os
import shutil
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

TESTDATA = Path(__file__).resolve().parents[2] / "testdata"
WINDOWS = sys.platform == "win32"
MAX_WHEEL_BYTES = 60_000_000


def install(package: Path, folder: Path) -> Path:
    """Returns the launcher."""
    if package.suffix != ".whl":
        shutil.unpack_archive(package, folder)
        return next(folder.glob("*/bin")) / ("kpar-check.cmd" if WINDOWS else "kpar-check")
    if package.stat().st_size > MAX_WHEEL_BYTES:
        sys.exit(f"{package} is over {MAX_WHEEL_BYTES:,} bytes")
    venv.create(folder, with_pip=True)
    scripts = folder / ("Scripts" if WINDOWS else "bin")
    subprocess.run([scripts / "python", "-m", "pip", "install", "--quiet", "--no-index", package], check=True)
    return scripts / "kpar-check"


def try_out(launcher: Path, folder: Path) -> None:
    environment = {name: value for name, value in os.environ.items() if not name.startswith("JAVA_HOME")}
    environment["PATH"] = os.path.join(os.environ["SYSTEMROOT"], "System32") if WINDOWS else str(folder)

    def expect(status: int, text: str, *arguments: str) -> None:
        done = subprocess.run(
            [launcher, *arguments], cwd=folder, env=environment, capture_output=True, encoding="utf-8"
        )
        if done.returncode != status or text not in done.stdout:
            sys.exit(f"{launcher} {arguments} gave status {done.returncode}:\n{done.stdout}{done.stderr}")

    name = "thé 茶 100% ^.kpar"
    folder.mkdir()
    shutil.copy(TESTDATA / "teapots.kpar", folder / name)
    shutil.copy(TESTDATA / "broken.kpar", folder)
    (folder / "Loose.sysml").write_text("package Loose { part def Lid; part lid : Lidd; }\n")
    expect(0, name, "--sbom", "sbom.json", name)
    if not json.loads((folder / "sbom.json").read_bytes())["packages"]:
        sys.exit(f"{launcher} wrote an SBOM without a package")
    expect(1, "metadata/license", "b*.kpar")
    expect(1, "Lidd", "Loose.sysml")
    expect(2, "absent.kpar", "absent.kpar")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("packages", nargs="+", type=Path)
    for package in parser.parse_args().packages:
        with tempfile.TemporaryDirectory() as scratch:
            try_out(install(package, Path(scratch, "an installation")), Path(scratch, "work"))
        print(f"works: {package.name}")
