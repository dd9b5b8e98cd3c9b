"""Whole runs, from a file to JSON, beside two peers. Needs `pip install -e '.[bench]'`.

zen-engine decides 20 bare comparisons on a seam that is already in memory. ezbolt solves a 2 × 4 group.
"""

import contextlib
import io
import json
import os
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import ezbolt
import zen
from processes import measure

SEAMS, GROUPS, ROUNDS = 20_000, 2_000, 7
HEADINGS = (
    "id,kind,joint,plate_thickness,hole_diameter,pitch,rows,pattern,row_spacing,straps,strap_widths,margin,"
    "shell.diameter,shell.pressure,ultimate.tension,ultimate.shear,ultimate.crushing,factor_of_safety"
)
GRID_HEADINGS = (
    "id,kind,method,grid.columns,grid.rows,grid.gauge,grid.pitch,diameter,load.fy,load.at,plate_thickness,"
    "allowable.shear,allowable.crushing"
)
ARRANGEMENTS = [
    "lap,13,23,{pitch:g},1+1,zigzag,45,,,35,1200",
    "double-strap,14,23,{pitch:g},1+1,chain,48,10+10,equal,35,1400",
    "double-strap,26,31.5,{wide:g},1+2+2,zigzag,80+58,20+17,unequal,48,2400",
]


def write_seams(path: Path, count: int) -> None:
    """No two rows are alike, and some fail."""
    with path.open("w") as file:
        print(HEADINGS, file=file)
        for row in range(count):
            seam = ARRANGEMENTS[row % 3].format(pitch=62 + row % 37 / 2, wide=180 + row % 41 / 2)
            print(f"seam-{row},riveted-seam,{seam},{0.9 + row / count / 4},420,300,650,5", file=file)


def write_grids(path: Path) -> None:
    """As ezbolt is given them: by columns, rows and spacing."""
    with path.open("w") as file:
        print(GRID_HEADINGS, file=file)
        for row in range(GROUPS):
            grid, load = f"2,4,{76.2 + row / 1000:.3f},76.2", f"-100000,{100 + 25 * (row % 8)};0"
            print(f"group-{row},fastener-group,icr,{grid},20,{load},12,140,300", file=file)


def write_groups(path: Path) -> None:
    """Each fastener by its position, which is slower to read."""
    with path.open("w") as file:
        for number in range(GROUPS):
            positions = [[x * (76.2 + number / 1000), y * 76.2] for x in range(2) for y in range(4)]
            group = {"kind": "fastener-group", "method": "icr", "positions": positions, "diameter": 20}
            group |= {"load": {"fy": -100_000, "at": [140 + 25 * (number % 8), 114.3]}, "plate_thickness": 12}
            print("---", json.dumps(group | {"allowable": {"shear": 140, "crushing": 300}}), sep="\n", file=file)


def rate(work: Callable[[int], object], count: int) -> float:
    start = time.perf_counter()
    for number in range(count):
        work(number)
    return count / (time.perf_counter() - start)


def zen_rate() -> float:
    comparisons = ["m >= 1.5 * d", "p >= 2 * d", "p <= 2.62 * t + 41.28", "g >= 0.33 * p + 0.67 * d", "s >= 0.625 * t"]
    expressions = [{"id": f"c{n}", "key": f"c{n}", "value": text} for n, text in enumerate(comparisons * 4)]
    nodes = [{"id": name, "name": name, "type": f"{name}Node"} for name in ("input", "expression", "output")]
    nodes[1] |= {"content": {"expressions": expressions}}
    links = [("input", "expression"), ("expression", "output")]
    edges = [{"id": source, "sourceId": source, "targetId": target, "type": "edge"} for source, target in links]
    decision = zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))
    return rate(lambda n: decision.evaluate({"t": 13, "d": 23, "m": 35, "g": 40, "s": 10, "p": 60 + n % 30}), SEAMS)


def ezbolt_rate() -> float:
    def solve(number: int) -> None:
        group = ezbolt.BoltGroup()
        group.add_bolts(xo=0, yo=0, width=3, height=9, nx=2, ny=4)
        group.solve(Vx=0, Vy=-50, torsion=-50 * (4 + number % 8), verbose=False)

    with contextlib.redirect_stdout(io.StringIO()):
        return rate(solve, 32)


def run(path: Path) -> tuple[float, float]:
    return measure(["-m", "checker", "check", str(path), "--format", "json"])


def run_on_one_core(path: Path) -> float:
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, [min(cores)])
    try:
        return run(path)[0]
    finally:
        os.sched_setaffinity(0, cores)


def compare(name: str, path: Path, count: int, peer: str, peer_rate: Callable[[], float]) -> None:
    rounds = [(count / run(path)[0], count / run_on_one_core(path), peer_rate()) for _ in range(ROUNDS)]
    ours, alone, theirs = map(max, zip(*rounds, strict=True))
    print(f"{count:,} {name}: {ours:,.0f} a second, {ours / theirs:.2f} × {peer}'s {theirs:,.0f}")
    print(f"  on one core: {alone:,.0f} a second, {alone / theirs:.2f} ×")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        seams, more_seams = Path(folder, "seams.csv"), Path(folder, "more.csv")
        grids, groups = Path(folder, "grids.csv"), Path(folder, "groups.yaml")
        write_seams(seams, SEAMS)
        write_seams(more_seams, 10 * SEAMS)
        write_grids(grids)
        write_groups(groups)
        compare("seams", seams, SEAMS, "zen-engine", zen_rate)
        compare("groups in CSV", grids, GROUPS, "ezbolt", ezbolt_rate)
        compare("groups in YAML", groups, GROUPS, "ezbolt", ezbolt_rate)
        (before, _), (seconds, memory), (after, _) = run(seams), run(more_seams), run(seams)
        print(
            f"{10 * SEAMS:,} seams: {2 * seconds / (before + after):.1f} times as long as {SEAMS:,}, in {memory:.0f} MB"
        )


if __name__ == "__main__":
    main()
