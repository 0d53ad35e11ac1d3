"""Runs the Windows archive under Wine, and compares its results with Linux's.

usage: archive.py WINDOWS_ARCHIVE LINUX_PROGRAM [unittest's arguments]
"""

import shlex
import shutil
import sqlite3
import subprocess
import sys
import tempfile
import threading
import unittest
import zipfile
from contextlib import closing
from pathlib import Path

from app import App
from osgeo import gdal
from results import same_files, same_text
from wine import Archive, windows_path

PATIENCE_S = 600
OWN = "sample-inputs/own-files"
GAUGES = "sample-inputs/stations/smn sample-inputs/stations/maximos-anuales.csv --catalogue sample-inputs/stations/catalogo.csv"
FEW = "--durations 10,60 --return-periods 10,100"


class ArchiveTests(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        scratch = Path(tempfile.mkdtemp())
        cls.addClassCleanup(shutil.rmtree, scratch)
        cls.archive = Archive(WINDOWS_ARCHIVE, scratch)
        cls.addClassCleanup(cls.archive.close)
        cls.windows, cls.linux = scratch / "Año de lluvias", scratch / "linux"
        for folder in (cls.windows, cls.linux):
            shutil.copytree(cls.archive.folder / "sample-inputs", folder / "sample-inputs")

    def run_in(self, folder, command, environment=None, exit_code=0):
        run = subprocess.run(
            command, cwd=folder, env=environment, stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8",
            timeout=PATIENCE_S, check=False)
        self.assertEqual(run.returncode, exit_code, f"{command}\n{run.stdout}{run.stderr}")
        return run.stdout + run.stderr

    def on_windows(self, line, exit_code=0, **variables):
        command = self.archive.program + shlex.split(line)
        return self.run_in(self.windows, command, self.archive.environment | variables, exit_code)

    def agree(self, out, *lines):
        """Runs the lines on both systems, with {out} standing for a new folder, and compares what they leave there."""
        for line in lines:
            line = line.format(out=out) + " --lang es"
            self.on_windows(line)
            self.run_in(self.linux, [LINUX_PROGRAM, *shlex.split(line)])
        same_files(self.windows / out, self.linux / out)

    def test_the_top_folder_holds_only_what_a_person_needs(self):
        self.assertCountEqual(
            [path.name for path in self.archive.folder.iterdir()],
            ["Abrir IdfRaster.cmd", "CHANGELOG.md", "LEEME.txt", "README.md", "docs", "idfraster.exe", "program", "sample-inputs"])

    def test_doctor_finds_the_bundled_data_whatever_another_program_left(self):
        other = self.windows / "otro SIG"
        other.mkdir()
        with closing(sqlite3.connect(other / "proj.db")) as database:
            database.execute("CREATE TABLE metadata (key, value)")
        (other / "gdalvrt.xsd").touch()
        left = dict.fromkeys(["PROJ_LIB", "PROJ_DATA", "GDAL_DATA", "GDAL_DRIVER_PATH"], windows_path(other))
        native = windows_path(self.archive.folder / "program/runtimes/win-x64/native")
        for variables in ({}, left):
            report = self.on_windows("doctor --lang en", **variables)
            for expected in ("gdal.dll", "gdal-data", "proj-data"):
                self.assertIn(f"{native}\\{expected}", report)
            self.assertIn("resolves: Mexico ITRF2008 / LCC", report)

    def test_a_library_that_will_not_load_has_the_loaders_reason(self):
        (self.windows / "gdal.dll").write_text("Not a library.")
        report = self.on_windows("doctor --lang en", 1, IDFRASTER_GDAL=windows_path(self.windows / "gdal.dll"))
        self.assertRegex(report, r"the system says: .*0x8007")

    def test_a_result_that_is_open_is_named_before_the_work_and_kept(self):
        holder = self.windows.parent / "hold.exe"
        self.run_in(self.windows, ["x86_64-w64-mingw32-gcc-posix", Path(__file__).absolute().with_name("hold.c"), "-o", holder])
        line = f"maps --p24 10={OWN}/lluvia_T10.asc --p24 100={OWN}/lluvia_T100.asc {FEW} --out abierto --overwrite --lang en"
        self.on_windows(f"{line} --r 0.3")
        before = {path: path.read_bytes() for path in (self.windows / "abierto").iterdir()}
        with subprocess.Popen(
            ["wine", holder, "abierto/depth_60min_T100.tif"], cwd=self.windows, env=self.archive.environment,
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8",
        ) as holding:
            self.assertEqual(holding.stdout.readline().strip(), "held")
            report = self.on_windows(f"{line} --r 0.5", 2)
        self.assertIn("depth_60min_T100.tif", report)
        self.assertNotIn("Reading inputs", report)
        self.assertEqual({path: path.read_bytes() for path in (self.windows / "abierto").iterdir()}, before)

    def test_point_from_numbers(self):
        self.agree("números", "point --r 0.46 --p24 10=95 --p24 100=140 --out {out}/tabla.csv --plot {out}/curvas.png")

    def test_point_in_mexico(self):
        self.agree("sitios", f"point mexico --sites {OWN}/sitios.csv --out {{out}}/sitios.xlsx")

    def test_maps_atlas_and_zones(self):
        self.agree(
            "región",
            f"maps mexico --where name=Jalisco --crs EPSG:6372 --cell-size 2km {FEW} --classified --out {{out}}/mapas",
            "atlas {out}/mapas --edition short --out {out}/atlas",
            "contours {out}/mapas/depth_60min_T100.tif --out {out}/isoyetas.shp",
            "grid 100={out}/isoyetas.shp --cell-size 5km --out {out}/de-isoyetas",
            f"zones {{out}}/mapas --polygons {OWN}/cuenca.geojson --id clave --out {{out}}/cuencas.csv")

    def test_fit_and_grid(self):
        self.agree(
            "estaciones",
            f"fit {GAUGES} --daily-factor 1.13 --out {{out}}/ajuste.csv",
            "grid {out}/ajuste.csv --mask mexico --where name=Jalisco --cell-size 0.05deg --out {out}/mallas")

    def test_study(self):
        # Compact layers round to 0.01 %, where a last bit can tip a cell to the next step. Exact ones show the values themselves.
        area = "--mask mexico --where name=Jalisco --cell-size 0.05deg"
        self.agree("estudio", f"study {GAUGES} {area} {FEW} --exact --out {{out}}")

    def test_each_format_of_polygons(self):
        inputs = self.windows.parent / "polígonos"
        inputs.mkdir()
        for name, driver in {"z.shp": "ESRI Shapefile", "z.gpkg": "GPKG", "z.gdb": "OpenFileGDB", "z.kml": "LIBKML"}.items():
            gdal.VectorTranslate(str(inputs / name), str(self.linux / OWN / "zonas.geojson"), format=driver)
        for name, members in {"z.zip": ["z.shp", "z.shx", "z.dbf", "z.prj"], "z.kmz": ["z.kml"]}.items():
            with zipfile.ZipFile(inputs / name, "w", zipfile.ZIP_DEFLATED) as packed:
                for member in members:
                    packed.write(inputs / member, member)
        for ending in ("shp", "zip", "gpkg", "gdb", "kml", "kmz"):
            with self.subTest(ending):
                self.agree(
                    ending,
                    f"maps --r ../polígonos/z.{ending} --p24 10={OWN}/lluvia_T10.asc --p24 100={OWN}/lluvia_T100.asc {FEW} "
                    "--out {out}")

    def test_each_format_of_grids(self):
        inputs = self.windows.parent / "mallas del año"
        inputs.mkdir()
        formats = {"tif": ["COMPRESS=LZW"], "nc": ["FORMAT=NC"], "nc4": ["FORMAT=NC4", "COMPRESS=DEFLATE"], "img": [], "bil": []}
        for ending, options in formats.items():
            with self.subTest(ending):
                for years in (10, 100):
                    gdal.Translate(
                        str(inputs / f"T{years}.{ending}"), str(self.linux / OWN / f"lluvia_T{years}.asc"),
                        format="netCDF" if ending.startswith("nc") else None, creationOptions=options)
                self.agree(
                    ending,
                    f"maps --r 0.46 --p24 '10=../{inputs.name}/T10.{ending}' --p24 '100=../{inputs.name}/T100.{ending}' {FEW} "
                    "--out {out}")

    def start_app(self, folder, command, environment=None):
        process = subprocess.Popen(
            [*command, "--no-browser", "--folder", "trabajo", "--lang", "es"], cwd=folder, env=environment,
            stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, encoding="utf-8", errors="replace")
        stop = self.archive.restart if environment else process.terminate
        self.addCleanup(process.communicate)
        self.addCleanup(stop)
        watchdog = threading.Timer(PATIENCE_S, stop)
        watchdog.start()
        self.addCleanup(watchdog.cancel)
        return App(process.stdout)

    def test_the_shortcut_starts_the_app_which_answers_and_makes_a_study(self):
        shortcut = windows_path(self.archive.folder / "Abrir IdfRaster.cmd")
        apps = [
            self.start_app(self.windows, ["wine", "cmd", "/c", "call", shortcut], self.archive.environment),
            self.start_app(self.linux, [LINUX_PROGRAM, "app"]),
        ]
        same_text(*(app.get("ask/place", source=":mexico", at="19.43,-99.13") for app in apps))
        for app in apps:
            self.assertIn("IdfRaster", app.page)
            study, status = app.run_sample_study()
            self.assertEqual(status["state"], "done", status)
        same_files(self.windows / "trabajo" / study, self.linux / "trabajo" / study)


if __name__ == "__main__":
    WINDOWS_ARCHIVE, LINUX_PROGRAM = (Path(argument).absolute() for argument in sys.argv[1:3])
    unittest.main(argv=[sys.argv[0], *sys.argv[3:]], verbosity=2)
