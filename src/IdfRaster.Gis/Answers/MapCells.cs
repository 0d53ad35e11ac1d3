using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Grids;
using IdfRaster.Methods;
using IdfRaster.Rain;
using IdfRaster.Text;

namespace IdfRaster.Gis.Answers;

/// <summary>Reads the cells of a set of maps that hold some sites, as a GIS would show them.</summary>
internal sealed class MapCells(MapFolder maps)
{
    private readonly MaskEdge? edge = maps.Manifest.Settings.Mask is null ? null : new(() => maps.OpenMask()!, maps.Crs);

    /// <summary>How many sites lay just inside the mask, and took the nearest cell with data for their own.</summary>
    public int Moved { get; private set; }

    /// <summary>How many values are read at once. Each further part of a long list has every layer read again.</summary>
    public int ValuesAtOnce { get; init; } = 25_000_000;

    /// <summary>
    /// What the maps hold at each site, or null. The first part of a long list is kept, and the others are read each time that
    /// they are gone through.
    /// </summary>
    /// <param name="sites">All have positions.</param>
    /// <param name="axes">Each of its pairs has a map.</param>
    /// <param name="withBounds">Whether to read the bounds too, if the set has them.</param>
    /// <param name="cancellation">Stops the reading.</param>
    public IEnumerable<MappedCurves?> Read(
        IReadOnlyList<Site> sites, IdfAxes axes, bool withBounds, CancellationToken cancellation)
    {
        var cells = Locate([.. sites.Select(site => site.Position!.Value)], edge, cancellation);
        ManifestLayer[] rain = [.. axes.Pairs.Select(pair => LayerOf(pair.Duration, pair.Period))];
        if (withBounds && maps.Manifest.Bounds is not null)
        {
            rain = [.. rain, .. rain.Select(layer => BoundsOf(layer).Low), .. rain.Select(layer => BoundsOf(layer).High)];
        }

        ManifestLayer[] layers = [.. rain, Named(Manifest.ConvectivityFile), Named(Manifest.QualityFile)];
        SiteCells[] parts = [.. cells.Chunk(ValuesAtOnce / rain.Length).Select(part => new SiteCells(part))];
        float[][] NewColumns() => Array.ConvertAll(layers, _ => new float[parts[0].Count]);
        IEnumerable<MappedCurves?> ReadPart(SiteCells part, float[][] columns)
        {
            foreach (var (layer, column) in layers.Zip(columns))
            {
                cancellation.ThrowIfCancellationRequested();
                Read(layer, part, column);
            }

            return CurvesIn(columns, part.Count, rain, axes);
        }

        // They share their columns, or the collector would let those of several parts pile up.
        IEnumerable<MappedCurves?> LaterParts()
        {
            float[][] columns = NewColumns();
            foreach (var curves in parts.Skip(1).SelectMany(part => ReadPart(part, columns)))
            {
                yield return curves;
            }
        }

        return ReadPart(parts[0], NewColumns()).Concat(LaterParts());
    }

    /// <summary>Those of some places whose own cell has rain, in their order.</summary>
    public Position[] WithRain(IReadOnlyList<Position> places)
    {
        var cells = new SiteCells(Locate(places, null, CancellationToken.None));
        float[] values = new float[places.Count];
        Read(maps.RainLayers.First(), cells, values);
        return [.. places.Where((_, place) => values[place] > 0)];
    }

    /// <summary>What a layer's values are multiplied by to give mm.</summary>
    private static double ToDepth(ManifestLayer layer) =>
        layer.Unit == "mm/h" ? layer.DurationMin!.Value / Duration.Hour.Minutes : 1;

    /// <summary>
    /// The columns are those of the rain, then R and the flags. The rain has a layer for each pair. Any lower bounds follow, and
    /// then the upper ones.
    /// </summary>
    private static IEnumerable<MappedCurves?> CurvesIn(float[][] columns, int sites, ManifestLayer[] rain, IdfAxes axes)
    {
        double[] toDepth = Array.ConvertAll(rain, ToDepth);
        MappedDepths DepthsAt(int site, int table)
        {
            double[] depths = new double[axes.Pairs.Count];
            for (int pair = 0; pair < depths.Length; pair++)
            {
                int layer = (table * depths.Length) + pair;
                depths[pair] = columns[layer][site] * toDepth[layer];
            }

            return new MappedDepths(axes, depths);
        }

        MappedCurves? CurvesAt(int site)
        {
            var depths = DepthsAt(site, 0);
            float r = columns[^2][site];
            if (float.IsNaN(r) || !Array.TrueForAll(depths.Depths, depth => depth > 0))
            {
                return null;
            }

            return new MappedCurves(depths, r, (Quality)columns[^1][site])
            {
                Bounds = rain.Length > axes.Pairs.Count ? (DepthsAt(site, 1), DepthsAt(site, 2)) : null,
            };
        }

        return Enumerable.Range(0, sites).Select(CurvesAt);
    }

    private void Read(ManifestLayer layer, SiteCells cells, float[] values)
    {
        using var raster = maps.Open(layer);
        cells.Read(raster, values);
    }

    /// <summary>The cell to read for each site. With an edge, a site that it cuts off takes the nearest with data.</summary>
    private SiteCells.Cell[] Locate(IReadOnlyList<Position> sites, MaskEdge? cut, CancellationToken cancellation)
    {
        using var quality = maps.Open(Named(Manifest.QualityFile));
        var cells = new SiteCells.Cell[sites.Count];
        foreach (var (batch, samples) in Samples.InBatches(sites))
        {
            cancellation.ThrowIfCancellationRequested();
            var (columns, rows, _) = samples.In(quality);
            for (int sample = 0; sample < batch.Length; sample++)
            {
                cells[batch[sample]] = Locate(quality, columns[sample], rows[sample], cut);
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
