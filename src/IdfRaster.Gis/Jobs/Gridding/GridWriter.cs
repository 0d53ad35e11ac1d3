using IdfRaster.Arithmetic;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Storage;
using IdfRaster.Grids;
using IdfRaster.Methods;

namespace IdfRaster.Gis.Jobs.Gridding;

/// <summary>
/// Works out planes tile by tile into a scratch file, and stages a GeoTIFF from each. Memory does not grow with the grid.
/// </summary>
internal sealed class GridWriter(GridTarget target, OutputFolder folder, Workers workers)
{
    private long cellsInMask;

    /// <summary>Fills each plane at the samples, with NaN for no data.</summary>
    public delegate void Filler(Samples samples, float[][] planes);

    /// <summary>Stages the layers, and returns their surfaces with the layers' ranges filled in.</summary>
    public List<SurfaceRecord> Write(IReadOnlyList<GridLayer> layers, int planes, Filler fill)
    {
        folder.RequireFreeSpace(CellsInReach() * sizeof(float) * (planes + layers.Count));
        string[] paths = [.. layers.Select(layer => folder.Stage(layer.File))];
        using var store = new TermStore(folder.Scratch("surfaces"), target.Grid);
        var ranges = Evaluate(store, planes, fill);
        if (layers.FirstOrDefault(layer => ranges[layer.Plane].Least > ranges[layer.Plane].Most) is { } empty)
        {
            throw new InputException(GridMessages.NoCellHasData(
                empty.File, target.Grid.Extent.ToString(), target.Crs.ToString(), Longitudes.Describe(target.Reach)));
        }

        var written = new ManifestLayer[layers.Count];
        var format = new RasterWriter.Format(CellType.Float32, Precision.Exact, TiffProfile.Cog);
        RasterWriter CreateWriter(int thread) => new(target.Grid, target.Crs, format, folder.Scratch($"grid-{thread}.tif"));
        workers.Run(GridMessages.WritingGrids, layers.Count, CreateWriter, (writer, job, stop) =>
        {
            var layer = layers[job];
            var statistics = writer.Write(paths[job], layer.Label, ranges[layer.Plane], Source(store, layer.Plane), stop);
            var entry = ManifestLayer.Of(layer.File, layer.Quantity, layer.Unit, statistics);
            written[job] = entry with { ReturnPeriodYr = layer.Surface.ReturnPeriodYr };
        });
        return [.. layers.Zip(written).GroupBy(pair => pair.First.Surface, pair => pair.Second)
            .Select(own => own.Key with { Layers = [.. own] })];
    }

    /// <summary>Says what share of the mask the surfaces that it wrote leave without data.</summary>
    public void ReportGaps(IReadOnlyList<SurfaceRecord> surfaces, WarningLog warnings)
    {
        if (target.Mask is not null)
        {
            var counted = surfaces.Where(surface => surface.Period is not null).DefaultIfEmpty(surfaces[0]);
            long empty = cellsInMask - counted.Min(surface => surface.Layers[0].Cells);
            warnings.Add(
                "area-without-data", GridMessages.BeyondReach(QualityTally.Describe((double)empty / cellsInMask)), empty);
        }
    }

    /// <summary>Planes are stored for the cells where any has data, so each leaves out its own gaps here.</summary>
    private static RasterWriter.PackedSource Source(TermStore store, int plane)
    {
        bool[] cells = new bool[Tile.Cells];
        return (tile, runs, values) =>
        {
            int stored = store.ReadPlane(tile, plane, runs, values);
            if (!System.Numerics.Tensors.TensorPrimitives.IsNaNAny<float>(values[..stored]))
            {
                return stored;
            }

            Array.Clear(cells);
            int next = 0;
            int count = 0;
            foreach (var run in runs)
            {
                for (int cell = run.Offset; cell < run.Offset + run.Length; cell++)
                {
                    values[count] = values[next++];
                    cells[cell] = !float.IsNaN(values[count]);
                    if (cells[cell])
                    {
                        count++;
                    }
                }
            }

            Tile.FindRuns(cells, runs);
            return count;
        };
    }

    private static Interval RangeOf(ReadOnlySpan<float> values)
    {
        float least = float.MaxValue;
        float most = float.MinValue;
        foreach (float value in values)
        {
            // Math.Min would let a NaN through.
            least = value < least ? value : least;
            most = value > most ? value : most;
        }

        return new Interval(least, most);
    }

    private double CellsInReach() =>
        target.Grid.Cells * Longitudes.Footprint(target.Grid.Extent, target.Crs).ShareWithin(target.Reach);

    private Interval[] Evaluate(TermStore store, int planeCount, Filler fill)
    {
        var mask = target.Mask?.On(target.Grid, target.Crs) ?? Tile.MarkAll;
        Window[] tiles = [.. target.Grid.All.Tiles(Tile.Side)];
        Interval[] ranges = [.. Enumerable.Repeat(RangeOf([]), planeCount)];
        (Samples, bool[], float[][]) CreateBuffers(int thread) =>
            (new Samples(target.Grid, target.Crs), new bool[Tile.Cells], [.. ranges.Select(_ => new float[Tile.Cells])]);

        workers.Run(GridMessages.Gridding, tiles.Length, CreateBuffers, (buffers, job, _) =>
        {
            var (samples, cells, planes) = buffers;
            mask(tiles[job], cells);
            samples.MoveTo(tiles[job], cells);
            if (samples.Count == 0)
            {
                return;
            }

            Interlocked.Add(ref cellsInMask, samples.Count);
            fill(samples, planes);
            var found = Array.ConvertAll(planes, plane => RangeOf(plane.AsSpan(0, samples.Count)));
            if (found.Any(range => range.Least <= range.Most))
            {
                store.AddPlanes(tiles[job], samples.Runs, samples.Count, planes);
                lock (ranges)
                {
                    for (int plane = 0; plane < planeCount; plane++)
                    {
                        ranges[plane] = ranges[plane].Union(found[plane]);
                    }
                }
            }
        });
        return ranges;
    }
}
