"""The Windows archive, unpacked under a path with spaces and accents, and run by Wine."""

import os
import subprocess
import zipfile
from pathlib import Path

# Any of these would help the archive to find what it must find alone.
GIS_VARIABLES = ("GDAL_", "PROJ_", "IDFRASTER_", "DOTNET_", "CONDA_")


def windows_path(path: Path) -> str:
    return "Z:" + str(path).replace("/", "\\")


class Archive:
    def __init__(self, archive: Path, scratch: Path):
        place = scratch / "Mis programas de hidrología"
        with zipfile.ZipFile(archive) as files:
            files.extractall(place)
        (self.folder,) = place.iterdir()
        self.program = ["wine", str(self.folder / "idfraster.exe")]
        self.environment = {name: value for name, value in os.environ.items() if not name.startswith(GIS_VARIABLES)} | {
            "LC_ALL": "C.UTF-8",
            "WINEPREFIX": str(scratch / "wine"),
            "WINEDEBUG": "-all",
            # Wine would offer to download its own .NET Framework and browser.
            "WINEDLLOVERRIDES": "mscoree=;mshtml=",
            # Wine 8 cannot map the runtime's code twice. Windows needs no such setting.
            "DOTNET_EnableWriteXorExecute": "0",
        }
        (scratch / "wine").mkdir()
        self._start()
        del self.environment["WINEDLLOVERRIDES"]

    def close(self):
        """Ends the programs of this Wine prefix, and no others."""
        self._quietly("wineserver", "--kill")
        self._quietly("wineserver", "--wait")

    def restart(self):
        self.close()
        self._start()

    def _start(self):
        """Wine's services outlive the program that starts them, and would hold that program's pipes open."""
        self._quietly("wineserver", "--persistent")
        self._quietly("wine", "wineboot")

    def _quietly(self, *command: str):
        subprocess.run(command, env=self.environment, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
