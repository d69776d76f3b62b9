"""What `cmake --install` puts into an empty folder, which is also what the package holds."""

import gzip
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


class Install(unittest.TestCase):
    top: Path

    @classmethod
    def setUpClass(cls) -> None:
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        cls.top = Path(folder.name)
        command = [os.environ["EMS_CMAKE"], "--install", os.environ["EMS_BUILD_DIR"], "--prefix", folder.name]
        # Uninstalling goes by the list of the user's own install, which a component's list does not replace.
        subprocess.run([*command, "--component", "Unspecified"], check=True, stdout=subprocess.DEVNULL)

    def quietly(self, *command: str | Path) -> str:
        """The output of a run that succeeds without a message."""
        variables = {"PATH": os.environ["PATH"], "LC_ALL": "C.UTF-8", "QT_QPA_PLATFORM": "offscreen"}
        variables |= dict.fromkeys(("HOME", "XDG_RUNTIME_DIR"), str(self.top))
        variables["XDG_DATA_DIRS"] = f"{self.top / 'share'}:/usr/share"
        done = subprocess.run(command, cwd=self.top, env=variables, capture_output=True, encoding="utf-8")
        self.assertEqual((done.returncode, done.stderr), (0, ""), done.stdout)
        return done.stdout

    def manual(self, program: str) -> str:
        page = gzip.decompress((self.top / f"share/man/man1/{program}.1.gz").read_bytes())
        return page.decode().replace("\\-", "-")

    def options_in_help(self, program: str, *command: str) -> set[str]:
        text = self.quietly(self.top / "bin" / program, *command, "--help")
        return set(re.findall(r"^ +(?:-\w, )?(--[\w-]+)", text, re.MULTILINE)) - {"--help", "--help-all"}

    @staticmethod
    def options_in_manual(text: str) -> set[str]:
        tags = "\n".join(re.findall(r"^\.T[PQ]\n(.*)", text, re.MULTILINE))
        return set(re.findall(r"--[\w-]+", tags)) - {"--help", "--help-all"}

    def test_has_no_headers_or_libraries(self) -> None:
        self.assertEqual([path for path in self.top.rglob("*") if path.suffix in (".h", ".a", ".so", ".cmake")], [])
        self.assertEqual(sorted(os.listdir(self.top / "bin")), ["ems-composer", "emsc"])

    def test_has_the_examples_schema_and_manual(self) -> None:
        examples = sorted(path.name for path in ROOT.glob("examples/*.ems.json"))
        self.assertEqual(sorted(os.listdir(self.top / "share/ems-composer/examples")), examples)
        self.assertTrue((self.top / "share/ems-composer/ems-document.schema.json").is_file())
        self.assertTrue((self.top / "share/doc/ems-composer/docs/document-format.md").is_file())
        self.assertIn("MIT License", (self.top / "share/doc/ems-composer/copyright").read_text())

    def test_emsc_renders_an_installed_example(self) -> None:
        self.quietly("bin/emsc", "render", "share/ems-composer/examples/birthday.ems.json", "-o", "card.png")
        self.assertTrue((self.top / "card.png").read_bytes().startswith(b"\x89PNG"))

    def test_the_desktop_entry_has_its_icon_and_its_mime_type(self) -> None:
        path = self.top / "share/applications/ems-composer.desktop"
        self.assertEqual(self.quietly("desktop-file-validate", path), "")
        entry = dict(re.findall(r"^(\w+)=(.*?);?$", path.read_text("utf-8"), re.MULTILINE))
        self.assertTrue((self.top / f"share/icons/hicolor/scalable/apps/{entry['Icon']}.svg").is_file())
        self.quietly("update-mime-database", self.top / "share/mime")
        self.assertIn(f"{entry['MimeType']}:*.ems.json", (self.top / "share/mime/globs2").read_text())

    def test_the_man_pages_format_without_a_warning(self) -> None:
        for program in ("emsc", "ems-composer"):
            self.assertIn("SYNOPSIS", self.quietly("man", "--warnings", "-l", f"share/man/man1/{program}.1.gz"))

    def test_the_man_page_of_the_composer_has_its_options(self) -> None:
        self.assertEqual(self.options_in_manual(self.manual("ems-composer")), self.options_in_help("ems-composer"))

    def test_the_man_page_of_emsc_has_each_command_with_its_options(self) -> None:
        sections = dict(re.findall(r'^\.SS "?([^"\n]+)"?\n(.*?)(?=^\.S[SH])', self.manual("emsc"), re.M | re.S))
        commands = re.findall(r"^  (\w+) ", self.quietly("bin/emsc", "--help"), re.MULTILINE)
        self.assertGreaterEqual(len(commands), 9)
        for command in commands:
            with self.subTest(command):
                # A section of shared options names its commands in its heading.
                text = "".join(body for heading, body in sections.items() if command in re.findall(r"\w+", heading))
                self.assertIn(command, sections)
                self.assertEqual(self.options_in_manual(text), self.options_in_help("emsc", command))


if __name__ == "__main__":
    unittest.main()
