"""Drives the real window under Xvfb: it reads through AT-SPI, and types and clicks through X."""
import copy
import os
import signal
import subprocess
import time
import warnings

from gi.repository import Gio, GLib

from conftest import BUILD

DEADLINE_S = int(os.environ.get("LCDQC_GUI_DEADLINE_S", 60))
KEY_PAUSE_S = 0.08  # Keys closer together than this may be a scanner's.
CONTROLS = {"push button", "toggle button", "check box", "radio button", "combo box", "text",
            "entry", "password text", "spin button", "slider"}
LEAVES = {"GtkImage", "GtkBuiltinIcon"}
SEARCHED_LAST = {"QcStepList"}  # It holds most of its page's widgets.


def connect(address):
    flags = Gio.DBusConnectionFlags
    return Gio.DBusConnection.new_for_address_sync(
        address, flags.AUTHENTICATION_CLIENT | flags.MESSAGE_BUS_CONNECTION)


def call(bus, *method):
    return bus.call_sync(*method, None, None, 0, DEADLINE_S * 1000).unpack()


class Desktop:
    """An X server and an accessibility bus. AT-SPI allows a process only one."""

    def __init__(self, folder):
        self.env = {"XDG_RUNTIME_DIR": str(folder), "GSK_RENDERER": "cairo", "GDK_BACKEND": "x11",
                    "GDK_DEBUG": "gl-disable", "GSETTINGS_BACKEND": "memory",
                    "GIO_USE_VFS": "local", "ADW_DISABLE_PORTAL": "1",
                    "LC_ALL": "C.UTF-8", "CANBERRA_DRIVER": "null"}
        (folder / "gtk-4.0").mkdir()
        (folder / "gtk-4.0/settings.ini").write_text(
            "[Settings]\ngtk-enable-animations=false\ngtk-cursor-blink=false\n")
        self.env["XDG_CONFIG_DIRS"] = str(folder)
        self.servers = []
        self.env["DISPLAY"] = ":" + self.serve(
            "Xvfb", "-displayfd", "1", "-screen", "0", "1280x800x24", "-nolisten", "tcp",
            "-noreset")
        self.env["DBUS_SESSION_BUS_ADDRESS"] = self.serve(
            "dbus-daemon", "--session", "--print-address", "--nofork")
        os.environ.update({key: self.env[key] for key in ("DISPLAY", "DBUS_SESSION_BUS_ADDRESS")})
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", DeprecationWarning)
            import pyatspi
        self.atspi = pyatspi
        # By default AT-SPI gives up on a busy app within a second.
        pyatspi.setTimeout(DEADLINE_S * 1000, DEADLINE_S * 1000)
        self.root = pyatspi.Registry.getDesktop(0)
        address, = call(connect(self.env["DBUS_SESSION_BUS_ADDRESS"]), "org.a11y.Bus",
                        "/org/a11y/bus", "org.a11y.Bus", "GetAddress")
        self.bus = connect(address)

    def list_children(self, node):
        children, = call(self.bus, node.app.bus_name, node.path, "org.a11y.atspi.Accessible",
                         "GetChildren")
        return [path for _, path in children]

    def serve(self, *words):
        """Starts a server, and returns the address that it prints."""
        server = subprocess.Popen(words, env={**os.environ, **self.env}, stdout=subprocess.PIPE,
                                  stderr=subprocess.DEVNULL, text=True, start_new_session=True)
        self.servers.append(server)
        return server.stdout.readline().strip()

    def close(self):
        for server in reversed(self.servers):
            os.killpg(server.pid, signal.SIGTERM)
            server.wait()


class App:
    """One run of lcdqc-gui, with GTK's criticals fatal."""

    def __init__(self, desktop, station, size=(1024, 600), **env):
        self.desktop = desktop
        self.env = {**station.env, **desktop.env, "G_DEBUG": "fatal-criticals",
                    # GTK and Fontconfig keep their caches to the end.
                    "ASAN_OPTIONS": station.env.get("ASAN_OPTIONS", "") + ":detect_leaks=0",
                    **env}
        self.windows_by_path = {}
        self.log = station.folder / "gui.log"
        with self.log.open("w") as log:
            self.process = subprocess.Popen([BUILD / "lcdqc-gui"], env=self.env, stderr=log,
                                            cwd=station.folder)
        self.root = self.wait(self.find_root, "the app on the accessibility bus")
        self.window = self.wait(lambda: self.x("search", "--onlyvisible", "--pid", self.process.pid,
                                               check=False).split(), "the window")[0]
        self.resize(*size)

    def x(self, *words, check=True):
        return subprocess.run(["xdotool", *map(str, words)], env=self.env, check=check, text=True,
                              capture_output=True).stdout

    def resize(self, width, height):
        self.size = f"{width}x{height}"
        self.x("windowmove", self.window, 0, 0, "windowsize", self.window, width, height,
               "windowfocus", self.window, "mousemove", width // 2, 2)

    def find_root(self):
        return next((app for app in self.desktop.root
                     if app is not None and app.get_process_id() == self.process.pid), None)

    def wait(self, probe, what):
        """Returns the probe's first true result."""
        deadline = time.monotonic() + DEADLINE_S
        while True:
            assert self.process.poll() is None, self.log.read_text()
            try:
                found = probe()
                # A widget without children is false.
                if found or isinstance(found, self.desktop.atspi.Accessible):
                    return found
            except GLib.Error:  # A widget went away while it was being read.
                pass
            assert time.monotonic() < deadline, f"no {what} among {self.texts()}"
            time.sleep(0.05)

    def is_drawn(self, node):
        box = node.get_extents(self.desktop.atspi.WINDOW_COORDS)
        return node.contains(box.x + box.width // 2, box.y + box.height // 2,
                             self.desktop.atspi.WINDOW_COORDS)

    def windows(self):
        """Dialogs first. They are listed in one call, as GTK 4.8 logs a critical when it is asked
        for the index of one that has closed meanwhile."""
        paths = self.desktop.list_children(self.root)
        for index, path in enumerate(paths):
            if path not in self.windows_by_path:
                window = self.root.get_child_at_index(index)
                self.windows_by_path[window.path] = window
        return [self.windows_by_path[path] for path in reversed(paths)
                if path in self.windows_by_path]

    def children(self, node):
        """(Widget, name) for each child in view. Each read is a round trip."""
        for child in (self.windows() if node is self.root
                      else map(node.get_child_at_index, range(node.get_child_count()))):
            if child is None:
                continue
            name = child.name
            # GTK 4.8 presents every page of a stack.
            if name == "GtkStackPage":
                yield from (page for page in self.children(child) if self.is_drawn(page[0]))
            elif name != "GtkScrollbar":
                yield child, name

    def descendants(self, node, put_off=None):
        later = [] if put_off is None else put_off
        for child, name in self.children(node):
            yield child, name
            if name in SEARCHED_LAST:
                later.append(child)
            elif name not in LEAVES:
                yield from self.descendants(child, later)
        while put_off is None and later:
            yield from self.descendants(later.pop(0), later)

    def walk(self, node=None):
        """Every widget in view, dialogs first."""
        return (child for child, _ in self.descendants(self.root if node is None else node))

    def texts(self):
        return [name for _, name in self.descendants(self.root) if name]

    def look(self, text, role=None):
        """The first widget whose accessible name holds the text, or None."""
        return next((node for node, name in self.descendants(self.root)
                     if text in name.replace("_", "")
                     and (role is None or role == node.getRoleName())), None)

    def find(self, text, role=None):
        return self.wait(lambda: self.look(text, role), repr(text))

    def within(self, text):
        """The app narrowed to one widget or dialog, in which looking is far quicker."""
        part = copy.copy(self)
        part.root = self.find(text)
        return part

    def press(self, text, role="push button"):
        def ready():
            node = self.look(text, role)
            if node is not None and node.getState().contains(self.desktop.atspi.STATE_SENSITIVE):
                return node

        self.wait(ready, f"enabled {text!r}").do_action(0)

    def unnamed(self, node=None, path=""):
        """The controls in view that a screen reader cannot name. A control speaks for its parts."""
        for child, name in self.children(self.root if node is None else node):
            role = child.getRoleName()
            if name == "AdwToastWidget":  # libadwaita 1.2 does not name its close button.
                continue
            if role not in CONTROLS:
                yield from self.unnamed(child, f"{path}/{name or role}")
            elif not name.strip() or name.startswith(("Gtk", "Adw", "Qc")):  # GTK's stand-in
                yield f"{path}/{role}"

    def check_page(self):
        """Asserts that every control in view has an accessible name, and that the page fits."""
        geometry = self.x("getwindowgeometry", self.window)
        assert self.size in geometry, geometry
        unnamed, = self.wait(lambda: [list(self.unnamed())], "steady window")
        assert not unnamed, unnamed

    def key(self, *keys):
        """At a person's pace."""
        self.x(*[word for key in keys for word in ("key", key, "sleep", KEY_PAUSE_S)])

    def type(self, text):
        """At a person's pace."""
        self.x("type", "--delay", 200, "--", text)
        time.sleep(KEY_PAUSE_S)

    def scan(self, text):
        """At a scanner's pace, ending in Enter."""
        self.x("type", "--delay", 4, "--", text + "\r")
        time.sleep(KEY_PAUSE_S)

    def fill(self, name, text):
        """Replaces a text field's content."""
        self.find(name, "text").set_text_contents(text)

    def read(self, name):
        """A text field's content. GTK 4.8 returns nothing for an end of -1."""
        field = self.find(name, "text")
        return self.desktop.atspi.Atspi.Text.get_text(field, 0, field.get_character_count())

    def choose_fault(self, fault):
        """Gives the next simulated module a fault, written as for --sim-fault."""
        kind, _, value = fault.partition(":")
        self.press("Choose Fault")
        row = self.find(kind + ":" * bool(value), "label").parent
        row.parent.select_child(row.getIndexInParent())
        if value:
            self.fill("Value of the fault", value)
        self.press("Set Fault")
        self.find(f"Next module: {fault}")
        self.leave_dialog()

    def leave_dialog(self):
        """Waits until the dialog has closed, and hands the keys back as a window manager would."""
        self.wait(lambda: len(self.windows()) == 1, "closed dialog")
        self.x("windowfocus", self.window)

    def screenshot(self, path):
        subprocess.run(["import", "-window", "root", str(path)], env=self.env, check=True)

    def close(self):
        """Asserts that the app ends cleanly, unless the test has killed it."""
        ends = (0,) if self.process.poll() is None else (0, -signal.SIGKILL)
        self.process.terminate()
        try:
            assert self.process.wait(DEADLINE_S) in ends, self.log.read_text()
        finally:
            self.process.kill()
        assert "WARNING" not in self.log.read_text(), self.log.read_text()
