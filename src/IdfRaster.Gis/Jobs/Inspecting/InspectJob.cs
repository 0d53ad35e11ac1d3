using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Flows;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Regions;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Gis.Jobs.Inspecting;

/// <summary>Says what each file is and how it would be read, by asking the readers themselves. It writes nothing.</summary>
internal sealed class InspectJob(InspectRequest request, JobContext context)
{
    /// <summary>A file may have a band for every day. The rest are listed, and described when they are asked for.</summary>
    private const int MostLayersDescribed = 12;

    private readonly TableSettings tableSettings = request.Choices.ForTables();

    public static InspectResult Run(InspectRequest request, JobContext context)
    {
        // A slip in a setting is no fault of any file.
        ColumnChoices.Parse(request.Get(Setting.Columns));
        if (request.Get(Setting.Units) is { } units)
        {
            DepthUnits.Parse(units);
        }

        if (request.Get(Setting.AssumeCrs) is { } crs)
        {
            Crs.Parse(crs, Setting.AssumeCrs);
        }

        var job = new InspectJob(request, context);
        return new InspectResult([.. request.Paths.Select(path => job.Inspect(path, warnings => job.Read(path, warnings)))]);
    }

    public static bool IsGisFolder(string folder) =>
        folder.EndsWith(".gdb", StringComparison.OrdinalIgnoreCase) || File.Exists(Path.Combine(folder, "hdr.adf"));

    /// <summary>Whether a file is for the readers of tables and gauge records, and not for GDAL.</summary>
    public static bool IsTableOrRecord(string file) =>
        !IsAsciiGrid(file) && (TableOpener.IsTable(file) || GaugeFiles.IsNamedLikeOne(file));

    /// <summary>Whether a zip is of gauge files. One of layers may have a text or two that describe them.</summary>
    public static bool IsZipOfRecords(string file)
    {
        var names = ZipFolder.IsOne(file) ? ZipFolder.Names(file) : [];
        return names.Exists(GaugeFiles.IsNamedLikeOne) && !names.Exists(FileContents.IsNamedLikeLayer);
    }

    /// <summary>ArcGIS names its ASCII grids .txt too.</summary>
    private static bool IsAsciiGrid(string file)
    {
        using var text = File.OpenText(file);
        char[] start = new char[5];
        text.ReadBlock(start);
        return new string(start).Equals("ncols", StringComparison.OrdinalIgnoreCase);
    }

    private static FlowModelContent ReadFlowModel(string path)
    {
        var model = FlowModelFile.Read(path);
        return new(model.Trait, [.. model.Traits.Select(trait => trait.Name)], model.LongestDays, model.Gauges.Count);
    }

    private void WarnOfEdits(string path, Content content, WarningLog warnings)
    {
        if (content is MapsContent)
        {
            var maps = new MapFolder(path);
            maps.WarnOfEdits(maps.AllLayers, warnings);
        }
        else if (content is RegionContent)
        {
            FinishedStudy.Inspect(path, context with { Warnings = warnings });
        }
        else if (content is RasterContent)
        {
            MapFolder.Holding(LocalPath.Full(LocalPath.SplitChoice(path).File), warnings);
        }
    }

    private InspectedFile Inspect(string path, Func<WarningLog, Content> read)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        var warnings = new WarningLog(context.Warnings.Voice);
        Content content;
        try
        {
            content = read(warnings);
            WarnOfEdits(path, content, warnings);
        }
        catch (InputException refusal)
        {
            content = new Unreadable(refusal.Text);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            content = new Unreadable(SystemFailure.Describe(error));
        }

        return new InspectedFile(path, content, warnings.All);
    }

    /// <summary>Tells the kinds of input apart. What no other reader claims is left to GDAL.</summary>
    private Content Read(string path, WarningLog warnings)
    {
        if (!Path.Exists(path) && BundledRegions.FileOf(path) is not null)
        {
            return FolderInspection.OfRegion(path, warnings);
        }

        string file = LocalPath.Existing(LocalPath.SplitChoice(path).File);
        if (Directory.Exists(file))
        {
            bool choosesLayer = LocalPath.SplitChoice(path).Choice is not null;
            return choosesLayer || IsGisFolder(file) ? ReadLayers(path, warnings) : FolderInspection.Of(file, warnings);
        }

        string name = Path.GetFileName(file).ToLowerInvariant();
        if (name == Manifest.FileName)
        {
            return FolderInspection.OfMaps(file);
        }

        if (name == GridFiles.Record)
        {
            return FolderInspection.OfRegion(Path.GetDirectoryName(file)!, warnings);
        }

        if (name.EndsWith(".toml", StringComparison.Ordinal) || name.EndsWith(".toml.txt", StringComparison.Ordinal))
        {
            return FolderInspection.OfRegion(file, warnings);
        }

        if (IsZipOfRecords(file))
        {
            var names = ZipFolder.Files(file).Select(member => Path.GetRelativePath(file, member));
            return new FolderContent([.. names.Order(StringComparer.Ordinal)]);
        }

        if (IsTableOrRecord(file))
        {
            return ReadTable(path);
        }

        return FlowModelFile.IsOne(file) ? ReadFlowModel(file) : ReadLayers(path, warnings);
    }

    private Content ReadTable(string path)
    {
        var inspection = new TableInspection(path, tableSettings, context);
        return inspection.Read() ?? (Content)new Unreadable(inspection.Refusal!);
    }

    private Content ReadLayers(string path, WarningLog warnings)
    {
        using var contents = new FileContents(path);
        var (format, choices) = contents.List(InspectJobMessages.Subject);
        var inspection = new LayerInspection(format, request, context.Cancellation);
        if (choices is [string only])
        {
            return inspection.Read(only, warnings);
        }

        var layers = choices.Take(MostLayersDescribed).Select(choice => Inspect(choice, own => inspection.Read(choice, own)));
        return new LayerSet(format, choices, [.. layers]);
    }
}
