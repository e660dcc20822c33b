"""Says exactly which build of OpenJDK a runtime was made from, and where its source is."""

import re
from pathlib import Path
from urllib.parse import quote

MICROSOFT_FILE = re.compile(r"(vcruntime|msvc[pr]|ucrtbase|api-ms-win-).*\.dll", re.IGNORECASE)


def source_lines(release: dict[str, str]) -> list[str]:
    """Takes the fields of a JDK's `release` file."""
    vendor = release.get("IMPLEMENTOR", "an unnamed vendor")
    version = release.get("JAVA_RUNTIME_VERSION") or release.get("FULL_VERSION") or release.get("JAVA_VERSION", "")
    lines = [f"This runtime was made by jlink from OpenJDK {version}, as built by {vendor}.", ""]
    temurin = re.fullmatch(r"Temurin-((\d+)\S*)", release.get("IMPLEMENTOR_VERSION", ""))
    if temurin:
        build, major = temurin.groups()
        lines.append(
            f"- Source archive: <https://github.com/adoptium/temurin{major}-binaries/releases/download/"
            f"jdk-{quote(build)}/OpenJDK{major}U-jdk-sources_{build.replace('+', '_')}.tar.gz>"
        )
    for label, key in (("Source", "SOURCE"), ("Build scripts", "BUILD_SOURCE")):
        commit = re.search(r"git:([0-9a-f]+)", release.get(key, ""))
        if commit:
            repository = release.get(key + "_REPO")
            lines.append(f"- {label}: commit {commit[1]}" + (f" of <{repository}>" if repository else ""))
    if not temurin:
        lines.append(f"- {vendor} provides the source of version {version}.")
    return lines


def write(runtime: Path) -> None:
    """Writes legal/SOURCE.md, from the copy of the JDK's `release` file beside it."""
    release = runtime / "legal/release"
    fields = re.findall(r'(?m)^(\w+)="(.*)"', release.read_text(encoding="utf-8")) if release.exists() else []
    lines = ["# The source of this Java runtime", "", *source_lines(dict(fields))]
    microsoft = sorted(file.name for file in (runtime / "bin").iterdir() if MICROSOFT_FILE.fullmatch(file.name))
    if microsoft:
        lines += ["", "These files in `bin/` are Microsoft's, and no part of that source:", ""]
        lines += [f"- `{name}`" for name in microsoft]
    (runtime / "legal/SOURCE.md").write_text("\n".join(lines) + "\n", encoding="utf-8")
