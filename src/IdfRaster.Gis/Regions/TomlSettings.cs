using System.Text.RegularExpressions;
using IdfRaster.Gis.Disk;
using IdfRaster.Text;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace IdfRaster.Gis.Regions;

/// <summary>Reads settings from a TOML file. Their values are the text that the same options take.</summary>
internal static partial class TomlSettings
{
    public const string FormatKey = "format";

    /// <summary>A file's syntax, with its comments.</summary>
    public static DocumentSyntax Open(string path, Setting[] settings)
    {
        string text = WithBackslash().Replace(
            TextFile.Read(path).ReplaceLineEndings("\n"), found => KeepBackslashes(found, settings));
        var document = Parse(text, path);
        if (document.Diagnostics.FirstOrDefault(problem => problem.Kind == DiagnosticMessageKind.Error) is { } first)
        {
            string line = text.Split('\n').ElementAtOrDefault(first.Span.Start.Line)?.Trim() ?? "";
            var place = RegionMessages.Line(path, first.Span.Start.Line + 1);
            throw new InputException(RegionMessages.NotToml(place, line, first.Message.TrimEnd('.')));
        }

        return document;
    }

    /// <summary>Every entry. A key in a table comes as <c>p24.10</c>; keys are in lower case, with _ for -.</summary>
    public static List<Entry> Entries(DocumentSyntax document, string path) =>
    [
        .. Flatten("", document.KeyValues, path),
        .. document.Tables.SelectMany(table => Flatten(Key(table.Name!) + ".", table.Items, path)),
    ];

    /// <summary>The choices that a file's entries make, with their paths made absolute.</summary>
    /// <exception cref="InputException">It is of another format, or has a faulty entry.</exception>
    public static Choices ToChoices(List<Entry> entries, Setting[] settings, string path, int format)
    {
        var stated = entries.Find(entry => entry.Key == FormatKey)
            ?? throw new InputException(RegionMessages.NoFormat(path, format));
        if (stated.Value != $"{format}")
        {
            throw new InputException(RegionMessages.OtherFormat(stated.Place, format, stated.Value));
        }

        var choices = Choices.None;
        var seen = new HashSet<string> { FormatKey };
        foreach (var entry in entries.Where(entry => entry != stated))
        {
            try
            {
                choices = seen.Add(entry.Key)
                    ? Add(choices, entry, settings, Path.GetDirectoryName(LocalPath.Full(path))!)
                    : throw new InputException(RegionMessages.KeySetTwice(entry.Key));
            }
            catch (InputException error)
            {
                throw new InputException(RegionMessages.At(entry.Place, error.Text), error);
            }
        }

        return choices;
    }

    public static string Key(KeySyntax key) =>
        string.Join('.', key.DotKeys.Select(part => part.Key).Prepend(key.Key).Select(Word));

    /// <summary>Errors name the file's own keys, whatever the front end calls those settings.</summary>
    private static Choices Add(Choices choices, Entry entry, Setting[] settings, string folder)
    {
        Setting? Named(string key) => Array.Find(settings, setting => setting.TomlKey == key);
        string Absolute(Setting setting, string text) =>
            SettingPaths.Move(setting, text, folder, (_, path) => SettingPaths.Resolve(folder, path));
        if (Named(entry.Key) is { } whole)
        {
            if (!entry.IsList && (whole == Setting.P24 || whole == Setting.P1))
            {
                throw new InputException(RegionMessages.DepthWithoutPeriod(entry.Key));
            }

            string[] texts = whole.Kind.Arity == Arity.Many ? entry.Items : [entry.Value];
            return choices.With(
                whole, Message.Verbatim(entry.Key), [.. choices.TextsOf(whole), .. texts.Select(text => Absolute(whole, text))]);
        }

        if (entry.Key.Split('.', 2) is not [string table, string years] || Named(table) is not { } setting
            || !setting.Kind.Takes.HasFlag(Takes.Period))
        {
            var suggestion = Names.Suggest(entry.Key.Split('.')[0], settings.Select(known => known.TomlKey));
            throw new InputException(RegionMessages.UnknownKey(entry.Key, suggestion));
        }

        if (Named(years) is not null)
        {
            throw new InputException(RegionMessages.KeyAmongPeriods(years, table));
        }

        string added = Absolute(setting, $"{years}={entry.Value}");
        return choices.With(setting, Message.Verbatim($"[{table}]"), [.. choices.TextsOf(setting), added]);
    }

    /// <summary>
    /// In TOML a backslash in double quotes starts an escape, so "datos\nuevo.tif" would hold a line break. Paths are
    /// taken as Windows users type them.
    /// </summary>
    private static string KeepBackslashes(Match found, Setting[] settings)
    {
        string key = Fold(found.Groups["key"].Value.Replace("\"", "", StringComparison.Ordinal));
        string path = found.Groups["path"].Value;
        bool isPath = PeriodKey().IsMatch(key) || key == FileEntry.FileKey || settings
            .Where(setting => setting.Kind.Takes.HasFlag(Takes.Path))
            .Any(setting => setting.TomlKey == key || setting.TomlKey == key.Split('.')[0]);
        bool isEscaped = !path.Replace(@"\\", "", StringComparison.Ordinal).Contains('\\', StringComparison.Ordinal);
        return isPath && !isEscaped
            ? $"{found.Groups["start"].Value}\"{path.Replace(@"\", @"\\", StringComparison.Ordinal)}\""
            : found.Value;
    }

    private static IEnumerable<Entry> Flatten(string prefix, IEnumerable<KeyValueSyntax> pairs, string path) =>
        pairs.SelectMany(pair =>
        {
            string key = prefix + Key(pair.Key!);
            var place = RegionMessages.Line(path, pair.Span.Start.Line + 1);
            return pair.Value switch
            {
                ArraySyntax list when key == Setting.PerFile.TomlKey =>
                    [new Entry(key, [.. list.Items.Select(item => FileText(item.Value, place))], true, place)],
                InlineTableSyntax table => Flatten(key + ".", table.Items.Select(item => item.KeyValue!), path),
                ArraySyntax list => [new Entry(key, [.. list.Items.Select(item => Text(item.Value, place))], true, place)],
                var value => [new Entry(key, [Text(value, place)], false, place)],
            };
        });

    /// <summary>An item of per_file, which is a table or the option's own text.</summary>
    private static string FileText(ValueSyntax? value, Message place)
    {
        if (value is not InlineTableSyntax table)
        {
            return Text(value, place);
        }

        List<(string, string)> pairs =
            [.. table.Items.Select(item => (Key(item.KeyValue!.Key!), Text(item.KeyValue.Value, place)))];
        try
        {
            return FileEntry.Of(pairs).ToString();
        }
        catch (InputException error)
        {
            throw new InputException(RegionMessages.At(place, error.Text), error);
        }
    }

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

    private static string Word(BareKeyOrStringValueSyntax? part) =>
        Fold(part is StringValueSyntax quoted ? quoted.Value! : ((BareKeySyntax)part!).Key!.Text!);

    private static string Fold(string word) => Names.Fold(word).Replace('-', '_');

    private static string Text(ValueSyntax? value, Message place) => value switch
    {
        StringValueSyntax text => text.Value!.Trim(),
        IntegerValueSyntax number => NumberText.Format(number.Value),
        FloatValueSyntax number => NumberText.Format(number.Value),
        BooleanValueSyntax flag => flag.Value ? "true" : "false",
        _ => throw new InputException(RegionMessages.NotAValue(place)),
    };

    [GeneratedRegex(
        """(?<=^|[{,])(?<start>[ \t]*(?<key>[\w."-]+)[ \t]*=[ \t]*)"(?<path>[^"\n]*\\[^"\n]*)"(?=[ \t]*($|[#,}]))""",
        RegexOptions.Multiline)]
    private static partial Regex WithBackslash();

    [GeneratedRegex(@"^(tr?)?[\d.p]+$")]
    private static partial Regex PeriodKey();

    /// <summary>A key, its value or the items of its list, and the file and line for messages.</summary>
    internal sealed record Entry(string Key, string[] Items, bool IsList, Message Place)
    {
        /// <summary>A list as one text, where semicolons leave the comma free to mark decimals.</summary>
        public string Value => IsList ? string.Concat(Items.Select(item => item + ";")) : Items[0];
    }
}
