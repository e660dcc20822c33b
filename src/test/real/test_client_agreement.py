"""Compares kpar-check's verdict on generated field values with that of `sysand publish`."""

import collections
import concurrent.futures
import hashlib
import json
import os
import random
import re
import tempfile
import unittest
import zipfile
from pathlib import Path

from field_values import FIELDS
from sysand_parts import LoopbackIndex

VALUES_A_FIELD = int(os.environ.get("VALUES_A_FIELD", "120"))
MODEL = b"package Kettles;\n"


def write_archive(path, info_changes, meta_changes):
    info = {"name": "Kettles", "publisher": "Example Works", "version": "1.0.0", "license": "MIT", **info_changes}
    meta = {
        "index": {"Kettles": "K.sysml"},
        "created": "2026-05-04T12:00:00Z",
        "metamodel": "https://www.omg.org/spec/SysML/20250201",
        "checksum": {"K.sysml": {"value": hashlib.sha256(MODEL).hexdigest(), "algorithm": "SHA256"}},
        **meta_changes,
    }
    words = set(re.findall(r"[A-Za-z0-9.:-]+", info["license"])) - {"AND", "OR", "WITH", "and", "or", "with"}
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(".project.json", json.dumps(info))
        archive.writestr(".meta.json", json.dumps(meta))
        archive.writestr("K.sysml", MODEL)
        for stem in sorted(words):
            archive.writestr(f"LICENSES/{stem}.txt", "Terms.\n")


class ClientAgreement(unittest.TestCase):
    def test_verdicts_agree(self):
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        index = LoopbackIndex(folder / "index")
        self.addCleanup(index.close)
        source = random.Random(int(os.environ.get("SEED", "1")))
        cases = [(field, generate(source)) for field, (generate, _) in FIELDS.items() for _ in range(VALUES_A_FIELD)]
        cases = list(dict.fromkeys(cases))
        paths = [folder / f"{number}.kpar" for number in range(len(cases))]
        for path, (field, value) in zip(paths, cases):
            write_archive(path, *FIELDS[field][1](value))

        ours = [result["verdict"] == "pass" for result in index.check(*paths)]
        with concurrent.futures.ThreadPoolExecutor(os.cpu_count()) as pool:
            theirs = list(pool.map(index.client_publishes, paths))

        differences = [
            (*case, f"client accepts: {client}") for case, own, client in zip(cases, ours, theirs) if own != client
        ]
        print(
            f"\n{len(cases) - len(differences)} of {len(cases)} verdicts agree; the client accepts {sum(theirs)}",
            *map(ascii, differences),
            sep="\n",
        )
        self.assertLessEqual(len(differences), 0.005 * len(cases))
        # Agreement means little unless each field has many values on both sides.
        tally = collections.Counter((field, verdict) for (field, _), verdict in zip(cases, theirs))
        for field in FIELDS:
            self.assertGreater(min(tally[field, True], tally[field, False]), VALUES_A_FIELD / 10, field)
