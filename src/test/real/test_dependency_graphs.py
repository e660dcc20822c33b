"""On generated graphs of dependencies, kpar-check chooses the versions that the real client locks.

GRAPHS sets how many are tried, and SEED which.
"""

import hashlib
import io
import json
import os
import random
import tempfile
import unittest
import zipfile
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

import tomllib
from sysand_parts import LoopbackIndex, faults

GRAPHS = int(os.environ.get("GRAPHS", "30"))
SEED = int(os.environ.get("SEED", "1"))
VERSIONS = ["0.9.0", "1.0.0", "1.1.0", "1.1.1", "1.2.0-rc.1", "1.2.0", "2.0.0-beta", "2.0.0", "2.1.0", "3.0.0-rc.1"]
Usage = list[dict[str, str]]


def project_files(publisher: str, name: str, version: str, usage: Usage) -> dict[str, str]:
    model = f"package {name};\n"
    meta = {
        "index": {name: "M.sysml"},
        "created": "2026-01-01T00:00:00Z",
        "metamodel": "https://www.omg.org/spec/SysML/20250201",
        "checksum": {"M.sysml": {"value": hashlib.sha256(model.encode()).hexdigest(), "algorithm": "SHA256"}},
    }
    info = {"name": name, "publisher": publisher, "version": version, "license": "MIT", "usage": usage}
    return {
        ".project.json": json.dumps(info),
        ".meta.json": json.dumps(meta),
        "M.sysml": model,
        "LICENSES/MIT.txt": "Terms.\n",
    }


def write(folder: Path, files: dict[str, str]) -> None:
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)


def packed(files: dict[str, str]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return buffer.getvalue()


@dataclass
class Release:
    version: str
    usage: Usage
    status: str = "available"


@dataclass
class Graph:
    """Projects of one publisher in two indexes, and a project folder that depends on some of them."""

    index: LoopbackIndex
    private: LoopbackIndex
    root: Path
    random: random.Random
    versions: dict[str, list[str]] = field(default_factory=dict)
    releases: dict[str, list[Release]] = field(default_factory=dict)
    usage: Usage = field(default_factory=list)
    homes: dict[tuple[str, str], list[LoopbackIndex]] = field(default_factory=dict)

    @property
    def folder(self) -> Path:
        return self.root / "app"

    def id(self, name: str) -> str:
        """One project has an IRI that the index keeps under _iri/."""
        return f"urn:example:{self.root.name}:{name}" if name == "lib5" else f"pkg:sysand/{self.root.name}/{name}"

    def requirement(self, name: str) -> dict[str, str]:
        version = self.random.choice(self.versions[name])
        major = version.split(".")[0]
        forms = [None, None, f">={version}", f">={version}", f"<={version}", f"^{version}", f"~{version}"]
        constraint = self.random.choice([*forms, f"={version}", f"<{int(major) + 1}", "*"])
        return {"resource": self.id(name), **({"versionConstraint": constraint} if constraint else {})}

    def requirements(self, names: list[str], most: int) -> Usage:
        count = min(len(names), self.random.randint(0, most))
        return [self.requirement(name) for name in self.random.sample(names, count)]

    def generate(self) -> None:
        names = [f"lib{i}" for i in range(self.random.randint(3, 6))]
        for name in names:
            self.versions[name] = sorted(self.random.sample(VERSIONS, self.random.randint(2, 5)), key=VERSIONS.index)
        has_cycles = self.random.random() < 0.2
        for i, name in enumerate(names):
            others = names[:i] + names[i + 1 :] if has_cycles else names[i + 1 :]
            # A project is in one index, or its versions are spread over both, some of them in each.
            homes = [[self.private], [self.index], [self.private, self.index]]
            homes = self.random.choice([homes[:1], homes[1:2], homes])
            self.homes |= {(name, version): self.random.choice(homes) for version in self.versions[name]}
            statuses = self.random.choices(["available", "yanked"], [12, 1], k=len(self.versions[name]))
            self.releases[name] = [
                Release(version, self.requirements(others, 2), status)
                for version, status in zip(self.versions[name], statuses, strict=True)
            ]
        self.usage = [self.requirement(name) for name in self.random.sample(names[:5], self.random.randint(2, 3))]
        self.save()

    def save(self) -> None:
        write(self.folder, project_files(self.root.name, "app", "1.0.0", self.usage))
        self.save_in(self.private)
        self.save_in(self.index)

    def save_in(self, index: LoopbackIndex) -> None:
        for name, everywhere in self.releases.items():
            releases = [r for r in everywhere if index in self.homes.get((name, r.version), [self.index])]
            iri = self.id(name)
            hashed = "_iri/" + hashlib.sha256(iri.encode()).hexdigest()
            served = index.folder / (hashed if iri.startswith("urn:") else iri.removeprefix("pkg:sysand/"))
            listed = []
            for release in reversed(releases):
                files = project_files(self.root.name, name, release.version, release.usage)
                archive = served / release.version / "project.kpar"
                if not archive.exists():
                    write(archive.parent, files)
                    archive.write_bytes(packed(files))
                digest = "sha256:" + hashlib.sha256(archive.read_bytes()).hexdigest()
                listed.append({**vars(release), "kpar_size": archive.stat().st_size, "kpar_digest": digest})
            if listed or served.exists():
                write(served, {"versions.json": json.dumps({"versions": listed})})

    def lock(self, keep: bool = False) -> dict[str, str] | None:
        """What `sysand lock` writes, or None where it fails. The folder stays as it was unless told otherwise."""
        lock = self.folder / "sysand-lock.toml"
        before = lock.read_text() if lock.exists() else None
        config = ["--config-file", "sysand.toml"] if (self.folder / "sysand.toml").exists() else []
        if not self.index.sysand(self.folder, *config, "lock", "--index", self.private.url, must_work=False):
            return None
        projects = tomllib.loads(lock.read_text())["project"]
        if not keep:
            lock.unlink()
            if before:
                lock.write_text(before)
        return {project["identifiers"][0]: project["version"] for project in projects if "identifiers" in project}

    def without_a_lock(self) -> dict[str, str] | None:
        return self.lock()

    def with_an_override(self) -> dict[str, str] | None:
        name = self.random.choice(list(self.versions))
        later = [other for other in self.versions if other > name]
        files = project_files(
            self.root.name, name, self.random.choice(self.versions[name]), self.requirements(later, 2)
        )
        write(self.root / "local", files)
        (self.root / "local.kpar").write_bytes(packed(files))
        source = self.random.choice(['src_path = "../local"', 'editable = "../local"', 'kpar_path = "../local.kpar"'])
        table = f'[[project]]\nidentifiers = ["{self.id(name)}"]\nsources = [{{ {source} }}]\n'
        write(self.folder, {"sysand.toml": table})
        return self.lock()

    def with_a_lock_that_the_index_has_outrun(self) -> dict[str, str] | None:
        """After locking, newer versions are published and some of the pinned ones are yanked."""
        later = self.releases
        self.releases = {name: releases[:-1] for name, releases in later.items()}
        self.save()
        pinned = self.lock(keep=True)
        self.releases = later
        for name, releases in later.items():
            for release in releases:
                if pinned and pinned.get(self.id(name)) == release.version and self.random.random() < 0.3:
                    release.status = "yanked"
        self.save()
        return pinned or self.lock()

    def with_a_lock_that_the_project_has_outrun(self) -> dict[str, str] | None:
        """The lock pins a version that the project no longer admits."""
        usage = self.usage
        name = usage[0]["resource"].split("/")[-1]
        self.releases[name].insert(0, Release("0.1.0", []))
        self.usage = [{"resource": self.id(name), "versionConstraint": "=0.1.0"}]
        self.save()
        assert self.lock(keep=True)
        self.usage = [{"resource": self.id(name), "versionConstraint": ">0.1.0"}, *usage[1:]]
        self.save()
        return self.lock()


KINDS = [
    Graph.without_a_lock,
    Graph.with_an_override,
    Graph.with_a_lock_that_the_index_has_outrun,
    Graph.without_a_lock,
    Graph.with_a_lock_that_the_project_has_outrun,
]


class DependencyGraphs(unittest.TestCase):
    def test_the_choice_is_the_clients(self) -> None:
        temp = Path(self.enterContext(tempfile.TemporaryDirectory()))
        index, private = LoopbackIndex(temp / "index"), LoopbackIndex(temp / "private")
        self.addCleanup(private.close)
        self.addCleanup(index.close)
        cases = []
        for number in range(GRAPHS):
            graph = Graph(index, private, temp / f"graph{number}", random.Random(f"{SEED} {number}"))
            graph.generate()
            kind = KINDS[number % len(KINDS)]
            cases.append((graph, kind, kind(graph)))
        results = index.check("--index", private.url, "--index", index.url, *(graph.folder for graph, _, _ in cases))
        for (graph, kind, locked), result in zip(cases, results, strict=True):
            with self.subTest(graph.root.name, kind=kind.__name__):
                rules = {finding["rule"] for finding in faults(result, "error", "warning")}
                chosen = {dependency["id"]: dependency["version"] for dependency in result.get("dependencies", [])}
                self.assertEqual(locked, None if "model/dependency-missing" in rules else chosen)
                if kind in (Graph.without_a_lock, Graph.with_a_lock_that_the_project_has_outrun):
                    self.assertEqual(locked is None, "metadata/usage-unavailable" in rules)
        outcomes = Counter("solved" if locked else "refused" for _, _, locked in cases)
        print(f"{GRAPHS} graphs: {dict(outcomes)}")
        self.assertGreater(outcomes["solved"], GRAPHS / 3)
