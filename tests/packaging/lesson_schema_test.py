"""docs/lesson.schema.json against the lessons we ship, the example in the manual, and what emsc reads."""

import json
import os
import re
import subprocess
import unittest
from pathlib import Path

from jsonschema import Draft202012Validator

ROOT = Path(__file__).resolve().parents[2]
EMSC = Path(os.environ["EMS_BUILD_DIR"]) / "bin" / "emsc"


def lesson_validator() -> Draft202012Validator:
    """With the schema of documents embedded, since versions of jsonschema differ in how they find another file."""
    lesson = (ROOT / "docs" / "lesson.schema.json").read_text(encoding="utf-8")
    document = (ROOT / "docs" / "ems-document.schema.json").read_text(encoding="utf-8")
    schema = json.loads(lesson.replace('"ems-document.schema.json"', '"#/$defs/document"'))
    schema["$defs"]["document"] = json.loads(document.replace('"#/', '"#/$defs/document/'))
    del schema["$defs"]["document"]["$schema"]
    Draft202012Validator.check_schema(schema)
    return Draft202012Validator(schema)


def complaints_of_emsc(lesson: object) -> str:
    return subprocess.run([EMSC, "lesson", "check", "-"], input=json.dumps(lesson), capture_output=True,
                          encoding="utf-8").stderr


def step(**keys: object) -> dict[str, object]:
    return {"steps": [keys]}


WRONG = [
    {},
    {"steps": []},
    {"steps": [{}], "format": 2},
    {"steps": [{}] * 501},
    step(text="x" * 20001),
    step(view="hex"),
    step(colour="red"),
    step(message={"content": [{"type": "text"}]}),
    step(pdus=[{"hex": "0G"}]),
    step(select={"field": "TP-UD", "pdu": 0}),
    step(exercise={"type": "essay", "question": "?"}),
    step(exercise={"type": "number", "question": "?"}),
    step(exercise={"type": "choice", "question": "?", "choices": ["a"], "answer": 1}),
    step(exercise={"type": "goal", "question": "?", "maxSegments": 256}),
]


class LessonSchema(unittest.TestCase):
    validator = lesson_validator()

    def test_our_lessons_and_the_example_of_the_manual_are_valid(self) -> None:
        lessons = [json.loads(path.read_bytes()) for path in ROOT.glob("resources/lessons/*.lesson.json")]
        pages = "".join(path.read_text(encoding="utf-8") for path in ROOT.glob("docs/**/*.md"))
        examples = [json.loads(text) for text in re.findall(r"```json\n(.*?)```", pages, re.S) if '"exercise"' in text]
        self.assertTrue(lessons and examples)
        for lesson in lessons + examples:
            with self.subTest(lesson["title"]):
                self.validator.validate(lesson)
        for lesson in examples:
            self.assertEqual(complaints_of_emsc(lesson), "")

    def test_schema_and_emsc_both_object(self) -> None:
        for lesson in WRONG:
            with self.subTest(str(lesson)[:80]):
                self.assertFalse(self.validator.is_valid(lesson))
                self.assertNotEqual(complaints_of_emsc(lesson), "")


if __name__ == "__main__":
    unittest.main()
