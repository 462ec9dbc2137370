"""Steps on the New Lot page, for any test of the app."""
from conftest import PC2004


def make_label(lot="L1", part=PC2004, size=1000, supplier="Supplier A", more=(), gs="]", rs="^"):
    """A carton label, as a scanner types it that sends these signs for the separators."""
    fields = ["06", f"1P{part}", f"Q{size}", f"1T{lot}", f"1V{supplier}", *more]
    return f"[)>{rs}{gs.join(fields)}{rs}"


def open_lot_by_label(app, lot="L1", **label):
    """From the start page to the lot's inspection page."""
    app.scan(make_label(lot, **label))
    app.find("Pick list")
    open_lot(app)


def open_lot(app):
    app.key("F5")
    app.wait(lambda: not app.look("Open Lot", "push button"), "way off the New Lot page")
