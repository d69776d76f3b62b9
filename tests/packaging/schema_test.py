"""docs/ems-document.schema.json against the documents we ship, what emsc writes, and what emsc reads."""

import json
import os
import re
import subprocess
import unittest
from pathlib import Path

from jsonschema import Draft202012Validator

ROOT = Path(__file__).resolve().parents[2]
EMSC = Path(os.environ["EMS_BUILD_DIR"]) / "bin" / "emsc"
CORPUS = Path(os.environ.get("EMS_SHARED_DIR", ROOT.parent / "shared")) / "corpus"
SCHEMA = json.loads((ROOT / "docs" / "ems-document.schema.json").read_bytes())
DOCUMENTS = sorted([*ROOT.glob("examples/*.ems.json"), *ROOT.glob("tests/core/io/json/format-1/*.ems.json")])
TIME = "2026-03-14T15:09:26+01:00"
PICTURE_FILE = str(ROOT / "resources" / "icons" / "ems-composer.svg")


def emsc(*arguments: str | Path, given: str = "") -> subprocess.CompletedProcess[str]:
    return subprocess.run([EMSC, *arguments], input=given, capture_output=True, encoding="utf-8")


def item(kind: str, **keys: object) -> dict[str, object]:
    return {"content": [{"type": kind, **keys}]}


def envelope(**keys: object) -> dict[str, object]:
    return {"envelope": keys, "content": []}


def element(**keys: object) -> dict[str, object]:
    return envelope(elements=[keys])


RIGHT = [
    item("picture", pixels=["012", "321"], coding="extended", forward=False),
    item("picture", file=PICTURE_FILE, width=16, height=16, depth="gray", dither="ordered", threshold=100),
    item("drawing", file=PICTURE_FILE, detail=0),
    item("animation", frames=[["300 003"], ["003  300"]], delayMs=1600, repeat=15),
    item("link", url="https://example.org"),
    envelope(address="+1 555 555-0100", addressType=145, messageReference=255, rejectDuplicates=True, replyPath=True),
    envelope(validUntil="2089-12-31 23:59Z", reference=65535, wideReference=True, protocol=64, autoDelete=True),
    envelope(enhancedValidity={"singleShot": True, "clockSeconds": 359999}, dcs=8, classGroup=False),
    envelope(ports={"destination": 245, "source": 246, "narrow": True}, waiting={"kind": 1, "active": False}),
    envelope(type="deliver", timestamp=TIME, moreMessages=True, loopPrevention=True, statusReport=True),
    envelope(type="status-report", status=70, dischargeTime=TIME, ofCommand=True, parameters={"dcs": True}),
    envelope(type="command", command="delete", address="1", messageNumber=3),
    envelope(type="command", command=224),
    envelope(type="submit-report", failureCause=197, timestamp=TIME),
    envelope(type="deliver-report", parameters={"reserved": 1, "extension": "7f", "additional": "01 AB"}),
    envelope(type="broadcast", messageIdentifier=4370, serialNumber=65535, language="uk", dcs=16),
    envelope(type="ussd", language="en") | item("text", text="*100#"),
    element(iei=128, hex="01ab", once=True),
    element(type="message-waiting", kind="other", extendedKind=1, count=255, store=False, profile=4),
    element(type="smsc-control", completed=True, givenUp=True, includeHeader=True),
    element(type="source-indicator", source="receiver"),
    element(type="reply-address", address="+15555550101"),
    element(type="voice-mail", mailbox="123", unread=1, messages=[{"id": 65535, "caller": "4", "retentionDays": 31}]),
    element(type="voice-mail", mailbox="123", deleted=True, messages=[{"id": 1, "extension": "00"}]),
    element(type="filler", length=3),
    {"options": {"profile": "nokia"}, "smart": {"kind": "email-notification", "fields": {"count": 2}}, "content": []},
]

WRONG = [
    {},
    {"content": {}},
    {"content": [], "format": 2},
    {"content": [], "title": "x"},
    {"content": [], "options": {"profile": "fancy"}},
    {"content": [], "options": {"compress": "yes"}},
    {"content": [], "smart": {"name": "x"}},
    {"content": [{"text": "no type"}]},
    item("video"),
    item("text"),
    item("text", text="x", color="pink"),
    item("text", text="x", prompt=True),
    item("picture"),
    item("picture", pixels=[]),
    item("picture", pixels=["#x"]),
    item("picture", pixels=["##", "01"]),
    item("picture", pixels=["#" * 2033]),
    item("picture", pixels=["#"] * 2033),
    item("picture", pixels=["##"], depth="gray"),
    item("picture", pixels=["##"], width=2),
    item("picture", pixels=["##"], file=PICTURE_FILE),
    item("animation", frames=[]),
    item("animation", frames=[["0123"]], depth="color"),
    item("animation", frames=[["#"]], delayMs=0),
    item("predefined-sound", number=256),
    item("predefined-sound", number=1.5),
    item("melody"),
    item("midi", base64="not base64!"),
    item("link", title="x"),
    item("object", base64="AA=="),
    envelope(type="fax"),
    envelope(address=15555550100),
    envelope(**{"class": 4}),
    envelope(**{"class": 0, "dcs": 0}),
    envelope(timestamp=TIME),
    envelope(validityMinutes=5, validUntil=TIME),
    envelope(enhancedValidity={"minutes": 5, "seconds": 5}),
    envelope(ports={"source": 1}),
    envelope(ports={"destination": 65536}),
    envelope(type="deliver", timestamp="1989-01-01T00:00"),
    envelope(type="deliver", timestamp="2026-01-01T00:00+01:10"),
    envelope(type="deliver-report", address="1"),
    envelope(type="deliver-report", parameters={"extension": "80"}),
    envelope(type="command", dcs=0),
    envelope(type="broadcast", smsc="1"),
    envelope(type="broadcast", language="english"),
    envelope(type="ussd", serialNumber=1),
    element(hex="00"),
    element(iei=128, hex="0"),
    element(type="filler", count=1),
    element(type="message-waiting", profile=5),
    element(type="voice-mail", deleted=True, messages=[{"id": 1, "urgent": True}]),
]


def words_of(schema: object) -> set[str]:
    """Every key and listed word."""
    if isinstance(schema, list):
        return set().union(*map(words_of, schema))
    if not isinstance(schema, dict):
        return set()
    return {*schema.get("properties", ()), *schema.get("enum", ()), *words_of(list(schema.values()))}


class Schema(unittest.TestCase):
    def faults(self, document: object) -> list[str]:
        errors = Draft202012Validator(SCHEMA).iter_errors(document)
        return [f"{list(error.absolute_path)}: {error.message[:200]}" for error in errors]

    def check_decoded(self, pdus: str, *options: str) -> None:
        lines = emsc("decode", "-", *options, given=pdus).stdout.split("\n")[:-1]
        self.assertTrue(lines)
        for line in lines:
            self.assertEqual(self.faults(json.loads(line)), [])

    def check_with_its_decoding(self, document: dict) -> str:
        """Gives what the reader and the planner said."""
        self.assertEqual(self.faults(document), [])
        encoded = emsc("encode", "-", given=json.dumps(document))
        self.assertEqual(encoded.returncode, 0, encoded.stderr)
        self.check_decoded(encoded.stdout, "--pdu-type", document.get("envelope", {}).get("type", "submit"))
        return encoded.stderr

    def test_is_a_schema(self) -> None:
        Draft202012Validator.check_schema(SCHEMA)

    def test_takes_our_documents(self) -> None:
        self.assertGreater(len(DOCUMENTS), 30)
        for path in DOCUMENTS:
            with self.subTest(path.name):
                self.check_with_its_decoding(json.loads(path.read_bytes()))

    def test_takes_what_the_reader_takes(self) -> None:
        for document in RIGHT:
            with self.subTest(document):
                self.assertNotIn("means nothing here", self.check_with_its_decoding(document))

    def test_rejects_what_the_reader_objects_to(self) -> None:
        for document in WRONG:
            with self.subTest(document):
                self.assertNotEqual(self.faults(document), [])
                self.assertRegex(emsc("encode", "-", given=json.dumps(document)).stderr, "error|warning")

    def test_takes_a_message_with_a_part_missing(self) -> None:
        pdus = emsc("encode", ROOT / "examples" / "garden.ems.json").stdout.splitlines()
        self.check_decoded("\n".join(pdus[:1] + pdus[2:]))

    @unittest.skipUnless(CORPUS.exists(), "the reference corpus is not beside this checkout")
    def test_takes_the_decoded_corpus(self) -> None:
        lines = [line for path in CORPUS.glob("*/*.txt") for line in emsc("decode", path).stdout.split("\n")[:-1]]
        self.assertGreater(len(lines), 50)
        for line in lines:
            with self.subTest(line[:200]):
                self.assertEqual(self.faults(json.loads(line)), [])

    def test_has_every_key_and_word_in_the_source_of_the_reader(self) -> None:
        source = "".join(path.read_text("utf-8") for path in ROOT.glob("core/io/json/*"))
        keys = re.findall(r'\b(?:keys|inner|item|entry|reader)(?:\.|->)\w+\("(\w+)"', source)
        words = re.findall(r'"([\w-]+)"', "".join(re.findall(r"wordList\(([^)]*)\)", source)))
        self.assertGreater(min(len(keys), len(words)), 80)
        # The reader tells a lesson by "steps". The other two are SMPP alphabets, which no document has.
        self.assertEqual({*keys, *words} - words_of(SCHEMA), {"steps", "packed", "latin1"})

    def test_has_the_profiles(self) -> None:
        names = re.findall(r"^\S+", emsc("profiles").stdout, re.MULTILINE)
        self.assertEqual(names, SCHEMA["$defs"]["profile"]["enum"])


if __name__ == "__main__":
    os.environ["LC_ALL"] = "C"
    os.environ.pop("LANGUAGE", None)
    unittest.main()
