"""The marks editor: what is stored is what was entered."""
import re
import subprocess

import pytest

from conftest import PC2004, ROOT
from gui_inspection import reach_appearance, resume_lot
from test_findings import query

FINDINGS = "SELECT kind, zone, length_mm, width_mm, standing, class, clause FROM findings"
FRAME_PX = 5  # AT-SPI leaves out the frame that GTK draws where there is no compositor.


class Editor:
    """Looks within the editor only, which is far quicker than in the whole window."""

    def __init__(self, app, serial):
        self.app = app
        self.unit = reach_appearance(app, serial)
        self.unit.answer("F12")
        self.root = app.find("Marks editor")

    def look(self, pattern, role=None):
        return next((node for node in self.app.walk(self.root) if re.search(pattern, node.name)
                     and role in (None, node.getRoleName())), None)

    def find(self, pattern, role=None):
        return self.app.wait(lambda: self.look(pattern, role), repr(pattern))

    def read(self, field):
        node = self.find(field, "text")
        return self.app.desktop.atspi.Atspi.Text.get_text(node, 0, node.get_character_count())

    def locate(self, pattern, role):
        """The middle of a widget, once it is laid out."""
        node = self.find(pattern, role)

        def measure():
            box = node.get_extents(self.app.desktop.atspi.WINDOW_COORDS)
            return box.width > 0 and (FRAME_PX + box.x + box.width // 2,
                                      FRAME_PX + box.y + box.height // 2)
        return self.app.wait(measure, f"place of {pattern}")

    def tap(self, pattern, role="push button", down_px=0):
        x, y = self.locate(pattern, role)
        self.app.x("mousemove", x, y + down_px, "click", 1)

    def tap_drawing(self, down_px=0):
        self.tap("Drawing of the module", "image", down_px)

    def press(self, pattern, role="push button"):
        self.find(pattern, role).do_action(0)


def start(station, open_app, part, keep="all-o", lot_size=1000, **options):
    """With a lot of the part, cut down to the patterns whose names start with `keep`."""
    text = (ROOT / "criteria" / "parts" / f"{part}.yaml").read_text()
    text = re.sub(rf".*{{kind: pattern, subject: (?!{keep}).*\n", "", text)
    station.open_lot(part=station.write("part.yaml", text), size=lot_size)
    app = open_app(**options)
    resume_lot(app)
    return app


def attach(editor, path):
    app = editor.app
    editor.press("Attach a photo")
    dialog = app.wait(lambda: app.x("search", "--onlyvisible", "--name", "Attach a photo",
                                    check=False).split(), "file chooser")[0]
    app.x("windowfocus", "--sync", dialog)
    app.key("ctrl+l")
    app.fill("GtkFileChooserEntry", str(path))
    app.wait(lambda: app.key("Return") or len(app.windows()) == 1, "closed file chooser")
    app.leave_dialog()


def test_marks_entered_by_touch_are_stored_with_their_photo(station, open_app):
    photo = station.folder / "spot.png"
    subprocess.run(["convert", "-size", "40x30", "xc:olive", photo], check=True)
    app = start(station, open_app, PC2004, size=(1280, 800))
    editor = Editor(app, "SN0001")
    assert editor.look("Rainbow") is None, "a kind of another part"

    editor.tap_drawing()
    editor.find("in zone A")
    editor.press("seen with the display off")
    for key in ["0", "Decimal point", "5", "Next figure", "Decimal point", "9", "Erase", "4"]:
        editor.tap(f"^{key}$")
    editor.find(r"0\.45 mm in zone A.*\(3\.2, item 5\.1\.2\)")
    editor.find("Mark 1. spot: Minor defect")
    place = (float(editor.read("From left")), float(editor.read("From top")))
    assert place == pytest.approx((70.4 / 2, 20.8 / 2), abs=0.5)
    app.check_page()
    attach(editor, photo)
    editor.find("Remove photo 1")

    editor.tap_drawing(down_px=100)
    editor.find("in zone B")
    editor.press("Undo")
    editor.press("Next Mark")
    editor.press("Chip on a face")
    editor.find("Mark 2. chip-edge")
    app.type("1\t2")
    editor.find("Glass thickness", "text")
    editor.press("Remove this mark")
    editor.press("Checklist", "page tab")
    editor.tap("wrong way round", "check box")
    editor.find("Unit: Major defect")
    editor.press("Done")
    editor.unit.verdict("FAIL")

    assert query(station, FINDINGS) == [
        ("spot", "A", 0.5, 0.4, "defect", "minor", "3.2, item 5.1.2"),
        ("assembled-reversed", None, None, None, "defect", "major", "3.2, item 1.3")]
    assert query(station, "SELECT x_mm, y_mm FROM findings") == [place, (None, None)]
    assert query(station, "SELECT finding_id, content FROM photos") == [(1, photo.read_bytes())]


def test_the_keyboard_alone_enters_a_mark_and_a_scan_enters_nothing(station, open_app):
    app = start(station, open_app, PC2004)
    editor = Editor(app, "SN0001")
    app.key("F5")
    editor.find("Nothing is entered")

    app.key("Right", "Right", "shift+Down", "F5")
    editor.find("Give mark 1 its kind and size")
    app.key("Tab", "Tab", "Tab", "Tab")
    app.scan("SN 0002")
    app.find("The scan was ignored")
    editor.find("Mark 1. new mark")
    app.key("Tab", "space")
    editor.find("Mark 1. line: Unfinished")
    app.scan("4006381333931")
    app.type("2,5\r.0x")
    app.key("F5")
    editor.find("Finish this mark first")
    app.key("BackSpace", "4", "alt+n")
    editor.find("Checklist", "page tab")
    app.key("Left")
    editor.find("Mark 2. new mark")
    app.key("ctrl+z", "F2")
    editor.find("Discard what you entered")
    app.key("F5")
    editor.unit.verdict("PASS")

    assert query(station, FINDINGS) == [
        ("line", "A", 2.5, 0.04, "allowed", "none", "3.2, item 5.1.3")]
    assert query(station, "SELECT x_mm, y_mm FROM findings") == [(36, 10.1)]
    assert query(station, "SELECT serial FROM runs") == [("SN0001",)]


def test_a_part_without_sizes_takes_the_zone_from_the_tap(station, open_app):
    app = start(station, open_app, "C162EXBSYLY6WT", size=(1280, 800))
    editor = Editor(app, "SN0001")

    editor.tap_drawing(down_px=85)
    editor.find("in zone B")
    editor.press("Black spot or dust")
    editor.find("Mark 1. spot")
    app.type("1\t1")
    editor.find("Mark 1. spot: Not counted")
    editor.tap("harms assembly", "check box")
    editor.find("Mark 1. spot: Minor defect")
    app.key("F5")
    editor.unit.verdict("FAIL")

    assert query(station, "SELECT kind, zone, x_mm, harms_use, class FROM findings") == [
        ("spot", "B", None, 1, "minor")]
