using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Gis.Sites;
using IdfRaster.Grids;
using IdfRaster.Methods;
using IdfRaster.Storms;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;

namespace IdfRaster.Gis.Areas;

/// <summary>A basin, over which design depths are averaged. The inputs are read at evenly spaced points inside it.</summary>
internal sealed class Basin
{
    /// <summary>Enough to give each zone of R its share of the area to about a hundredth.</summary>
    private const double Points = 10_000;

    /// <summary>For a basin whose parts lie far apart.</summary>
    private const double MostCellsAcross = 4000;

    private const double LeastShare = 0.5;

    /// <summary>From here up, a share would be printed as 100 %.</summary>
    private const double WholeShare = 0.9995;

    private readonly Geometry degrees;

    public Basin(Polygons polygons, WarningLog warnings)
    {
        var features = polygons.Features;
        string file = Path.GetFileName(polygons.Layer.Name);
        degrees = OverlayNGRobust.Union([.. features.Select(polygons.InDegrees)]);
        Name = features is [{ Name: { } name }] ? name : file;
        Area = Polygons.AreaOf(degrees);
        warnings.Add("basin-joined", AreaMessages.BasinJoined(features.Count, file), features.Count - 1);
    }

    public string Name { get; }

    /// <summary>In km².</summary>
    public double Area { get; }

    /// <summary>Its centroid, to about ten metres.</summary>
    public Position Centre => new(Math.Round(degrees.Centroid.Y, 4), Math.Round(degrees.Centroid.X, 4));

    /// <summary>It as the place of an answer.</summary>
    public Site Site => new(null, Centre) { Place = Name, Origin = BasinMessages.MeanOver(Name, ArealReduction.Shown(Area)) };

    /// <summary>In WGS 84 degrees.</summary>
    public Geometry Shape => degrees;

    /// <summary>Its one result: the mean, by true area, of the point depths and of their bounds.</summary>
    /// <remarks>That takes the errors to be alike all over the basin. Any that cancel would only narrow the bounds.</remarks>
    /// <exception cref="InputException">Most of the basin has no data.</exception>
    public (SitesWithData Found, IEnumerable<SiteResult> Results) Tabulate(
        RainSource source, IdfAxes axes, CancellationToken cancellation)
    {
        var sites = Sample();
        var mean = new MeanRain(Site, axes);
        var tally = new QualityTally();
        foreach (var result in source.Sample(sites, axes, cancellation))
        {
            cancellation.ThrowIfCancellationRequested();
            mean.Add(result, Weight(result.Site));
            tally.Add([result.Quality]);
        }

        CheckShare(mean.Weight / sites.Sum(Weight), source.Warnings);
        source.Report(tally, PlaceKind.SamplePoint);
        SupportWarnings.AddOfRecords(source.Support, [Site], axes.Periods, source.Warnings);
        return (new SitesWithData([Site], [true], _ => Site.Label, source.Warnings), [mean.Result()]);
    }

    private static double Weight(Site site) => Math.Cos(double.DegreesToRadians(site.Position!.Value.Latitude));

    private void CheckShare(double share, WarningLog warnings)
    {
        if (share < LeastShare)
        {
            throw new InputException(AreaMessages.BasinMostlyEmpty(100 * share, Name));
        }

        if (share < WholeShare)
        {
            warnings.Add("basin-with-gaps", AreaMessages.BasinWithGaps(100 * share, Name));
        }
    }

    private List<Site> Sample()
    {
        var extent = Shapes.ExtentOf(degrees);
        double size = Math.Max(Math.Sqrt(degrees.Area / Points), Math.Max(extent.Width, extent.Height) / MostCellsAcross);
        var grid = new Grid(extent.West, extent.North, size, size, 1, 1).Over(extent);
        var outline = new Outline(grid, Shapes.Paths(degrees));
        var centres =
            from tile in grid.All.Tiles(Tile.Side)
            from run in outline.RunsIn(tile)
            from column in Enumerable.Range(tile.Column + run.Column, run.Length)
            select (X: grid.CentreX(column), Y: grid.CentreY(tile.Row + run.Row));
        return [.. centres.DefaultIfEmpty((degrees.InteriorPoint.X, degrees.InteriorPoint.Y))
            .Select(centre => new Site(Name, new Position(centre.Y, centre.X)))];
    }
}
