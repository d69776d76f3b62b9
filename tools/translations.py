#!/usr/bin/env python3
"""Keeps the catalogues in translations/ in step with the code and with our lessons.

    tools/translations.py update LUPDATE    adds the code's new texts, and drops those that are gone
    tools/translations.py check LUPDATE     fails on a text that is missing, unfinished or mismatched
"""

import json
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
TREES = ("core", "widgets", "app")
MARKED = re.compile(r'\b(?:tr\(|(?:sayN?|translate|QT_TRANSLATE_NOOP)\(\s*"\w+",)\s*"([^"\\]+)"\s*[,)]')


def lesson_texts() -> Iterator[str]:
    """The texts of our lessons that builtInLessons() looks up."""
    for path in sorted(ROOT.glob("resources/lessons/*.lesson.json")):
        lesson = json.loads(path.read_bytes())
        yield lesson["title"]
        for step in lesson["steps"]:
            exercise = step.get("exercise", {})
            texts = [step.get("text"), exercise.get("question"), *exercise.get("choices", []),
                     exercise.get("hint"), exercise.get("feedback")]
            yield from filter(None, texts)


def collect(lupdate: str, catalogues: list[Path]) -> list[str]:
    """Gives lupdate's complaints about a class, whose texts would be looked up under another name."""
    with tempfile.TemporaryDirectory() as scratch:
        lessons = Path(scratch) / "lessons.cpp"
        lessons.write_text("".join(f'QT_TRANSLATE_NOOP("Lesson", {json.dumps(text, ensure_ascii=False)});\n'
                                   for text in lesson_texts()), encoding="utf-8")
        command = [lupdate, "-silent", "-no-obsolete", "-locations", "none", "-I", ".", *TREES, str(lessons),
                   "-tr-function-alias", "QT_TRANSLATE_NOOP+=say,QT_TRANSLATE_N_NOOP+=sayN",
                   "-ts", *map(str, catalogues)]
        done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True)
    return [line for line in done.stderr.splitlines() if re.search("Q_OBJECT|Unterminated|without context", line)]


def marks(text: str) -> tuple[set[str], int]:
    """What a translation must keep: placeholders and tags, and the number of accelerators."""
    kept = re.findall(r"%L?(?:\d+|n)|\[\*\]|</?\w+[^>]*>", text)
    return set(kept), len(re.findall(r"&(?![&\s]|\w+;)", text.replace("&&", "")))


def faults_in(catalogue: Path) -> Iterator[str]:
    for context in ElementTree.parse(catalogue).getroot():
        for message in context.iter("message"):
            source = message.findtext("source", "")
            place = f"{catalogue.name}: {context.findtext('name')}: {source!r}"
            numbers = {int(number) for number in re.findall(r"%L?(\d+)", source)}
            if numbers != set(range(1, len(numbers) + 1)):
                yield f"{place} skips a placeholder's number"
            for translation in message.iter("translation"):
                forms = [form.text or "" for form in list(translation) or [translation]]
                if translation.get("type") == "unfinished" or not all(forms):
                    yield f"{place} is not translated"
                else:
                    yield from (f"{place} does not match {form!r}" for form in forms if marks(form) != marks(source))


def overlooked(catalogue: Path) -> Iterator[str]:
    """lupdate does not know all of C++23, and can pass over a text in silence."""
    collected = {source.text for source in ElementTree.parse(catalogue).iter("source")}
    for path in sorted(path for tree in TREES for path in (ROOT / tree).rglob("*") if path.suffix in (".cpp", ".h")):
        for text in MARKED.findall(path.read_text(encoding="utf-8")):
            if text not in collected:
                yield f"{path}: lupdate does not see {text!r}"
    yield from (f"resources/lessons: lupdate does not see {text!r}" for text in lesson_texts() if text not in collected)


def main(action: str, lupdate: str) -> int:
    catalogues = sorted((ROOT / "translations").glob("*.ts"))
    with tempfile.TemporaryDirectory() as scratch:
        if action == "check":
            catalogues = [Path(shutil.copy(catalogue, scratch)) for catalogue in catalogues]
        faults = [*collect(lupdate, catalogues), *overlooked(catalogues[0])]
        faults += [fault for catalogue in catalogues for fault in faults_in(catalogue)]
    print(*faults, f"{len(catalogues)} catalogues, {len(faults)} faults", sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    if len(sys.argv) != 3 or sys.argv[1] not in ("update", "check"):
        sys.exit(__doc__)
    sys.exit(main(sys.argv[1], sys.argv[2]))
