"""Loads a user's file, and tells which modules are the user's own and which are libraries."""

from __future__ import annotations

import functools
import importlib
import importlib.util
import platform
import sys
import sysconfig
from pathlib import Path
from types import ModuleType

from obbo._shapes import MisuseError

# Taken now, since the user's code may change the working directory.
_HOME = Path.cwd()


@functools.cache
def load(file: str) -> ModuleType:
    """Imports a file as its neighbours would: as a part of its package, or else by itself."""
    path = _HOME / file
    if not path.is_file():
        raise MisuseError(f"there is no file {file} in {_HOME}")
    root = path.parent
    while (root / "__init__.py").is_file():
        root = root.parent
    # In a result folder's copy, the modules from other folders lie in these.
    sys.path[:0] = [str(root), str(path.resolve().parent)] if path.is_symlink() else [str(root)]
    sys.path += [str(folder) for folder in sorted(_HOME.glob("outside-*"))]
    sys.dont_write_bytecode = True
    if root != path.parent:
        return importlib.import_module(".".join(path.relative_to(root).with_suffix("").parts))
    name = f"{path.stem}_" if path.stem in sys.modules else path.stem
    spec = importlib.util.spec_from_file_location(name, path)
    assert spec is not None and spec.loader is not None, "its name ends in .py"
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def _version(name: str) -> str | None:
    version = getattr(sys.modules.get(name), "__dict__", {}).get("__version__")
    return version if isinstance(version, str) else None


def _file(module: object) -> Path | None:
    file = getattr(module, "__dict__", {}).get("__file__")
    return Path(file) if isinstance(file, str) else None


def _is_standard(file: Path) -> bool:
    return file.is_relative_to(sysconfig.get_path("stdlib")) and not _is_installed(file)


def _is_installed(file: Path) -> bool:
    return not {"site-packages", "dist-packages"}.isdisjoint(file.parts)


def own_modules(home: Path = _HOME) -> dict[str, Path]:
    """Returns the files of the loaded modules that are no library's. Outside home, a package with a version is one."""
    own = {}
    for name, module in list(sys.modules.items()):
        package = name.partition(".")[0]
        file = _file(module)
        if file is None or file.suffix != ".py" or package in ("obbo", "__main__", "sitecustomize", "usercustomize"):
            continue
        if not _is_standard(file) and not _is_installed(file) and (file.is_relative_to(home) or not _version(package)):
            own[name] = file
    return own


def own_files() -> list[str]:
    """Returns what obbo must copy. A package from elsewhere goes whole, so that it stays a package in the copy."""
    files = set()
    for name, file in own_modules().items():
        depth = name.count(".") + (file.name == "__init__.py")
        files.add(file if file.is_relative_to(_HOME) or depth == 0 else file.parents[depth - 1])
    return sorted(str(file) for file in files)


def versions() -> dict[str, str]:
    found = {"python": platform.python_version()}
    for name in sorted(name for name in list(sys.modules) if "." not in name and not name.startswith("_")):
        version, file = _version(name), _file(sys.modules[name])
        if version and file and not _is_standard(file):
            found[name] = version
    return found
