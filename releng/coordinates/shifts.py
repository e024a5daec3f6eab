"""Asks PROJ for the Helmert transformations from a geographic system to WGS 84."""

import math
import re
import subprocess

ARC_SECOND = math.radians(1 / 3600)


def helmert(pipeline):
    """Returns the terms of +towgs84 that a pipeline adds up to, or None if it needs a grid."""
    total = [0.0] * 7
    if re.search("gridshift|geogoffset|tinshift|horner", pipeline):
        return None
    for step in pipeline.split("+step"):
        if not re.search("helmert|molobadekas", step):
            continue
        given = dict(re.findall(r"\+(\w+)=(\S+)", step))
        x, y, z, rx, ry, rz, s, px, py, pz = (
            float(given.get(key, 0)) for key in "x y z rx ry rz s px py pz".split()
        )
        if given.get("convention") == "coordinate_frame":
            rx, ry, rz = -rx, -ry, -rz
        # Molodensky-Badekas turns about a point, which moves the centre.
        x -= s / 1e6 * px + ARC_SECOND * (ry * pz - rz * py)
        y -= s / 1e6 * py + ARC_SECOND * (rz * px - rx * pz)
        z -= s / 1e6 * pz + ARC_SECOND * (rx * py - ry * px)
        sign = -1 if "+inv" in step else 1
        total = [a + sign * b for a, b in zip(total, (x, y, z, rx, ry, rz, s))]
    return total if any(total[3:]) else total[:3]


def rows(base):
    """Returns a datum's lines for shifts.txt, in the order in which PROJ prefers them."""
    command = ["projinfo", "-s", base, "-t", "EPSG:4326", "--spatial-test", "intersects"]
    command += ["--hide-ballpark", "--grid-check", "discard_missing"]
    command += ["--single-line", "-o", "PROJ,WKT2_2019"]
    text = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    found = []
    for operation in re.split(r"Operation No\. \d+:\s*", text)[1:]:
        title = operation.splitlines()[0]
        pipeline = re.search(r"\+proj=.*", operation)
        boxes = re.findall(r"BBOX\[([^]]*)]", operation)
        terms = helmert(pipeline[0]) if pipeline and boxes else None
        if terms:
            south, west, north, east = map(float, boxes[-1].split(","))
            accuracy = re.search(r", ([\d.]+) m,", title)
            source = title.split(",")[0] if re.match(r"(EPSG|ESRI):", title) else "derived"
            numbers = " ".join(f"{round(n, 3) + 0:g}" for n in [west, south, east, north] + terms)
            rank = ("- offshore" in title, float(accuracy[1]) if accuracy else math.inf)
            found.append((rank, f"  {source} {numbers}"))
    return list(dict.fromkeys(row for _, row in sorted(found, key=lambda pair: pair[0])))
