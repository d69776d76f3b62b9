"""The manual's links lead somewhere, and its examples work (docs/hardening.md#the-manual)."""

import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DOCS = ROOT / "docs"
PAGES = [*sorted(DOCS.glob("*.md")), ROOT / "README.md", ROOT / "CONTRIBUTING.md"]
CODE_BLOCK = re.compile(r"^```(\w*)\n(.*?)^```\n", re.MULTILINE | re.DOTALL)
SESSION = re.compile(r"^```sh\n((?:(?!```).*\n)*)```\n(?:\n```text\n((?:(?!```).*\n)*)```\n)?", re.MULTILINE)
NEEDS_A_PEER = re.compile(r"--device |--smpp ")

# What the examples take to be the reader's own files.
COPIED = {
    "photo.jpg": "docs/images/composer.png",  # The contents decide the format.
    "logo.svg": "resources/icons/ems-composer.svg",
    "meeting.ics": "tests/fuzz/seeds/card/zoned.ics",
    "tune.rtttl": "tests/fuzz/seeds/rtttl/plain.rtttl",
}
MADE = {
    "song.mid": "emsc convert tune.rtttl song.mid",
    "logo.png": "emsc convert logo.svg logo.png --width 72 --height 14 --depth mono",
    "card.ems.json": "cp examples/birthday.ems.json card.ems.json",
    "capture.txt": "emsc encode examples/birthday.ems.json -o capture.txt",
    "capture.pcap": "emsc encode examples/birthday.ems.json --format pcap -o capture.pcap",
    "invitation.ems.json": """echo '{"content": [{"type": "text", "text": "Dear {{name}}"}]}' >invitation.ems.json""",
    "guests.csv": r"printf 'to,name\n+15555550100,Ann\n' >guests.csv",
}


def text_of(page: Path) -> str:
    return page.read_text(encoding="utf-8")


def links_of(page: Path) -> list[str]:
    return re.findall(r"\]\(([^)\s]+)\)", re.sub(r"`[^`\n]*`", "", CODE_BLOCK.sub("", text_of(page))))


def anchors_of(page: Path) -> set[str]:
    headings = re.findall(r"^#+ (.*)", CODE_BLOCK.sub("", text_of(page)), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def exists(folder: Path, link: str) -> bool:
    name, _, anchor = link.partition("#")
    return (folder / name).is_file() and (not anchor or anchor in anchors_of(folder / name))


class Links(unittest.TestCase):
    maxDiff = None

    def test_lead_to_a_file_and_a_heading(self) -> None:
        links = [(page, page.name + link if link[0] == "#" else link) for page in PAGES for link in links_of(page)]
        self.assertGreater(len(links), 100)
        self.assertEqual([f"{page.name}: {link}" for page, link in links if not exists(page.parent, link)], [])

    def test_the_contents_list_every_page(self) -> None:
        unlisted = {page.name for page in DOCS.glob("*.md")} - set(links_of(DOCS / "README.md"))
        self.assertEqual(unlisted, {"README.md"})

    def test_every_picture_is_shown(self) -> None:
        shown = {Path(link).name for page in PAGES for link in links_of(page)}
        self.assertEqual({picture.name for picture in DOCS.glob("images/*")} - shown, set())

    def test_the_code_names_only_pages_that_exist(self) -> None:
        sources = [path for tree in ("app", "core", "widgets", "tests", "tools", "packaging", "cmake")
                   for path in (ROOT / tree).rglob("*") if path.suffix in (".h", ".cpp", ".py", ".txt", ".cmake")]
        named = {link for path in sources
                 for link in re.findall(r"docs/([\w-]+\.md(?:#[\w-]+)?)", path.read_text("utf-8", "replace"))}
        of_dialogs = re.findall(r'"([\w-]+\.md[^"]*)"', text_of(ROOT / "app/composer/actions/help_actions.cpp"))
        self.assertGreater(len(of_dialogs), 10)
        self.assertEqual([link for link in [*named, *of_dialogs] if not exists(DOCS, link)], [])


class Examples(unittest.TestCase):
    folder: Path

    def shell(self, command: str, text: str = "") -> subprocess.CompletedProcess[str]:
        programs = Path(os.environ["EMS_BUILD_DIR"]) / "bin"
        variables = {"PATH": f"{programs}:{os.environ['PATH']}", "LC_ALL": "C.UTF-8", "HOME": str(self.folder)}
        return subprocess.run(["bash", "-o", "pipefail", "-c", command.replace("build/bin/", "")], cwd=self.folder,
                              env=variables, input=text, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                              encoding="utf-8", check=False)

    def start_afresh(self, page: Path) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        (self.folder / "examples").symlink_to(ROOT / "examples")
        for name, source in COPIED.items():
            shutil.copy(ROOT / source, self.folder / name)
        for name, command in MADE.items():
            if name in text_of(page):
                self.assertEqual(self.shell(command).returncode, 0, command)
        for language, code in CODE_BLOCK.findall(text_of(page)):
            if language == "json" and '"steps"' in code:
                (self.folder / "septets.lesson.json").write_text(code, encoding="utf-8")

    def run_session(self, commands: str, expected: str) -> int:
        """Gives the number of commands that were run."""
        lines = [line for line in commands.splitlines() if not NEEDS_A_PEER.search(line)]
        output = ""
        for line in lines:
            done = self.shell(line)
            self.assertEqual(done.returncode, int("# exits with 1" in line), f"{line}\n{done.stdout}")
            output += done.stdout
        for line in expected.splitlines():
            self.assertIn(line, output)
        return len(lines)

    def test_commands_run_in_the_order_of_their_page(self) -> None:
        count = 0
        for page in PAGES:
            with self.subTest(page=page.name):
                self.start_afresh(page)
                for commands, expected in SESSION.findall(text_of(page)):
                    if re.match(r"(build/bin/)?emsc ", commands):
                        count += self.run_session(commands, expected)
        self.assertGreater(count, 30)

    def test_documents_encode_without_a_warning(self) -> None:
        self.start_afresh(DOCS / "README.md")
        documents = [code for page in PAGES for language, code in CODE_BLOCK.findall(text_of(page))
                     if language == "json" and '"content"' in code and '"steps"' not in code]
        self.assertGreater(len(documents), 1)
        for document in documents:
            self.assertRegex(self.shell("emsc encode -", document).stdout, r"\A([0-9A-F]+\n)+\Z")


if __name__ == "__main__":
    unittest.main()
