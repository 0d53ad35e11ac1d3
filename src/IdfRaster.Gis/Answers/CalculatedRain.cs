using IdfRaster.Arithmetic;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Gis.Sites;
using IdfRaster.Methods;
using IdfRaster.Rain;
using IdfRaster.Surfaces;
using IdfRaster.Uncertainty;

namespace IdfRaster.Gis.Answers;

/// <summary>Answers that a method works out from its inputs.</summary>
internal sealed class CalculatedRain : RainSource
{
    public CalculatedRain(RainfallInputs inputs, JobContext context, Func<Ground?>? ground, bool bounds = false)
    {
        Rainfall = Rainfall.Open(inputs, context, ground);
        try
        {
            Errors = InputErrors.OpenIf(bounds, Rainfall, context.Cancellation);
        }
        catch
        {
            Rainfall.Dispose();
            throw;
        }
    }

    public Rainfall Rainfall { get; }

    /// <summary>Null unless bounds were asked for.</summary>
    public InputErrors? Errors { get; }

    public override Provenance Provenance => Rainfall.Provenance;

    public override Method Method => Rainfall.Model.Method;

    public override IEnumerable<string> Files => Rainfall.Files.Concat(Errors?.Files ?? []).Select(file => file.Path);

    public override LayerOpener Layers => Rainfall.Layers;

    public override GaugeSupport? Support => Rainfall.Support;

    public override Interval Minutes => Rainfall.Model.Minutes;

    public override ReturnPeriod UsualPeriod => RainLayout.TenYears;

    public override IReadOnlyList<ReturnPeriod> DesignPeriods => RainModel.DefaultPeriods;

    public override IdfAxes Axes() => Rainfall.Axes();

    public override IdfAxes Axes(IEnumerable<Duration> durations, IEnumerable<ReturnPeriod> periods, WarningLog warnings) =>
        Rainfall.Model.Axes(durations, periods, warnings);

    public override (SitesWithData Found, IEnumerable<SiteResult> Results) Tabulate(
        IReadOnlyList<Site> sites, IdfAxes axes, CancellationToken cancellation)
    {
        var (found, curves) = SiteReader.CheckedCurves(Rainfall, sites, axes, cancellation);
        return (found, Results(found.Sites, curves, axes, cancellation));
    }

    public override IEnumerable<SiteResult> Sample(IReadOnlyList<Site> sites, IdfAxes axes, CancellationToken cancellation)
    {
        var curves = SiteReader.CurvesOrNull(Rainfall, sites, axes, cancellation);
        Site[] withData = [.. sites.Where((_, site) => HasResult(curves[site]))];
        return Results(withData, curves.Where(HasResult)!, axes, cancellation);
    }

    public override void Report(QualityTally tally, PlaceKind kind) => Rainfall.Report(tally, kind);

    public override void Dispose()
    {
        Errors?.Dispose();
        Rainfall.Dispose();
    }

    /// <exception cref="InputException">A grid of errors has no value at a site.</exception>
    private static SiteValues ReadErrors(IReadOnlyList<Field> fields, IReadOnlyList<Site> sites, CancellationToken cancellation)
    {
        var values = new SiteValues(fields, sites, null, cancellation);
        foreach (var (index, field) in fields.Index())
        {
            if (values.FirstGapOf(index) is >= 0 and int gap)
            {
                var place = sites[gap].Position ?? default;
                throw new InputException(BoundsMessages.GridHasAGap(field.Source, place.Latitude, place.Longitude));
            }
        }

        return values;
    }

    private static IEnumerable<SiteResult> WithBounds(
        IEnumerable<SiteResult> results, SiteValues errors, BoundsPlan plan, IdfAxes axes)
    {
        var bounds = new LocalBounds<Scalar>(plan);
        foreach (var (site, result) in results.Index())
        {
            var inputs = ((IdfCurves)result.Curves).Rain.Inputs;
            bounds.Load([.. inputs], Array.ConvertAll(errors.At(site), error => new Scalar(error)));
            yield return result with { Bounds = DepthBounds.Of(bounds, axes) };
        }
    }

    private IEnumerable<SiteResult> Results(
        IReadOnlyList<Site> sites, IEnumerable<IdfCurves> curves, IdfAxes axes, CancellationToken cancellation)
    {
        var results = Depths(sites.Zip(curves), axes);
        return Errors is null
            ? results
            : WithBounds(results, ReadErrors(Errors.Fields, sites, cancellation), Errors.Plan(axes), axes);
    }

    private IEnumerable<SiteResult> Depths(IEnumerable<(Site Site, IdfCurves Curves)> sites, IdfAxes axes)
    {
        var tabulator = new Tabulator(Rainfall.Model, axes);
        foreach (var (site, curves) in sites)
        {
            var (depths, quality) = tabulator.Tabulate(curves, site.Label);
            yield return new SiteResult(site, curves, depths, quality);
        }
    }
}
