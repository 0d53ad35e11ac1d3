using IdfRaster.Areas;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Grids;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;

namespace IdfRaster.Gis.Areas;

/// <summary>
/// The cells of a grid that each polygon covers, with their true areas. They are worked out once and sorted by tile, so
/// that each layer is read once, a tile at a time, however the polygons overlap.
/// </summary>
internal sealed class AreaCells
{
    /// <summary>A projection's scale barely changes over this distance, so the cells within it are given one area.</summary>
    private const double LongestPieceMetres = 30_000;

    private readonly Grid grid;
    private readonly Crs crs;
    private readonly Extent reach;
    private readonly OrderedDictionary<Window, Piece[]> tiles;

    public AreaCells(Polygons polygons, Grid grid, Crs crs, Workers workers)
    {
        this.grid = grid;
        this.crs = crs;
        reach = Longitudes.Footprint(grid.Extent, crs).Grow(1);
        var pieces = new List<Piece>[polygons.Features.Count];
        Areas = new double[pieces.Length];
        CoveredAreas = new double[pieces.Length];
        workers.Run(
            AreaMessages.MeasuringPolygons, pieces.Length, polygon => pieces[polygon] = Measure(polygons, polygon));
        Window[] windows = [.. grid.All.Tiles(Tile.Side)];
        var byTile = pieces.SelectMany(ofPolygon => ofPolygon).GroupBy(piece => piece.Tile).OrderBy(tile => tile.Key);
        tiles = new(byTile.Select(tile => KeyValuePair.Create(windows[tile.Key], tile.ToArray())));
    }

    /// <summary>Each polygon's true area in km².</summary>
    public double[] Areas { get; }

    /// <summary>
    /// What each polygon's cells would add up to if all of it had data. It is its area, to within the cells' bending.
    /// </summary>
    public double[] CoveredAreas { get; }

    public bool IsEmpty => tiles.Count == 0;

    /// <summary>A layer's statistics for each polygon. Threads can call it at once.</summary>
    public AreaStatistics[] Summarise(RasterLayer layer, CancellationToken cancellation)
    {
        var statistics = new AreaStatistics[Areas.Length];
        foreach (var (tile, values) in layer.ReadTiles(tiles.Keys, cancellation))
        {
            Add(tile, values.Span, statistics);
        }

        return statistics;
    }

    /// <summary>Adds one of the grid's tiles, row by row with NaN for no data, to each polygon's statistics.</summary>
    public void Add(Window tile, ReadOnlySpan<double> values, AreaStatistics[] statistics)
    {
        foreach (var piece in tiles.GetValueOrDefault(tile, []))
        {
            var cells = values.Slice((piece.Run.Row * tile.Width) + piece.Run.Column, piece.Run.Length);
            statistics[piece.Polygon].Add(cells, piece.AreaOfEach);
        }
    }

    /// <summary>For each polygon, its statistics in each of some layers of a map set.</summary>
    public AreaStatistics[][] Summarise(MapFolder maps, IReadOnlyList<ManifestLayer> layers, Workers workers)
    {
        var byLayer = new AreaStatistics[layers.Count][];
        workers.Run(AreaMessages.ReadingLayers, layers.Count, layer =>
        {
            using var raster = maps.Open(layers[layer]);
            byLayer[layer] = Summarise(raster, workers.Cancellation);
        });
        return [.. Enumerable.Range(0, Areas.Length).Select(polygon => Array.ConvertAll(byLayer, layer => layer[polygon]))];
    }

    /// <summary>The share of a polygon where every one of some layers has data.</summary>
    public double DataShare(int polygon, IEnumerable<AreaStatistics> layers) =>
        CoveredAreas[polygon] > 0 ? Math.Min(1, layers.Min(layer => layer.Area) / CoveredAreas[polygon]) : 0;

    private List<Piece> Measure(Polygons polygons, int polygon)
    {
        var degrees = polygons.InDegrees(polygons.Features[polygon]);
        var (shape, whole) = OnGrid(polygons.Features[polygon].Shape, polygons.Layer.Crs, degrees);
        var coverage = new CellCoverage(grid);
        var turns = Longitudes.Turns.Where(turn => !shape.IsEmpty && (turn == 0 || crs.IsGeographic))
            .Where(turn => !Shapes.ExtentOf(shape).Shift(turn).Intersect(grid.Extent).IsEmpty)
            .ToList();
        foreach (var (turn, ring) in turns.SelectMany(turn => Polygons.Rings(shape).Select(ring => (turn, ring))))
        {
            coverage.AddRing(Array.ConvertAll(ring.X, x => x + turn), ring.Y, ring.IsHole);
        }

        var stretches = coverage.Stretches()
            .SelectMany(stretch => Cut(stretch.Cells).Select(cells => (Cells: cells, stretch.Share))).ToList();
        double[] cellAreas = CellAreas(stretches.ConvertAll(stretch => stretch.Cells));
        var pieces = stretches
            .Zip(cellAreas, (stretch, area) => PieceOf(polygon, stretch.Cells, area * stretch.Share))
            .ToList();
        bool inside = whole && turns.Exists(turn => Shapes.ExtentOf(shape).Shift(turn).Union(grid.Extent) == grid.Extent);
        Areas[polygon] = Polygons.AreaOf(degrees);
        CoveredAreas[polygon] = inside ? pieces.Sum(piece => piece.AreaOfEach * piece.Run.Length) : Areas[polygon];
        return pieces;
    }

    private Piece PieceOf(int polygon, Window cells, double areaOfEach)
    {
        int tile = (cells.Row / Tile.Side * Tile.CountAcross(grid.Width)) + (cells.Column / Tile.Side);
        var run = new Run((short)(cells.Row % Tile.Side), (short)(cells.Column % Tile.Side), (short)cells.Width);
        return new Piece(polygon, tile, run, areaOfEach);
    }

    /// <summary>
    /// The shape in the grid's CRS. What lies far from the grid is cut off first, since a projection may fail there.
    /// </summary>
    private (Geometry Shape, bool Whole) OnGrid(Geometry shape, Crs from, Geometry degrees)
    {
        var boxes = Longitudes.Turns.Select(reach.Shift).Select(box => new Envelope(box.West, box.East, box.South, box.North))
            .ToList();
        if (crs.IsGeographic || crs.IsSameAs(from) || boxes.Exists(box => box.Contains(degrees.EnvelopeInternal)))
        {
            return (Shapes.Transform(shape, from, crs), true);
        }

        var near = OverlayNGRobust.Overlay(
            degrees, OverlayNGRobust.Union([.. boxes.Select(degrees.Factory.ToGeometry)]), OverlayNG.INTERSECTION);
        return (Shapes.Transform(near, Crs.Wgs84, crs), false);
    }

    /// <summary>Cuts a stretch of cells at the tiles' edges, and wherever the cells' area may have changed.</summary>
    private IEnumerable<Window> Cut(Window cells)
    {
        int longest = crs.IsGeographic
            ? Tile.Side
            : (int)Math.Clamp(LongestPieceMetres / (grid.CellWidth * crs.MetresPerUnit), 1, Tile.Side);
        int end = cells.Column + cells.Width;
        for (int column = cells.Column; column < end;)
        {
            int length = Math.Min(Math.Min(longest, end - column), Tile.Side - (column % Tile.Side));
            yield return cells with { Column = column, Width = length };
            column += length;
        }
    }

    /// <summary>The true area, in km², of one cell in the middle of each stretch.</summary>
    private double[] CellAreas(List<Window> stretches)
    {
        double halfWidth = grid.CellWidth / 2;
        double halfHeight = grid.CellHeight / 2;
        if (crs.IsGeographic)
        {
            return [.. stretches.Select(cells => grid.CentreY(cells.Row))
                .Select(y => Ellipsoid.Band(y - halfHeight, y + halfHeight, grid.CellWidth))];
        }

        double[] x = [.. stretches.Select(cells => grid.CentreX(cells.Column) + ((cells.Width - 1) * halfWidth))
            .SelectMany(middle => new[] { middle - halfWidth, middle + halfWidth, middle + halfWidth, middle - halfWidth })];
        double[] y = [.. stretches.Select(cells => grid.CentreY(cells.Row))
            .SelectMany(middle => new[] { middle - halfHeight, middle - halfHeight, middle + halfHeight, middle + halfHeight })];
        Projection.Between(crs, Crs.Wgs84).Apply(x, y);

        // A cell with a corner off the Earth has no area to weigh.
        return [.. x.Chunk(4).Zip(y.Chunk(4), (east, north) => double.MaxNumber(0, Ellipsoid.Quadrilateral(east, north)))];
    }

    private readonly record struct Piece(int Polygon, int Tile, Run Run, double AreaOfEach);
}
