using IdfRaster.Gis.Disk;
using IdfRaster.Text;

namespace IdfRaster.Gis.Regions;

/// <summary>Finds, reads and writes a region.toml.</summary>
internal static class RegionFile
{
    public const string FileName = "region.toml";
    public const int Format = 1;

    /// <summary>The region that some inputs name, if any.</summary>
    public static Region Of(RainfallInputs inputs, WarningLog warnings) =>
        inputs.Region is null ? Region.None : Read(inputs.Region, warnings);

    /// <summary>Reads a region from a file, from a folder that holds one, or by its bundled name, in that order.</summary>
    public static Region Read(string name, WarningLog warnings)
    {
        string path = Find(name, warnings);
        return new Region(path, TomlSettings.ToChoices(Entries(path), Region.Settings, path, Format));
    }

    public static List<TomlSettings.Entry> Entries(string path) =>
        TomlSettings.Entries(TomlSettings.Open(path, Region.Settings), path);

    /// <summary>The text of a region.</summary>
    /// <param name="choices">Its settings, with paths that start from its folder.</param>
    /// <param name="origin">The comment at its top.</param>
    /// <param name="comments">What is said above some of its tables, by their names.</param>
    public static string Write(Choices choices, string origin, Dictionary<string, string>? comments = null)
    {
        var toml = TomlDocument.New(origin, Format);
        var tables = choices.Settings.GroupBy(setting => TableOf(setting, choices));
        foreach (var table in tables.OrderBy(table => table.Key is not null))
        {
            if (table.Key is { } name)
            {
                toml.EmptyLine();
                if (comments?.GetValueOrDefault(name) is { } comment)
                {
                    toml.Comment(comment);
                }

                toml.Table(name);
            }

            foreach (var setting in table)
            {
                Add(toml, setting, choices.TextsOf(setting), byPeriod: table.Key == setting.TomlKey);
            }
        }

        return toml.ToString();
    }

    private static string? TableOf(Setting setting, Choices choices)
    {
        bool isByPeriod = setting.Kind.Takes.HasFlag(Takes.Period)
            && choices.TextsOf(setting).All(text => PeriodPrefix.Split(text).Years is not null);
        return setting.TomlKey.Split('.') is [string table, _] ? table : isByPeriod ? setting.TomlKey : null;
    }

    private static void Add(TomlDocument toml, Setting setting, IReadOnlyList<string> texts, bool byPeriod)
    {
        if (!byPeriod)
        {
            toml.Add(setting, texts);
            return;
        }

        foreach (var (years, value) in texts.Select(PeriodPrefix.Split))
        {
            toml.Add(ReturnPeriod.Parse(years!).Label[1..], value);
        }
    }

    private static string Find(string name, WarningLog warnings)
    {
        string given = LocalPath.Full(name);
        string? bundled = BundledRegions.FileOf(name);

        // Notepad adds .txt unasked, and Explorer hides it.
        string[] places = [Path.Combine(given, FileName), Path.Combine(given, FileName + ".txt"), given, given + ".txt"];
        if (places.FirstOrDefault(File.Exists) is not { } own)
        {
            return bundled ?? throw new InputException(
                RegionMessages.NotFound(name, BundledRegions.All, Names.Suggest(name, BundledRegions.All)));
        }

        if (bundled is not null)
        {
            warnings.Add("region-shadowed", RegionMessages.Shadowed(name, own));
        }

        if (Path.GetExtension(own).ToLowerInvariant() is not (".toml" or ".txt"))
        {
            throw new InputException(RegionMessages.NotARegionFile(name));
        }

        return own;
    }
}
