using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Gis.Sites;
using IdfRaster.Grids;
using IdfRaster.Methods;
using IdfRaster.Text;

namespace IdfRaster.Gis.Answers;

/// <summary>Reads the cells of a set of maps that hold some sites, as a GIS would show them.</summary>
internal sealed class MapCells(MapFolder maps)
{
    private readonly MaskEdge? edge = maps.Manifest.Settings.Mask is null ? null : new(() => maps.OpenMask()!, maps.Crs);

    /// <summary>How many sites lay just inside the mask, and took the nearest cell with data for their own.</summary>
    public int Moved { get; private set; }

    /// <summary>What the maps hold at each site.</summary>
    /// <param name="sites">All have positions.</param>
    /// <param name="axes">Each of its pairs has a map.</param>
    /// <param name="withBounds">Whether to read the bounds too, if the set has them.</param>
    /// <param name="batches">Bounds the memory, and stops the reading.</param>
    public MappedSites Read(IReadOnlyList<Site> sites, IdfAxes axes, bool withBounds, Batches batches)
    {
        var cells = Locate(sites, edge, batches.Cancellation);
        ManifestLayer[] rain = [.. axes.Pairs.Select(pair => LayerOf(pair.Duration, pair.Period))];
        if (withBounds && maps.Manifest.Bounds is not null)
        {
            rain = [.. rain, .. rain.Select(layer => BoundsOf(layer).Low), .. rain.Select(layer => BoundsOf(layer).High)];
        }

        var layers = new SiteLayers(rain, Named(Manifest.ConvectivityFile), Named(Manifest.QualityFile));
        return new MappedSites(maps, cells, axes, layers, batches);
    }

    /// <summary>Those of some places whose own cell has rain, in their order.</summary>
    public Position[] WithRain(IReadOnlyList<Position> places)
    {
        var cells = new SiteCells(Locate([.. places], null, CancellationToken.None));
        using var rain = maps.Open(maps.RainLayers.First());
        float[] values = new float[places.Count];
        cells.Read(rain, values);
        return [.. places.Where((_, place) => values[place] > 0)];
    }

    /// <summary>The cell to read for each site. With an edge, a site that it cuts off takes the nearest with data.</summary>
    private SiteCells.Cell[] Locate(IReadOnlyList<Site> sites, MaskEdge? cut, CancellationToken cancellation)
    {
        using var quality = maps.Open(Named(Manifest.QualityFile));
        var cells = new SiteCells.Cell[sites.Count];
        foreach (int[] some in SiteOrder.ByPlace(sites).Chunk(Batches.UsualSize))
        {
            cancellation.ThrowIfCancellationRequested();
            var (columns, rows, _) = new Samples(Array.ConvertAll(some, site => sites[site].Position!.Value)).In(quality);
            for (int sample = 0; sample < some.Length; sample++)
            {
                cells[some[sample]] = Locate(quality, columns[sample], rows[sample], cut);
            }
        }

        return cells;
    }

    /// <summary>There is none outside the mask. The flags cover all that is inside it.</summary>
    private SiteCells.Cell Locate(RasterLayer quality, double column, double row, MaskEdge? cut)
    {
        var window = Patch.Around(new Extent(column, row, column, row), quality.All.Width, quality.All.Height, MaskEdge.Reach);
        if (!double.IsFinite(column + row) || window.Cells == 0)
        {
            return SiteCells.Cell.None;
        }

        double[] flags = new double[window.Cells];
        quality.Read(window, flags, window.Width);
        var patch = new Patch(Array.ConvertAll(flags, flag => (float)flag), window);
        if (!float.IsNaN(patch.Nearest(column, row)))
        {
            var (ownColumn, ownRow) = Patch.CellOf(column, row);
            return new((int)ownColumn, (int)ownRow);
        }

        if (patch.NearestWithData(column, row, MaskEdge.Reach) is var (nearColumn, nearRow)
            && cut?.CutsOff(quality, column, row) == true)
        {
            Moved++;
            return new(nearColumn, nearRow);
        }

        return SiteCells.Cell.None;
    }

    private ManifestLayer Named(string file) =>
        maps.Manifest.Layers.FirstOrDefault(layer => layer.File == file) ?? throw Damaged();

    /// <summary>The layer of depth, or that of intensity where no depths were mapped.</summary>
    private ManifestLayer LayerOf(Duration duration, ReturnPeriod period) => maps.RainLayers
        .Where(layer => layer.DurationMin == duration.Minutes && layer.ReturnPeriodYr == period.Years)
        .MinBy(layer => layer.Quantity != Names.Of(Quantity.Depth)) ?? throw Damaged();

    private LayerBounds BoundsOf(ManifestLayer layer) => maps.BoundsOf(layer) ?? throw Damaged();

    private InputException Damaged() => new(MapSetMessages.Changed(Manifest.FileName, maps.Path));
}
