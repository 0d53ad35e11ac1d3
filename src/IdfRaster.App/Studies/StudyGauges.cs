using IdfRaster.App.Messages;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Studies.Gauges;
using IdfRaster.Text;

namespace IdfRaster.App.Studies;

/// <summary>The gauges that a study fitted, read from its tables. A plot is drawn when it is asked for.</summary>
internal sealed class StudyGauges
{
    private readonly Lock reading = new();

    /// <summary>People page through one study's gauges, and a nation's tables take seconds to read.</summary>
    private Tables? last;

    /// <summary>By their keys. A study of a station table, of isohyets or of grids has none.</summary>
    public static List<object> In(string folder)
    {
        if (!File.Exists(Path.Combine(folder, StudyFiles.Maxima)))
        {
            return [];
        }

        var gauges = GaugeList.Read(Path.Combine(folder, StudyFiles.Stations), JobContext.Quiet());
        var bears = Vicinity.Of(StudyReview.AreaOf(folder)).BearsAmong(gauges.Select(gauge => gauge.Position));
        return
        [
            .. gauges.OrderBy(gauge => gauge.Key).Select(gauge => new { gauge.Key, gauge.Label, IsNear = bears(gauge.Position) }),
        ];
    }

    /// <summary>From the wettest down.</summary>
    public IEnumerable<object> YearsOf(string folder, string key, Language language) =>
        from maximum in Find(folder, key, language).Maxima
        where maximum.Year is not null
        orderby maximum.Depth descending
        select new { maximum.Year, Depth = NumberText.Format(maximum.Depth, 1) };

    /// <summary>As a PNG.</summary>
    public byte[] PlotOf(string folder, string key, Language language) =>
        GumbelPaper.ForScreen(key, Find(folder, key, language), language);

    private StoredGauge Find(string folder, string key, Language language)
    {
        string stations = Path.Combine(folder, StudyFiles.Stations);
        var edition = (stations, File.GetLastWriteTimeUtc(stations), language);
        lock (reading)
        {
            if (last is null || last.Edition != edition)
            {
                string maxima = Path.Combine(folder, StudyFiles.Maxima);
                last = new Tables(edition, new StoredGauges(stations, maxima, language, CancellationToken.None));
            }

            return last.Gauges.Find(key) ?? throw new InputException(StudioMessages.NoSuchGauge(key));
        }
    }

    private sealed record Tables((string Path, DateTime Written, Language Language) Edition, StoredGauges Gauges);
}
