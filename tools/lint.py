#!/usr/bin/env python3
"""Checks formatting, layering, type names, strict compiler warnings and clang-tidy.

    tools/lint.py [FOLDER...]      for example: tools/lint.py core/tpdu tests/core/tpdu

Most of the time goes into parsing the Qt and standard headers, so those are precompiled, and each target's sources
are checked as one translation unit. Names that are private to a file must therefore be unique within their folder.
clang-tidy 22 is needed: 19 also runs every check over those headers, and takes four times as long.
"""

import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build" / "lint"
TREES = ("core", "widgets", "app", "tests")


def run(command: list[str], folder: Path = ROOT) -> bool:
    done = subprocess.run(command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    if done.returncode != 0:
        print(done.stdout, flush=True)
    return done.returncode == 0


def sources_in(folders: list[Path]) -> list[Path]:
    return sorted(path for folder in folders for path in folder.rglob("*") if path.suffix in (".cpp", ".h"))


def layers() -> list[str]:
    """The modules from the lowest up, in the order that the build lists them."""
    lists = [(tree, ROOT / tree / "CMakeLists.txt") for tree in TREES]
    return [
        f"{tree}/{name}"
        for tree, path in lists
        if path.exists()
        for name in re.findall(r"^ems_module\((\w+)", path.read_text(), re.MULTILINE)
    ]


def check_layers(sources: list[Path]) -> bool:
    rank = {module: index for index, module in enumerate(layers())}
    clean = True
    for path in sources:
        module = "/".join(path.relative_to(ROOT).parts[:2])
        for used in re.findall(r'^#include "(\w+/\w+)/', path.read_text(), re.MULTILINE):
            if module in rank and rank.get(used, len(rank)) > rank[module]:
                print(f"{path}: {module} must not use {used}, which is a higher layer")
                clean = False
    return clean


def check_type_names() -> bool:
    """Two types of one name in different folders compile and link, and then corrupt each other."""
    homes: dict[str, Path] = {}
    clean = True
    for path in sources_in([ROOT / name for name in TREES]):
        scopes: list[str] = []
        for line in path.read_text().splitlines():
            if opened := re.fullmatch(r"namespace ?([\w:]*) \{", line):
                scopes.append(opened[1])
            elif line.startswith("}  // namespace"):
                scopes.pop()
            elif (found := re.match(r"(?:struct|class) (\w+)(?: final)? [{:]", line)) and all(scopes):
                name = "::".join([*scopes, found[1]])
                if homes.setdefault(name, path) != path:
                    print(f"{path}: {name} is also defined in {homes[name]}")
                    clean = False
    return clean


def compile_commands() -> list[dict[str, str]]:
    entries: list[dict[str, str]] = json.loads((BUILD / "compile_commands.json").read_text())
    return entries


def precompile(entry: dict[str, str]) -> bool:
    """Makes Clang's copy of a header that the build has precompiled. Clang takes HEADER.pch before HEADER.gch."""
    header = entry["file"].removesuffix(".cxx")
    for_gcc, for_clang = Path(f"{header}.gch"), Path(f"{header}.pch")
    if for_clang.exists() and for_clang.stat().st_mtime > for_gcc.stat().st_mtime:
        return True
    words = shlex.split(entry["command"])
    flags = [*words[1 : words.index("-include")], "-Wno-error", "-fpch-instantiate-templates"]
    return run(["clang++-22", *flags, header, "-o", str(for_clang)])


def translation_units(sources: list[Path]) -> list[dict[str, str]]:
    """The entries of the compilation database that hold any of `sources`."""
    wanted = {str(path) for path in sources}

    def holds_one(file: str) -> bool:
        joined = re.findall(r'#include "(.+)"', Path(file).read_text()) if "/Unity/" in file else [file]
        return not wanted.isdisjoint(joined)

    return [entry for entry in compile_commands() if holds_one(entry["file"])]


def check_unit(entry: dict[str, str]) -> bool:
    compiles = run([*shlex.split(entry["command"]), "-fsyntax-only"], Path(entry["directory"]))
    tidy = ["clang-tidy-22", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", "-p", str(BUILD)]
    return compiles and run([*tidy, "--extra-arg=-Wno-error", entry["file"]])


def main(arguments: list[str]) -> int:
    sources = sources_in([ROOT / name for name in arguments or TREES])
    configure = ["cmake", "-B", str(BUILD), "-G", "Ninja", "-DEMS_STRICT=ON", "-DEMS_BENCHMARKS=ON",
                 "-DCMAKE_UNITY_BUILD=ON", "-DCMAKE_UNITY_BUILD_BATCH_SIZE=0",
                 "-DCMAKE_GLOBAL_AUTOGEN_TARGET=ON"]
    if not run(configure):
        return 1
    headers = [entry for entry in compile_commands() if entry["file"].endswith("/cmake_pch.hxx.cxx")]
    targets = ["autogen", *(Path(entry["file"]).parent.stem for entry in headers)]
    if not run(["cmake", "--build", str(BUILD), "--target", *targets]):
        return 1
    units = translation_units(sources)
    results = [bool(units), check_layers(sources), check_type_names()]
    results.append(run(["clang-format-19", "--dry-run", "--Werror", *map(str, sources)]))
    with ThreadPoolExecutor(int(os.environ.get("JOBS", os.cpu_count() or 1))) as pool:
        results.extend(pool.map(precompile, headers))
        results.extend(pool.map(check_unit, units))
    print(f"lint: {len(sources)} files in {len(units)} units, {'clean' if all(results) else 'NOT clean'}")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
