using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Regions;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Gis.Sites;
using IdfRaster.Gis.Tables;
using IdfRaster.Grids;
using IdfRaster.Methods;
using IdfRaster.Storms;
using IdfRaster.Text;

namespace IdfRaster.Gis.Areas;

/// <summary>What a job is asked about, sites or a basin, with the areal reduction that their rain gets.</summary>
/// <param name="Sites">A basin is one site, at its centre.</param>
/// <param name="Basin">Null for points.</param>
/// <param name="Reduction">Unless the user gives a factor, points have none.</param>
/// <param name="Files">Those of the basin and of its table.</param>
internal sealed record AskedPlaces(IReadOnlyList<Site> Sites, Basin? Basin, ArealReduction Reduction, IReadOnlyList<string> Files)
{
    /// <summary>Refuses the choices that contradict each other, before any file is opened.</summary>
    public static void Check(RainRequest request)
    {
        bool hasBasin = request.Choices.Has(Setting.Basin);
        if (!hasBasin && request.Choices.Has(Setting.Where))
        {
            throw new InputException(BasinMessages.WhereNeedsBasin);
        }

        if (hasBasin && (request.At is not null || request.Choices.Has(Setting.At)))
        {
            throw new InputException(BasinMessages.PlaceOrBasin(Setting.At));
        }
    }

    /// <summary>The ground for which the rain's defaults are chosen: the request's basin, or else these sites.</summary>
    public static Ground? GroundOf(RainRequest request, IReadOnlyList<Site> sites) => request.Get(Setting.Basin) is { } basin
        ? BundledRegions.GroundOf(new MapOptions { Mask = basin, Where = request.Get(Setting.Where) }, request.Inputs.AssumeCrs)
        : Ground.At(sites);

    /// <summary>The request's basin, or else these sites.</summary>
    public static AskedPlaces Open(RainRequest request, IReadOnlyList<Site> sites, LayerOpener layers, JobContext context)
    {
        var choice = new AreaChoice(request.Get(Setting.Where), []);
        var polygons = request.Get(Setting.Basin) is { } path ? Polygons.Open(path, Setting.Basin, choice, layers) : null;
        var basin = polygons is null ? null : new Basin(polygons, context.Warnings);
        string given = request.Get(Setting.ArealReduction) ?? BlockSettings.ByArea;
        var reduction = ReductionOf(given, basin, context);
        string[] table = TableOpener.IsTable(given) ? [LocalPath.Full(LocalPath.SplitChoice(given).File)] : [];
        string[] files = [.. polygons?.Layer.Files ?? [], .. table];
        return new AskedPlaces(basin is null ? sites : [basin.Site], basin, reduction, files);
    }

    /// <summary>The design rain of each that has data, worked out each time that it is gone through.</summary>
    public (SitesWithData Found, IEnumerable<SiteResult> Results) Tabulate(
        RainSource source, IdfAxes axes, CancellationToken cancellation)
    {
        var (found, results) = Basin?.Tabulate(source, axes, cancellation) ?? source.Tabulate(Sites, axes, cancellation);
        return (found, results.Select(result => result.Reduced(Reduction, axes)));
    }

    private static ArealReduction ReductionOf(string given, Basin? basin, JobContext context)
    {
        if (Names.Match(given, BlockSettings.ByArea))
        {
            return basin is null ? ArealReduction.None : ArealReduction.ByFormula(basin.Area, context.Warnings);
        }

        if (TableOpener.IsTable(given))
        {
            double area = basin?.Area ?? throw new InputException(BasinMessages.TableNeedsBasin);
            var table = ArealTableFile.Read(given, new TableOpener(new TableSettings(), context));
            return ArealReduction.ByTable(table, area, context.Warnings);
        }

        return NumberText.TryParse(given, out double factor) && ArealReduction.Factors.Contains(factor)
            ? ArealReduction.Of(factor)
            : throw new InputException(BasinMessages.BadReduction(ArealReduction.Factors.Least, given));
    }
}
