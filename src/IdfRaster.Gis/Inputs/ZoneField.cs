using System.Buffers;
using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Grids;
using IdfRaster.Rain;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;

namespace IdfRaster.Gis.Inputs;

/// <summary>Polygons with a value each. Where they overlap, the later one in the file holds, as a GIS draws them.</summary>
internal sealed class ZoneField(Message setting, FeatureLayer layer, IReadOnlyDictionary<int, double> valueByFeature)
    : Field(setting)
{
    /// <summary>A zone keeps its value if the blend comes within this share of it somewhere.</summary>
    private const double Kept = 0.05;

    private readonly ConcurrentDictionary<Feature, bool> met = new(ReferenceEqualityComparer.Instance);
    private readonly Feature[] zones = [.. layer.Features.Where(feature => valueByFeature.ContainsKey(feature.Number))];
    private readonly ConcurrentDictionary<Grid, Lazy<List<(Feature Feature, Outline Outline)>>> outlines = new();
    private GaussianBlend? blend;

    public override Layer Layer => layer;

    /// <summary>The standard deviation of the Gaussian that smooths the values across borders, or 0.</summary>
    public double BlendKilometres { get; init; }

    /// <summary>The polygons that have a value.</summary>
    public IReadOnlyList<Feature> Zones => zones;

    public override void Prepare(WarningLog warnings, CancellationToken cancellation)
    {
        if (BlendKilometres > 0)
        {
            blend = new GaussianBlend(
                layer.Footprint, BlendKilometres, (grid, tile, cells) => Burn(grid, Crs.Wgs84, tile, cells), RingsInDegrees());
        }
    }

    public override void Read(Samples samples, Span<float> values, Span<Quality> flags)
    {
        if (samples.Grid is { } grid)
        {
            Burn(samples, grid, values, flags);
        }
        else
        {
            Locate(samples, values, flags);
        }

        if (blend is not null)
        {
            var (longitudes, latitudes) = samples.In(Crs.Wgs84);
            blend.Apply(longitudes, latitudes, values);
        }
    }

    /// <summary>The zones' borders in WGS 84. Those near the 180th meridian come on both of its sides.</summary>
    public IEnumerable<(double[] X, double[] Y)> RingsInDegrees() =>
        from zone in zones
        let shape = Shapes.Transform(zone.Shape, layer.Crs, Crs.Wgs84)
        from turn in Longitudes.Turns
        where !Shapes.ExtentOf(shape).Shift(turn).Intersect(new Extent(-200, -90, 200, 90)).IsEmpty
        from ring in Shapes.Paths(shape)
        select (Array.ConvertAll(ring.X, x => x + turn), ring.Y);

    /// <summary>Those of the zones that were read which are too small to keep their value anywhere.</summary>
    public IEnumerable<Feature> WashedOut() => blend is null ? [] : met.Keys.Where(zone => !KeepsValue(zone));

    public override void ResetReport() => met.Clear();

    private static Quality Overlap(float earlier, float later) =>
        float.IsNaN(earlier) || earlier == later ? Quality.Good : Quality.ZonesOverlap;

    private static bool Touches(Run run, List<Run> others) =>
        others.Exists(other => other.Offset < run.Offset + run.Length && run.Offset < other.Offset + other.Length);

    private bool KeepsValue(Feature zone)
    {
        float own = (float)valueByFeature[zone.Number];
        bool IsKeptAt(Position place)
        {
            Span<float> value = [own];
            blend!.Apply([place.Longitude], [place.Latitude], value);
            return Math.Abs(value[0] - own) <= Kept * own;
        }

        return IsKeptAt(Ground.Inside(zone, layer.Crs)) || Ground.Of([zone], layer.Crs, across: 40).Places.Any(IsKeptAt);
    }

    private void Burn(Samples samples, Grid grid, Span<float> values, Span<Quality> flags)
    {
        float[] tile = ArrayPool<float>.Shared.Rent(Tile.Cells);
        var overlaps = Burn(grid, samples.Crs, samples.Tile, tile, blend is null ? null : samples.Runs);

        Tile.Pack(tile, CollectionsMarshal.AsSpan(samples.Runs), values);
        ArrayPool<float>.Shared.Return(tile);
        if (overlaps is not null)
        {
            Tile.Pack<Quality>(overlaps, CollectionsMarshal.AsSpan(samples.Runs), overlaps);
            for (int i = 0; i < flags.Length; i++)
            {
                flags[i] |= overlaps[i];
            }
        }
    }

    /// <summary>
    /// Fills a tile's buffer, with NaN between the zones, and notes those that hold any of the cells that are read. Returns the
    /// flags of its cells if any zones overlap.
    /// </summary>
    private Quality[]? Burn(Grid grid, Crs crs, Window window, float[] tile, List<Run>? read = null)
    {
        Quality[]? overlaps = null;
        Array.Fill(tile, float.NaN);
        foreach (var (zone, outline) in outlines.GetOrAdd(grid, _ => new(() => Shapes.OnGrid(zones, layer.Crs, grid, crs))).Value)
        {
            float value = (float)valueByFeature[zone.Number];
            var runs = outline.RunsIn(window);
            if (read is not null && !met.ContainsKey(zone) && runs.Exists(run => Touches(run, read)))
            {
                met[zone] = true;
            }

            foreach (var run in runs)
            {
                var cells = tile.AsSpan(run.Offset, run.Length);
                bool taken = MemoryMarshal.Cast<float, int>(cells).ContainsAnyExcept(BitConverter.SingleToInt32Bits(float.NaN));
                for (int cell = run.Offset; taken && cell < run.Offset + run.Length; cell++)
                {
                    (overlaps ??= new Quality[Tile.Cells])[cell] |= Overlap(tile[cell], value);
                }

                cells.Fill(value);
            }
        }

        return overlaps;
    }

    private void Locate(Samples samples, Span<float> values, Span<Quality> flags)
    {
        var (x, y) = samples.In(layer.Crs);
        values.Fill(float.NaN);
        foreach (var zone in zones)
        {
            var extent = Shapes.ExtentOf(zone.Shape);
            var locator = new IndexedPointInAreaLocator(zone.Shape);
            for (int i = 0; i < values.Length; i++)
            {
                double east = layer.Crs.IsGeographic ? Longitudes.Into(extent, x[i]) : x[i];
                if (extent.Contains(east, y[i]) && locator.Locate(new Coordinate(east, y[i])) != Location.Exterior)
                {
                    flags[i] |= Overlap(values[i], (float)valueByFeature[zone.Number]);
                    values[i] = (float)valueByFeature[zone.Number];
                    met.TryAdd(zone, true);
                }
            }
        }
    }
}
