using IdfRaster.Gis;
using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Gis.MapSets;
using IdfRaster.Methods;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Documents;

namespace IdfRaster.Studies.Jobs.Report;

/// <summary>Finds the study that a report's rain comes from, made or being made, and reads what bears on its place.</summary>
internal static class StudyReader
{
    /// <summary>Null unless the rain is a study's.</summary>
    public static StudyEvidence? Read(ReportRequest request, PointResult points, ReturnPeriod design, JobContext context)
    {
        if (MapsOf(request) is not { } maps)
        {
            return null;
        }

        var cell = points is { Basin: null, Layout: not null } ? CellOf(maps, points, design, context.Cancellation) : null;
        var evidence = new StudyEvidence(Globe.CellSize(maps.Grid, maps.Crs), cell, [], null)
        {
            HasOtherSettings = request.StudyFolder is null && ChangesRain(request.Inputs),
        };
        try
        {
            return GaugeTables.AreBeside(maps) ? WithGauges(evidence, maps, points, request.Language, context) : evidence;
        }
        catch (InputException error)
        {
            context.Warnings.Add("gauge-records-unread", ReportJobMessages.RecordsUnread(error.Text));
            return evidence;
        }
    }

    private static MapFolder? MapsOf(ReportRequest request)
    {
        if (request.StudyFolder is { } staged)
        {
            return new MapFolder(Path.Combine(staged, StudyFiles.Maps));
        }

        var inputs = request.Inputs;
        return MappedRain.IsNamedBy(inputs) ? new MapFolder(inputs.Region!) : FinishedStudy.MapsOf(inputs);
    }

    private static bool ChangesRain(RainfallInputs inputs) =>
        inputs.Choices.Has(RainSettings.All.Except([Setting.Region, Setting.AssumeCrs, Setting.Gauges, Setting.Extrapolate]));

    /// <summary>For the mapped return period that is nearest to the design's. Null where the maps have nothing.</summary>
    private static MappedDepths? CellOf(MapFolder maps, PointResult points, ReturnPeriod design, CancellationToken cancellation)
    {
        var mapped = new MappedAxes(maps, StudyFiles.Maps).All;
        Duration[] durations = [.. mapped.Durations.Intersect(points.Axes.Durations)];
        ReturnPeriod[] periods = [.. mapped.Periods.Intersect(points.Axes.Periods)];
        if (durations.Length == 0 || periods.Length == 0)
        {
            return null;
        }

        try
        {
            var axes = new IdfAxes(durations, [periods.MinBy(period => Math.Abs(Math.Log(period.Years / design.Years)))]);
            return new MapCells(maps).Read([points.First.Site], axes, withBounds: false, cancellation).Single()?.Depths;
        }
        catch (InputException)
        {
            // A layer was edited or removed, and the report rests on none.
            return null;
        }
    }

    private static StudyEvidence WithGauges(
        StudyEvidence evidence, MapFolder maps, PointResult points, Language language, JobContext context)
    {
        string study = Path.GetDirectoryName(Path.TrimEndingDirectorySeparator(maps.Path))!;
        var stored = new StoredGauges(
            Path.Combine(study, StudyFiles.Stations), Path.Combine(study, StudyFiles.Maxima), language, context.Cancellation);
        var gauges =
            from near in points.First.NearestGauges
            let record = stored.Find(near.Gauge.Key)
            where record is not null
            select (near, record);
        return evidence with { Gauges = [.. gauges], LeftOut = GaugeTables.LeftOutByUser(maps, points.Gauges) };
    }
}
