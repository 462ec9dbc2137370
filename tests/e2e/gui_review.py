"""Steps on the Lot Review page, for any test that comes by it."""


def close_lot(app):
    app.press("Close Lot…")
    app.find("The decision becomes final")
    app.press("Close Lot")
    app.find("(closed)")


def export_report(app, station, name):
    """Exports with one press. Returns the file, which must be called by the given name."""
    app.press("Export Report")
    app.find(f"Saved “{name}”".replace("_", ""))  # find() takes underscores for mnemonics.
    return station.folder / name
