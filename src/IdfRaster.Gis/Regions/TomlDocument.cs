using IdfRaster.Text;
using Tomlyn.Syntax;

namespace IdfRaster.Gis.Regions;

/// <summary>Writes settings as TOML, into a new file or among the comments of one that a user has edited.</summary>
internal sealed class TomlDocument(DocumentSyntax document)
{
    /// <summary>The comments and empty lines that go above whatever comes next.</summary>
    private readonly List<SyntaxTrivia> above = [];

    private SyntaxList<KeyValueSyntax> pairs = document.KeyValues;

    public static TomlDocument New(string comment, int format)
    {
        var toml = new TomlDocument(new DocumentSyntax());
        toml.Comment(comment);
        toml.Add(TomlSettings.FormatKey, new IntegerValueSyntax(format));
        return toml;
    }

    public void EmptyLine() => above.Add(SyntaxFactory.NewLineTrivia());

    public void Comment(string text) => above.AddRange(SyntaxFactory.Comment(text), SyntaxFactory.NewLineTrivia());

    /// <summary>A setting that has no value, as a comment to start from.</summary>
    public void Suggest(Setting setting) =>
        Comment(new KeyValueSyntax(setting.TomlKey, ValueOf(setting, [])).ToString().TrimEnd());

    /// <summary>Starts a table, which takes what is added from now on.</summary>
    public void Table(string name)
    {
        var table = Placed(new TableSyntax(name));
        document.Tables.Add(table);
        pairs = table.Items;
    }

    public void Add(string key, string text) => Add(key, new StringValueSyntax(text));

    public void Add(Setting setting, IReadOnlyList<string> texts) => Add(setting.TomlKey.Split('.')[^1], ValueOf(setting, texts));

    /// <summary>Gives a setting other values, or none. Every comment stays.</summary>
    /// <param name="setting">The setting.</param>
    /// <param name="texts">Its values.</param>
    /// <param name="standing">How many of them, from the first, make up the list that it has now. Otherwise 0.</param>
    public void Change(Setting setting, IReadOnlyList<string> texts, int standing)
    {
        var pair = pairs.FirstOrDefault(pair => TomlSettings.Key(pair.Key!) == setting.TomlKey);
        if (pair is null)
        {
            EndLastLine();
            Add(setting, texts);
        }
        else if (pair.Value is ArraySyntax list && standing == list.Items.ChildrenCount && standing > 0)
        {
            Append(list, texts.Skip(standing).Select(text => ItemOf(setting, text)));
        }
        else
        {
            Replace(pair, ValueOf(setting, texts));
        }
    }

    public override string ToString() => (document + string.Concat(above.Select(trivia => trivia.Text))).ReplaceLineEndings("\n");

    private static ValueSyntax ValueOf(Setting setting, IReadOnlyList<string> texts) => setting.Kind.Arity switch
    {
        Arity.Many when setting == Setting.PerFile && texts.Count > 0 => OnLines(texts.Select(text => ItemOf(setting, text))),
        Arity.Many => new ArraySyntax([.. texts]),
        Arity.Flag => new BooleanValueSyntax(texts.Count > 0),
        _ when setting.Kind is ValueKind<double> && texts is [string only] && NumberText.TryParse(only, out double number) =>
            new FloatValueSyntax(number),
        _ => new StringValueSyntax(texts.Count > 0 ? texts[0] : ""),
    };

    private static ValueSyntax ItemOf(Setting setting, string text) =>
        setting == Setting.PerFile ? TableOf(FileEntry.Parse(text)) : new StringValueSyntax(text);

    private static InlineTableSyntax TableOf(FileEntry entry) => new(
    [
        .. entry.Pairs.Select(pair => new KeyValueSyntax(pair.Key, new StringValueSyntax(pair.Text)) { EndOfLineToken = null }),
    ]);

    /// <summary>A list with an item to a line.</summary>
    private static ArraySyntax OnLines(IEnumerable<ValueSyntax> values)
    {
        var list = new ArraySyntax(Array.Empty<string>());
        foreach (var value in values)
        {
            value.LeadingTrivia = [SyntaxFactory.NewLineTrivia(), SyntaxFactory.Whitespace(), SyntaxFactory.Whitespace()];
            list.Items.Add(new ArrayItemSyntax { Value = value, Comma = SyntaxFactory.Token(TokenKind.Comma) });
        }

        list.CloseBracket!.LeadingTrivia = [SyntaxFactory.NewLineTrivia()];
        return list;
    }

    private static void Append(ArraySyntax list, IEnumerable<ValueSyntax> values)
    {
        foreach (var value in values)
        {
            list.Items.Last().Comma ??= SyntaxFactory.Token(TokenKind.Comma).AddTrailingWhitespace();
            list.Items.Add(new ArrayItemSyntax { Value = value });
        }
    }

    /// <summary>The comments in and after the old value follow the new one.</summary>
    private static void Replace(KeyValueSyntax pair, ValueSyntax value)
    {
        var comments = pair.Value!.Tokens().OfType<SyntaxTrivia>().Where(trivia => trivia.Kind == TokenKind.Comment).ToList();
        value.TrailingTrivia = [.. comments.SelectMany(comment => new[] { SyntaxFactory.Whitespace(), comment })];
        pair.Value = value;
    }

    private void EndLastLine()
    {
        if (document.ToString() is not [.., '\n'])
        {
            EmptyLine();
        }
    }

    private void Add(string key, ValueSyntax value) => pairs.Add(Placed(new KeyValueSyntax(key, value)));

    private T Placed<T>(T node)
        where T : SyntaxNode
    {
        node.LeadingTrivia = [.. above];
        above.Clear();
        return node;
    }
}
