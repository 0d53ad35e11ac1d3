using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Regions;
using IdfRaster.Gis.Storage;
using IdfRaster.Grids;

namespace IdfRaster.Gis.Jobs.Maps;

/// <summary>Writes a set of maps in two passes: tiles of terms into a store, then layers from it, one to a thread.</summary>
internal static class MapJob
{
    /// <summary>Opens and checks the inputs as <see cref="Run"/> does, and writes nothing.</summary>
    public static MapPreview Preview(MapRequest request, JobContext context)
    {
        using var rainfall = OpenRainfall(request, context);
        using var errors = InputErrors.OpenIf(request.Get(Setting.Bounds), rainfall, context.Cancellation);
        return Plan(rainfall, errors, request, context).Preview;
    }

    /// <summary>Writes the set. If it fails or is cancelled, the folder is as it was.</summary>
    public static MapSetResult Run(MapRequest request, JobContext context)
    {
        string folder = request.Get(Setting.Out) ?? throw new InputException(MapMessages.NoFolder);
        using var rainfall = OpenRainfall(request, context);
        using var errors = InputErrors.OpenIf(request.Get(Setting.Bounds), rainfall, context.Cancellation);
        var plan = Plan(rainfall, errors, request, context);
        var manifest = Write(plan, folder, context.Workers(plan.Threads), request.AddFiles);
        var layers = manifest.Layers.Concat(manifest.BoundLayers);
        string[] files = [.. layers.Select(layer => Path.Combine(LocalPath.Full(folder), layer.File))];
        return new MapSetResult(plan.Preview, manifest, folder, files, files.Sum(file => new FileInfo(file).Length));
    }

    private static Rainfall OpenRainfall(MapRequest request, JobContext context) => FinishedStudy.OpenRainfall(
        request.Inputs, context, () => BundledRegions.GroundOf(request.Options, request.Inputs.AssumeCrs));

    private static MapPlan Plan(Rainfall rainfall, InputErrors? errors, MapRequest request, JobContext context)
    {
        var plan = new MapPlan(rainfall, request.Options, context.Cancellation, errors);
        context.Notice(rainfall.Provenance.Notice);
        context.Opened([.. plan.Files.Select(file => file.Path)]);
        return plan;
    }

    private static Manifest Write(MapPlan plan, string path, Workers workers, FileAdder? addFiles)
    {
        var inputs = plan.Files.Select(file => file.Path);
        using var folder = OutputFolder.Open(path, Manifest.FileName, plan.Options.Overwrite, inputs, plan.Rainfall.Warnings);
        folder.RequireFreeSpace(plan.ExpectedBytes + plan.ScratchBytes);
        var names = plan.Layers.Concat(plan.BoundLayers).Select(layer => layer.FileName);
        folder.RequireReplaceable([.. names, Manifest.ConvectivityFile, Manifest.QualityFile]);

        string? gauges = plan.Rainfall.Support is { } support ? GaugeList.Stage(support.Gauges, folder, "map") : null;
        var layers = WriteLayers(plan, folder, workers);
        if (plan.Mask is { } mask)
        {
            MaskFile.Write(mask, folder.Stage(Manifest.MaskFile));
        }

        var manifest = ManifestBuilder.Build(plan, layers.Select(layer => layer.Entry)) with { Gauges = gauges };
        if (addFiles is not null)
        {
            var statistics = layers.ToDictionary(layer => layer.Entry.File, layer => layer.Statistics);
            manifest = addFiles(new StagedMaps(manifest, plan.Grid, plan.Crs, statistics, folder, workers), plan.Mask);
        }

        workers.Cancellation.ThrowIfCancellationRequested();
        folder.Commit(manifest.ToJson());
        return manifest;
    }

    private static (ManifestLayer Entry, LayerStatistics Statistics)[] WriteLayers(
        MapPlan plan, OutputFolder folder, Workers workers)
    {
        using var store = new TermStore(folder.Scratch("terms"), plan.Grid);
        var terms = StoredTerms.Evaluate(plan, store, workers);
        using var bounds = plan.Bounds is null ? null : new TermStore(folder.Scratch("bounds"), plan.Grid);
        if (bounds is not null)
        {
            terms = terms with { Bounds = StoredBounds.Evaluate(plan, store, bounds, workers) };
        }

        RainLayer[] rain = [.. plan.Layers, .. plan.BoundLayers];
        int rainLayers = rain.Length;
        var layers = new (ManifestLayer, LayerStatistics)[rainLayers + 2];
        void WriteLayer(LayerWriter writer, int index, CancellationToken stop)
        {
            if (index < rainLayers)
            {
                layers[index] = writer.WriteRain(rain[index], stop);
            }
            else if (index == rainLayers)
            {
                layers[index] = writer.WriteConvectivity(stop);
            }
            else
            {
                layers[index] = writer.WriteQuality(stop);
            }
        }

        workers.Run(
            MapMessages.WritingLayers, layers.Length, thread => new LayerWriter(plan, terms, folder, thread), WriteLayer);
        return layers;
    }
}
