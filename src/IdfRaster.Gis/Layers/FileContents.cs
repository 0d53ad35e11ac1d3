using System.Xml;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Gdal;
using IdfRaster.Text;
using NetTopologySuite.Geometries;

namespace IdfRaster.Gis.Layers;

/// <summary>Everything that a GIS file, folder or zip archive holds, and the choice of one thing in it.</summary>
internal sealed class FileContents : IDisposable
{
    private static readonly string[] ArchiveMembers =
        [".shp", ".gpkg", ".geojson", ".json", ".kml", ".gdb", ".gml", ".tab", ".fgb", ".tif", ".tiff", ".asc", ".img", ".bil",
            ".nc"];

    private readonly List<Dataset> opened = [];
    private readonly List<MemoryFile> copies = [];
    private readonly List<Entry> entries = [];
    private readonly string given;
    private readonly string path;
    private readonly string? choice;
    private Message? firstFailure;

    public FileContents(string pathAndChoice)
    {
        (given, choice) = LocalPath.SplitChoice(pathAndChoice);
        path = LocalPath.Existing(given);
        VirtualSources.RequireLocal(path);
    }

    private bool IsArchive => Path.GetExtension(path).ToLowerInvariant() is ".zip";

    /// <summary>Whether a file is named as the usual rasters are.</summary>
    public static bool HasRasterName(string path) =>
        Path.GetExtension(LocalPath.SplitChoice(path).File).ToLowerInvariant() is ".tif" or ".tiff" or ".asc" or ".nc" or ".nc4";

    /// <summary>For the readers of tables, which would say of a series of grids only that it is no table.</summary>
    public static void RefuseSeries(IEnumerable<string> paths)
    {
        foreach (string path in paths.Where(HasRasterName))
        {
            using var contents = new FileContents(path);
            contents.Scan(LayerKinds.Raster);
            contents.RefuseChosenSeries();
        }
    }

    /// <summary>Whether a file of an archive is a layer, or lies in a folder that is one.</summary>
    public static bool IsNamedLikeLayer(string member) =>
        member.Split('/').Any(name => ArchiveMembers.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase));

    public Entry Choose(LayerKinds kinds, Message setting)
    {
        var fitting = Fitting(kinds, setting);
        RefuseChosenSeries();
        var chosen = fitting.FindAll(IsChosen);
        if (chosen is [var only])
        {
            if (only is FeatureEntry)
            {
                ZippedFeatures.CheckChosen(path, given, only.Files);
            }

            return only;
        }

        var choices = PathsOf(fitting).Select(named => $"\"{named}\"");
        throw new InputException(chosen.Count == 0
            ? LayerFileMessages.NoSuchLayer(given, choice, setting, choices)
            : LayerFileMessages.SeveralLayers(given, fitting.Count, setting, choices));
    }

    /// <summary>The format, and the path that opens each layer or band. A path that chooses one already stays as it is.</summary>
    public (string Format, List<string> Paths) List(Message subject)
    {
        var all = Fitting(LayerKinds.Raster | LayerKinds.Features, subject);
        string format = string.Join(", ", all.Select(entry => entry.Format).Distinct());
        if (choice is not null)
        {
            return (format, [Join(given, choice)]);
        }

        return (format, all.Count == 1 ? [given] : PathsOf(all));
    }

    /// <summary>The files on disk that an entry is read from.</summary>
    public IReadOnlyList<string> FilesOf(Entry entry)
    {
        // An .aux.xml counts: it can change a raster's CRS, scale or nodata.
        var files = IsArchive
            ? []
            : entry.Files.SelectMany(file => Directory.Exists(file) ? Directory.GetFiles(file) : [file]);
        return [.. files.Order(StringComparer.Ordinal).Prepend(path).Where(File.Exists).Select(Path.GetFullPath).Distinct()];
    }

    /// <summary>Hands a dataset over to the caller, who must close it.</summary>
    public Dataset Release(Dataset dataset)
    {
        opened.Remove(dataset);
        return dataset;
    }

    public void Dispose()
    {
        opened.ForEach(dataset => dataset.Dispose());
        copies.ForEach(copy => copy.Dispose());
    }

    private static LayerKinds KindsOf(IFeatureSource layer) => layer.Dimension switch
    {
        Dimension.Surface => LayerKinds.Polygons,
        Dimension.Curve => LayerKinds.Lines,
        Dimension.Point => LayerKinds.Points,
        Dimension.False => LayerKinds.None,
        _ => LayerKinds.Features,
    };

    private List<Entry> Fitting(LayerKinds kinds, Message setting)
    {
        Scan(kinds);
        var fitting = entries.FindAll(entry => (entry.Kinds & kinds) != 0);
        return fitting.Count > 0 ? fitting : throw new InputException(WhyNothingFits(kinds, setting));
    }

    private bool IsChosen(Entry entry) => choice is null || entry.Names.Any(name => Names.Match(name, choice));

    private void RefuseChosenSeries()
    {
        if (entries.OfType<SeriesEntry>().FirstOrDefault(IsChosen) is { } entry)
        {
            throw new InputException(entry.Series.Refusal(given));
        }
    }

    private List<string> PathsOf(List<Entry> fitting)
    {
        bool distinct = fitting.DistinctBy(entry => entry.Names[0]).Count() == fitting.Count;
        return fitting.ConvertAll(entry => Join(given, entry.Names[distinct ? 0 : ^1]));
    }

    private Message WhyNothingFits(LayerKinds kinds, Message setting)
    {
        var reason = firstFailure ?? LayerFileMessages.UnknownFormat;
        Scan(kinds.HasFlag(LayerKinds.Raster) ? LayerKinds.Features : LayerKinds.Raster);
        RefuseChosenSeries();
        var held = entries.Aggregate(LayerKinds.None, (all, entry) => all | entry.Kinds);
        if (held != LayerKinds.None)
        {
            return LayerFileMessages.OtherKind(setting, kinds.Describe(), given, held.Describe());
        }

        if (entries.Count > 0)
        {
            return LayerFileMessages.OnlyATable(setting, kinds.Describe(), given);
        }

        var hint = Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".shp" => LayerFileMessages.ShapefileParts,
            ".nc" or ".nc4" when !GdalLibrary.HasDriver("netCDF") => GdalMessages.NoNetCdf(GdalSearch.Variable),
            _ => null,
        };
        return LayerFileMessages.NotOpened(setting, kinds.Describe(), given, reason, hint);
    }

    private void Scan(LayerKinds kinds)
    {
        if ((kinds & LayerKinds.Features) != 0)
        {
            ZippedFeatures.CheckBeforeOpening(path, given);
        }

        var members = IsArchive
            ? Dataset.ListArchive(path).Distinct()
                .Where(member => ArchiveMembers.Contains(Path.GetExtension(member).ToLowerInvariant())
                && !Path.GetFileName(member).StartsWith("._", StringComparison.Ordinal))
            : [path];
        foreach (string member in members)
        {
            string inside = IsArchive ? member[(member.IndexOf(path, StringComparison.Ordinal) + path.Length + 1)..] : "";
            if ((kinds & LayerKinds.Features) != 0)
            {
                AddFeatures(member, inside);
            }

            if (kinds.HasFlag(LayerKinds.Raster) && Open(member, vector: false) is { } raster)
            {
                AddRasters(raster, inside);
            }
        }
    }

    private Dataset? Open(string member, bool vector)
    {
        var dataset = Dataset.TryOpen(member, given, vector, out var explanation);
        if (dataset is not null)
        {
            opened.Add(dataset);
        }
        else
        {
            firstFailure ??= explanation;
        }

        return dataset;
    }

    private void AddFeatures(string member, string inside)
    {
        if (KmlFile.IsLeftToUs(member))
        {
            try
            {
                AddLayers(KmlFile.Format, [member], KmlFile.Open(member, given), inside);
            }
            catch (XmlException error)
            {
                firstFailure ??= LayerFileMessages.MalformedKml(error.LineNumber, SystemFailure.WordsOf(error));
            }
        }
        else if (GeoJsonRings.TakeFrom(member) is { } rings && OpenCopy(member, rings.Rest) is { Driver: "GeoJSON" } rest)
        {
            AddLayers(rest.Driver, [member], [.. rest.Layers.Select(rings.PutBack)], inside);
        }
        else if (Open(member, vector: true) is { } dataset)
        {
            AddLayers(dataset.Driver, dataset.Files, dataset.Layers, inside);
        }
    }

    /// <summary>Opens other bytes under a file's name, which GDAL may give to their layer.</summary>
    private Dataset? OpenCopy(string member, ReadOnlySpan<byte> bytes)
    {
        copies.Add(new MemoryFile(Path.GetFileName(member), bytes));
        var dataset = Dataset.TryOpen(copies[^1].Path, given, vector: true, out _);
        if (dataset is not null)
        {
            opened.Add(dataset);
        }

        return dataset;
    }

    private void AddLayers(string format, IReadOnlyList<string> files, IReadOnlyList<IFeatureSource> layers, string inside)
    {
        // In KML a layer is only a folder, so all of them together are meant unless one is named.
        if (choice is null && layers.Count > 0 && format is "KML" or "LIBKML")
        {
            entries.Add(new FeatureEntry([inside], LayerKinds.Features, format, files, layers));
            return;
        }

        entries.AddRange(layers.Select(layer =>
            new FeatureEntry([layer.Name, inside, Join(inside, layer.Name)], KindsOf(layer), format, files, [layer])));
    }

    private void AddRasters(Dataset dataset, string inside)
    {
        var bands = dataset.Bands.Select((band, index) => (Band: band, Number: $"{index + 1}"))
            .Where(numbered => !numbered.Band.IsAlpha)
            .ToList();
        var own = new List<Entry>();
        foreach (var (band, number) in bands)
        {
            string[] names = [Join(inside, number), Join(inside, band.Description), band.Variable];
            own.Add(new BandEntry(bands.Count == 1 && inside.Length > 0 ? [inside, .. names] : names, dataset, band));
        }

        entries.AddRange(GridSeries.Of(dataset, bands.ConvertAll(numbered => numbered.Band)) is { } series
            ? [new SeriesEntry([inside, .. own.SelectMany(entry => entry.Names)], dataset, series)]
            : own);

        var parts = dataset.Metadata("SUBDATASETS").Where(item => item.Key.EndsWith("_NAME", StringComparison.Ordinal));
        foreach (string part in bands.Count > 0 ? [] : parts.Select(item => item.Value))
        {
            // NetCDF's lists of cell bounds come as rasters too.
            string variable = part[(part.LastIndexOf(':') + 1)..].Trim('/', '"');
            if (!variable.EndsWith("_bnds", StringComparison.Ordinal) && Open(part, vector: false) is { } raster)
            {
                AddRasters(raster, Join(inside, variable));
            }
        }
    }

    private static string Join(string outer, string inner) => outer.Length == 0 ? inner : $"{outer}#{inner}";

    /// <summary>Something to choose. Any of its names chooses it; the first is the shortest.</summary>
    internal abstract record Entry(string[] Names, LayerKinds Kinds, string Format)
    {
        /// <summary>The files and folders that it is made of, as GDAL names them.</summary>
        public abstract IReadOnlyList<string> Files { get; }
    }

    internal sealed record BandEntry(string[] Names, Dataset Dataset, Band Band) : Entry(Names, LayerKinds.Raster, Dataset.Driver)
    {
        public override IReadOnlyList<string> Files => Dataset.Files;
    }

    /// <summary>Bands that are listed as one, and refused whichever is chosen.</summary>
    private sealed record SeriesEntry(string[] Names, Dataset Dataset, GridSeries Series)
        : Entry(Names, LayerKinds.Raster, Dataset.Driver)
    {
        public override IReadOnlyList<string> Files => Dataset.Files;
    }

    /// <summary>Layers that are read as one.</summary>
    internal sealed record FeatureEntry(
        string[] Names, LayerKinds Kinds, string Format, IReadOnlyList<string> Files, IReadOnlyList<IFeatureSource> Layers)
        : Entry(Names, Kinds, Format)
    {
        public override IReadOnlyList<string> Files { get; } = Files;
    }
}
