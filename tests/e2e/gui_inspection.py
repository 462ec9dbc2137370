"""Steps on the Inspection page, for any test of the app."""
APPEARANCE = "Appearance"
BLIND_CHECK = "Blind check"


def resume_lot(app, lot="L1"):
    """From the start page to the inspection page of an open lot."""
    app.find("New Lot")
    app.scan(lot)
    app.find("Seat a module and scan its serial")


class Unit:
    """The test of one module, from its scan to its verdict."""

    def __init__(self, app, serial=None):
        """Without a serial, it follows a test that is already under way."""
        self.app = app
        self.answered = None
        if serial is not None:
            app.find("Serial", "text")
            app.scan(serial)
        # Found once: a walk through the whole window for each key would be slow.
        self.panel = app.find("Question")
        self.title, self.yes = app.wait(self.find_parts, "question")

    def find_parts(self):
        nodes = list(self.app.walk(self.panel))
        labels = [node for node in nodes if node.getRoleName() == "label"]
        buttons = [node for node in nodes if node.getRoleName() == "push button"]
        return buttons and (labels[0], buttons[-1])

    def read_question(self):
        heading = [node.name for node in self.title.parent]
        ready = self.yes.getState().contains(self.app.desktop.atspi.STATE_SENSITIVE)
        return ready and heading != self.answered and heading == [
            node.name for node in self.title.parent] and heading

    def question(self):
        """Waits until a new question takes an answer, and returns its title."""
        return self.app.wait(self.read_question, "new question")[0]

    def answer(self, key):
        self.answered = self.app.wait(self.read_question, "new question")
        self.app.key(key)

    def confirm_until(self, title):
        """Says yes up to the question with that title. Returns the titles before it."""
        confirmed = []
        while (asked := self.question()) != title:
            confirmed.append(asked)
            self.answer("F5")
        return confirmed

    def verdict(self, word):
        self.app.find(word, "label")


def pass_unit(app, serial=None):
    """Returns the titles of the questions, each of which took one key."""
    unit = Unit(app, serial)
    confirmed = unit.confirm_until(APPEARANCE)
    unit.answer("F5")
    unit.verdict("PASS")
    return [*confirmed, APPEARANCE]


def reach_appearance(app, serial):
    """There, F12 opens the marks editor."""
    unit = Unit(app, serial)
    unit.confirm_until(APPEARANCE)
    return unit
