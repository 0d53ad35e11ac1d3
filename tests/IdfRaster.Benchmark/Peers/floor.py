"""The least time that a map set can take: GDAL writing its finished layers from memory, on all cores, with our settings.

The overviews are ready-made too. Loading is left out of the seconds that it prints.

usage: python3 floor.py MAP_SET OUT_DIR
"""
import os
import pathlib
import sys
import time
from concurrent.futures import ThreadPoolExecutor

from osgeo import gdal

gdal.UseExceptions()
gdal.SetCacheMax(96 << 20)
source, out = map(pathlib.Path, sys.argv[1:3])
OPTIONS = ["COMPRESS=DEFLATE", "BIGTIFF=IF_SAFER", "LEVEL=2", "PREDICTOR=STANDARD", "BLOCKSIZE=256", "OVERVIEWS=FORCE_USE_EXISTING"]

# A layer takes 45 MB, so the set is held a part at a time.
LAYERS_HELD = 56


def load(path):
    stored = gdal.Open(str(path))
    layer = gdal.GetDriverByName("MEM").CreateCopy("", stored)
    levels = range(stored.GetRasterBand(1).GetOverviewCount())
    layer.BuildOverviews("NONE", [2 << level for level in levels])
    for level in levels:
        layer.GetRasterBand(1).GetOverview(level).WriteArray(stored.GetRasterBand(1).GetOverview(level).ReadAsArray())
    return layer


def write(path, layer):
    gdal.GetDriverByName("COG").CreateCopy(str(out / path.name), layer, options=OPTIONS)
    layer.FlushCache()


def time_writing(paths):
    with ThreadPoolExecutor(os.cpu_count()) as threads:
        layers = list(threads.map(load, paths))
        start = time.perf_counter()
        list(threads.map(write, paths, layers))
        return time.perf_counter() - start


files = sorted(source.glob("*.tif"))
print(f"{sum(time_writing(files[first:first + LAYERS_HELD]) for first in range(0, len(files), LAYERS_HELD)):.2f}")
