"""What a desktop and a translator get of the operator app."""
import re
import subprocess

import pytest

from conftest import BUILD, ROOT


@pytest.mark.parametrize("validator, name", [
    (["desktop-file-validate"], "org.lcdqc.Station.desktop"),
    (["appstreamcli", "validate", "--no-net"], "org.lcdqc.Station.metainfo.xml"),
])
def test_the_metadata_is_valid(validator, name):
    done = subprocess.run([*validator, BUILD / "ui/data" / name], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout


def test_every_shown_text_of_a_template_is_translatable():
    shown = re.compile(r'<property name="(?:label|title|subtitle|description|heading|body|'
                       r'tooltip-text|placeholder-text)">(?!(?:F\d+|Esc)<)[^<]*[A-Za-z]{3}[^<]*<')
    templates = list(ROOT.glob("ui/**/*.ui"))
    assert templates
    assert [(path.name, text) for path in templates
            for text in shown.findall(path.read_text())] == []


def test_every_file_with_a_text_is_listed_for_translators():
    marked = re.compile(r'\b(?:_|N_|C_|NC_|ngettext)\(|translatable="yes"')
    sources = [*ROOT.glob("ui/**/*.*"), *ROOT.glob("reports/*.c")]
    with_texts = {str(path.relative_to(ROOT)) for path in sources
                  if path.suffix == ".in"
                  or path.suffix in (".c", ".ui") and marked.search(path.read_text())}
    assert set((ROOT / "po/POTFILES").read_text().split()) == with_texts
