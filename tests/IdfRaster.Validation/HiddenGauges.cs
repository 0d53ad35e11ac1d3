using System.Globalization;
using IdfRaster.Gis;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Jobs.Fitting;
using IdfRaster.Gis.Jobs.Gridding;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Gis.Storage;
using IdfRaster.Grids;
using IdfRaster.Testing;

namespace IdfRaster.Validation;

/// <summary>A published depth in mm, with the bounds that it was given.</summary>
internal sealed record CheckedDepth(
    string Gauge, Duration Duration, ReturnPeriod Period, double Published, double Low, double High)
{
    /// <summary>Whether the gauge is in Canada's western mountains, beyond 115° W.</summary>
    public bool IsInTheWest { get; init; }

    public bool IsHeld => Published >= Low && Published <= High;
}

/// <summary>Hides a quarter of Canada's gauges from <c>fit</c> and <c>grid</c>, and asks <c>point</c> for their depths.</summary>
internal sealed class HiddenGauges : IDisposable
{
    private const int Quarters = 4;

    private readonly TempFolder folder = new();
    private readonly string[][] hidden;

    /// <param name="quarter">From 0 to 3: every fourth gauge of the agency's list is hidden, starting with this one.</param>
    private HiddenGauges(int quarter)
    {
        // station, name, province, lat, lon, and five more. A name may hold commas.
        string[][] gauges = [.. Rows("stations.csv").Select(cells => new[] { cells[0], cells[^7], cells[^6] })];
        hidden = [.. gauges.Where((_, index) => index % Quarters == quarter)];
        var shown = gauges.Except(hidden).ToDictionary(gauge => gauge[0], gauge => string.Join(',', gauge));
        var maxima = Rows("annual_maxima_mm.csv").Where(cells => shown.ContainsKey(cells[0]))
            .Select(cells => $"{shown[cells[0]]},{cells[1]},{cells[6]},{cells[10]}");
        File.WriteAllLines(folder["maxima.csv"], maxima.Prepend("station,lat,lon,year,max_1h_mm,max_daily_mm"));
        File.WriteAllLines(folder["sites.csv"], hidden.Select(gauge => string.Join(',', gauge)).Prepend("site,lat,lon"));

        var fits = FitJob.Run(new FitRequest(Choices.None.With(Setting.Files, folder["maxima.csv"])), JobContext.Quiet());
        using (var stream = StagedFile.Create(folder["stations.csv"]))
        {
            FitTables.Stations(fits.Fits, fits.Settings).WriteCsv(stream);
        }

        // So far that the most remote gauge is answered too.
        var request = new GridRequest(Choices.None
            .With(Setting.Files, folder["stations.csv"]).With(Setting.Out, folder["grids"]).With(Setting.MaxDistance, "2000km")
            .With(Setting.CellSize, "0.2deg").With(Setting.Bbox, "-142,41,-52,84"));
        GridJob.Run(request, JobContext.Quiet());
    }

    /// <summary>Every depth that the agency publishes, with the bounds that the defaults give when its gauge is hidden.</summary>
    public static List<CheckedDepth> AllInTurn()
    {
        var depths = new List<CheckedDepth>();
        for (int quarter = 0; quarter < Quarters; quarter++)
        {
            using var trial = new HiddenGauges(quarter);
            depths.AddRange(trial.Bounded());
        }

        return depths;
    }

    private List<CheckedDepth> Bounded()
    {
        var inputs = new RainfallInputs { Region = folder["grids"] };
        var request = new PointRequest(inputs.Choices.With(Setting.Sites, folder["sites.csv"]).Set(Setting.Bounds, true));
        var result = PointJob.Run(request, JobContext.Quiet());
        var sites = result.Sites.ToDictionary(site => site.Site.Name!);
        var pairs = result.Axes.Pairs.ToList();
        return
        [
            .. from cells in Rows("published_depths.csv")
               let gauge = cells[1].Trim('"').Split(' ')[0]
               where sites.ContainsKey(gauge)
               let duration = Duration.FromMinutes(Number(cells[^3]))
               let period = ReturnPeriod.FromYears(Number(cells[^2]))
               let pair = pairs.IndexOf((duration, period))
               let bounds = sites[gauge].Bounds!
               select new CheckedDepth(gauge, duration, period, Number(cells[^1]), bounds.Low[pair], bounds.High[pair])
               {
                   IsInTheWest = sites[gauge].Site.Position!.Value.Longitude < -115,
               },
        ];
    }

    public void Dispose() => folder.Dispose();

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static IEnumerable<string[]> Rows(string file) =>
        File.ReadLines(Repository.Outside("eccc/" + file)).Skip(1).Select(line => line.Split(','));
}
