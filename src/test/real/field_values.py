"""Generates field values on both sides of each syntax's edge: sound ones, and the same with a slip."""

import re

from sysand_parts import ROOT

SPDX = [
    line.split()
    for line in (ROOT / "src/main/resources/org/kparcheck/metadata/value/spdx-ids.txt").read_text().splitlines()[1:]
]
LICENSES = [name for kind, name in SPDX if kind == "license"]
GNU = [name for kind, name in SPDX if kind != "exception" and re.match("[AL]?GPL|GFDL", name)]
EXCEPTIONS = [name for kind, name in SPDX if kind == "exception"]
LIBRARIES = [
    "KerML/20250201/Semantic",
    "KerML/20250201/Data-Type",
    "KerML/20261199/Function",
    "SysML/20250201/Systems",
    "SysML/20250201/Cause-and-Effect-Domain",
    "SysML/20240101/Analysis-Domain",
    "SysML/20250201/Semantic",
]


def slipped(random, text, alphabet):
    """Half the time, a character or two inserted, dropped or replaced."""
    for _ in range(random.choice([0, 0, 0, 1, 1, 2])):
        at = random.randrange(len(text) + 1)
        text = text[:at] + random.choice(["", *alphabet]) + text[at + random.randrange(2) :]
    return text


def word(random, alphabet, lengths):
    return "".join(random.choices(alphabet, k=random.choice(lengths)))


def identifier(random):
    return slipped(random, word(random, "abcxyzABC019" * 3 + "- .", [2, 3, 4, 8, 12, 49, 50, 51]), "-. _é\n")


def number(random):
    return random.choice([*"0123" * 6, "10", "00", "01", "18446744073709551615", "18446744073709551616"])


def pre_release(random):
    return random.choice(["", "", "", "-rc.1", "-0", "-0a", "-01", "--", "-a.b-c", "+b", "+001", "-a+b"])


def version(random):
    return slipped(random, ".".join(number(random) for _ in range(3)) + pre_release(random), "0.-+v _")


def constraint(random):
    def comparator():
        parts = [random.choice([number(random)] * 9 + [*"*xX"]) for _ in range(random.choice([1, 2, 3, 3]))]
        operator = random.choice(["", "", "=", ">", ">=", "<", "<=", "~", "^"]) + random.choice(["", "", " "])
        return operator + ".".join(parts) + (pre_release(random) if len(parts) == 3 else "")

    return slipped(
        random,
        random.choice([",", ", ", " , "]).join(comparator() for _ in range(random.choice([1, 1, 1, 2]))),
        "*.,=> |-\t",
    )


def license_expression(random):
    def term(depth):
        if depth and random.random() < 0.4:
            operator = random.choice(["AND", "OR", "and", "or"])
            return random.choice(["{} {} {}", "({} {} {})", "({}){}({})"]).format(
                term(depth - 1), operator, term(depth - 1)
            )
        name = random.choice(
            [random.choice(LICENSES)] * 6
            + [
                random.choice(GNU),
                random.choice(GNU).removesuffix("-only"),
                random.choice(SPDX)[1],
                "LicenseRef-a.b",
                "DocumentRef-d:LicenseRef-x",
                "NOASSERTION",
            ]
        )
        exception = random.choice([random.choice(EXCEPTIONS), "AdditionRef-x", "DocumentRef-d:AdditionRef-x"])
        return name + random.choice(["", "", "", "", "+", f" WITH {exception}", f"+ with {exception}"])

    return slipped(random, term(2), "()+ :-\t/\u00a0")


def iri(random):
    groups = [word(random, "0af", [1, 4, 4, 4, 5]) for _ in range(random.choice([2, 6, 7, 8, 8]))]
    groups[random.randrange(len(groups))] = random.choice(["", "1", "1"])
    address = ":".join(groups) + random.choice(["", "", ":1.2.3.255", ":1.2.3.256"])
    host = random.choice(["example.org", "thé.example", "", "u:p@h", "1.2.3.4", f"[{address}]", "[::]", "[v7.a:b]"])
    start = random.choice([f"https://{host}", f"git+ssh://{host}:22", f"http://{host}:", "urn:a", "a:"])
    rest = random.choice(["", "/", "/a/%C3%A9", "/茶;x=1"]) + random.choice(["", "?q=\ue000", "#top", "?a?b#c/d"])
    return slipped(random, start + rest, ":/?#[]@% <|\\^\x7f\x9f\ue000\ufdd0\U0001fad6\U000e0001")


def timestamp(random):
    pick = random.choice
    text = (
        f"{pick(['0000', '1900', '2000', '2024', '2026'])}-{pick(['01', '02', '02', '04', '12'])}-"
        f"{pick(['01', '01', '28', '29', '30', '31'])}{pick('TTt ')}{pick(['00', '09', '23'])}:{pick(['00', '59'])}:"
        f"{pick(['00', '59', '60'])}{pick(['', '', '.5', '.123456789012'])}{pick(['Z', 'z', '+02:00', '-23:59'])}"
    )
    return slipped(random, text, "0369:-+.Z \u2212")


def resource(random):
    purl = f"{random.choice(['pkg', 'pkg', 'PKG'])}:sysand/{word(random, 'abc01' * 4 + '-', [3, 6])}/ab.c-d"
    return slipped(
        random, random.choice([purl, f"https://www.omg.org/spec/{random.choice(LIBRARIES)}-Library.kpar"]), "A1/@?#.-"
    )


def metamodel(random):
    year, month = random.choice(["2025", "2099", "2000", "2100"]), random.choice(["01", "02", "09", "12", "13", "00"])
    return slipped(random, f"https://www.omg.org/spec/SysML/{year}{month}{word(random, '0189', [2])}", "01/s")


# For each kind of value: its generator, and its changes to .project.json and .meta.json.
FIELDS = {
    "publisher": (identifier, lambda value: ({"publisher": value}, {})),
    "name": (identifier, lambda value: ({"name": value}, {})),
    "version": (version, lambda value: ({"version": value}, {})),
    "license": (license_expression, lambda value: ({"license": value}, {})),
    "website": (iri, lambda value: ({"website": value}, {})),
    "resource": (resource, lambda value: ({"usage": [{"resource": value}]}, {})),
    "versionConstraint": (
        constraint,
        lambda value: ({"usage": [{"resource": "pkg:sysand/abc/def", "versionConstraint": value}]}, {}),
    ),
    "created": (timestamp, lambda value: ({}, {"created": value})),
    "metamodel": (metamodel, lambda value: ({}, {"metamodel": value})),
}
