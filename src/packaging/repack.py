"""Writes the bundle in a wheel as an archive of its own, for those without Python."""

import argparse
import shutil
import tempfile
import zipfile
from pathlib import Path

PREFIX = "kpar_check/bundle/"


def repack(wheel: Path, platform: str) -> Path:
    name = "kpar-check-" + wheel.name.split("-")[1]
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
    print(repack(args.wheel, args.platform))
