"""A plate of 10,000 holes beside one of 1,000, as whole runs of the command. The ratio must stay under 15."""

import statistics
import sys
import tempfile
from pathlib import Path

import ezdxf
from processes import measure

RUNS = 3
SIZES = (1_000, 10_000)
COLUMNS, PITCH, MARGIN, DIAMETER = 100, 70, 40, 22
LIMIT = 15


def layout(count: int) -> tuple[int, int, list[tuple[int, int]]]:
    """The plate's length and width, and its holes. One in 97 is too near its neighbour."""
    centres = [
        (MARGIN + PITCH * (n % COLUMNS) - (30 if n % 97 == 50 else 0), MARGIN + PITCH * (n // COLUMNS))
        for n in range(count)
    ]
    return 2 * MARGIN + PITCH * (COLUMNS - 1), centres[-1][1] + MARGIN, centres


def write_dstv(path: Path, count: int) -> None:
    length, width, centres = layout(count)
    header = ["1", "1", "1", "P", "E250", "1", "PL10", "B", length, width, 0, 0, 10, *[0] * 7, *[""] * 4]
    holes = [f"  v {x:.2f}u {y:.2f} {DIAMETER:.2f}" for x, y in centres]
    path.write_text("\n".join(["ST", *(f"  {field}" for field in header), "BO", *holes, "EN"]))


def write_dxf(path: Path, count: int) -> None:
    length, width, centres = layout(count)
    document = ezdxf.new(units=4)
    document.modelspace().add_lwpolyline([(0, 0), (length, 0), (length, width), (0, width)], close=True)
    for centre in centres:
        document.modelspace().add_circle(centre, DIAMETER / 2)
    document.saveas(path)


def seconds(drawing: Path, report: Path) -> float:
    return measure(["-m", "checker", "check", str(drawing), "-o", str(report)], exit_codes=[1])[0]


def main() -> None:
    ratios = []
    with tempfile.TemporaryDirectory() as folder:
        for extension, write in (("nc1", write_dstv), ("dxf", write_dxf)):
            drawings = [Path(folder, f"{count}.{extension}") for count in SIZES]
            for drawing, count in zip(drawings, SIZES, strict=True):
                write(drawing, count)
            for report in (Path(folder, "report.json"), Path(folder, "report.html")):
                rounds = [[seconds(drawing, report) for drawing in drawings] for _ in range(RUNS)]
                small, large = map(statistics.median, zip(*rounds, strict=True))
                ratios.append(large / small)
                size = report.stat().st_size / 1e6
                print(
                    f"{extension} to {report.suffix:5}  {small:.2f} s  {large:.2f} s  {ratios[-1]:.1f}×  {size:.1f} MB"
                )
    sys.exit(max(ratios) > LIMIT)


if __name__ == "__main__":
    main()
