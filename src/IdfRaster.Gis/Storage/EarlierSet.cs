using System.Xml;
using System.Xml.Linq;
using IdfRaster.Gis.Disk;

namespace IdfRaster.Gis.Storage;

/// <summary>The set of results that a run replaces, and what of it must outlive that.</summary>
internal sealed class EarlierSet
{
    /// <summary>What a GIS writes beside a layer. Left over, these would override a new layer's own values.</summary>
    private static readonly string[] Companions = [".aux.xml", ".ovr", ".ovr.aux.xml", ".vat.dbf", ".vat.cpg"];

    private readonly string folder;
    private readonly string[] listed;
    private readonly IReadOnlyDictionary<string, string>? written;
    private readonly HashSet<string> names;

    /// <summary>That of a folder with no record, which has no files.</summary>
    public EarlierSet(string folder)
    {
        this.folder = folder;
        listed = [];
        names = [];
    }

    public EarlierSet(string folder, string recordName, SetRecord record)
    {
        this.folder = folder;
        written = record.Checksums;

        // An edited record must not make us remove anything outside this folder.
        string inside = Path.TrimEndingDirectorySeparator(LocalPath.Resolve(folder)) + Path.DirectorySeparatorChar;
        listed =
        [
            .. record.Files.Distinct().Where(name => !name.Contains('\0', StringComparison.Ordinal)
                && !Path.IsPathRooted(name) && !name.Split('/', '\\').Contains("..")
                && LocalPath.Resolve(PathOf(name)).StartsWith(inside, StringComparison.Ordinal)),
        ];
        names = [.. WithCompanions(listed), recordName];
    }

    /// <summary>Its files, its record, and whatever a GIS may have added to its layers.</summary>
    public IReadOnlySet<string> Names => names;

    /// <summary>The folder in which all of it is to be kept, if that was asked for.</summary>
    public string? KeptIn { get; set; }

    public static IEnumerable<string> WithCompanions(IEnumerable<string> names) => names.SelectMany(name =>
        name.EndsWith(".tif", StringComparison.Ordinal) ? Companions.Select(suffix => name + suffix).Append(name) : [name]);

    public static bool IsCompanion(string name) =>
        Companions.Any(suffix => name.EndsWith(".tif" + suffix, StringComparison.Ordinal));

    /// <summary>Whether the record shows that a file with this checksum is the one that we wrote.</summary>
    public bool IsAsWritten(string name, string checksum) => written?.GetValueOrDefault(name) == checksum;

    /// <summary>The files that it has in some of its subfolders. Null if any is gone, or is not as we wrote it.</summary>
    public string[]? IntactIn(IReadOnlyList<string> subfolders)
    {
        string[] within =
        [
            .. from name in written?.Keys.Union(listed) ?? []
               where subfolders.Any(subfolder => name.StartsWith(subfolder + "/", StringComparison.Ordinal))
               select name,
        ];
        bool isIntact = written is not null
            && within.All(name => names.Contains(name) && File.Exists(PathOf(name)))
            && Checksum.Of(folder, within).All(file => IsAsWritten(file.Key, file.Value));
        return isIntact ? within : null;
    }

    /// <summary>Copies what the new set would destroy of the user's work, and says so. Returns the names of the copies.</summary>
    /// <param name="leaving">The files that go.</param>
    /// <param name="arriving">The checksums of those that come.</param>
    /// <param name="target">The folder of the new set, with which the copies arrive.</param>
    /// <param name="warnings">Told what was kept.</param>
    public List<string> Keep(
        IEnumerable<string> leaving, IReadOnlyDictionary<string, string> arriving, string target, WarningLog warnings)
    {
        if (KeptIn is { } asked)
        {
            warnings.Add(KeptNames.Code, OutputMessages.KeptForComparison(asked));
            return KeepAll(asked, target);
        }

        List<string> changed =
        [
            .. from file in Checksum.Of(folder, [.. listed.Intersect(leaving)])
               where !IsAsWritten(file.Key, file.Value) && arriving.GetValueOrDefault(file.Key) != file.Value
               where !HoldsOnlyStatistics(PathOf(file.Key))
               select file.Key,
        ];
        if (changed.Count == 0)
        {
            return [];
        }

        // Times of change are no proof, since copying a folder resets them.
        if (written is null)
        {
            string whole = KeptNames.OfSet(folder);
            warnings.Add(KeptNames.Code, OutputMessages.KeptUnchecked(whole));
            return KeepAll(whole, target);
        }

        // A layer's .aux.xml may hold its CRS.
        List<string> kept = [.. changed.Union(WithCompanions(changed).Where(name => File.Exists(PathOf(name))))];
        var copies = KeptNames.OfFiles(folder, kept);
        warnings.Add(KeptNames.Code, OutputMessages.KeptEdited(changed.Count, copies.Take(changed.Count)), changed.Count);
        return Copy(kept, copies, target);
    }

    /// <summary>A GIS rewrites these when it merely shows a layer, so they are nobody's work.</summary>
    private static bool HoldsOnlyStatistics(string path)
    {
        static bool IsStatistic(XElement item) => item.Name == "MDI"
            ? ((string?)item.Attribute("key"))?.StartsWith("STATISTICS_", StringComparison.Ordinal) == true
            : item.Name == "PAMRasterBand" || item.Name == "Metadata" || item.AncestorsAndSelf("Histograms").Any();
        try
        {
            return path.EndsWith(".aux.xml", StringComparison.Ordinal)
                && XElement.Parse(File.ReadAllText(path)).Descendants().All(IsStatistic);
        }
        catch (XmlException)
        {
            return false;
        }
    }

    private string PathOf(string name) => Path.Combine(folder, name);

    private List<string> KeepAll(string subfolder, string target)
    {
        var present = names.Where(name => File.Exists(PathOf(name))).ToList();
        return Copy(present, present.ConvertAll(name => $"{subfolder}/{name}"), target);
    }

    private List<string> Copy(List<string> originals, List<string> copies, string target)
    {
        foreach (var (original, copy) in originals.Zip(copies))
        {
            string path = Path.Combine(target, copy);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            StagedFile.Copy(PathOf(original), path);
            File.SetLastWriteTimeUtc(path, File.GetLastWriteTimeUtc(PathOf(original)));
        }

        return copies;
    }
}
