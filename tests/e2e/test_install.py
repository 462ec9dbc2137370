"""What `meson install` gives: the program, its files, its man pages and its completion."""
import re
import shlex
import shutil
import subprocess

import pytest

from conftest import BUILD, PC2004, PG9732, ROOT, Station


def output(*words, **options):
    done = subprocess.run(words, capture_output=True, text=True, **options)
    assert (done.returncode, done.stderr) == (0, ""), done.stdout
    return done.stdout


def read_commands(lcdqc, station):
    """Each command's summary, and the usage and help of its options, from the program's help."""
    commands = {}
    overview = output(lcdqc, "--help", env=station.env).split("Commands:\n")[1].split("\n\n")[0]
    for name, summary in re.findall(r"^  ([a-z]+(?: [a-z-]+)?) +(.*)", overview, re.M):
        text = output(lcdqc, *name.split(), "--help", env=station.env)
        commands[name] = summary, re.findall(r"^  (?:-\w, )?((--[a-z-]+).*)", text, re.M)
    assert "lot close" in commands
    return commands


def check_program(prefix, station):
    def run(*words):
        return output(prefix / "bin/lcdqc", *words, env=station.env, cwd=station.folder)

    parts = prefix / "share/lcdqc/parts"
    assert ({path.relative_to(parts) for path in parts.rglob("*.*")} ==
            {path.relative_to(ROOT / "criteria/parts") for path in ROOT.glob("criteria/**/*.yaml")})
    run("lot", "open", "L1", "--part", parts / f"{PC2004}.yaml", "--size", "2", "--supplier", "S")
    run("test", "--lot", "L1", "--serial", "1")
    for name, start in ("r.xlsx", b"PK"), ("r.pdf", b"%PDF"), ("r.json", b"{"):
        run("report", "L1", "-o", name)
        assert (station.folder / name).read_bytes().startswith(start)


def check_man_pages(prefix, destdir, commands):
    pages = {path.name: " ".join(output("groff", "-man", "-ww", "-Tascii", "-P-cbou", "-rLL=400n",
                                        path).split())
             for path in prefix.glob("share/man/man?/*")}
    manual = pages["lcdqc.1"]
    common = manual[manual.index(" OPTIONS "):manual.index(" COMMANDS ")]
    for name, (summary, options) in commands.items():
        section = re.search(rf"{name} lcdqc {name} (.*?) Example: lcdqc {name}", manual)[1]
        assert summary in section
        assert [line for line, _ in options if " ".join(line.split()) not in section + common] == []

    sources = "".join(path.read_text() for path in ROOT.glob("station/**/*.c"))
    assert set(re.findall(r'"(LCDQC_\w+)"', sources)) == set(re.findall(r"LCDQC_\w+", manual))
    for text in pages.values():
        for page in re.findall(r"(lcdqc-(?!gui)\w+)\((\d)\)", text):
            assert ".".join(page) in pages
        for path in re.findall(rf"/{prefix.relative_to(destdir)}/\S+", text):
            assert (destdir / path[1:]).exists()
    if "lcdqc-gui.1" in pages:
        usage = output(prefix / "bin/lcdqc-gui", "--help", env={"LANG": "C.UTF-8"})
        for option in re.findall(r"--\w+(?==)", usage):
            assert option in pages["lcdqc-gui.1"]


def complete(prefix, station, lines):
    """What the installed script offers bash at the end of each line."""
    script = f"source {shlex.quote(str(prefix))}/share/bash-completion/completions/lcdqc\n"
    script += "compopt() { :; }\n"
    for line in lines:
        words = re.findall(r"[=:]|[^ =:]+|(?<= )$", line)
        script += (f"COMP_LINE={shlex.quote(line)} COMP_POINT={len(line)} "
                   f"COMP_WORDS=({shlex.join(words)}) COMP_CWORD={len(words) - 1}\n"
                   f"_lcdqc lcdqc {shlex.quote(words[-1].strip('=:'))}; echo ${{COMPREPLY[*]}}\n")
    answers = output(shutil.which("bash"), "-uc", script, cwd=station.folder,
                     env={**station.env, "PATH": str(prefix / "bin")})
    return dict(zip(lines, (set(answer.split()) for answer in answers.splitlines())))


def check_completion(prefix, station, commands):
    station.write("marks.csv", "")
    (station.folder / "more").mkdir()
    expected = {line: set(offered.split()) for line, offered in {
        "lcdqc --v": "--version",
        "lcdqc --db lot lot cl": "close",
        "lcdqc parts ": "show check approve",
        "lcdqc parts show PG": PG9732,
        "lcdqc grade --part m": "marks.csv more",
        f"lcdqc grade --part {PG9732} ma": "marks.csv",
        "lcdqc lot list --part ": " ".join(path.stem for path in ROOT.glob("criteria/*/*.yaml")),
        "lcdqc lot dispose --reason lot L1 s": "sort scrap",
        "lcdqc lot show ": "",
        "lcdqc report L1 -o ma": "marks.csv",
        "lcdqc serve --export-folder ": "more",
        "lcdqc bench read --bench ": "sim marks.csv more",
        "lcdqc bench read --bench sim cur": "current-meter",
        "lcdqc plan --standard mil": "mil-std-105d mil-std-105e",
        "lcdqc test --visual=s": "skip sim",
        "lcdqc test --sim-fault stuck": "stuck-low: stuck-high:",
        "lcdqc test --sim-fault stuck-low:": "",
        "lcdqc nonsense ": "",
    }.items()}
    expected["lcdqc "] = {name.split()[0] for name in commands}
    for name, (_, options) in commands.items():
        expected[f"lcdqc {name} --"] = {option for _, option in options}
    assert complete(prefix, station, list(expected)) == expected
    assert {path.name for path in station.folder.iterdir()} == {"marks.csv", "more"}


def check_documents(prefix):
    folder = prefix / "share/doc/lcdqc"
    links = {link for page in folder.glob("*.md")
             for link in re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text())}
    assert "examples/controller.py" in links
    assert [link for link in links if not (folder / link).exists()] == []
    for name in ("share/lcdqc/lot-report.schema.json", "lib/systemd/system/lcdqc.service",
                 "share/zsh/site-functions/_lcdqc", "share/fish/vendor_completions.d/lcdqc.fish"):
        assert (prefix / name).is_file()


@pytest.fixture
def destdir(tmp_path_factory):
    folder = tmp_path_factory.mktemp("destdir")
    # The log of a real installation is what uninstalls it, and may belong to root.
    log = BUILD / "meson-logs" / "install-log.txt"
    kept = log.rename(log.with_suffix(".kept")) if log.exists() else None
    try:
        output("meson", "install", "-C", BUILD, "--no-rebuild", "--destdir", folder)
    finally:
        log.unlink(missing_ok=True)
        if kept:
            kept.rename(log)
    yield folder
    shutil.rmtree(folder)


def test_an_installation_works_and_describes_itself(destdir, station, tmp_path_factory):
    lcdqc, = destdir.glob("**/bin/lcdqc")
    prefix = lcdqc.parents[1]
    commands = read_commands(lcdqc, station)
    check_program(prefix, station)
    check_man_pages(prefix, destdir, commands)
    check_completion(prefix, Station(tmp_path_factory.mktemp("shell")), commands)
    check_documents(prefix)
