"""The audit of an index's folder, on folders that the real client made, and against what it then does."""

import json
import shutil
import tempfile
import unittest
from pathlib import Path

from sysand_parts import LoopbackIndex, faults
from test_dependency_graphs import Usage, packed, project_files, write

LIDS = "pkg:sysand/acme/lids"


class IndexFolders(unittest.TestCase):
    def setUp(self) -> None:
        self.temp = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.index = LoopbackIndex(self.temp / "index")
        self.addCleanup(self.index.close)
        self.add("lids", "1.0.0", [])
        self.add("lids", "1.1.0", [])
        self.add("pots", "1.0.0", [{"resource": LIDS, "versionConstraint": "1"}])

    def client(self, *arguments: object) -> None:
        self.index.sysand(self.index.folder, "index", *arguments)

    def add(self, name: str, version: str, usage: Usage, *iri: str, **more: object) -> None:
        files = project_files("acme", name, version, usage)
        files[".project.json"] = json.dumps(json.loads(files[".project.json"]) | more)
        (self.temp / "new.kpar").write_bytes(packed(files))
        self.client("add", "--kpar-path", self.temp / "new.kpar", *iri)

    def errors(self) -> list[tuple[str, str]]:
        results = self.index.check(self.index.folder)
        return [(result["kind"], finding["rule"]) for result in results for finding in faults(result)]

    def test_all_that_the_client_does_leaves_a_sound_listing(self) -> None:
        self.add("lids", "2.0.0-rc.1", [], topic=[], website=None, unknown={"a": 1}, description="Thé")
        self.add("Other Name", "1.0.0", [{"resource": LIDS, "versionConstraint": ">= 1.0, <2"}], publisher="Acme")
        self.add("knobs", "1.0.0", [], "HTTPS://Example.org:443/a/../knobs")
        self.add("gone", "1.0.0", [])
        self.add("lids", "1.0.1", [])
        self.client("yank", LIDS, "--version", "1.1.0")
        self.client("remove", LIDS, "--version", "1.0.1")
        self.client("remove", "pkg:sysand/acme/gone", "--project")
        *archives, listing = self.index.check(self.index.folder)
        self.assertEqual(("index", []), (listing["kind"], listing["findings"]))
        self.assertEqual(5, len(archives))
        (pots,) = (result for result in archives if "/pots/" in result["path"])
        self.assertEqual(("pass", ["1.0.0"]), (pots["verdict"], [one["version"] for one in pots["dependencies"]]))

    def test_a_release_whose_dependency_is_withdrawn_fails(self) -> None:
        self.client("remove", LIDS, "--project")
        self.assertEqual([("archive", "metadata/usage-unavailable")], self.errors())

    def test_the_client_cannot_lock_without_the_unpacked_metadata(self) -> None:
        write(self.temp / "user", project_files("acme", "user", "1.0.0", [{"resource": LIDS}]))
        for name in (".project.json", ".meta.json"):
            copy = self.index.folder / "acme/lids/1.1.0" / name
            moved = copy.rename(self.temp / name)
            self.assertFalse(self.index.sysand(self.temp / "user", "lock", must_work=False))
            self.assertEqual([("index", "index/listing")], self.errors())
            moved.rename(copy)

    def test_a_list_is_refused_exactly_where_the_client_refuses_it(self) -> None:
        file = self.index.folder / "acme/lids/versions.json"
        new, old = json.loads(file.read_text())["versions"]
        lists = [
            [new, old],
            [new | {"added_later": 1}, old | {"status": "yanked"}],
            [old, new],
            [new, new, old],
            [new, old | {"version": "1.0.0+build"}],
            [new, old | {"version": "1.0"}],
            [new, old | {"kpar_size": 0}],
            [new, old | {"kpar_digest": old["kpar_digest"].upper()}],
            [new, old | {"status": None}],
            [new, old | {"status": "deprecated"}],
            [new, old | {"usage": [{}]}],
            [new, old | {"usage": None}],
        ]
        texts = [json.dumps({"versions": versions}) for versions in lists]
        user = self.temp / "user"
        for text in [*texts, "\ufeff" + texts[0]]:
            with self.subTest(text):
                file.write_text(text, encoding="utf-8")
                shutil.rmtree(user, ignore_errors=True)
                write(user, project_files("acme", "user", "1.0.0", [{"resource": LIDS}]))
                locks = self.index.sysand(user, "lock", must_work=False)
                self.assertEqual([] if locks else [("index", "index/listing")], self.errors())
