using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Grids;
using IdfRaster.Methods;

namespace IdfRaster.Gis.Sites;

/// <summary>
/// Reads the inputs at sites, through the fields that maps read. A region's mask is for maps, and plays no part.
/// </summary>
internal static class SiteReader
{
    /// <summary>
    /// Checks the depths of each site that has data for the axes' pairs, and warns of whatever is doubtful. The curves are made
    /// again each time that they are gone through, and outlive the files.
    /// </summary>
    /// <exception cref="InputException">No site has data, or one has no result.</exception>
    public static (SitesWithData Found, IEnumerable<IdfCurves> Curves) CheckedCurves(
        Rainfall rainfall, IReadOnlyList<Site> asked, IdfAxes axes, CancellationToken cancellation)
    {
        var values = Read(rainfall, asked, cancellation);
        var places = Enumerable.Range(0, asked.Count);
        int needed = rainfall.FieldsFor(axes).Count;
        bool[] hasData = [.. places.Select(place => values.HasAt(place, needed))];
        var found = new SitesWithData(
            asked, hasData, lacking => Outside(rainfall, values, Array.IndexOf(hasData, false), lacking), rainfall.Warnings);
        var curves = places.Where(found.HasData).Select(place => CurvesAt(rainfall, values, place));

        var tabulator = new Tabulator(rainfall.Model, axes);
        var tally = new QualityTally();
        foreach (var (site, local) in found.Sites.Zip(curves))
        {
            cancellation.ThrowIfCancellationRequested();
            tally.Add([tabulator.Tabulate(local, site.Label).Quality]);
        }

        SupportWarnings.AddForSites(rainfall.Support, found.Sites, axes.Periods, rainfall.Warnings);
        rainfall.Report(tally, PlaceKind.Site);
        BorderWarnings.Add(rainfall, found.Sites, curves, axes, cancellation);
        return (found, curves);
    }

    /// <summary>
    /// Each site's curves, or null where an input that the axes need has no value. The caller reports what is doubtful.
    /// </summary>
    /// <exception cref="InputException">No site has data.</exception>
    public static IdfCurves?[] CurvesOrNull(
        Rainfall rainfall, IReadOnlyList<Site> sites, IdfAxes? axes, CancellationToken cancellation)
    {
        var values = Read(rainfall, sites, cancellation);
        int needed = rainfall.FieldsFor(axes).Count;
        IdfCurves?[] curves =
            [.. sites.Select((_, site) => values.HasAt(site, needed) ? CurvesAt(rainfall, values, site) : null)];
        if (Array.TrueForAll(curves, local => local is null))
        {
            throw new InputException(Outside(rainfall, values, 0, [sites[0]]));
        }

        return curves;
    }

    /// <summary>What to say of sites at which a source has no value.</summary>
    /// <param name="coverage">The extent of the data, in WGS 84 degrees.</param>
    /// <param name="source">Its name.</param>
    /// <param name="sites">Those without a value.</param>
    /// <param name="inAGap">What to say if the first is inside the extent.</param>
    public static Message Outside(Extent coverage, string source, IReadOnlyList<Site> sites, Message inAGap)
    {
        var fact = SiteMessages.NoData(sites[0].Label, source, Longitudes.Describe(coverage));
        var position = sites[0].Position!.Value;
        bool isInside = coverage.Contains(position.Longitude, position.Latitude);
        var cause = isInside ? inAGap : LikelySlip(coverage, position) ?? SiteMessages.CheckPosition;
        return Message.Join(fact, cause, Others(sites));
    }

    private static SiteValues Read(Rainfall rainfall, IReadOnlyList<Site> sites, CancellationToken cancellation)
    {
        SiteValues.RequirePositions(rainfall.Fields, sites);
        rainfall.Prepare(cancellation);
        return new SiteValues(rainfall.Fields, sites, rainfall.Support, cancellation);
    }

    private static IdfCurves CurvesAt(Rainfall rainfall, SiteValues values, int site)
    {
        // Through decimal, an R of 0.46 stays 0.46 and does not become 0.46000000834.
        double[] inputs = Array.ConvertAll(values.At(site), value => value < 1e20 ? (double)(decimal)value : value);
        return new IdfCurves(rainfall.Model, inputs, values.QualityAt(site), rainfall.Warnings);
    }

    /// <summary>
    /// Says that the first of the sites is outside a study's area, or else blames the field that has no value there. Its place
    /// among the values is given.
    /// </summary>
    private static Message Outside(Rainfall rainfall, SiteValues values, int first, Site[] sites)
    {
        var position = sites[0].Position!.Value;
        if (StudyAreaOf(rainfall) is { } area && !Ground.Holding(area.Features, area.Layer.Crs)(position))
        {
            var extent = area.ExtentIn(Crs.Wgs84);
            var fact = SiteMessages.OutsideArea(sites[0].Label, Longitudes.Describe(extent));
            return Message.Join(fact, LikelySlip(extent, position), Others(sites));
        }

        var field = rainfall.Fields[values.FirstGapAt(first)];
        var coverage = rainfall.FieldsFor(null).Contains(field) ? rainfall.Coverage!.Value : field.Layer!.Footprint;
        return Outside(coverage, field.Source, sites, SiteMessages.InsideButInAGap);
    }

    /// <summary>A bundled region's mask is its coast, and what lies outside it is at sea.</summary>
    private static Mask? StudyAreaOf(Rainfall rainfall)
    {
        var map = rainfall.Region.Map;
        var layers = new LayerOpener(rainfall.Settings.AssumeCrs, new WarningLog());
        try
        {
            return rainfall.Region.IsBundled ? null : Mask.Open(map.Mask, map.Where, layers);
        }
        catch (InputException)
        {
            // Sites need no mask, so one that is lost must not stop the others' answers.
            return null;
        }
    }

    private static Message? Others(IReadOnlyList<Site> sites)
    {
        var others = sites.Skip(1).Select(site => site.Name is null ? site.Label : Message.Verbatim(site.Name));
        return sites.Count > 1 ? SiteMessages.MoreOutside(sites.Count - 1, others) : null;
    }

    /// <summary>The slip, if any, that would have put a position of the extent outside it.</summary>
    private static Message? LikelySlip(Extent coverage, Position position) => (position.Latitude, position.Longitude) switch
    {
        var (north, east) when coverage.Contains(east, north) => null,
        var (north, east) when coverage.Contains(north, east) => ValueMessages.LooksSwapped,
        var (north, east) when coverage.Contains(-east, north) => SiteMessages.LongitudeSignLooksWrong,
        var (north, east) when coverage.Contains(east, -north) => SiteMessages.LatitudeSignLooksWrong,
        _ => null,
    };
}
