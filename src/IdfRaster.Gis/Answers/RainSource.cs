using IdfRaster.Arithmetic;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Gis.Sites;
using IdfRaster.Methods;
using IdfRaster.Rain;
using IdfRaster.Surfaces;

namespace IdfRaster.Gis.Answers;

/// <summary>What the answers about a place come from: a method with its inputs, or a folder of finished maps.</summary>
internal abstract class RainSource : IDisposable
{
    public abstract Provenance Provenance { get; }

    public abstract Method Method { get; }

    /// <summary>Every file that is read.</summary>
    public abstract IEnumerable<string> Files { get; }

    /// <summary>Opens the job's other GIS files.</summary>
    public abstract LayerOpener Layers { get; }

    /// <summary>The gauges behind the depths. Null where they are not known.</summary>
    public abstract GaugeSupport? Support { get; }

    /// <summary>The durations that it covers.</summary>
    public abstract Interval Minutes { get; }

    /// <summary>One that it covers, for a job that needs curves before it knows its return period.</summary>
    public abstract ReturnPeriod UsualPeriod { get; }

    /// <summary>Those for which a rating lists design depths.</summary>
    public abstract IReadOnlyList<ReturnPeriod> DesignPeriods { get; }

    public WarningLog Warnings => Layers.Warnings;

    /// <summary>Opens the files and checks what is quick to check.</summary>
    /// <param name="inputs">Their region may be a folder of maps.</param>
    /// <param name="context">The job's.</param>
    /// <param name="ground">Its sites or its basin, where a default depends on the place.</param>
    /// <param name="bounds">Whether the depths must have bounds. Maps that have them always give them.</param>
    public static RainSource Open(RainfallInputs inputs, JobContext context, Func<Ground?> ground, bool bounds = false)
    {
        string? maps = MappedRain.IsNamedBy(inputs) ? inputs.Region : FinishedStudy.MapsInPlaceOf(inputs, context);
        return maps is null
            ? new CalculatedRain(inputs, context, ground, bounds)
            : new MappedRain(inputs with { Region = maps }, context, bounds);
    }

    /// <summary>The durations and return periods of the settings, or the usual ones.</summary>
    /// <exception cref="InputException">They go beyond what it covers.</exception>
    public abstract IdfAxes Axes();

    /// <summary>The table to work out. What is doubtful about it goes to this log.</summary>
    /// <exception cref="InputException">It goes beyond what the source covers.</exception>
    public abstract IdfAxes Axes(IEnumerable<Duration> durations, IEnumerable<ReturnPeriod> periods, WarningLog warnings);

    /// <summary>
    /// The rain of each site that has data, with curves that span the axes' durations. The others are warned of, as is whatever
    /// is doubtful.
    /// </summary>
    /// <remarks>
    /// Every site is checked at once, but a million results are too many to hold. They are worked out each time that they are
    /// gone through, even after the source is closed.
    /// </remarks>
    /// <exception cref="InputException">No site has data, or one has no result.</exception>
    public abstract (SitesWithData Found, IEnumerable<SiteResult> Results) Tabulate(
        IReadOnlyList<Site> sites, IdfAxes axes, CancellationToken cancellation);

    /// <summary>The same for one site, or for no place in particular.</summary>
    public SiteResult Tabulate(Site? site, IdfAxes axes, CancellationToken cancellation) =>
        Tabulate([site ?? Site.Anywhere], axes, cancellation).Results.Single();

    /// <summary>The rain at those of a basin's sample points that have any. Then call <see cref="Report"/>.</summary>
    public abstract IEnumerable<SiteResult> Sample(IReadOnlyList<Site> sites, IdfAxes axes, CancellationToken cancellation);

    /// <summary>Warns of all that reading has met.</summary>
    public abstract void Report(QualityTally tally, PlaceKind kind);

    /// <summary>What goes into a table, with the cautions of just the data that it rests on.</summary>
    /// <remarks>That a place is far from the gauges is known only once the table is worked out.</remarks>
    public Provenance ProvenanceOf(IdfAxes axes)
    {
        var rule = new CautionRule(Provenance, lacksGauges: Support is null || Warnings.Has(QualityTally.FarCode));
        return Provenance with
        {
            Inputs = [.. Provenance.Inputs.Where(input => axes.PassesADay || !input.IsFrom(Setting.TenDayRatio))],
            Cautions = [rule.Of(axes.Durations)],
        };
    }

    public NearGauge[] GaugesNear(Position? position) => GaugeSupport.Near(Support, position);

    public abstract void Dispose();

    protected static bool HasResult(IRainCurves? curves) => curves is not null && !curves.InputQuality.HasFlag(Quality.NoResult);
}
