"""Opens a package's project in QGIS, exports its layout, and prints what QGIS found as JSON.

usage: print_in_qgis.py FOLDER PICTURE.png [MAP]

MAP is the name of a map to tick first. Each GeoTIFF and Shapefile is also opened alone, as a user would drag it in.
"""

import json
import sys
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)


def describe(layer):
    metadata = layer.metadata()
    return {
        "valid": layer.isValid() and (isinstance(layer, QgsRasterLayer) or layer.featureCount() > 0),
        "crs": layer.crs().authid(),
        "renderer": layer.renderer().type(),
        "identifier": metadata.identifier(),
        "title": metadata.title(),
        "abstract": metadata.abstract(),
        "agency": [contact.organization for contact in metadata.contacts()],
        "lineage": "\n".join(metadata.history()),
        "limits": [limit.constraint for limit in metadata.constraints()],
    }


def dragged_in(layer):
    """QGIS's window asks a new layer for its metadata file; its library alone does not."""
    layer.loadDefaultMetadata()
    return describe(layer)


def export(layout, picture):
    settings = QgsLayoutExporter.ImageExportSettings()
    settings.dpi = 110
    layout.refresh()
    if QgsLayoutExporter(layout).exportToImage(picture, settings) != QgsLayoutExporter.Success:
        sys.exit("The layout was not exported.")
    return {
        "labels": {item.id(): item.currentText() for item in layout.items() if isinstance(item, QgsLayoutItemLabel)},
        "shown": [layer.name() for layer in layout.itemById("map").layersToRender()],
        "segment": layout.itemById("scale").unitsPerSegment(),
    }


def inspect(folder, picture, ticked):
    project = QgsProject.instance()
    if not project.read(str(folder / "project.qgs")):
        sys.exit(project.error())
    if ticked:
        project.layerTreeRoot().findGroup(ticked).setItemVisibilityChecked(True)
    return {
        "crs": project.crs().authid(),
        "layers": [describe(node.layer()) for node in project.layerTreeRoot().findLayers()],
        "alone": {
            **{path.stem: dragged_in(QgsRasterLayer(str(path))) for path in folder.glob("rasters/*.tif")},
            **{path.stem: dragged_in(QgsVectorLayer(str(path))) for path in folder.glob("shapefiles/*.shp")},
        },
        **export(project.layoutManager().printLayouts()[0], picture),
    }


def main(folder, picture, ticked=None):
    application = QgsApplication([], False)
    application.initQgis()
    print(json.dumps(inspect(Path(folder), picture, ticked)))
    QgsProject.instance().clear()
    application.exitQgis()


if __name__ == "__main__":
    main(*sys.argv[1:])
