using System.Runtime.InteropServices;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Regions;
using IdfRaster.Grids;
using IdfRaster.Methods;
using IdfRaster.Rain;

namespace IdfRaster.Gis.Jobs.Maps;

/// <summary>
/// Inputs kept open, to work out any tile of a map when it is looked at, with no file written. Threads can share it.
/// </summary>
internal sealed class OpenDepths : IDisposable
{
    private readonly Lock gate = new();
    private readonly Dictionary<Grid, Action<Window, bool[]>> masks = [];
    private bool isClosed;

    public OpenDepths(RainfallInputs inputs)
    {
        Rainfall = FinishedStudy.OpenRainfall(inputs, JobContext.Quiet());
        try
        {
            var map = Rainfall.Region.Map;
            Axes = Rainfall.Axes();
            Mask = Mask.Open(BundledRegions.MaskPath(map.Mask, Rainfall.Warnings), map.Where, Rainfall.Layers);
            Rainfall.Prepare(CancellationToken.None);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public Rainfall Rainfall { get; }

    public IdfAxes Axes { get; }

    /// <summary>The region's.</summary>
    public Mask? Mask { get; }

    /// <summary>A tile's buffer of depths in mm, with NaN where a map has none.</summary>
    /// <param name="grid">In WGS 84.</param>
    /// <param name="tile">A window of it.</param>
    /// <param name="duration">It must be in the method's range.</param>
    /// <param name="period">And so must this.</param>
    public double[] On(Grid grid, Window tile, Duration duration, ReturnPeriod period)
    {
        var plan = new TermPlan(Rainfall.Model, Rainfall.Model.Axes([duration], [period], new WarningLog()));
        var block = new TermBlock(plan, Tile.Cells);
        var samples = new Samples(grid, Crs.Wgs84);
        var flags = new Quality[Tile.Cells];
        ReadInputs(Rainfall.FieldsFor(plan.Axes), samples, tile, block, flags);

        float[] depths = new float[Tile.Cells];
        block.Evaluate(flags.AsSpan(0, samples.Count));
        plan.Depths[0].Join(block.Planes, samples.Count, depths);
        double[] packed = new double[samples.Count];
        for (int cell = 0; cell < packed.Length; cell++)
        {
            packed[cell] = (flags[cell] & Quality.Empty) == 0 ? depths[cell] : double.NaN;
        }

        double[] values = new double[Tile.Cells];
        Array.Fill(values, double.NaN);
        Tile.Unpack<double>(packed, CollectionsMarshal.AsSpan(samples.Runs), values);
        return values;
    }

    public void Dispose()
    {
        lock (gate)
        {
            isClosed = true;
            Rainfall.Dispose();
        }
    }

    private void ReadInputs(IReadOnlyList<Field> fields, Samples samples, Window tile, TermBlock block, Quality[] flags)
    {
        lock (gate)
        {
            ObjectDisposedException.ThrowIf(isClosed, this);
            var grid = samples.Grid!;
            if (!masks.TryGetValue(grid, out var mask))
            {
                masks[grid] = mask = Mask?.On(grid, Crs.Wgs84) ?? Tile.MarkAll;
            }

            bool[] inside = new bool[Tile.Cells];
            mask(tile, inside);
            samples.MoveTo(tile, inside);
            for (int input = 0; samples.Count > 0 && input < fields.Count; input++)
            {
                var values = block.Inputs[input].AsSpan(0, samples.Count);
                fields[input].Read(samples, values, flags.AsSpan(0, samples.Count));
                FlagGaps(values, flags);
            }
        }
    }

    /// <summary>A gap gets a stand-in, so that no lane meets NaN.</summary>
    private static void FlagGaps(Span<float> values, Quality[] flags)
    {
        for (int cell = 0; cell < values.Length; cell++)
        {
            if (float.IsNaN(values[cell]))
            {
                flags[cell] |= Quality.InputGap;
                values[cell] = 0.5f;
            }
        }
    }
}
