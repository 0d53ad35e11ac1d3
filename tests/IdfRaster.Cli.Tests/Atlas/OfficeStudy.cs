using System.Globalization;

namespace IdfRaster.Cli.Tests.Atlas;

/// <summary>
/// A study in Nuevo León with gauges all over it, made once. Five are in its area, of which one is left out, one is 20 km to
/// the east, and one is 200 km away.
/// </summary>
public sealed class OfficeStudy : IDisposable
{
    private static readonly (string Key, double North, double East)[] Gauges =
    [
        ("A", 25.4, -100.5), ("B", 25.8, -100.5), ("C", 25.4, -100.1), ("D", 25.8, -100.1), ("E", 25.6, -100.3),
        ("Near", 25.6, -99.8), ("Far", 25.6, -98),
    ];

    private readonly TempFolder folder = new();

    public OfficeStudy()
    {
        var random = new Random(7);
        var rows =
            from gauge in Gauges
            from year in Enumerable.Range(1981, 30)
            let depth = 70 - (25 * Math.Log(-Math.Log(random.NextDouble())))
            select string.Create(CultureInfo.InvariantCulture, $"{gauge.Key},{gauge.North},{gauge.East},{year},{depth:F1}\n");
        string records = folder.Write("maxima.csv", "station,lat,lon,year,max_daily_mm\n" + string.Concat(rows));
        string area = folder.GeoJson("area.geojson", ("\"name\":\"Valle\"", GdalPrograms.Box(-100.6, 25.3, -100, 25.9)));
        Tool.Run(
            "study", records, "--mask", area, "--leave-out", "E", "--leave-out", "A:1990", "--leave-out", "A:1995",
            "--durations", "30,1440", "--return-periods", "10,500", "--cell-size", "0.02deg", "--background", "mexico",
            "--lang", "en", "--out", Folder).Succeeds();
    }

    public string Folder => folder["study"];

    public void Dispose() => folder.Dispose();
}
