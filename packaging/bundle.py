#!/usr/bin/env python3
"""Makes the archive that runs wherever it is unpacked (docs/install.md).

    packaging/bundle.py BUILD_FOLDER

Each file that is not ours is taken from an installed Debian package, whose licence goes in with it.
"""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import TypedDict
from xml.etree import ElementTree

MAX_MEGABYTES = 100
SOUND_FONT = Path("/usr/share/sounds/sf2/TimGM6mb.sf2")
# No plugin for OpenGL: the programs draw without it, and its drivers would not match the libraries in here.
PLUGINS = ("platforms/libqxcb.so", "platforms/libqoffscreen.so", "platforminputcontexts/*.so", "iconengines/*.so",
           "imageformats/*.so", "printsupport/*.so")
QT_CONF = "[Paths]\nPrefix = ..\nPlugins = plugins\nTranslations = share/qt6/translations\n"
FONTS_CONF = """<fontconfig>
  <dir prefix="relative">../fonts</dir>
  <dir>/usr/share/fonts</dir>
  <dir>/usr/local/share/fonts</dir>
  <dir prefix="xdg">fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
  <cachedir>/var/cache/fontconfig</cachedir>
</fontconfig>"""
LICENCES_INTRO = """EMS Composer's own licence is in ../doc/ems-composer/copyright. All else in this bundle comes from the
packages of {system} that are listed below. Only the search path of each library was changed. The folder of each
package has its licence; where that refers to /usr/share/common-licenses, see common-licenses here.

`apt-get source SOURCE=VERSION` fetches a package's source code, and snapshot.debian.org keeps older versions.

Package, source, version:
"""


class Settings(TypedDict):
    """What packaging/CMakeLists.txt writes into bundle.json."""

    name: str
    plugins: str
    qtTranslations: str
    fluidSynth: str
    fontPackages: str


def output_of(*command: str | Path) -> str:
    environment = os.environ | {"LC_ALL": "C"}
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, env=environment).stdout


def files_by_package() -> dict[Path, str]:
    """The owner of each installed file. Folders are resolved, since /lib and /usr/lib are one."""
    owners: dict[Path, str] = {}
    for line in output_of("dpkg-query", "--search", "*.so*", "/usr/share/font*", "/etc/fonts/*", "*.qm", "*.sf2").splitlines():
        if found := re.fullmatch(r"([\w.+-]+)(?::\w+)?: (/.+)", line):
            path = Path(found[2])
            owners[path.parent.resolve() / path.name] = found[1]
    return owners


class Bundle:
    def __init__(self, top: Path) -> None:
        self.top = top
        self.owners = files_by_package()
        self.packages: set[str] = set()

    def owner_of(self, file: Path) -> str:
        if (package := self.owners.get(file.resolve())) is None:
            sys.exit(f"{file} is from no Debian package, so its licence is unknown.")
        return package

    def add(self, file: Path, folder: str) -> Path:
        self.packages.add(self.owner_of(file))
        (self.top / folder).mkdir(parents=True, exist_ok=True)
        return Path(shutil.copy(file, self.top / folder))

    def add_libraries(self, settings: Settings) -> None:
        """The plugins, FluidSynth, and every library that they or the programs load, except the C library's."""
        plugins = [file for pattern in PLUGINS for file in Path(settings["plugins"]).glob(pattern)]
        binaries = [self.top / "bin/emsc", self.top / "bin/ems-composer", self.top / "libexec/ems-composer/render-svg"]
        libraries = {Path(settings["fluidSynth"])}
        needed = output_of("ldd", *binaries, *plugins, *libraries)
        if absent := re.search(r"(\S+) => not found", needed):
            sys.exit(f"{absent[1]} is needed, and not installed.")
        libraries.update(Path(file) for file in re.findall(r"=> (/\S+)", needed))
        binaries += [self.add(file, f"plugins/{file.parent.name}") for file in plugins]
        binaries += [self.add(file, "lib") for file in libraries if self.owner_of(file) != "libc6"]
        for binary in binaries:
            output_of("patchelf", "--set-rpath", "$ORIGIN/" + os.path.relpath(self.top / "lib", binary.parent), binary)
        (self.top / "bin/qt.conf").write_text(QT_CONF)

    def add_fonts(self, packages: set[str]) -> None:
        """The fonts, and one configuration with the rules that Debian has for them and for choosing a font."""
        for file, package in self.owners.items():
            if package in packages and file.suffix in (".ttf", ".ttc", ".otf") and not file.is_symlink():
                self.add(file, "share/fonts")
        configuration = ElementTree.fromstring(FONTS_CONF)
        main_rules = ElementTree.parse("/etc/fonts/fonts.conf").getroot()
        configuration.extend(main_rules.findall("match"))
        for file in sorted(Path("/etc/fonts/conf.d").glob("*.conf")):
            if (package := self.owners.get(file.resolve())) in {*packages, "fontconfig-config"}:
                self.packages.add(str(package))
                configuration.extend(ElementTree.parse(file).getroot())
        (self.top / "share/fontconfig").mkdir()
        ElementTree.ElementTree(configuration).write(self.top / "share/fontconfig/ems-composer.conf", "utf-8")

    def add_licences(self) -> None:
        folder = self.top / "share/licenses"
        shutil.copytree("/usr/share/common-licenses", folder / "common-licenses")
        for package in self.packages:
            (folder / package).mkdir()
            shutil.copy(f"/usr/share/doc/{package}/copyright", folder / package)
        system = re.findall(r'PRETTY_NAME="(.*)"', Path("/etc/os-release").read_text())[0]
        rows = output_of("dpkg-query", "--show", "-f", "${Package} ${source:Package} ${source:Version}\n", *self.packages)
        (folder / "README").write_text(LICENCES_INTRO.format(system=system) + rows)


def main(build: Path) -> None:
    settings: Settings = json.loads((build / "bundle.json").read_text())
    archive = build / f"{settings['name']}.tar.xz"
    with tempfile.TemporaryDirectory(dir=build) as folder:
        bundle = Bundle(Path(folder, settings["name"]))
        # A component's install leaves alone the list by which the user's own install is removed.
        output_of("cmake", "--install", build, "--prefix", bundle.top, "--component", "Unspecified", "--strip")
        bundle.add_libraries(settings)
        bundle.add_fonts(set(settings["fontPackages"].split(";")))
        bundle.add(SOUND_FONT, "share/sounds/sf2")
        for catalogue in Path(__file__).parent.parent.glob("translations/ems_*.ts"):
            name = catalogue.stem.replace("ems_", "qtbase_")
            bundle.add(Path(settings["qtTranslations"], f"{name}.qm"), "share/qt6/translations")
        bundle.add_licences()
        output_of("tar", "--use-compress-program=xz -T0", "--sort=name", "--owner=0", "--group=0", "--mode=a+rX,go-w",
                  "-C", folder, "-cf", archive, settings["name"])
    megabytes = archive.stat().st_size / 1e6
    print(f"{archive}: {megabytes:.0f} MB")
    if megabytes >= MAX_MEGABYTES:
        sys.exit(f"The bundle must stay under {MAX_MEGABYTES} MB.")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
