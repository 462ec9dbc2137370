"""The window and its start page."""


def test_the_pages_are_reached_by_pointer_and_by_keyboard(open_app):
    app = open_app()
    app.press("History")
    app.find("History", "label")
    app.key("alt+b")
    app.wait(lambda: app.texts().count("Bench") > 1, "bench page")
