"""Steps on the Lot Review page, for any test that comes by it."""


def close_lot(app):
    app.press("Close Lot…")
    app.confirm("The decision becomes final")
    app.find("(closed)")
