using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Packages;

/// <summary>A printed map in a package: its raster, and what was traced on it.</summary>
internal sealed record StoredMap(Theme Theme, StoredLayer Raster, IReadOnlyList<StoredLayer> Traced);

/// <summary>All that a package holds.</summary>
/// <param name="Maps">In the order of the atlas's layers.</param>
/// <param name="Marks">What is drawn over any map, from the top down.</param>
/// <param name="HasReport">Whether it has a calculation report.</param>
internal sealed record PackageContents(IReadOnlyList<StoredMap> Maps, IReadOnlyList<StoredLayer> Marks, bool HasReport)
{
    public IEnumerable<StoredLayer> Layers => [.. Maps.SelectMany(map => map.Traced.Prepend(map.Raster)), .. Marks];
}

/// <summary>
/// Writes the one zip that an office hands in: an atlas's layers as GIS files, with their metadata and documents.
/// </summary>
internal sealed class PackageWriter
{
    private readonly AtlasPlan plan;
    private readonly PackageOrder order;
    private readonly Workers workers;
    private readonly Publication publication;
    private readonly MapDescriber describer;
    private readonly ContourTables contours;

    public PackageWriter(AtlasPlan plan, PackageOrder order, Workers workers)
    {
        this.plan = plan;
        this.order = order;
        this.workers = workers;
        publication = new Publication(plan);
        describer = new MapDescriber(plan, publication, order.Gridding);
        contours = new ContourTables(plan, describer);
    }

    /// <summary>What a run says of the package that it wrote.</summary>
    public static Message AccountOf(AtlasPlan plan) =>
        Message.Join(PackageMessages.Holds(PackageFiles.Zip), plan.Maps.Crs.IsGeographic ? PackageMessages.IsInDegrees : null);

    /// <summary>Gathers the files in the atlas's scratch space, and zips them.</summary>
    /// <param name="sheets">The layers that the PDF prints, in their sheets' classes.</param>
    /// <param name="all">Every layer of the atlas.</param>
    /// <param name="areas">Null where no area is outlined.</param>
    /// <param name="atlas">The folder in which the atlas is staged.</param>
    public void Write(IReadOnlyList<AtlasLayer> sheets, IReadOnlyList<AtlasLayer> all, AreaTable? areas, OutputFolder atlas)
    {
        var folder = new PackageFolder(atlas.Scratch("package"));
        using var store = new LayerStore(folder);

        // The limits of use refer to the flags, so they come even if they have no sheet.
        var flags = all.Where(layer => layer.Theme.Layer.Quantity == Theme.Flags && !layer.HasSheet);
        var maps = StoreMaps([.. sheets, .. flags], store);
        IEnumerable<FeatureTable?> marks =
        [
            .. new MarkTables(plan, publication).All(),
            .. areas is null ? [] : new AreaTables(plan, describer, areas, all).Of(sheets),
            contours.FarGround(workers.Cancellation),
        ];
        var contents = new PackageContents(maps, Store(marks.OfType<FeatureTable>(), store), order.Report is not null);
        store.Close();

        StagedFile.Copy(order.Pdf ?? atlas.Stage(AtlasFiles.Pdf), folder.PathOf(AtlasFiles.Pdf));
        if (order.Report is not null)
        {
            StagedFile.Copy(order.Report, folder.PathOf(StudyFiles.Report));
        }

        PackageProject.Save(plan, publication, contents, folder.PathOf(PackageFiles.Project));
        new DataDictionary(publication, [.. contents.Layers.Select(layer => layer.Description)]).Save(folder);
        new IndexPage(publication, contents).Save(folder.PathOf(PackageFiles.Index));
        folder.Zip(order.Path, workers.Cancellation);
    }

    private static List<StoredLayer> Store(IEnumerable<FeatureTable> tables, LayerStore store) =>
        [.. tables.Where(table => !table.IsEmpty).Select(store.Add)];

    /// <summary>Threads trace a map each, and then these are stored in their order, so that few are in memory at once.</summary>
    private List<StoredMap> StoreMaps(AtlasLayer[] layers, LayerStore store)
    {
        var maps = new List<StoredMap>();
        foreach (var batch in layers.Chunk(workers.Threads))
        {
            var traced = new (string File, double? NoData, List<FeatureTable> Tables)[batch.Length];
            (workers with { Progress = null }).Run(PackageMessages.Writing, batch.Length, index =>
            {
                using var raster = batch[index].Open();
                traced[index] = (raster.Files[0], raster.NoData, contours.Of(batch[index].Theme, raster, workers.Cancellation));
            });
            foreach (var (theme, (file, noData, tables)) in batch.Select(layer => layer.Theme).Zip(traced))
            {
                var description = describer.OfRaster(theme, noData);
                string footer = $"{description.Caution} {plan.Sources.SourcesOf([theme.Layer]).In(plan.Language)}".Trim();
                maps.Add(new StoredMap(theme, store.Add(description, theme, file, footer), Store(tables, store)));
            }

            workers.Progress?.Report(new StageProgress(PackageMessages.Writing, maps.Count, layers.Length));
        }

        return maps;
    }
}
