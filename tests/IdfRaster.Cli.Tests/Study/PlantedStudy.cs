using IdfRaster.Cli.Tests.Answers;

namespace IdfRaster.Cli.Tests.Study;

/// <summary>
/// A study of a square degree in Nuevo León, made once, from invented gauges with planted faults. The file begins with gauges
/// in Baja California, which have more faults than the area's own.
/// </summary>
public sealed class PlantedStudy : IDisposable
{
    public const string Name = "Nuevo León";

    /// <summary>Markup in a gauge's name must stay text.</summary>
    public const string WetGauge = "19003 <b>El Pajonal</b>";

    public const string Small = "--durations 60,1440 --return-periods 10,100 --cell-size 0.1deg";

    private readonly TempFolder folder = new();

    public PlantedStudy()
    {
        var far = Enumerable.Range(1, 14).SelectMany(n => Rows(2000 + n, 31 + (n * 0.1), -116, (1980, 0), (1985, 400)));
        var sound = Enumerable.Range(4, 5).SelectMany(n => Rows(19000 + n, 24.8 + (n * 0.1), -100.1));
        string[] rows =
        [
            "station,name,lat,lon,year,max_daily_mm", .. far, .. sound,
            .. Rows(19002, 25.5, -99.8, (1990, 0)),
            .. Rows(19003, 25.2, -99.7, (1988, 326)),
            .. Rows(19010, 25.3, -99.9).Take(5),
            .. Rows(19011, null, null),

            // A degree of latitude is 111 km, so these are 44 and 56 km south of the area.
            .. Rows(19020, 24.6, -100, (1991, 410)),
            .. Rows(19021, 24.5, -100, (1992, 420)),
        ];
        Gauges = folder.Write("estaciones.csv", string.Join('\n', rows));
        Area = folder.GeoJson("area.geojson", ("\"name\":\"Cuenca\"", GdalPrograms.Box(-100.5, 25, -99.5, 26)));
        Run = Answer.Ask($"study {Small} --mask", Area, Gauges, "--out", Folder).Succeeds();
    }

    public string Gauges { get; }

    public string Area { get; }

    /// <summary>A working folder for the app.</summary>
    public string Work => folder["work"];

    public string Folder => Path.Combine(Work, Name);

    public ProgramRun Run { get; }

    public string this[string name] => Path.Combine([Folder, .. name.Split('/')]);

    public void Dispose() => folder.Dispose();

    /// <summary>Maxima from 50 to 81 mm, spread too evenly to have an outlier, but for those that are planted.</summary>
    private static IEnumerable<string> Rows(
        int key, double? latitude, double? longitude, params (int Year, double Depth)[] planted)
    {
        string name = key == 19003 ? "<b>El Pajonal</b>" : $"Estación {key}";
        return
            from year in Enumerable.Range(1975, 31)
            let usual = 50 + (((7 * year) + key) % 31) + (key % 97 / 100.0)
            let depth = planted.Where(one => one.Year == year).Select(one => one.Depth).DefaultIfEmpty(usual).First()
            select FormattableString.Invariant($"{key},{name},{latitude:0.#},{longitude:0.#},{year},{depth:0.##}");
    }
}
