"""Prints, as JSON, what GDAL finds in the layers of an unzipped package.

usage: read_layers.py FOLDER
"""

import json
import sys
from pathlib import Path

from osgeo import gdal, ogr


def epsg(reference):
    """A .prj has no code, so the one that GDAL matches to it counts."""
    return reference.GetAuthorityCode(None) or reference.FindMatches()[0][0].GetAuthorityCode(None)


def layers_of(path):
    dataset = ogr.Open(str(path))
    return {
        layer.GetName(): {
            "epsg": epsg(layer.GetSpatialRef()),
            "valid": len(layer) > 0 and all(feature.GetGeometryRef().IsValid() for feature in layer),
            "fields": [f"{field.name} {'text' if field.type == ogr.OFTString else 'number'}" for field in layer.schema],
        }
        for layer in dataset
    }


def main(folder):
    gdal.UseExceptions()
    rasters = {path.stem: gdal.Open(str(path)) for path in (folder / "rasters").glob("*.tif")}
    found = {
        "rasters": {name: epsg(raster.GetSpatialRef()) for name, raster in rasters.items()},
        "geopackage": layers_of(folder / "vectors.gpkg"),
        "shapefiles": layers_of(folder / "shapefiles"),
    }
    print(json.dumps(found))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
