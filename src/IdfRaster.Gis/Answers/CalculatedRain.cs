using IdfRaster.Arithmetic;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Gis.Sites;
using IdfRaster.Methods;
using IdfRaster.Rain;
using IdfRaster.Surfaces;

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

    public override Interval Minutes => Method.Minutes;

    public override ReturnPeriod UsualPeriod => RainLayout.TenYears;

    public override IReadOnlyList<ReturnPeriod> DesignPeriods => RainModel.DefaultPeriods;

    public override IdfAxes Axes() => Rainfall.Axes();

    public override IdfAxes Axes(IEnumerable<Duration> durations, IEnumerable<ReturnPeriod> periods, WarningLog warnings) =>
        Rainfall.Model.Axes(durations, periods, warnings);

    public override (SitesWithData Found, IReadOnlyList<SiteRain> Rain) Tabulate(
        IReadOnlyList<Site> sites, IdfAxes axes, Batches batches)
    {
        var (found, curves) = SiteReader.CheckedCurves(Rainfall, sites, axes, batches);
        var bounds = Errors is null ? null : new SiteBounds(Errors, found.Sites, axes, batches);
        var rain = new ComputedList<SiteRain>(curves.Count, site =>
        {
            var local = curves[site];
            var (depths, quality) = local.Tabulate(axes, found.Sites[site].Label);
            return new SiteRain(local, depths, quality, bounds?.At(site, local));
        });
        return (found, rain);
    }

    public override IReadOnlyList<IRainCurves?> Sample(IReadOnlyList<Site> sites, IdfAxes axes, CancellationToken cancellation) =>
        SiteReader.CurvesOrNull(Rainfall, sites, cancellation);

    public override void Report(QualityTally tally, PlaceKind kind) => Rainfall.Report(tally, kind);

    public override void Dispose()
    {
        Errors?.Dispose();
        Rainfall.Dispose();
    }
}
