using IdfRaster.Arithmetic;
using IdfRaster.Gis.Depths;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Regions;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Gis.Sites;
using IdfRaster.Gis.Storage;
using IdfRaster.Methods;
using IdfRaster.Rain;
using IdfRaster.Surfaces;
using IdfRaster.Uncertainty;

namespace IdfRaster.Gis.Answers;

/// <summary>Answers that are read from a folder of finished maps, which needs none of the files that made it.</summary>
internal sealed class MappedRain : RainSource
{
    private readonly RainfallInputs inputs;
    private readonly MapFolder maps;
    private readonly MappedAxes mapped;
    private readonly MapCells cells;
    private readonly string name;

    public MappedRain(RainfallInputs inputs, JobContext context, bool bounds)
    {
        this.inputs = inputs;
        maps = new MapFolder(inputs.Region!);
        name = Path.GetFileName(Path.TrimEndingDirectorySeparator(maps.Path));
        Refuse(SettingsOfMaking());
        if (bounds && maps.Manifest.Bounds is null)
        {
            throw new InputException(FinishedMapMessages.NoBounds);
        }

        Layers = new LayerOpener(inputs.AssumeCrs, context.Warnings);
        Provenance = maps.Manifest.Provenance with { Maps = name };
        var choice = Provenance.Method;
        var coefficients = choice.Coefficients is { } set ? CoefficientFile.BuiltIn(set) : null;
        Method = MethodCatalogue.All(coefficients, choice.Series ?? Series.Partial)
            .FirstOrDefault(known => known.Name == choice.Name) ?? throw Damaged();
        mapped = new MappedAxes(maps, name);
        cells = new MapCells(maps);
        Support = inputs.Gauges is { } list
            ? new GaugeSupport(GaugeList.Read(list, context, AssumedProjection.Of(inputs.AssumeCrs)))
            : maps.ReadGauges();

        // Those that count cells or judge the whole map give way to the place's own.
        PassOn(code => !QualityTally.IsCodeOfFlag(code) && code != SupportWarnings.BeyondCode);
    }

    public override Provenance Provenance { get; }

    public override Method Method { get; }

    public override IEnumerable<string> Files =>
        inputs.Gauges is { } list ? maps.Files.Append(LocalPath.Full(LocalPath.SplitChoice(list).File)) : maps.Files;

    public override LayerOpener Layers { get; }

    public override GaugeSupport? Support { get; }

    public override Interval Minutes => mapped.All.Minutes;

    public override ReturnPeriod UsualPeriod => mapped.All.Periods[0];

    public override IReadOnlyList<ReturnPeriod> DesignPeriods => mapped.All.Periods;

    /// <summary>
    /// Whether the inputs' region is a set of maps, or its manifest. A folder that holds a region too is that region, and a
    /// bundled region keeps its bare name, since results are often named for it.
    /// </summary>
    public static bool IsNamedBy(RainfallInputs inputs)
    {
        if (inputs.Region is not { } region || (BundledRegions.FileOf(region) is not null && Path.GetFileName(region) == region))
        {
            return false;
        }

        OutputFolder.Recover(region);
        string path = LocalPath.Full(region);
        string[] regions = [Path.Combine(path, RegionFile.FileName), Path.Combine(path, RegionFile.FileName + ".txt")];
        return Path.GetFileName(path) == Manifest.FileName
            || (File.Exists(Path.Combine(path, Manifest.FileName)) && !regions.Any(File.Exists));
    }

    /// <exception cref="InputException">There are any such settings: the maps are made, and nothing changes them.</exception>
    public void Refuse(IEnumerable<Setting> settings)
    {
        Message[] given = [.. settings.Select(setting => (Message)setting)];
        if (given.Length > 0)
        {
            throw new InputException(FinishedMapMessages.Fixed(name, given));
        }
    }

    public override IdfAxes Axes() =>
        Axes(inputs.Durations ?? mapped.All.Durations, inputs.ReturnPeriods ?? mapped.All.Periods, Warnings);

    public override IdfAxes Axes(IEnumerable<Duration> durations, IEnumerable<ReturnPeriod> periods, WarningLog warnings) =>
        mapped.Check(new IdfAxes(durations, periods), warnings);

    public override (SitesWithData Found, IEnumerable<SiteResult> Results) Tabulate(
        IReadOnlyList<Site> sites, IdfAxes axes, CancellationToken cancellation)
    {
        if (sites.Any(site => site.Position is null))
        {
            throw new InputException(SiteMessages.NeedsPosition(name));
        }

        var curves = cells.Read(sites, mapped.Around(axes), withBounds: true, cancellation);
        Quality?[] flags = [.. curves.Select(local => local?.InputQuality)];
        var gap = maps.Manifest.Settings.Mask is null ? SiteMessages.InsideButInAGap : FinishedMapMessages.OutsideMask;
        var found = new SitesWithData(
            sites,
            Array.ConvertAll(flags, flag => flag is not null),
            lacking => SiteReader.Outside(Longitudes.Footprint(maps.Grid.Extent, maps.Crs), name, lacking, gap),
            Warnings);

        var tally = new QualityTally();
        tally.Add([.. flags.OfType<Quality>()]);
        SupportWarnings.AddForSites(Support, found.Sites, axes.Periods, Warnings);
        Report(tally, PlaceKind.Site);
        var withData = sites.Zip(curves).Where((_, place) => found.HasData(place));
        return (found, withData.Select(one => ResultAt(one.First, one.Second!, axes)));
    }

    public override IEnumerable<SiteResult> Sample(IReadOnlyList<Site> sites, IdfAxes axes, CancellationToken cancellation) =>
        from one in sites.Zip(cells.Read(sites, mapped.Around(axes), withBounds: true, cancellation))
        where HasResult(one.Second)
        select ResultAt(one.First, one.Second!, axes);

    public override void Report(QualityTally tally, PlaceKind kind)
    {
        Warnings.Add("nearest-cell", FinishedMapMessages.NearestCell(kind.Count(cells.Moved)), cells.Moved);

        // The range of R of the user's own coefficients is known only to the warning that the maps gave.
        bool knowsRange = Provenance.Method.Coefficients == Method.Coefficients?.Name;
        if (!knowsRange && tally.With(Quality.RHeldAtLimit) > 0)
        {
            PassOn(code => code == QualityTally.RHeldCode);
        }

        tally.Report(Warnings, Method, kind, except: knowsRange ? Quality.Good : Quality.RHeldAtLimit);
    }

    /// <summary>Each layer is closed as soon as it is read.</summary>
    public override void Dispose()
    {
    }

    private static SiteResult ResultAt(Site site, MappedCurves curves, IdfAxes axes) =>
        new(site, curves, curves.Depths.At(axes), curves.InputQuality)
        {
            Bounds = curves.Bounds is var (low, high) ? new DepthRange(low.At(axes), high.At(axes)) : null,
        };

    private void PassOn(Func<string, bool> wanted)
    {
        foreach (var warning in maps.Manifest.Warnings.Where(warning => wanted(warning.Code)))
        {
            Warnings.Add(warning.Code, FinishedMapMessages.WhenMade(warning.Text), warning.Count);
        }
    }

    /// <summary>Those given that only making maps could use. A list of gauges may stand in where the maps have none.</summary>
    private IEnumerable<Setting> SettingsOfMaking() => inputs
        .Without(Setting.Region, Setting.Durations, Setting.ReturnPeriods, Setting.AssumeCrs)
        .Without(maps.Manifest.Gauges is null ? [Setting.Gauges] : [])
        .Choices.Settings;

    private InputException Damaged() => new(MapSetMessages.Changed(Manifest.FileName, maps.Path));
}
