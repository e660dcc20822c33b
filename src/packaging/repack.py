"""Writes the bundle in a wheel as an archive of its own, for those without Python."""

import argparse
import re
import shutil
import tempfile
import zipfile
from pathlib import Path

PREFIX = "kpar_check/bundle/"
POM = Path(__file__).resolve().parents[2] / "pom.xml"


def pom_version() -> str:
    """The version as the tag and the Action spell it. A wheel's name has 0.2.0rc1 for 0.2.0-rc.1."""
    found = re.search(r"<artifactId>kpar-check</artifactId>\s*<version>([^<]+)<", POM.read_text(encoding="utf-8"))
    assert found
    return found[1]


def repack(wheel: Path, version: str, platform: str) -> Path:
    name = "kpar-check-" + version
    with tempfile.TemporaryDirectory() as scratch, zipfile.ZipFile(wheel) as entries:
        for entry in entries.infolist():
            if entry.filename.startswith(PREFIX):
                file = Path(scratch, name, entry.filename.removeprefix(PREFIX))
                file.parent.mkdir(parents=True, exist_ok=True)
                file.write_bytes(entries.read(entry))
                file.chmod(entry.external_attr >> 16 & 0o777)
        form = "zip" if platform.startswith("windows") else "gztar"
        return Path(shutil.make_archive(str(wheel.with_name(f"{name}-{platform}")), form, scratch, name))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("wheel", type=Path)
    parser.add_argument("platform", help="such as linux-x64, macos-arm64 or windows-x64")
    args = parser.parse_args()
    print(repack(args.wheel, pom_version(), args.platform))
