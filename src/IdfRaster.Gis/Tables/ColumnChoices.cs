using System.Text.RegularExpressions;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Tables;

/// <summary>The columns that the user names for roles: <c>station=CODIGO,date=Fecha,rain=4</c>.</summary>
internal sealed partial class ColumnChoices
{
    private ColumnChoices(List<ColumnChoice> all) => All = all;

    public static ColumnChoices None { get; } = new([]);

    /// <summary>A role may come more than once, for tables whose headings differ.</summary>
    public IReadOnlyList<ColumnChoice> All { get; }

    public static ColumnChoices Parse(string? text) => text is null ? None : new([.. Between().Split(text).Select(ParseOne)]);

    public ColumnChoices Without(Func<ColumnChoice, bool> test) => new([.. All.Where(choice => !test(choice))]);

    private static ColumnChoice ParseOne(string text)
    {
        if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, { Length: > 0 } column])
        {
            throw new InputException(ReadingMessages.NotAChoiceOfColumn(text));
        }

        var role = Role.All.FirstOrDefault(role => Words.Key(role.Option) == Words.Key(name))
            ?? Role.All.FirstOrDefault(role => Words.Key(role.Meaning.Spanish) == Words.Key(name))
            ?? Role.All.FirstOrDefault(new Heading(name).Is)
            ?? Names.Choose(name, Setting.Columns, [.. Role.All.Select(role => (role.Option, role))]);
        return new ColumnChoice(role, column.Trim('"', '\''));
    }

    /// <summary>A heading may hold a comma, so only one that comes before another role parts two choices.</summary>
    [GeneratedRegex(@"[,;](?=\s*[\w-]+\s*=)")]
    private static partial Regex Between();
}

/// <summary>A role, and the heading or the number from 1 of its column.</summary>
internal sealed record ColumnChoice(Role Role, string Column)
{
    public bool IsNumber => Column.All(char.IsAsciiDigit);

    public override string ToString() => $"{Role.Option}={Column}";
}
