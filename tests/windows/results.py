"""Compares the files that two runs of the same job wrote."""

import re
import zipfile
from pathlib import Path

import numpy as np
from numpy.testing import assert_allclose, assert_equal
from osgeo import gdal

gdal.UseExceptions()

# The two systems' exp, log and pow may differ in their last bit, and so may a value that is rounded to 32 bits.
TOLERANCE = 1e-6
NUMBER = re.compile(r"-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?")

FOLDERS = re.compile(r"""[^,"\n]*[/\\](?=[^,"\n/\\]+\.(?:txt|csv))""")


def same_text(windows: str, linux: str):
    """The folders in a file's path are each system's own."""
    windows, linux = FOLDERS.sub("", windows), FOLDERS.sub("", linux)
    assert_equal(NUMBER.sub("#", windows).splitlines(), NUMBER.sub("#", linux).splitlines())
    assert_allclose(*([float(number) for number in NUMBER.findall(text)] for text in (windows, linux)), rtol=TOLERANCE)


def same_table(windows: Path, linux: Path):
    same_text(windows.read_text("utf-8-sig"), linux.read_text("utf-8-sig"))


def same_workbook(windows: Path, linux: Path):
    def cells(path):
        with zipfile.ZipFile(path) as parts:
            sheets = sorted(name for name in parts.namelist() if name.startswith("xl/worksheets/sheet"))
            return "\n".join(value for name in sheets for value in re.findall(r"v>([^<]+)</", parts.read(name).decode()))

    assert cells(linux)
    same_text(cells(windows), cells(linux))


def same_raster(windows: Path, linux: Path):
    found, expected = gdal.Open(str(windows)), gdal.Open(str(linux))
    assert found.GetSpatialRef().IsSame(expected.GetSpatialRef())
    assert_allclose(found.GetGeoTransform(), expected.GetGeoTransform(), rtol=1e-12)
    assert_allclose(found.ReadAsArray(), expected.ReadAsArray(), rtol=TOLERANCE)


def same_picture(windows: Path, linux: Path):
    """Each system draws letters in its own way, so only a picture's size and its mean colour must agree."""
    found, expected = gdal.Open(str(windows)).ReadAsArray(), gdal.Open(str(linux)).ReadAsArray()
    assert_equal(found.shape, expected.shape)
    assert_allclose(np.mean(found, axis=(-2, -1)), np.mean(expected, axis=(-2, -1)), atol=2)


COMPARISONS = {".csv": same_table, ".xlsx": same_workbook, ".tif": same_raster, ".png": same_picture}


def same_files(windows: Path, linux: Path):
    """Both folders must hold the same names, and the same values in every table and raster."""

    def names(folder):
        return sorted(path.relative_to(folder) for path in folder.rglob("*") if path.is_file())

    assert_equal(names(windows), names(linux))
    compared = [name for name in names(linux) if name.suffix in COMPARISONS]
    assert compared, f"{linux} holds nothing to compare"
    for name in compared:
        try:
            COMPARISONS[name.suffix](windows / name, linux / name)
        except AssertionError as error:
            raise AssertionError(f"{name} differs: {error}") from error
