"""Boots the built lcdqc in QEMU, and reads what init.sh sends back."""
import json
import os
import re
import shutil
import subprocess
import tarfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
DEADLINE_S = 900


def add_file(root, source, place):
    target = root / place.lstrip("/")
    target.parent.mkdir(parents=True, exist_ok=True)
    shutil.copy(source, target)


def pack_initramfs(folder, benches):
    root = folder / "root"
    program = Path(os.environ["LCDQC_BUILD"]) / "lcdqc"
    for name in ("benches", "dev", "etc", "out", "proc", "sys", "tmp"):
        (root / name).mkdir(parents=True)
    for name, bench in benches.items():
        (root / "benches" / f"{name}.yaml").write_text(json.dumps(bench))
    (root / "etc" / "passwd").write_text("root:x:0:0::/tmp:/bin/sh\n")
    add_file(root, HERE / "init.sh", "init")
    add_file(root, "/bin/busybox", "bin/busybox")
    (root / "bin" / "sh").symlink_to("busybox")
    add_file(root, program, "bin/lcdqc")
    # The guest has no ld.so.cache, so each library goes where the loader looks without one.
    needed = subprocess.check_output(["ldd", program], text=True)
    for name, path in re.findall(r"^\s*(?:(\S+) => )?(/\S+)", needed, re.MULTILINE):
        add_file(root, path, f"lib/{name}" if name else path)
    subprocess.run("find . | cpio --quiet -o -H newc >../initramfs", shell=True, cwd=root,
                   check=True)


def boot(folder, benches):
    """Returns the scenes by name. `benches` holds the bench files that init.sh names."""
    pack_initramfs(folder, benches)
    kernel = Path(os.environ["LCDQC_KERNEL"]).resolve() / "bzImage"
    subprocess.run(["qemu-system-x86_64", "-accel", "tcg", "-m", "512", "-nodefaults", "-no-reboot",
                    "-display", "none", "-kernel", kernel, "-initrd", "initramfs",
                    "-append", "console=ttyS0 panic=-1",
                    "-serial", "file:console.log", "-serial", "file:out.tar.gz"],
                   cwd=folder, check=True, timeout=DEADLINE_S)
    console = (folder / "console.log").read_text(errors="replace")
    assert "Restarting system" in console, f"the guest stopped early:\n{console[-3000:]}"
    with tarfile.open(folder / "out.tar.gz") as archive:
        files = {Path(member.name): archive.extractfile(member).read().decode()
                 for member in archive if member.isfile()}
    return {scene.name: Scene({path.name: text for path, text in files.items()
                               if path.parent == scene})
            for scene in {path.parent for path in files}}


class Scene:
    """One run of lcdqc, as the kernel saw it. Lines are offsets on the chip labelled "bench"."""

    def __init__(self, files):
        self.files = files

    @property
    def code(self):
        return int(self.files["code"])

    @property
    def run(self):
        return json.loads(self.files["stdout"])

    def offset(self, number):
        first = re.search(r"GPIOs (\d+)-.* bench\b", next(
            text for name, text in self.files.items() if name.endswith(".held")))[1]
        return int(number) - int(first)

    def held(self, moment):
        """Each requested line's (consumer, direction, level)."""
        chip = re.search(r" bench\b.*\n((?: gpio-.*\n)*)", self.files[f"{moment}.held"])[1]
        rows = re.findall(r"gpio-(\d+) +\(.*\|(\S+) *\) (in|out) +(hi|lo)", chip)
        return {self.offset(number): tuple(state) for number, *state in rows}

    def pulls(self, moment):
        return self.files[f"{moment}.pulls"].split()

    def history(self):
        """Yields the levels of all outputs, by line, after each change."""
        assert "LOST" not in self.files["trace"]
        base = -self.offset(0)
        levels, outputs = {}, set()
        for number, action, value in re.findall(r"^(?:gpio_\w+: )?(\d+) +(set|in|out) \(?(-?\d+)",
                                                self.files["trace"], re.MULTILINE):
            line = int(number) - base
            if action == "set":
                levels[line] = int(value)
            else:
                assert value == "0", f"the kernel could not turn line {line} {action}"
                (outputs.add if action == "out" else outputs.discard)(line)
            yield {line: levels[line] for line in outputs}
