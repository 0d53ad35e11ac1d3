using System.Text.RegularExpressions;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis;

/// <summary>How one file is read. As one text, it is <c>isoyetas.shp;isohyet_field=H24;units=cm</c>.</summary>
/// <param name="File">A file, one layer of it, or a folder.</param>
/// <param name="Own">Its choices, of <see cref="Settings"/>.</param>
internal sealed partial record FileEntry(string File, Choices Own)
{
    /// <summary>What names the file, where the entry is a table of TOML.</summary>
    public const string FileKey = "file";

    public const string Example = "a.shp;isohyet_field=H24;units=cm";

    /// <summary>Those that describe a file, and so may differ from one to the next.</summary>
    public static Setting[] Settings => field ??= [Setting.IsohyetField, Setting.Units, Setting.AssumeCrs, Setting.Columns];

    public IEnumerable<(string Key, string Text)> Pairs => PairsOf(Own).Prepend((FileKey, File));

    public static FileEntry Parse(string text)
    {
        string[] parts = BeforeKey().Split(text);
        var pairs = parts.Skip(1).Select(part => part.Split('=', 2)).Select(pair => (pair[0].Replace('-', '_'), pair[1]));
        return parts.Length > 1
            ? Of([(FileKey, parts[0]), .. pairs])
            : throw new InputException(InputMessages.NotAFileEntry(text));
    }

    /// <exception cref="InputException">They name no file, or a setting that no file has.</exception>
    public static FileEntry Of(IReadOnlyList<(string Key, string Text)> pairs)
    {
        var own = Choices.None;
        foreach (var (key, text) in pairs.Where(pair => pair.Key != FileKey && !string.IsNullOrWhiteSpace(pair.Text)))
        {
            var setting = Names.Choose(key, Setting.PerFile, [.. Settings.Select(known => (known.TomlKey, known))]);
            own = own.With(setting, text.Trim());
        }

        // Otherwise a slip would be blamed on the file, which might then be skipped.
        ColumnChoices.Parse(own.Get(Setting.Columns));
        DepthUnits.Parse(own.Get(Setting.Units) ?? "mm");
        return pairs.FirstOrDefault(pair => pair.Key == FileKey).Text is [_, ..] file && own.Settings.Any()
            ? new FileEntry(file, own)
            : throw new InputException(InputMessages.NotAFileEntry(string.Join(';', pairs.Select(pair => pair.Text))));
    }

    public static string TextOf(Choices own) => string.Join(';', PairsOf(own).Select(pair => $"{pair.Key}={pair.Text}"));

    public override string ToString() => $"{File};{TextOf(Own)}";

    private static IEnumerable<(string Key, string Text)> PairsOf(Choices own) =>
        Settings.SelectMany(setting => own.TextsOf(setting).Select(text => (setting.TomlKey, text)));

    /// <summary>A file's name and a list of columns may hold semicolons too.</summary>
    [GeneratedRegex("; *(?=(?:isohyet[_-]field|units|assume[_-]crs|columns)=)")]
    private static partial Regex BeforeKey();
}
