using IdfRaster.Calibration;
using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Areas;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Gis.Sites;
using IdfRaster.Gis.Storage;
using IdfRaster.Gis.Tables;
using IdfRaster.Methods;

namespace IdfRaster.Gis.Jobs.Points;

/// <summary>Works out the depths of each duration and return period at sites, or over a basin.</summary>
internal static class PointJob
{
    public static PointResult Run(PointRequest request, JobContext context)
    {
        AskedPlaces.Check(request);
        var projection = AssumedProjection.Of(request.Inputs.AssumeCrs);
        var settings = new TableSettings { Columns = request.Get(Setting.Columns), Projection = projection };
        var tables = new TableOpener(settings, context);
        var sites = ReadSites(request, tables);
        tables.CheckChoices();
        using var source = RainSource.Open(
            request.Inputs, context, () => AskedPlaces.GroundOf(request, sites), request.Get(Setting.Bounds));
        if (request.Get(Setting.RRange) && source is MappedRain maps)
        {
            maps.Refuse([Setting.RRange]);
        }

        var places = AskedPlaces.Open(request, sites, source.Layers, context);
        var files = source.Files.Concat(places.Files).Append(request.SitesFile).OfType<string>();
        var axes = AxesOf(request, source);
        context.Opened([.. files]);

        int mostInWorkbook = ResultWorkbook.MostRows / axes.Pairs.Count;
        if (request.ForWorkbook && sites.Count > mostInWorkbook)
        {
            throw new InputException(PointJobMessages.TooManyForExcel(sites.Count, axes.Pairs.Count, mostInWorkbook));
        }

        if (request.Get(Setting.Equation) && PeriodEquation.Obstacle(axes) is { } obstacle)
        {
            throw new InputException(Message.Join(obstacle, PointJobMessages.AskForMore));
        }

        var (found, results) = places.Tabulate(source, axes, context.Cancellation);
        if (request.Get(Setting.RRange))
        {
            var withData = places with { Sites = found.Sites };
            var lower = TabulateAt(ZoneBound.Lower, request, withData, axes, context);
            var upper = TabulateAt(ZoneBound.Upper, request, withData, axes, context);
            results = results.Zip(lower.Zip(upper), (result, range) => result with { Range = range });
        }

        if (request.Get(Setting.Equation))
        {
            results = results.Select(result => result.WithEquations(axes));
        }

        var answer = Answer(source, found, results, axes, context.Cancellation);
        context.Notice(answer.Provenance.Notice);
        return answer with
        {
            Basin = places.Basin,
            Reduction = places.Reduction,
            UserStatesErrorOfR = request.Inputs.Errors.R is not null,
        };
    }

    /// <summary>A source's results, with their nearest gauges and all that their working cites.</summary>
    public static PointResult Answer(
        RainSource source, SitesWithData found, IEnumerable<SiteResult> results, IdfAxes axes, CancellationToken cancellation)
    {
        var sites = results.Select(result =>
        {
            cancellation.ThrowIfCancellationRequested();
            return result with { NearestGauges = source.GaugesNear(result.Site.Position) };
        });
        var calculated = source as CalculatedRain;
        return new PointResult(sites, axes, source.Method, source.ProvenanceOf(axes), source.Warnings.All)
        {
            Found = found,
            Minutes = source.Minutes,
            Gauges = source.Support?.Gauges ?? [],
            Layout = calculated?.Rainfall.Model.Layout,
            Errors = calculated?.Errors?.Layout,
            Units = calculated?.Rainfall.Settings.Units,
        };
    }

    /// <summary>The settings' table, with any row and column that the request adds. Only the whole is warned of.</summary>
    private static IdfAxes AxesOf(PointRequest request, RainSource source)
    {
        var forget = source.Warnings.Checkpoint();
        var axes = source.Axes();
        forget();
        return source.Axes(
            axes.Durations.Concat(request.MoreDurations), axes.Periods.Concat(request.MorePeriods), source.Warnings);
    }

    private static IReadOnlyList<Site> ReadSites(PointRequest request, TableOpener tables)
    {
        if (request.SitesFile is null)
        {
            return [request.At ?? Site.Anywhere];
        }

        if (request.At is not null)
        {
            throw new InputException(PointJobMessages.PlaceOrSites);
        }

        if (request.Choices.Has(Setting.Basin))
        {
            throw new InputException(BasinMessages.PlaceOrBasin(Setting.Sites));
        }

        return Site.ReadAll(request.SitesFile, tables);
    }

    /// <summary>Opens the inputs again with one end of R's range, and passes on the warnings that only this end raises.</summary>
    private static IEnumerable<SiteResult> TabulateAt(
        ZoneBound bound, PointRequest request, AskedPlaces places, IdfAxes axes, JobContext context)
    {
        var warnings = context.Warnings;
        using var source = OpenAt(bound, request, places.Sites, warnings.Voice);
        var (found, results) = places.Tabulate(source, axes, context.Cancellation);
        if (found.Gap is { } gap)
        {
            throw new InputException(gap);
        }

        var fresh = source.Warnings.All.Except(warnings.All)
            .Where(warning => warning.Code is not (BorderWarnings.Code or BorderWarnings.UnlistedCode));
        foreach (var warning in fresh)
        {
            var text = bound == ZoneBound.Lower
                ? PointJobMessages.WithLowerR(warning.Text)
                : PointJobMessages.WithUpperR(warning.Text);
            warnings.Add(warning.Code, text, warning.Count);
        }

        return results;
    }

    private static CalculatedRain OpenAt(ZoneBound bound, PointRequest request, IReadOnlyList<Site> sites, Voice voice)
    {
        try
        {
            var apart = JobContext.Quiet() with { Warnings = new WarningLog(voice) };
            return new CalculatedRain(request.Inputs with { RBound = bound }, apart, () => AskedPlaces.GroundOf(request, sites));
        }
        catch (InputException error) when (error.Text.Code == nameof(ZoneMessages.NoRanges))
        {
            throw new InputException(PointJobMessages.RangeNeedsRanges, error);
        }
    }
}
