using System.Text.RegularExpressions;
using IdfRaster.Gis.Disk;
using IdfRaster.Text;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace IdfRaster.Gis.Regions;

/// <summary>The settings of a TOML file, as text, in the form that the same options have on the command line.</summary>
internal static partial class TomlSettings
{
    /// <summary>Every setting. A key in a table comes as <c>p24.10</c>; keys are in lower case, with _ for -.</summary>
    public static List<Entry> Read(string path)
    {
        string text = BackslashPath().Replace(TextFile.Read(path).ReplaceLineEndings("\n"), KeepBackslashes);
        var document = Parse(text, path);
        if (document.Diagnostics.FirstOrDefault(problem => problem.Kind == DiagnosticMessageKind.Error) is { } first)
        {
            string line = text.Split('\n').ElementAtOrDefault(first.Span.Start.Line)?.Trim() ?? "";
            var place = RegionMessages.Line(path, first.Span.Start.Line + 1);
            throw new InputException(RegionMessages.NotToml(place, line, first.Message.TrimEnd('.')));
        }

        return [.. Flatten("", document.KeyValues, path),
            .. document.Tables.SelectMany(table => Flatten(Key(table.Name!) + ".", table.Items, path))];
    }

    /// <exception cref="InputException">The file does not say that it is of this format.</exception>
    public static void CheckFormat(List<Entry> settings, string path, int current)
    {
        var format = settings.Find(setting => setting.Key == "format")
            ?? throw new InputException(RegionMessages.NoFormat(path, current));
        if (format.Value != $"{current}")
        {
            throw new InputException(RegionMessages.OtherFormat(format.Place, current, format.Value));
        }
    }

    /// <summary>A path in a file that lies in this folder.</summary>
    public static string Resolve(string folder, string path)
    {
        if (!OperatingSystem.IsWindows() && path is [_, ':', '\\' or '/', ..] or ['\\', '\\', ..])
        {
            throw new InputException(RegionMessages.WindowsPath(path));
        }

        // Joining would hide that a path is an address.
        return LocalPath.Full(
            LocalPath.IsRemote(path) || path.Length == 0 ? path : Path.Combine(folder, path.Replace('\\', '/')));
    }

    /// <summary>Any text as a TOML string.</summary>
    public static string Quote(string text) => new StringValueSyntax(text).ToString();

    private static DocumentSyntax Parse(string text, string path)
    {
        try
        {
            return SyntaxParser.Parse(text, path, validate: true);
        }
        catch (TomlException error)
        {
            // The parser lists other faults as diagnostics, and throws for nesting that is too deep.
            throw new InputException(StorageMessages.TomlTooDeep(path), error);
        }
    }

    /// <summary>
    /// In TOML a backslash in double quotes starts an escape, so "datos\nuevo.tif" would hold a line break. Paths are
    /// taken as Windows users type them.
    /// </summary>
    private static string KeepBackslashes(Match setting)
    {
        string path = setting.Groups["path"].Value;
        bool escaped = !path.Replace(@"\\", "", StringComparison.Ordinal).Contains('\\', StringComparison.Ordinal);
        return escaped
            ? setting.Value
            : $"{setting.Groups["key"].Value}\"{path.Replace(@"\", @"\\", StringComparison.Ordinal)}\"";
    }

    private static IEnumerable<Entry> Flatten(string prefix, IEnumerable<KeyValueSyntax> pairs, string path) =>
        pairs.SelectMany(pair =>
        {
            string key = prefix + Key(pair.Key!);
            var place = RegionMessages.Line(path, pair.Span.Start.Line + 1);
            return pair.Value switch
            {
                InlineTableSyntax table => Flatten(key + ".", table.Items.Select(item => item.KeyValue!), path),
                ArraySyntax list =>
                    [new Entry(key, string.Concat(list.Items.Select(item => Text(item.Value, place) + ";")), place)],
                var value => [new Entry(key, Text(value, place), place)],
            };
        });

    private static string Key(KeySyntax key) =>
        string.Join('.', key.DotKeys.Select(part => part.Key).Prepend(key.Key).Select(Word));

    private static string Word(BareKeyOrStringValueSyntax? part)
    {
        string word = part is StringValueSyntax quoted ? quoted.Value! : ((BareKeySyntax)part!).Key!.Text!;
        return Names.Fold(word).Replace('-', '_');
    }

    private static string Text(ValueSyntax? value, Message place) => value switch
    {
        StringValueSyntax text => text.Value!.Trim(),
        IntegerValueSyntax number => NumberText.Format(number.Value),
        FloatValueSyntax number => NumberText.Format(number.Value),
        BooleanValueSyntax flag => flag.Value ? "true" : "false",
        _ => throw new InputException(RegionMessages.NotAValue(place)),
    };

    [GeneratedRegex(
        @"(?<key>(^|[{,])[ \t]*"
        + @"(r|r[_-]from[_-]elevation|\w+[_-]error|mask|coefficients|gauges|files|catalogue|terrain|areas|logo|against|lines"
        + """|cities|(assume[_-])?crs|(p24\w*\.|p1\.)?"?(tr?)?[\d.p]+"?)"""
        + """[ \t]*=[ \t]*)"(?<path>[^"\n]*\\[^"\n]*)"(?=[ \t]*($|[#,}]))""",
        RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex BackslashPath();

    /// <summary>A key, its value, and the file and line for messages. Each item of a list ends in a semicolon.</summary>
    internal sealed record Entry(string Key, string Value, Message Place);
}
