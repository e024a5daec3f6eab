"""Asks GDAL where sample points of every EPSG and ESRI system lie, and how it writes the system."""

import json
import math
import sqlite3
import sys
from contextlib import closing
from pathlib import Path

from osgeo import gdal, osr

gdal.UseExceptions()
osr.UseExceptions()
gdal.PushErrorHandler("CPLQuietErrorHandler")

# Shares of the width and height of a system's area of use.
SAMPLES = [(0.5, 0.5), (0.2, 0.2), (0.2, 0.8), (0.8, 0.2), (0.8, 0.8)]
FORMATS = {"prj": "WKT1_ESRI", "wkt1": "WKT1_GDAL", "wkt2": "WKT2_2019"}


def codes():
    """Returns every geographic, projected and compound system that PROJ knows."""
    paths = [Path(folder, "proj.db") for folder in osr.GetPROJSearchPaths()]
    with closing(sqlite3.connect(next(path for path in paths if path.exists()))) as database:
        rows = database.execute(
            "SELECT auth_name, code FROM crs_view WHERE auth_name IN ('EPSG', 'ESRI')"
            " AND type IN ('geographic 2D', 'geographic 3D', 'projected', 'compound')"
            " ORDER BY auth_name, CAST(code AS INTEGER)"
        )
        return [f"{authority}:{code}" for authority, code in rows]


def system(text):
    result = osr.SpatialReference()
    result.SetFromUserInput(text)
    result.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return result


def describe(code):
    """Returns a system's texts, and its points as (x, y, longitude, latitude)."""
    whole = system(code)
    texts = {"code": code}
    for form, name in FORMATS.items():
        try:
            texts[form] = whole.ExportToWkt([f"FORMAT={name}", "MULTILINE=NO"])
        except RuntimeError:
            pass  # The format cannot express this system.
    flat = whole.Clone()
    if flat.IsCompound():
        flat.StripVertical()
    try:
        base = flat.CloneGeogCS()
        base_code = f"{base.GetAuthorityName(None)}:{base.GetAuthorityCode(None)}"
        points = sample(flat, base, whole.GetAreaOfUse())
    except (RuntimeError, AttributeError):
        base_code, points = None, []
    return {"texts": texts, "base": base_code, "points": points}


def sample(flat, base, area):
    from_wgs84 = osr.CoordinateTransformation(system("EPSG:4326"), flat)
    unproject = osr.CoordinateTransformation(flat, base)
    degrees = math.degrees(base.GetAngularUnits())
    meridian = float(base.GetAttrValue("PRIMEM", 1) or 0)
    earth_sized = abs(base.GetSemiMajor() - 6378137) < 20_000
    needs_no_shift = abs(base.GetSemiMajor() - 6378137) < 1 or base.GetInvFlattening() == 0
    width = (area.east_lon_degree - area.west_lon_degree) % 360 or 360
    height = area.north_lat_degree - area.south_lat_degree
    points = []
    for east, north in SAMPLES if earth_sized else []:
        lon = (area.west_lon_degree + east * width + 180) % 360 - 180
        lat = area.south_lat_degree + north * height
        try:
            x, y, _ = from_wgs84.TransformPoint(lon, lat)
            own_lon, own_lat, _ = unproject.TransformPoint(x, y)
        except RuntimeError:
            continue
        moved = math.hypot((own_lon * degrees + meridian - lon + 180) % 360 - 180, own_lat * degrees - lat)
        # Where PROJ knows no shift for a local datum it applies none, which is nothing to check by.
        if math.isfinite(moved) and (needs_no_shift or moved > 1e-6):
            points.append((x, y, lon, lat))
    return points


if __name__ == "__main__":
    print(json.dumps([describe(code) for code in sys.argv[1:]]))
