"""Prints, as JSON, what OWSLib reads from each ISO 19139 file in a folder.

usage: read_metadata.py FOLDER
"""

import json
import sys
from pathlib import Path

from lxml import etree
from owslib.iso import MD_Metadata


def read(path):
    record = MD_Metadata(etree.parse(str(path)))
    # Releases before 0.28 give one identification, and later ones a list.
    about = record.identification[0] if isinstance(record.identification, list) else record.identification
    box = about.bbox
    return {
        "identifier": record.identifier,
        "language": record.language,
        "title": about.title,
        "abstract": about.abstract,
        "purpose": about.purpose,
        "agency": [party.organization for party in record.contact],
        "dates": [record.datestamp, *(date.date for date in about.date)],
        "box": [float(edge) for edge in (box.minx, box.miny, box.maxx, box.maxy)],
        "crs": f"{record.referencesystem.codeSpace}:{record.referencesystem.code}",
        "resolution": [f"{size} {unit}" for size, unit in zip(about.distance, about.uom)],
        "particulars": about.supplementalinformation,
        "lineage": record.dataquality.lineage,
        "limits": about.uselimitation,
        "files": [resource.url for resource in record.distribution.online],
    }


if __name__ == "__main__":
    print(json.dumps({path.stem: read(path) for path in Path(sys.argv[1]).glob("*.xml")}))
