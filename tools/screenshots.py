#!/usr/bin/env python3
"""Makes the pictures in docs/images by driving the real program on a display of its own.

    tools/screenshots.py build/bin/ems-composer [NAME...]

It needs Xvfb, openbox, xdotool and ImageMagick.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
SCREEN = "1280x720x24"
KEY_PAUSE = 0.4

# For each picture: the file to open, and the keys that lead to the window. `{}` is a folder of sample files.
# A step that starts with a quote is typed, and a number waits for that many seconds.
SCENES: dict[str, tuple[str, list[str | float]]] = {
    "composer": ("examples/birthday.ems.json", []),
    "adapt": ("{}/adapted.ems.json", ["ctrl+alt+g", 5]),
    "gallery": ("", ["ctrl+g", 3]),
    "inspect": ("examples/cat.ems.json", ["alt+2", "ctrl+Home", "shift+Right"]),
    "log": ("{}/log.txt", []),
    "journey": ("examples/flash.ems.json", ["ctrl+shift+j"]),
    "nokia": ("examples/nokia-logo.ems.json", ["alt+s", "n"]),
    "picture-import": ("", ["ctrl+shift+p", 2, "'{}/picture.png", "Return", 8]),
    "pixel-editor": ("{}/animation.ems.json", ["ctrl+a", "F2"]),
    "drawing-editor": ("{}/drawing.ems.json", ["ctrl+a", "F2"]),
    "handwriting": ("{}/glyph.ems.json", ["ctrl+a", "F2"]),
    "melody-editor": ("{}/melody.ems.json", ["ctrl+a", "F2"]),
    "midi": ("{}/midi.ems.json", ["ctrl+a", "F2"]),
    "card-editor": ("{}/vcard.ems.json", ["ctrl+a", "F2"]),
    "lesson": ("", ["F12", "Return", 1, "Next", "Next"]),
    "lesson-editor": ("", ["'Hello", "ctrl+a", "alt+l", "r", "n", 1, "'Septets", "alt+Insert",
                           "'Each letter takes **7 bits**."]),
    "teaching": ("examples/cat.ems.json", ["alt+2", "ctrl+Home", "shift+Right", "F4", "ctrl+m", *["Right"] * 5]),
}

# Documents with one object, each the first of its type in an example.
OBJECTS = {"animation": ("aquarium", "animation"), "drawing": ("balloon", "drawing"),
           "glyph": ("handwriting", "drawing"), "melody": ("ringtone", "melody"), "midi": ("waltz", "midi"),
           "vcard": ("contact", "vcard")}


def run(*command: str | Path) -> str:
    return subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE, encoding="utf-8", timeout=60).stdout


@contextmanager
def running(*command: str | Path) -> Iterator[subprocess.Popen[str]]:
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as process:
        try:
            yield process
        finally:
            process.terminate()


def read_example(name: str) -> dict[str, Any]:
    return json.loads((ROOT / f"examples/{name}.ems.json").read_bytes())


def write_samples(emsc: Path, folder: Path) -> None:
    for name, (example, kind) in OBJECTS.items():
        item = next(item for item in read_example(example)["content"] if item["type"] == kind)
        (folder / f"{name}.ems.json").write_text(json.dumps({"content": [item]}))
    adapted = read_example("birthday") | {"options": {"profile": "t68i", "adapt": True, "budget": 3}}
    (folder / "adapted.ems.json").write_text(json.dumps(adapted))
    run("convert", "-size", "320x240", "-seed", "4", "plasma:skyblue-darkgreen", "-blur", "0x3", "-fill", "gold",
        "-draw", "circle 230,70 230,105", folder / "picture.png")
    names = ("birthday", "parcel", "cat", "languages", "story", "status-report", "ringtone")
    (folder / "log.txt").write_text("".join(run(emsc, "encode", f"examples/{name}.ems.json") for name in names))


def photograph(program: Path, name: str, samples: Path) -> None:
    file, steps = SCENES[name]
    for variable in ("XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"):
        os.environ[variable] = str(samples / name)
    with running(program, "--language", "en", *([file.format(samples)] if file else [])):
        run("xdotool", "search", "--sync", "--onlyvisible", "--name", "EMS Composer")
        for step in [2, *steps, 2]:
            if not isinstance(step, str):
                time.sleep(step)
                continue
            run("xdotool", *(("type", step[1:].format(samples)) if step[0] == "'" else ("key", step)))
            time.sleep(KEY_PAUSE)
        picture = ROOT / f"docs/images/{name}.png"
        run("import", "-window", run("xdotool", "getactivewindow").strip(), picture)
    run("convert", picture, "+repage", "+dither", "-colors", "200", "-strip", f"PNG8:{picture}")


def main(program: Path, names: list[str]) -> None:
    with ExitStack() as stack:
        samples = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        write_samples(program.with_name("emsc"), samples)
        server = stack.enter_context(running("Xvfb", "-displayfd", "1", "-screen", "0", SCREEN, "-dpi", "96"))
        assert server.stdout
        os.environ |= {"DISPLAY": ":" + server.stdout.readline().strip(), "QT_QPA_PLATFORM": "xcb"}
        stack.enter_context(running("openbox"))
        time.sleep(3)  # A window that opens while openbox starts may never be shown.
        run("xdotool", "mousemove", "0", "0")
        for name in names or SCENES:
            photograph(program, name, samples)


if __name__ == "__main__":
    if len(sys.argv) < 2 or not set(sys.argv[2:]) <= set(SCENES):
        sys.exit(f"{__doc__}\nThe names are: {', '.join(SCENES)}")
    main(Path(sys.argv[1]).resolve(), sys.argv[2:])
