using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using IdfRaster.Arithmetic;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Storage;
using IdfRaster.Grids;
using IdfRaster.Methods;
using IdfRaster.Rain;
using IdfRaster.Text;

namespace IdfRaster.Gis.Jobs.Maps;

/// <summary>The second pass, for one thread: makes layers from the stored terms, reusing one canvas.</summary>
internal sealed class LayerWriter(MapPlan plan, StoredTerms terms, OutputFolder folder, int thread) : IDisposable
{
    private const string FlagLegend = "Quality flags, added up: 1 R held at a limit, 2 inputs fall as the return period grows, "
        + "4 curves cross, 8 gap in the inputs, 16 zones overlap, 32 no result, 64 implausible 1-hour depth, "
        + "128 far from any gauge";

    private readonly float[] depths = new float[Tile.Cells];
    private readonly float[] periodTerms = new float[Tile.Cells];
    private readonly float[] shapeTerms = new float[Tile.Cells];
    private RasterWriter? floats;

    private RasterWriter Floats =>
        floats ??= NewWriter(CellType.Float32, plan.Options.Exact ? Precision.Exact : Precision.Compact);

    public (ManifestLayer, LayerStatistics) WriteRain(RainLayer layer, CancellationToken stop)
    {
        float scale = layer.Scale;
        int? bound = layer.Side is { } side ? StoredBounds.PlaneOf(layer.Pair, side) : null;
        int Source(Window tile, List<Run> runs, Span<float> values)
        {
            int count = bound is { } plane
                ? terms.Bounds!.Store.ReadPlane(tile, plane, runs, depths)
                : ReadDepths(layer.Pair, tile, runs);
            TensorPrimitives.Multiply(depths.AsSpan(0, count), scale, values);
            return count;
        }

        var (least, most) = bound is null ? terms.Depths[layer.Pair] : terms.Bounds!.Ranges[bound.Value];
        var range = new Interval((float)least * scale, (float)most * scale);
        var label = Label(layer.Description, layer.Unit, new()
        {
            [LayerLabel.BoundKey] = layer.Side is null ? null : Names.Of(layer.Side.Value),
            [LayerLabel.DurationKey] = NumberText.Format(layer.Duration.Minutes),
            [LayerLabel.ReturnPeriodKey] = NumberText.Format(layer.Period.Years),
        }).Holding(plan.Rainfall.DailyFactorsAt(layer.Period));
        var statistics = Floats.Write(folder.Stage(layer.FileName), label, range, Source, stop);
        var entry = ManifestLayer.Of(layer.FileName, layer.QuantityName, layer.Unit, statistics);
        return (entry with { DurationMin = layer.Duration.Minutes, ReturnPeriodYr = layer.Period.Years }, statistics);
    }

    public (ManifestLayer, LayerStatistics) WriteConvectivity(CancellationToken stop)
    {
        int Source(Window tile, List<Run> runs, Span<float> values) => terms.Store.ReadPlane(tile, TermPlan.RPlane, runs, values);

        var label = Label("Convectivity factor R: 1-hour depth over 24-hour depth", "ratio", []);
        var statistics = Floats.Write(folder.Stage(Manifest.ConvectivityFile), label, terms.R, Source, stop);
        return (ManifestLayer.Of(Manifest.ConvectivityFile, "convectivity", label.Unit, statistics), statistics);
    }

    public (ManifestLayer, LayerStatistics) WriteQuality(CancellationToken stop)
    {
        var flags = new Quality[Tile.Cells];
        int Source(Window tile, List<Run> runs, Span<float> values)
        {
            int count = terms.Store.ReadFlags(tile, runs, flags);
            TensorPrimitives.ConvertChecked<byte, float>(MemoryMarshal.AsBytes(flags.AsSpan(0, count)), values);
            return count;
        }

        // The canvas of floats makes room for one of bytes.
        Dispose();
        using var codes = NewWriter(CellType.Byte, Precision.Exact);
        var label = Label(FlagLegend, "flags", []);
        var statistics = codes.Write(folder.Stage(Manifest.QualityFile), label, terms.Flags, Source, stop);
        return (ManifestLayer.Of(Manifest.QualityFile, "quality", label.Unit, statistics), statistics);
    }

    public void Dispose()
    {
        floats?.Dispose();
        floats = null;
    }

    /// <summary>Reads a tile's depths, or joins them from their terms, and returns how many they are.</summary>
    private int ReadDepths(int pair, Window tile, List<Run> runs)
    {
        if (plan.Terms.StoresDepths)
        {
            return terms.Store.ReadPlane(tile, TermPlan.DepthPlane(pair), runs, depths);
        }

        var planes = plan.Terms.Depths[pair];
        int count = terms.Store.ReadPlane(tile, planes.DurationPlane, runs, depths);
        terms.Store.ReadPlane(tile, planes.PeriodPlane, null, periodTerms);
        if (planes.ShapePlane is { } shape)
        {
            terms.Store.ReadPlane(tile, shape, null, shapeTerms);
        }

        planes.Join(depths, periodTerms, shapeTerms, count, depths);
        return count;
    }

    private RasterWriter NewWriter(CellType type, Precision precision) =>
        new(plan.Grid, plan.Crs, new(type, precision, plan.Options.Profile), folder.Scratch($"layer-{thread}.tif"));

    private LayerLabel Label(string description, string unit, Dictionary<string, string?> metadata)
    {
        metadata[LayerLabel.MethodKey] = plan.Rainfall.Model.Method.Title.English;
        foreach (var (key, text) in plan.Rainfall.Provenance.ForLayers.Metadata)
        {
            metadata[key] = text;
        }

        return new LayerLabel(description, unit, metadata);
    }
}
