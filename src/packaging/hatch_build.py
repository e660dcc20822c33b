"""Puts the bundle into the wheel."""

import os
import runpy
import sysconfig
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class BundleHook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        # Hatchling loads this file by its path, so its neighbours cannot be imported.
        bundle = runpy.run_path(str(Path(self.root, "src/packaging/bundle.py")))["build"]()
        build_data["force_include"][str(bundle)] = "kpar_check/bundle"
        # Only a JDK's maker knows the oldest system that it runs on, so a release names the platform.
        platform = os.environ.get("KPAR_CHECK_WHEEL_PLATFORM") or sysconfig.get_platform()
        build_data["tag"] = "py3-none-" + platform.replace("-", "_").replace(".", "_")
        build_data["pure_python"] = False
