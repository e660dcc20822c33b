"""Prints a pip requirements file that picks the right one of a release's wheels on each platform."""

import argparse
import hashlib
from pathlib import Path

SYSTEMS = {"linux": "linux", "macosx": "darwin", "win": "win32"}
MACHINES = ("x86_64", "aarch64", "arm64")


def requirement(wheel: Path, address: str) -> str:
    tag = wheel.stem.rpartition("-")[2]
    markers = [f'sys_platform == "{system}"' for word, system in SYSTEMS.items() if word in tag]
    markers += [f'platform_machine == "{machine}"' for machine in MACHINES if tag.endswith(machine)]
    digest = hashlib.sha256(wheel.read_bytes()).hexdigest()
    return f"kpar-check @ {address}/{wheel.name}#sha256={digest} ; {' and '.join(markers)}"


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("address", help="the URL of the folder that will hold the wheels")
    parser.add_argument("wheels", nargs="+", type=Path)
    args = parser.parse_args()
    for wheel in args.wheels:
        print(requirement(wheel, args.address))
