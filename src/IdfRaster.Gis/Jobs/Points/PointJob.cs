using IdfRaster.Calibration;
using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Gis.Sites;
using IdfRaster.Gis.Storage;
using IdfRaster.Gis.Tables;
using IdfRaster.Methods;

namespace IdfRaster.Gis.Jobs.Points;

/// <summary>Works out the depths of each duration and return period at sites.</summary>
internal static class PointJob
{
    /// <summary>The rows of a table with more sites than this are worth a collection of their own.</summary>
    private const int ManySites = 100_000;

    public static PointResult Run(PointRequest request, JobContext context)
    {
        var settings =
            new TableSettings { Columns = request.Columns, Projection = AssumedProjection.Of(request.Inputs.AssumeCrs) };
        var tables = new TableOpener(settings, context);
        var sites = ReadSites(request, tables);
        tables.CheckChoices();
        using var source = RainSource.Open(request.Inputs, context, () => Ground.At(sites), request.Bounds);
        if (request.RRange && source is MappedRain maps)
        {
            maps.Refuse([Setting.RRange]);
        }

        var files = source.Files.Append(request.SitesFile).OfType<string>();
        context.Opened(new OpenedInputs([.. files], source.Provenance.Notice));

        var axes = source.Axes();
        int mostInWorkbook = ResultWorkbook.MostRows / axes.Pairs.Count;
        if (request.ForWorkbook && sites.Count > mostInWorkbook)
        {
            throw new InputException(PointJobMessages.TooManyForExcel(sites.Count, axes.Pairs.Count, mostInWorkbook));
        }

        var batches = new Batches(request.BatchSize, context.Cancellation);
        var result = Answer(source, sites, axes, request.Equation, batches);
        if (!request.RRange)
        {
            return result;
        }

        var found = result.Found.Sites;
        var lower = TabulateAt(ZoneBound.Lower, request.Inputs, found, axes, context.Warnings, batches);
        var upper = TabulateAt(ZoneBound.Upper, request.Inputs, found, axes, context.Warnings, batches);
        return result with
        {
            Sites = new ComputedList<SiteResult>(
                found.Count, site => result.Sites[site] with { Range = (lower[site], upper[site]) }),
            Warnings = context.Warnings.All,
        };
    }

    /// <summary>The work itself, on a source that is open.</summary>
    public static PointResult Answer(
        RainSource source, IReadOnlyList<Site> sites, IdfAxes axes, bool withEquation, Batches batches)
    {
        if (withEquation && IdfEquation.Obstacle(axes) is { } obstacle)
        {
            throw new InputException(Message.Join(obstacle, PointJobMessages.AskForMore));
        }

        var (found, plain) = Tabulate(source, sites, axes, batches);
        var results = new ComputedList<SiteResult>(plain.Count, site =>
        {
            var result = plain[site];
            return result with
            {
                Equation = withEquation ? IdfEquation.Of(axes, result.Depths) : null,
                NearestGauges = source.GaugesNear(result.Site.Position),
            };
        });
        var calculated = source as CalculatedRain;
        return new PointResult(results, axes, source.Method, source.Provenance, source.Warnings.All)
        {
            Found = found,
            Minutes = source.Minutes,
            Gauges = source.Support?.Gauges ?? [],
            Layout = calculated?.Rainfall.Model.Layout,
            Errors = calculated?.Errors?.Layout,
            Units = calculated?.Rainfall.Settings.Units,
        };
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

        var sites = Site.ReadAll(request.SitesFile, tables);
        if (sites.Count > ManySites)
        {
            // The rows took more memory than all that follows, and GDAL cannot use what the collector has not given back.
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }

        return sites;
    }

    private static (SitesWithData Found, ComputedList<SiteResult> Results) Tabulate(
        RainSource source, IReadOnlyList<Site> sites, IdfAxes axes, Batches batches)
    {
        var (found, tables) = source.Tabulate(sites, axes, batches);
        var results = new ComputedList<SiteResult>(tables.Count, site =>
        {
            batches.Cancellation.ThrowIfCancellationRequested();
            var table = tables[site];
            return new SiteResult(found.Sites[site], table.Curves, table.Depths, table.Quality) { Bounds = table.Bounds };
        });
        return (found, results);
    }

    /// <summary>Opens the inputs again with one end of R's range, and passes on the warnings that only this end raises.</summary>
    private static ComputedList<SiteResult> TabulateAt(
        ZoneBound bound, RainfallInputs inputs, IReadOnlyList<Site> sites, IdfAxes axes, WarningLog warnings, Batches batches)
    {
        using var source = OpenAt(bound, inputs, sites, warnings.Voice);
        var (found, results) = Tabulate(source, sites, axes, batches);
        if (found.Gap is { } gap)
        {
            throw new InputException(gap);
        }

        var fresh = source.Warnings.All.Except(warnings.All)
            .Where(warning => warning.Code is not (BorderWarnings.Code or BorderWarnings.UnlistedCode));
        foreach (var warning in fresh)
        {
            var text = bound == ZoneBound.Lower ? PointJobMessages.WithLowerR(warning.Text) : PointJobMessages.WithUpperR(warning.Text);
            warnings.Add(warning.Code, text, warning.Count);
        }

        return results;
    }

    private static CalculatedRain OpenAt(ZoneBound bound, RainfallInputs inputs, IReadOnlyList<Site> sites, Voice voice)
    {
        try
        {
            var apart = JobContext.Quiet() with { Warnings = new WarningLog(voice) };
            return new CalculatedRain(inputs with { RBound = bound }, apart, () => Ground.At(sites));
        }
        catch (InputException error) when (error.Text.Code == nameof(ZoneMessages.NoRanges))
        {
            throw new InputException(PointJobMessages.RangeNeedsRanges, error);
        }
    }
}
