using IdfRaster.Gis;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Storage;
using static IdfRaster.Testing.GdalPrograms;

namespace IdfRaster.Cli.Tests.Wordings;

/// <summary>Files, tables, layers and results that cannot be used, and the doctor command.</summary>
public sealed class FilesSpanishTests : IDisposable
{
    private static readonly string[] Point = ["point", "--p24", "10=100", "--durations", "60", "--return-periods", "10"];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Doctor_reports() => Assert.Contains("se reconoce: Mexico ITRF2008", Spanish.Run(0, "doctor").Output);

    [Theory]
    [InlineData("IDFRASTER_GDAL", "Regiones", "No se pudo cargar GDAL")]
    [InlineData("PROJ_DATA", "Datos de PROJ", "No se reconoce EPSG:6372")]
    public void Doctor_shows_what_it_found_before_a_fault(string variable, string found, string fault)
    {
        var start = Tool.Process("doctor");
        start.Environment["LC_ALL"] = Spanish.Locale;
        start.Environment[variable] = folder.Path;
        var run = ProgramRun.Of(start);

        Assert.Equal(1, run.ExitCode);
        Assert.Contains(found, run.Output);
        Assert.Contains(fault, run.Error);
        Spanish.HasNoEnglish(run.Output + run.Error);
    }

    [Theory]
    [InlineData("", "El archivo está vacío")]
    [InlineData("a,b\n1,2", "encabezados con las columnas lat, lon")]
    [InlineData("lat,lon", "ninguna fila")]
    [InlineData("lat,LAT,lon\n1,2,3", "más de una columna")]
    [InlineData("lat,lon\n19,5,-99,1", "renglón 2: hay 4 valores para 2 encabezados")]
    [InlineData("lat,lon\nx,-99", "renglón 2, columna 'lat': 'x' no es una latitud")]
    [InlineData("lat,lon\n\"19,-99\n20,-99\n", "comillas")]
    [InlineData("PK\u0003\u0004roto", "como libro de Excel")]
    [InlineData("lat,lon\n\0x", "no es un archivo de texto")]
    public void A_bad_table_is_refused(string text, string phrase) =>
        Refuse(phrase, "--r", "0.4", "--sites", folder.Write("sitios.csv", text));

    [Fact]
    public void A_workbook_has_rows_and_sheets()
    {
        var table = new ResultTable("lat", "lon");
        table.Add("x", -99.0);
        table.Save(new OutputFile(folder["sitios.xlsx"], overwrite: false, []), Voice.Library);

        Refuse("fila 2, columna 'lat'", "--r", "0.4", "--sites", folder["sitios.xlsx"]);
        Refuse("no tiene la hoja 'otra'", "--r", "0.4", "--sites", folder["sitios.xlsx"] + "#otra");
    }

    [Fact]
    public void A_bad_path_is_refused()
    {
        string sites = folder.Write("sitios.csv", "lat,lon\n19,-99");
        string[] good = ["--r", "0.4", "--sites", sites];

        Refuse("¿Quiso decir 'sitios.csv'?", "--r", "0.4", "--sites", folder["sitio.csv"]);
        Refuse("es una carpeta", "--r", "0.4", "--sites", folder.Path);
        Refuse("uno de los archivos de entrada", [.. good, "--out", sites]);
        Refuse("Agregue --overwrite", [.. good, "--out", folder.Write("a.csv", "")]);
        Refuse("Elija una carpeta", [.. good, "--out", folder["a.csv/b.csv"]]);
    }

    [Fact]
    public void A_bad_layer_is_refused()
    {
        string lines = folder.GeoJson("l.geojson", ("\"r\":0.4", """{"type":"LineString","coordinates":[[0,0],[1,1]]}"""));
        string zones = folder.GeoJson("z.geojson", ("\"r\":0.4", Box(-100, 19, -99, 20)));
        string grid = folder.AsciiGrid("r.asc", -100, 19, 1, [0.4]);
        string[] at = ["--at", "19.5,-99.5"];

        Refuse("contiene líneas", [.. at, "--r", lines]);
        Refuse("No se reconoce su formato", [.. at, "--r", folder.Write("r.tif", "nada")]);
        Refuse("no tiene una capa o banda 'otra'", [.. at, "--r", zones + "#otra"]);
        Refuse("no tiene el campo 'rr'", [.. at, "--r", zones, "--r-field", "rr"]);
        Refuse("--assume-crs EPSG:4326 para grados", [.. at, "--r", grid]);
        Refuse("parecen grados", [.. at, "--r", grid, "--assume-crs", "6372"]);
        Refuse("GDAL informa", [.. at, "--r", grid, "--assume-crs", "EPSG:1"]);
        Refuse("no es un VRT bien formado", [.. at, "--r", folder.Write("r.vrt", "<VRTDataset")]);
    }

    [Theory]
    [InlineData(1, "1 polígono no válido, que se reparó", "1 elemento sin polígonos, que se omitió")]
    [InlineData(2, "2 polígonos no válidos, que se repararon", "2 elementos sin polígonos, que se omitieron")]
    public void Warnings_agree_with_their_counts(int count, string repaired, string leftOut)
    {
        const string BowTie = """{"type":"Polygon","coordinates":[[[0,0],[1,1],[1,0],[0,1],[0,0]]]}""";
        string path = folder.GeoJson(
            "z.geojson",
            [.. Enumerable.Repeat(("\"r\":0.4", BowTie), count), .. Enumerable.Repeat(("\"r\":0.4", "null"), count)]);
        var warnings = new WarningLog();
        using var layer = new LayerOpener(null, warnings).OpenFeatures(path, Setting.R);

        string text = string.Join('\n', warnings.All.Select(warning => warning.Text.Spanish));
        Assert.Contains(repaired, text);
        Assert.Contains("el elemento 1 tiene un borde que se cruza a sí mismo cerca de 0.5 0.5", text);
        Assert.Contains(leftOut, text);
        Spanish.HasNoEnglish(text);
    }

    private static void Refuse(string phrase, params string[] arguments) =>
        Assert.Contains(phrase, Spanish.Run(2, [.. Point, .. arguments]).Error);
}
