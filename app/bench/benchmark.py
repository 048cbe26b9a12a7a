"""Runs Frusta and its yardsticks in turn under Xvfb, and prints median ratios. Start it with ./run bench."""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np

BUNNY = Path("/usr/share/glmark2/models/bunny.obj")
LESSONS = Path(__file__).parent.parent / "lessons"
Measure = Callable[[], tuple[float, ...]]


def bumpy_ring(triangles: int) -> tuple[np.ndarray, np.ndarray]:
    """A closed torus with ripples, so that it has outlines inside its silhouette as a scan does."""
    around, across = round(triangles**0.5), round(triangles**0.5 / 2)
    i, j = np.meshgrid(np.arange(around), np.arange(across), indexing="ij")
    s, t = 2 * np.pi * i / around, 2 * np.pi * j / across
    tube = 0.45 + 0.04 * np.sin(14 * s) * np.sin(7 * t)
    ring = 1 + tube * np.cos(t)
    points = np.stack([ring * np.cos(s), ring * np.sin(s), tube * np.sin(t)], -1).reshape(-1, 3)
    a, b, c, d = ((i + di) % around * across + (j + dj) % across for di, dj in [(0, 0), (1, 0), (1, 1), (0, 1)])
    return points.astype("<f4"), np.stack([a, b, c, a, c, d], -1).reshape(-1, 3)


def write_model(path: Path, triangles: int) -> None:
    points, faces = bumpy_ring(triangles)
    with path.open("wb") as file:
        if path.suffix == ".obj":
            np.savetxt(file, points, "v %.6f %.6f %.6f")
            np.savetxt(file, faces + 1, "f %d %d %d")
        elif path.suffix == ".stl":
            records = np.zeros(len(faces), [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
            records["corners"] = points[faces]
            file.write(bytes(80) + len(faces).to_bytes(4, "little") + records.tobytes())
        else:
            records = np.zeros(len(faces), [("count", "u1"), ("corners", "<i4", 3)])
            records["count"], records["corners"] = 3, faces
            header = ["ply", "format binary_little_endian 1.0", f"element vertex {len(points)}"]
            header += [f"property float {axis}" for axis in "xyz"]
            header += [f"element face {len(faces)}", "property list uchar int vertex_indices", "end_header\n"]
            file.write("\n".join(header).encode() + points.tobytes() + records.tobytes())


def write_lattice(path: Path, counts: tuple[int, int, int]) -> Path:
    """Cubes half as wide as their spacing, seen from outside a corner."""
    places = np.argwhere(np.ones(counts)) - (np.array(counts) - 1) / 2
    cubes = [
        f'[[object]]\nname = "cube{i}"\nshape = "cube"\nsize = 0.5\ntransform = [{{ translate = {place.tolist()} }}]'
        for i, place in enumerate(places)
    ]
    eye = [max(counts) * share for share in (1.3, 0.9, 1.7)]
    view = f"""[[view]]
name = "perspective"
camera = {{ type = "lookAt", eye = {eye}, center = [0, 0, 0], up = [0, 1, 0] }}
projection = {{ type = "perspective", fovy = 45, aspect = 1.78, near = 1, far = 200 }}"""
    path.write_text("\n".join([*cubes, view]))
    return path


def lesson_names() -> list[str]:
    return [file.stem.partition("-")[2] for file in sorted(LESSONS.glob("*.toml"))]


def whole_process(*command: object) -> Measure:
    """Seconds, and peak memory in MB. GNU time measures that, since a child of Python inherits its peak."""

    def measure() -> tuple[float, float]:
        start = time.perf_counter()
        done = subprocess.run(["/usr/bin/time", "-f", "%M", *map(str, command)], check=True, capture_output=True)
        return time.perf_counter() - start, int(done.stderr.split()[-1]) / 1024

    return measure


def one_frame(*command: object) -> Measure:
    """Milliseconds, as the program itself prints them."""
    return lambda: (float(subprocess.check_output([str(word) for word in command])),)


def first_picture(frusta: Path, widgets: Path) -> Measure:
    """Milliseconds until the window has listed the widgets of its first frame."""

    def measure() -> tuple[float]:
        widgets.unlink(missing_ok=True)
        start = time.perf_counter()
        with subprocess.Popen([frusta, "--size", "1600x900", "--widget-map", widgets]) as window:
            while not widgets.exists() and window.poll() is None:
                time.sleep(0.002)
            elapsed = time.perf_counter() - start
            window.terminate()
        return (1000 * elapsed,)

    return measure


def brief(number: float) -> str:
    return f"{number:.3g}" if number < 100 else f"{number:,.0f}"


def compare(work: str, ours: Measure, theirs: Measure, runs: int, targets: list[tuple[str, float | None]]) -> None:
    pairs = [(ours(), theirs()) for _ in range(runs + 1)][1:]  # The first pair warms the caches.
    for i, (unit, target) in enumerate(targets):
        ratio = statistics.median(a[i] / b[i] for a, b in pairs)
        mine, other = (statistics.median(pair[side][i] for pair in pairs) for side in (0, 1))
        verdict = " |" if target is None else f"{target:g} | {'met' if ratio <= target else 'MISSED'}"
        print(f"| {work} | {brief(mine)} {unit} | {brief(other)} {unit} | {ratio:.2f} | {verdict} |", flush=True)


def run_all(build: Path, folder: Path, runs: int, only: str) -> None:
    frusta = build / "frusta"

    def render(model: Path, ending: str = "png") -> Measure:
        return whole_process(frusta, "render", model, "--view", "perspective", "-o", folder / f"ours.{ending}")

    def f3d(model: Path) -> Measure:
        return whole_process("f3d", model, "--resolution=1920,1080", f"--output={folder / 'theirs.png'}")

    def frame(*arguments: object) -> Measure:
        return one_frame(frusta, "--size", "1600x900", "--time-frames", 60, *arguments)

    print("| work | Frusta | yardstick | ratio | target | |\n| --- | --- | --- | --- | --- | --- |")
    if only == "page":
        page = ("node", Path(__file__).with_name("time_page.js"), build / "web" / "frusta.html")
        desktop = first_picture(frusta, folder / "widgets")
        compare("page, first picture", one_frame(*page, "first"), desktop, runs, [("ms", None)])
        compare("page, frame, default scene", one_frame(*page, "frame"), frame(), runs, [("ms", None)])
        for lesson in ("up-and-v", "depth-precision"):
            ours, theirs = one_frame(*page, "frame", f"lesson={lesson}"), frame("--lesson", lesson)
            compare(f"page, frame, {lesson}", ours, theirs, runs, [("ms", None)])
        return
    models = {ending: folder / f"million.{ending}" for ending in ("obj", "stl", "ply")}
    for path in models.values():
        write_model(path, 1_000_000)
    if only in ("", "figures"):
        compare("bunny, OBJ", render(BUNNY), f3d(BUNNY), runs, [("s", 0.45), ("MB", 1)])
        for ending, path in models.items():
            share = 0.45 if ending == "ply" else 0.8
            compare(f"1 million, {ending.upper()}", render(path), f3d(path), runs, [("s", share), ("MB", 1)])
        for ending in ("svg", "pdf"):
            compare(f"bunny as {ending.upper()}, against its PNG", render(BUNNY, ending), render(BUNNY), runs, [("s", 10)])
        many, few = (render(write_lattice(folder / f"{size[0]}.toml", size), "svg") for size in [(25, 20, 20), (10, 10, 10)])
        compare("10,000 cubes as SVG, against 1,000", many, few, runs, [("s", 12)])
        write_model(folder / "ten.ply", 10_000_000)
        ten, one = render(folder / "ten.ply"), render(models["ply"])
        compare("10 million, against 1 million", ten, one, min(runs, 3), [("s", 12), ("MB", 12)])
    if only in ("", "frames"):
        bare = one_frame(build / "app" / "bench" / "bare_window")
        compare("frame, default scene", frame(), bare, runs, [("ms", 3)])
        for lesson in lesson_names():
            compare(f"frame, {lesson}", frame("--lesson", lesson), bare, runs, [("ms", 3)])
        compare("frame, 1 million", frame(models["ply"]), bare, min(runs, 3), [("ms", 10)])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path)
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--only", choices=["figures", "frames", "page"], default="")
    options = parser.parse_args()
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1920x1080x24", "-nolisten", "tcp", "-noreset"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
        try:
            if server.stdout is None or not (number := server.stdout.readline().decode().strip()):
                sys.exit("Xvfb did not start.")
            with tempfile.TemporaryDirectory() as folder:
                os.environ.update(DISPLAY=f":{number}", XDG_STATE_HOME=folder, XDG_CONFIG_HOME=folder)
                run_all(options.build, Path(folder), options.runs, options.only)
        finally:
            server.terminate()


if __name__ == "__main__":
    main()
