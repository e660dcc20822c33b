"""Puts the bundle into the wheel."""

import os
import platform
import runpy
import sysconfig
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


def platform_tag(python_platform: str, machine: str) -> str:
    """The tag of a wheel for this machine, from what sysconfig says of the Python that builds it."""
    system, _, rest = python_platform.partition("-")
    if system != "macosx":
        return python_platform.replace("-", "_").replace(".", "_")
    # The runtime has one architecture, even where Python is universal2. From macOS 11 on, installers take only
    # a minor version of 0, and none before 11 for arm64.
    major, minor = [*map(int, rest.partition("-")[0].split(".")), 0][:2]
    if major >= 11 or machine == "arm64":
        major, minor = max(major, 11), 0
    return f"macosx_{major}_{minor}_{machine}"


class BundleHook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        bundle = self.neighbour("bundle.py")["build"]()
        self.neighbour("runtime_notice.py")["write"](bundle / "runtime")
        build_data["force_include"][str(bundle)] = "kpar_check/bundle"
        # Only a JDK's maker knows the oldest system that it runs on, so a release names the platform.
        tag = os.environ.get("KPAR_CHECK_WHEEL_PLATFORM") or platform_tag(sysconfig.get_platform(), platform.machine())
        build_data["tag"] = "py3-none-" + tag.replace("-", "_").replace(".", "_")
        build_data["pure_python"] = False

    def neighbour(self, name: str) -> dict[str, Any]:
        """Hatchling loads this file by its path, so its neighbours cannot be imported."""
        return runpy.run_path(str(Path(self.root, "src/packaging", name)))
