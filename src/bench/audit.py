"""Times the audit of an index of 1,000 small releases against a check of those archives alone."""

import argparse
import hashlib
import io
import json
import os
import statistics
import tempfile
import zipfile
from collections.abc import Callable
from pathlib import Path

from timing import LAUNCHER, measure

RELEASES = 1000
ID = "pkg:sysand/example-works/lib{}"

# For each shape: how many projects share the releases, and which projects the one with a number uses.
SHAPES: dict[str, tuple[int, Callable[[int], list[int]]]] = {
    "1 project": (1, lambda n: []),
    "1,000 projects": (1000, lambda n: []),
    "100 projects that use one of them": (100, lambda n: [0] if n else []),
    "100 projects in a tree of dependencies": (100, lambda n: [(n - 1) // 2] if n else []),
}


def release_files(number: int, version: str, used: list[int]) -> dict[str, str]:
    source = f"package Lib{number} {{ part def P; {' '.join(f'part p{n} : Lib{n}::P;' for n in used)} }}\n"
    usage = [{"resource": ID.format(n), "versionConstraint": "^1"} for n in used]
    info = {"name": f"lib{number}", "publisher": "Example Works", "version": version, "license": "MIT", "usage": usage}
    meta = {
        "index": {f"Lib{number}": "Lib.sysml"},
        "created": "2026-05-04T12:00:00Z",
        "metamodel": "https://www.omg.org/spec/SysML/20250201",
        "checksum": {"Lib.sysml": {"value": hashlib.sha256(source.encode()).hexdigest(), "algorithm": "SHA256"}},
    }
    texts = dict.fromkeys(("README.md", "CHANGELOG.md", "LICENSES/MIT.txt"), "Text.\n")
    return {".project.json": json.dumps(info), ".meta.json": json.dumps(meta), "Lib.sysml": source, **texts}


def publish(project: Path, alone: Path, version: str, files: dict[str, str]) -> dict[str, object]:
    """Writes a release as `sysand index add` does, and a copy of its archive. Returns its entry for the list."""
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    content = packed.getvalue()
    (project / version).mkdir(parents=True)
    (project / version / "project.kpar").write_bytes(content)
    (alone / f"{project.name}-{version}.kpar").write_bytes(content)
    for name in (".project.json", ".meta.json"):
        (project / version / name).write_text(files[name])
    return {
        "version": version,
        "usage": json.loads(files[".project.json"])["usage"],
        "kpar_size": len(content),
        "kpar_digest": "sha256:" + hashlib.sha256(content).hexdigest(),
    }


def write_index(index: Path, alone: Path, projects: int, uses: Callable[[int], list[int]]) -> None:
    alone.mkdir()
    versions = [f"1.{minor}.0" for minor in reversed(range(RELEASES // projects))]
    for number in range(projects):
        project = index / "example-works" / f"lib{number}"
        entries = [publish(project, alone, one, release_files(number, one, uses(number))) for one in versions]
        (project / "versions.json").write_text(json.dumps({"versions": entries}))
    (index / "index.json").write_text(json.dumps({"projects": [{"iri": ID.format(n)} for n in range(projects)]}))


def timed(command: list[str | Path], folder: Path) -> tuple[float, float]:
    """The elapsed and the processor seconds of one run, which must pass."""
    before = os.times()
    seconds, _ = measure(command, (0,), cwd=folder)
    after = os.times()
    return seconds, after.children_user + after.children_system - before.children_user - before.children_system


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--command", type=Path, default=LAUNCHER)
    args = parser.parse_args()
    command = args.command.resolve()
    measure([command, "--version"])
    print("| Shape | Alone, seconds | Audit, seconds | Ratio | Ratio of processor time |\n|---|---|---|---|---|")
    for shape, (projects, uses) in SHAPES.items():
        with tempfile.TemporaryDirectory() as scratch:
            index, alone = Path(scratch, "index"), Path(scratch, "alone")
            write_index(index, alone, projects, uses)
            # Named one by one, the archives do not supply one another's dependencies.
            names = sorted(os.listdir(alone))
            runs = [(*timed([command, *names], alone), *timed([command, "."], index)) for _ in range(args.runs)]
        plain, plain_cpu, audit, audit_cpu = map(statistics.median, zip(*runs))
        print(
            f"| {shape} | {plain:.1f} | {audit:.1f} | {audit / plain:.1f} | {audit_cpu / plain_cpu:.1f} |", flush=True
        )


if __name__ == "__main__":
    main()
