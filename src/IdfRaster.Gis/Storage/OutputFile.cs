using IdfRaster.Gis.Disk;

namespace IdfRaster.Gis.Storage;

/// <summary>A single result file, which appears under its name only when it is whole.</summary>
internal sealed class OutputFile
{
    private const string PartialPrefix = ".idfraster-partial-";

    /// <summary>What a GIS adds to a Shapefile. Left over, an index would hide the new features.</summary>
    private static readonly string[] ShapefileIndexes = [".qix", ".sbn", ".sbx"];

    private static readonly string[] ShapefileParts = [".shx", ".dbf", ".prj", ".cpg"];

    private readonly bool overwrite;
    private readonly string[] inputs;

    /// <summary>Checks that the file may be written, so that a long run is refused before it starts.</summary>
    public OutputFile(string path, bool overwrite, IEnumerable<string> inputs)
    {
        Path = LocalPath.Full(path);
        this.overwrite = overwrite;
        this.inputs = [.. inputs];
        if (IsInput(Path))
        {
            throw new InputException(OutputMessages.IsInput(path));
        }

        if (Directory.Exists(Path) || System.IO.Path.GetDirectoryName(Path) is "/dev" or "/dev/fd")
        {
            throw new InputException(OutputMessages.NotAFile(path));
        }

        if (File.Exists(Path) && !overwrite)
        {
            throw new InputException(OutputMessages.Exists(path));
        }

        FilesInUse.RequireNone([Path, .. OfShapefile([.. ShapefileParts, .. ShapefileIndexes])]);
    }

    public string Path { get; }

    /// <summary>The file's extension in lower case, with its dot.</summary>
    public string Extension => System.IO.Path.GetExtension(Path).ToLowerInvariant();

    /// <summary>Copies the file that is about to be replaced, which holds the user's work, and says so.</summary>
    public void KeepEarlier(WarningLog warnings)
    {
        string folder = System.IO.Path.GetDirectoryName(Path)!;
        var copy = KeptNames.OfFiles(folder, [System.IO.Path.GetFileName(Path)]);
        var kept = new OutputFile(System.IO.Path.Combine(folder, copy[0]), overwrite: false, []);
        kept.WriteByPath(staged => StagedFile.Copy(Path, staged));
        warnings.Add(KeptNames.Code, OutputMessages.KeptEdited(1, copy));
    }

    public void Write(Action<Stream> write) => WriteByPath(partial =>
    {
        using var stream = StagedFile.Create(partial);
        write(stream);
    });

    /// <summary>
    /// For writers that need a path. Companions that the writer puts beside it, such as a shapefile's, move with it:
    /// all of them, or none.
    /// </summary>
    public void WriteByPath(Action<string> write)
    {
        string folder = System.IO.Path.GetDirectoryName(Path)!;
        string name = System.IO.Path.GetFileName(Path);
        using var staging = StagingFolder.Take(folder, PartialPrefix + name);
        var swap = new FolderSwap(folder, staging);
        swap.Undo();
        staging.Empty();
        string Staged(string file) => System.IO.Path.Combine(staging.Path, file);
        string Final(string file) => System.IO.Path.Combine(folder, file);
        write(Staged(name));

        // The main file leaves first and arrives last, so that it never stands without its companions.
        var arriving = NamesOf(Directory.GetFiles(staging.Path)).OrderBy(file => file == name).ToList();
        if (!overwrite && arriving.Select(Final).FirstOrDefault(File.Exists) is { } taken)
        {
            throw new InputException(OutputMessages.Exists(taken));
        }

        // The Shapefile lluvia.shp would take the .prj of lluvia.asc.
        if (arriving.Find(file => IsInput(Final(file)) && Checksum.Of(Final(file)) != Checksum.Of(Staged(file))) is { } input)
        {
            throw new InputException(OutputMessages.IsInput(Final(input)));
        }

        var leaving = arriving.Union(NamesOf(OfShapefile(ShapefileIndexes)))
            .Where(file => File.Exists(Final(file)))
            .OrderBy(file => file != name)
            .ToList();
        FilesInUse.RequireNone(leaving.Select(Final));
        if (arriving is [var only])
        {
            File.Move(Staged(only), Final(only), overwrite);
            return;
        }

        Directory.CreateDirectory(swap.Incoming);
        arriving.ForEach(file => File.Move(Staged(file), System.IO.Path.Combine(swap.Incoming, file)));
        swap.Run(leaving, arriving);
    }

    private static IEnumerable<string> NamesOf(IEnumerable<string> paths) =>
        paths.Select(path => System.IO.Path.GetFileName(path));

    private bool IsInput(string path) => inputs.Any(input => LocalPath.IsSameFile(input, path));

    private IEnumerable<string> OfShapefile(string[] extensions) =>
        Extension == ".shp" ? extensions.Select(extension => System.IO.Path.ChangeExtension(Path, extension)) : [];
}
