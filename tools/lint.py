#!/usr/bin/env python3
"""Checks formatting, layering, type names, strict compiler warnings and clang-tidy.

    tools/lint.py [FOLDER...]      for example: tools/lint.py core/sms/tpdu tests/core/sms/tpdu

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
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build" / "lint"
SOURCE_TREES = ("core", "widgets", "app")
TREES = (*SOURCE_TREES, "tests")


def run(command: list[str], folder: Path = ROOT) -> bool:
    done = subprocess.run(command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    if done.returncode != 0:
        print(done.stdout, flush=True)
    return done.returncode == 0


def sources_in(folders: list[Path]) -> list[Path]:
    return sorted(path for folder in folders for path in folder.rglob("*") if path.suffix in (".cpp", ".h"))


def modules() -> dict[str, set[str]]:
    """Each module's folder, with the folders that it may include: those it declares, and theirs."""
    folders: dict[str, str] = {}
    allowed: dict[str, set[str]] = {}
    for tree in SOURCE_TREES:
        listing = (ROOT / tree / "CMakeLists.txt").read_text()
        for arguments in re.findall(r"^ems_module\(([^)]+)", listing, re.MULTILINE):
            name, *used = [word for word in re.split("PUBLIC|PRIVATE", arguments)[0].split() if word != "USES"]
            if undeclared := [other for other in used if other not in folders]:
                sys.exit(f"{tree}/{name} uses {undeclared[0]}, which is not listed above it")
            folders[name] = f"{tree}/{name}/"
            allowed[folders[name]] = {folders[name]}.union(*(allowed[folders[other]] for other in used))
    return allowed


def check_layers(sources: list[Path]) -> bool:
    # render-svg is one file that uses no module.
    allowed = {**modules(), "app/render_svg/": set()}
    faults = []
    for path in sources:
        name = path.relative_to(ROOT).as_posix()
        if not name.startswith(SOURCE_TREES):
            continue
        module = next((folder for folder in allowed if name.startswith(folder)), None)
        if module is None:
            faults.append(f"{name} is in no ems_module()")
            continue
        for used in re.findall(r'^#include "(.+)"', path.read_text(), re.MULTILINE):
            if not used.startswith(tuple(allowed[module])):
                faults.append(f"{name} includes {used}, which is not among the USES of {module}")
    print(*faults, sep="\n", end="\n" if faults else "")
    return not faults


def types_in(path: Path) -> Iterator[tuple[list[str], str]]:
    """The types that a file defines outside classes and functions, each with its namespaces."""
    scopes: list[str] = []
    for line in path.read_text().splitlines():
        if opened := re.fullmatch(r"namespace ?([\w:]*) \{", line):
            scopes.append(opened[1])
        elif line.startswith("}  // namespace"):
            scopes.pop()
        elif found := re.match(r"(?:struct|class|enum class|enum|using) (\w+)(?: final)? (?:[{=]|:(?![^{]*;$))", line):
            yield list(scopes), found[1]


def check_type_names() -> bool:
    """In the source a type's name is unique, so that a search finds one thing. A test may repeat a name, but not
    in the same namespace: two such types compile and link, and then corrupt each other."""
    homes: dict[str, Path] = {}
    clean = True
    for path in sources_in([ROOT / name for name in TREES]):
        for scopes, name in types_in(path):
            keys = ["::".join([*scopes, name])] if all(scopes) else []
            if not path.is_relative_to(ROOT / "tests"):
                keys.append(name)
            if clash := next((key for key in keys if homes.setdefault(key, path) != path), None):
                print(f"{path}: {clash} is also defined in {homes[clash]}")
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
