"""Fails unless every layer of a peer has the same cells as ours, with values within 2e-4, and ours are valid COGs.

usage: python3 agree.py PEER_DIR OUR_DIR
"""
import pathlib
import sys

import numpy as np
from osgeo import gdal
from osgeo_utils.samples.validate_cloud_optimized_geotiff import validate

gdal.UseExceptions()
peer, ours = map(pathlib.Path, sys.argv[1:3])
layers = sorted(peer.glob("*.tif"))
worst = 0.0
for layer in layers:
    path = str(ours / layer.name)
    expected, found = gdal.Open(str(layer)).ReadAsArray(), gdal.Open(path).ReadAsArray()
    land = expected != -9999
    if not np.array_equal(land, found != -9999):
        sys.exit(f"{layer.name}: {np.sum(land != (found != -9999))} cells have data in only one of the two")
    if any(faults := validate(path, full_check=True)[:2]):
        sys.exit(f"{layer.name}: {faults}")
    worst = np.maximum(worst, np.abs(found[land] / expected[land] - 1).max())
print(f"{len(layers)} layers, greatest relative difference {worst:.1e}")
sys.exit(0 if layers and worst <= 2e-4 else 1)
