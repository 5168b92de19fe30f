"""Puts the launcher and the jar into the wheel. Building the jar needs Maven and a JDK, as the README says."""

import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class JarHook(BuildHookInterface):  # type: ignore[misc]  # The checker is not given hatchling.
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        # The launcher builds the jar if it is missing or stale.
        subprocess.run(["sh", str(root / "obbo"), "--version"], check=True)
        if version != "editable":
            build_data["force_include"][str(root / "obbo")] = "obbo/java/obbo"
            build_data["force_include"][str(root / "harness/cli/target/obbo.jar")] = "obbo/java/lib/obbo.jar"
