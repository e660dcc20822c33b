"""A generated project folder gets the verdict of the archive that the real client builds from it.

FOLDERS sets how many are tried, and SEED which.
"""

import json
import os
import random
import shutil
import tempfile
import unittest
from collections import Counter
from collections.abc import Callable
from pathlib import Path

from sysand_parts import LoopbackIndex, faults

FOLDERS = int(os.environ.get("FOLDERS", "100"))
SEED = int(os.environ.get("SEED", "1"))
Change = Callable[[Path], object]
NO_CHECKSUM = {"value": "", "algorithm": "NONE"}
INFO = {"name": "pots", "publisher": "Example Works", "version": "1.0.0", "license": "MIT"}
META = {
    "index": {"Pots": "Pots.sysml"},
    "created": "2026-01-01T00:00:00Z",
    "metamodel": "https://www.omg.org/spec/SysML/20250201",
    "checksum": {"Pots.sysml": NO_CHECKSUM},
}


def remove(name: str) -> Change:
    def change(folder: Path) -> None:
        if (folder / name).is_dir():
            shutil.rmtree(folder / name)
        (folder / name).unlink(missing_ok=True)

    return change


def file(name: str, content: str | bytes) -> Change:
    def change(folder: Path) -> None:
        remove(name)(folder)
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)

    return change


def link(name: str, target: str) -> Change:
    return lambda folder: (remove(name)(folder), (folder / name).symlink_to(target))


def directory(name: str) -> Change:
    return lambda folder: (remove(name)(folder), (folder / name).mkdir(parents=True))


def info(**fields: object) -> Change:
    return file(".project.json", json.dumps({**INFO, **fields}))


def meta(**fields: object) -> Change:
    return file(".meta.json", json.dumps({**META, **fields}))


def spliced(name: str, old: str, new: str) -> Change:
    return file(name, json.dumps(INFO if name == ".project.json" else META).replace(old, new, 1))


def included(name: str, content: str | bytes) -> Change:
    listing = meta(checksum={"Pots.sysml": NO_CHECKSUM, name: NO_CHECKSUM})
    return lambda folder: (file(name, content)(folder), listing(folder))


def workspace(**fields: object) -> Change:
    return file("../.workspace.json", json.dumps({"projects": [{"path": "pots", "iris": ["urn:a"]}], **fields}))


CHANGES: dict[str, Change] = {
    "no README": remove("README.md"),
    "README is a folder": directory("README.md"),
    "changelog is a folder": directory("CHANGELOG.md"),
    "README in Latin-1": file("README.md", "# Théières\n".encode("latin-1")),
    "README with a BOM": file("README.md", "\ufeff# Pots\n"),
    "README is a script": file("README.md", "#!/bin/sh\necho pots\n"),
    "README is a link": link("README.md", "Pots.sysml"),
    "README is a dangling link": link("README.md", "gone"),
    "README is a link to itself": link("README.md", "README.md"),
    "no license text": remove("LICENSES/MIT.txt"),
    "empty license text": file("LICENSES/MIT.txt", ""),
    "license text is a folder": directory("LICENSES/MIT.txt"),
    "license text in UTF-16": file("LICENSES/MIT.txt", "Terms.\n".encode("utf-16")),
    "spare license text": file("LICENSES/ISC.txt", b"\xff"),
    "stray program": file("tool.exe", b"\x7fELF" + bytes(60)),
    "model never included": file("Draft.sysml", "}{"),
    "executable model": lambda folder: (folder / "Pots.sysml").is_file() and (folder / "Pots.sysml").chmod(0o755),
    "model is gone": remove("Pots.sysml"),
    "model is a folder": directory("Pots.sysml"),
    "model with a BOM": file("Pots.sysml", "\ufeffpackage Pots;\n"),
    "model with CRLF": file("Pots.sysml", "package Pots {\r\n}\r\n"),
    "model with a mistake": file("Pots.sysml", "package Pots { part p : Pot; }\n"),
    "model renamed its package": file("Pots.sysml", "package Kettles;\n"),
    "empty model": file("Pots.sysml", ""),
    "model in a subfolder": included("deep/Thé cups.sysml", "package Cups;\n"),
    "model in upper case": included("Cups.SYSML", "package Cups;\n"),
    "model in the other language": included("Cups.kerml", "package Cups;\n"),
    "model that is all spaces": included("Cups.sysml", "package Cups;" + " " * (17 << 20)),
    "source that is no model": included("notes.txt", "package Cups;\n"),
    "no checksums": meta(checksum=None),
    "no sources": meta(checksum={}, index={}),
    "stale checksum": meta(checksum={"Pots.sysml": {"value": "0" * 64, "algorithm": "SHA256"}}),
    "old algorithm": meta(checksum={"Pots.sysml": {"value": "0" * 32, "algorithm": "MD5"}}),
    "short checksum": meta(checksum={"Pots.sysml": {"value": "00", "algorithm": "SHA256"}}),
    "unknown algorithm": meta(checksum={"Pots.sysml": {"value": "0" * 64, "algorithm": "SHA-256"}}),
    "index names a lost file": meta(index={"Cups": "Lost.sysml"}),
    "unsafe path": meta(index={"Pots": "./Pots.sysml"}),
    "no metamodel": meta(metamodel=None),
    "date without a time": meta(created="2026-01-01"),
    "null flag": meta(includesDerived=None),
    "symbol twice": spliced(".meta.json", '"Pots":', '"Pots": "Lost.sysml", "Pots":'),
    "checksum twice": spliced(
        ".meta.json", '"checksum": {', '"checksum": {"Pots.sysml": {"value": "0", "algorithm": "X"}, '
    ),
    "known field twice": spliced(".project.json", "{", '{"name": "cups", '),
    "unknown field twice": spliced(".project.json", "{", '{"x": 1, "x": {"y": 1, "y": 2}, '),
    "lone surrogate in an unknown field": spliced(".project.json", "{", '{"x": "\\ud800", '),
    "trailing comma": spliced(".project.json", "}", ",}"),
    "null description": info(description=None, topic=[]),
    "null topics": info(topic=None),
    "short version": info(version="1.0"),
    "two licenses": info(license="MIT OR ISC"),
    "local path": info(usage=[{"dir": "../lids", "publisher": "Example Works", "name": "lids"}]),
    "absent dependency": info(usage=[{"resource": "pkg:sysand/example-works/lids", "note": 1}]),
    "broken settings": file("sysand.toml", "[[index]\n"),
    "index without an address": file("sysand.toml", '[[index]]\nname = "x"\n'),
    "unknown setting": file("sysand.toml", "\ufeffcolour = true\r\n"),
    "broken lock": file("sysand-lock.toml", "<<<<<<< HEAD\n"),
    "empty environment file": file(".sysand/env.toml", ""),
    "sound environment": file(".sysand/env.toml", 'version = "0.1"\n'),
    "sound workspace": workspace(meta=None, note=1),
    "workspace without members": workspace(projects=[]),
    "workspace with a key twice": file("../.workspace.json", '{"//": 1, "//": 2, "projects": []}'),
    "workspace with its members twice": file("../.workspace.json", '{"projects": [], "projects": []}'),
    "workspace with a bad IRI": workspace(projects=[{"path": "pots", "iris": ["pots"]}]),
    "workspace with a bad metamodel": workspace(meta={"metamodel": "sysml"}),
}


def generate(folder: Path, names: list[str]) -> None:
    start = [info(), meta(), file("Pots.sysml", "package Pots;\n"), file("README.md", "# Pots\n")]
    for change in [*start, file("LICENSES/MIT.txt", "Terms.\n"), *(CHANGES[name] for name in names)]:
        change(folder)


class FolderAndBuild(unittest.TestCase):
    def test_a_folder_gets_the_verdict_of_its_archive(self) -> None:
        temp = Path(self.enterContext(tempfile.TemporaryDirectory()))
        index = LoopbackIndex(temp / "index")
        self.addCleanup(index.close)
        chance = random.Random(SEED)
        # Each change alone, then several together.
        cases = [[name] for name in CHANGES]
        cases += [chance.sample(list(CHANGES), chance.randint(2, 3)) for _ in range(FOLDERS - len(cases))]
        folders = [temp / str(number) / "pots" for number in range(len(cases))]
        archives = {}
        for folder, names in zip(folders, cases, strict=True):
            folder.mkdir(parents=True)
            generate(folder, names)
            config = ["--config-file", "sysand.toml"] if (folder / "sysand.toml").exists() else []
            archive = temp / f"{folder.parent.name}.kpar"
            if index.sysand(folder, *config, "build", archive, must_work=False):
                archives[folder] = archive
        paths = [*folders, *archives.values()]
        results = dict(zip(paths, index.check(*paths), strict=True))
        outcomes: Counter[str] = Counter()
        for folder, names in zip(folders, cases, strict=True):
            built = results[archives[folder]]["verdict"] if folder in archives else "not built"
            outcomes[built] += 1
            with self.subTest(", ".join(names)):
                errors = [error["message"] for error in faults(results[folder])]
                self.assertEqual("pass" if built == "pass" else "fail", results[folder]["verdict"], (built, errors))
        print(f"{len(cases)} folders: {dict(outcomes)}")
        self.assertEqual({"pass", "fail", "not built"}, set(outcomes))
