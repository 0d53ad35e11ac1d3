using System.Collections.Concurrent;
using System.Numerics.Tensors;
using IdfRaster.Arithmetic;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Outputs;
using IdfRaster.Grids;
using IdfRaster.Methods;
using IdfRaster.Rain;
using IdfRaster.Text;

namespace IdfRaster.Gis.Maps;

/// <summary>Carries out a plan in two passes: tiles of terms into a store, then layers from the store, one to a thread.</summary>
internal sealed class MapRun
{
    private readonly MapPlan plan;
    private readonly OutputFolder folder;
    private readonly TermStore store;
    private readonly Workers workers;
    private readonly QualityTally tally = new();
    private readonly ConcurrentBag<TileEvaluator> evaluators = [];

    private MapRun(MapPlan plan, OutputFolder folder, TermStore store, Workers workers) =>
        (this.plan, this.folder, this.store, this.workers) = (plan, folder, store, workers);

    /// <summary>Writes the map set. <paramref name="addFiles"/> may stage more files, and may amend the manifest.</summary>
    public static Manifest Write(
        MapPlan plan, string outputFolder, Func<StagedMaps, Manifest>? addFiles, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        using var folder = OutputFolder.Open(outputFolder, Manifest.FileName, plan.Options.Overwrite, plan.Files.Select(file => file.Path));
        folder.RequireFreeSpace(plan.ExpectedBytes + plan.ScratchBytes);
        foreach (string name in plan.Layers.Select(layer => layer.FileName).Append(Manifest.ConvectivityFile).Append(Manifest.QualityFile))
        {
            folder.Stage(name);
        }

        var workers = new Workers(plan.Threads, progress, cancellation);
        var layers = WriteLayers(plan, folder, workers);
        if (plan.Mask is { } mask)
        {
            MaskFile.Write(mask, folder.Stage(Manifest.MaskFile));
        }

        var manifest = ManifestBuilder.Build(plan, layers.Select(layer => layer.Entry));
        var statistics = layers.ToDictionary(layer => layer.Entry.File, layer => layer.Statistics);
        manifest = addFiles?.Invoke(new StagedMaps(manifest, plan.Grid, plan.Crs, statistics, folder, workers)) ?? manifest;
        cancellation.ThrowIfCancellationRequested();
        folder.Commit(manifest.ToJson());
        return manifest;
    }

    private static (ManifestLayer Entry, LayerStatistics Statistics)[] WriteLayers(MapPlan plan, OutputFolder folder, Workers workers)
    {
        using var store = new TermStore(folder.Scratch("terms"), plan.Grid);
        var run = new MapRun(plan, folder, store, workers);
        run.EvaluateTiles();
        var layers = new (ManifestLayer, LayerStatistics)[plan.Layers.Count + 2];
        workers.Run("Writing layers", layers.Length, thread => new Bench(run, thread), (bench, job, stop) =>
            layers[job] = job < plan.Layers.Count ? run.WriteRain(plan.Layers[job], bench, stop)
                : job == plan.Layers.Count ? run.WriteConvectivity(bench, stop)
                : run.WriteQuality(bench, stop));
        return layers;
    }

    private void EvaluateTiles()
    {
        var mask = plan.Mask?.On(plan.Grid, plan.Crs);
        Window[] tiles = [.. plan.Grid.All.Tiles(Tile.Side)];
        TileEvaluator CreateEvaluator(int thread)
        {
            var evaluator = new TileEvaluator(plan, mask, store, tally);
            evaluators.Add(evaluator);
            return evaluator;
        }

        workers.Run("Reading inputs", tiles.Length, CreateEvaluator, (evaluator, job, _) => evaluator.Evaluate(tiles[job]));
        plan.Rainfall.Report(tally, "cell");
        if (tally.WithValues == 0)
        {
            throw new InputException(tally.With(Quality.NoResult) > 0
                ? "No cell has a result. Check the inputs, and that the durations and return periods suit the method."
                : "No cell centre of the grid has data in every input, so they do not overlap there. Check the inputs' areas "
                    + "and CRSs, and --bbox or --mask; for a very small area, choose a smaller --cell-size.");
        }
    }

    private (ManifestLayer, LayerStatistics) WriteRain(RainLayer layer, Bench bench, CancellationToken stop)
    {
        var (factors, scale) = (plan.Terms.Factors[layer.Pair], layer.Scale);
        int Source(Window tile, List<Run> runs, Span<float> values)
        {
            int count = store.ReadPlane(tile, factors.Duration, runs, values);
            store.ReadPlane(tile, factors.Period, null, bench.Plane);
            TensorPrimitives.Multiply(values[..count], bench.Plane.AsSpan(0, count), values);
            TensorPrimitives.Multiply(values[..count], scale, values);
            return count;
        }

        var depths = Range(evaluator => evaluator.DepthRanges[layer.Pair]);
        var range = new Interval((float)depths.Least * scale, (float)depths.Most * scale);
        var label = Label(layer.Description, layer.Unit, new()
        {
            ["IDFRASTER_DURATION_MIN"] = NumberText.Format(layer.Duration.Minutes),
            ["IDFRASTER_RETURN_PERIOD_YR"] = NumberText.Format(layer.Period.Years),
            [LayerLabel.DailyFactorKey] = NumberText.Format(plan.Rainfall.DailyFactorInDepths),
        });
        var statistics = bench.Floats.Write(folder.Stage(layer.FileName), label, range, Source, stop);
        var entry = ManifestLayer.Of(layer.FileName, Names.Of(layer.Quantity), layer.Unit, statistics);
        return (entry with { DurationMin = layer.Duration.Minutes, ReturnPeriodYr = layer.Period.Years }, statistics);
    }

    private (ManifestLayer, LayerStatistics) WriteConvectivity(Bench bench, CancellationToken stop)
    {
        var statistics = bench.Floats.Write(
            folder.Stage(Manifest.ConvectivityFile),
            Label("Convectivity factor R: 1-hour depth over 24-hour depth", "ratio", []),
            Range(evaluator => evaluator.RRange),
            (tile, runs, values) => store.ReadPlane(tile, TermPlan.RPlane, runs, values),
            stop);
        return (ManifestLayer.Of(Manifest.ConvectivityFile, "convectivity", "ratio", statistics), statistics);
    }

    private (ManifestLayer, LayerStatistics) WriteQuality(Bench bench, CancellationToken stop)
    {
        var flags = new Quality[Tile.Cells];
        int Source(Window tile, List<Run> runs, Span<float> values)
        {
            int count = store.ReadFlags(tile, runs, flags);
            TensorPrimitives.ConvertChecked<byte, float>(System.Runtime.InteropServices.MemoryMarshal.AsBytes(flags.AsSpan(0, count)), values);
            return count;
        }

        // This is the last job, so the thread's other canvas can make room.
        bench.Dispose();
        using var writer = new RasterWriter(plan.Grid, plan.Crs, new(CellType.Byte, Precision.Exact, plan.Options.Profile), folder.Scratch("quality.tif"));
        var label = Label(
            "Quality flags, added up: 1 R held at a limit, 2 inputs fall as the return period grows, 4 curves cross, "
            + "8 gap in the inputs, 16 zones overlap, 32 no result", "flags", []);
        var statistics = writer.Write(folder.Stage(Manifest.QualityFile), label, tally.Codes, Source, stop);
        return (ManifestLayer.Of(Manifest.QualityFile, "quality", "flags", statistics), statistics);
    }

    private Interval Range(Func<TileEvaluator, Interval> part) => evaluators.Select(part).Aggregate((all, one) => all.Union(one));

    private LayerLabel Label(string description, string unit, Dictionary<string, string?> metadata) => new(description, unit, new Dictionary<string, string?>(metadata)
    {
        ["IDFRASTER_METHOD"] = plan.Rainfall.Model.Method.Title,
        [LayerLabel.NoticeKey] = plan.Rainfall.Region.About.Notice,
        [LayerLabel.NoticeKey + "_ES"] = plan.Rainfall.Region.About.NoticeEs,
    });

    /// <summary>What one thread reuses from layer to layer.</summary>
    private sealed class Bench(MapRun run, int thread) : IDisposable
    {
        private RasterWriter? floats;

        public float[] Plane { get; } = new float[Tile.Cells];

        public RasterWriter Floats => floats ??= new RasterWriter(
            run.plan.Grid,
            run.plan.Crs,
            new(CellType.Float32, run.plan.Options.Exact ? Precision.Exact : Precision.Compact, run.plan.Options.Profile),
            run.folder.Scratch($"layer-{thread}.tif"));

        public void Dispose()
        {
            floats?.Dispose();
            floats = null;
        }
    }
}
