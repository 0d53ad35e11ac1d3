using System.Text.RegularExpressions;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Tables;

/// <summary>
/// A user's table: CSV, TSV, xlsx or xls, from a <see cref="TableOpener"/>. It keeps account of what each column and row was
/// taken for. A reader claims the columns that it reads, and the rest are named as unused.
/// </summary>
internal sealed partial class Table
{
    private readonly TableLayout layout;
    private readonly Dictionary<int, ColumnUse> uses = [];
    private readonly Dictionary<Role, int?> claims = [];
    private readonly List<RowsSetAside> setAside = [];
    private readonly HashSet<string> warned = [];

    public Table(TableLayout layout, TableSettings settings, WarningLog warnings)
    {
        // The rows are read once, so the file need not stay open.
        this.layout = layout with { Sheet = new Sheet(layout.Sheet.Source, layout.Sheet.Separator, []) };
        Settings = settings;
        Warnings = warnings;
        var sheet = layout.Sheet;
        Preamble = [.. sheet.Rows.Take(layout.TitleRows).SelectMany(row => TableTitles.LinesOf(row.Cells, sheet.Separator))];
        Rows = new TableRows(this, sheet.Rows.Skip(layout.FirstDataRow));
        Titles = new TableTitles(Source, Preamble, SetAsideNotes(sheet));
        CheckWidths(sheet.Separator);
        Decimals = new DecimalMarks(Rows, Header.Names.Count, sheet.Separator);
        Dates = new DateOrders(Rows);
    }

    /// <summary>What messages call it.</summary>
    public string Source => LocalPath.Final(layout.Sheet.Source);

    /// <summary>The rows above the headings, as text.</summary>
    public IReadOnlyList<string> Preamble { get; }

    public TableTitles Titles { get; }

    public Header Header => layout.Header;

    /// <summary>Those that were not set aside. There is at least one.</summary>
    public TableRows Rows { get; }

    public DecimalMarks Decimals { get; }

    public DateOrders Dates { get; }

    public TableSettings Settings { get; }

    public WarningLog Warnings { get; }

    /// <summary>The columns that are not yet used, and that the user gave no role.</summary>
    public IEnumerable<int> Free => Header.Columns.Except(uses.Keys).Except(Header.Chosen.Select(named => named.Column));

    /// <summary>The user's choices that a reader has followed.</summary>
    public IEnumerable<ColumnChoice> ChoicesFollowed => Header.Chosen.Select(named => named.Choice)
        .Where(choice => choice.Role == Role.Unused || claims.GetValueOrDefault(choice.Role) is not null);

    public static string Shorten(string text) => text.Length > 40 ? text[..40] + "..." : text;

    /// <summary>The file and one of its lines, to begin a message with.</summary>
    public Message PlaceOf(int line) =>
        layout.Sheet.Separator is null ? TableMessages.WorksheetRow(Source, line) : TableMessages.Line(Source, line);

    /// <summary>The file and one of its columns, to begin a message with.</summary>
    public Message PlaceOfColumn(int column) => ReadingMessages.ColumnOf(Source, Header.Names[column]);

    /// <summary>
    /// Takes the column for a role: the one that the user named, or else the free one whose heading fits best. Asking again
    /// gives the same answer.
    /// </summary>
    /// <exception cref="InputException">Two columns fit equally, and their values do not settle it.</exception>
    public int? Claim(Role role, Func<int, bool>? eligible = null)
    {
        if (claims.TryGetValue(role, out int? known))
        {
            return known;
        }

        int[] candidates = Header.Candidates(role, column => !uses.ContainsKey(column) && (eligible is null || eligible(column)));
        if (candidates.Length == 0)
        {
            return null;
        }

        return Assign(Settle(role, candidates), role);
    }

    public int Require(Role role) => Claim(role) ?? throw new InputException(
        Message.Join(TableMessages.NoColumn(Source, role.Option, Header.Names), ReadingMessages.NameIt(role.Option)));

    /// <summary>Gives a role to a column that the reader found in its own way.</summary>
    public int Assign(int column, Role role)
    {
        claims[role] = column;
        uses[column] = new ColumnUse(role.Option, role.Meaning, null);
        return column;
    }

    /// <summary>Records one of several columns with the same role, such as the rain of each return period.</summary>
    public void Use(int column, Role role, Message? meaning = null, string? unit = null)
    {
        claims.TryAdd(role, column);
        uses[column] = new ColumnUse(role.Option, meaning ?? role.Meaning, unit);
    }

    /// <summary>Takes rows out of <see cref="Rows"/>, and counts them under a reason. Each is tested once, in order.</summary>
    public void SetAside(Func<Row, bool> test, Message reason) => SetAside(Rows.Where(test), reason);

    /// <summary>Takes these rows out of <see cref="Rows"/>, and counts them under a reason.</summary>
    public void SetAside(IEnumerable<Row> taken, Message reason)
    {
        if (Rows.Remove(taken) is [_, ..] lines)
        {
            setAside.Add(new RowsSetAside(reason, lines));
        }

        if (Rows.Count == 0)
        {
            throw new InputException(TableMessages.NoRows(Source));
        }
    }

    public bool HoldsNumbers(int column) => Rows.Any(row => row.HasNumber(column));

    /// <summary>Gives the first warning with this code, for what many cells or gauges may have.</summary>
    public void WarnOnce(string code, Message message)
    {
        if (warned.Add(code))
        {
            Warnings.Add(code, message);
        }
    }

    /// <summary>What the user would give to keep a column from taking any role.</summary>
    public string Ignoring(int column) => $"\"{Role.Unused.Option}={Header.Names[column]}\"";

    /// <summary>The refusal of two columns that could both have a role.</summary>
    public InputException TwoCandidates(Role role, int first, int second)
    {
        string cure = Header.Named(Header.Names[first]).Length == 1 ? Header.Names[first] : $"{first + 1}";
        return new InputException(ReadingMessages.TwoCandidates(
            Source, role.Meaning, Header.Names[first], first + 1, Header.Names[second], second + 1, $"\"{role.Option}={cure}\""));
    }

    /// <summary>How it has been read so far.</summary>
    public TableReading Reading() => new(
        Source,
        layout.Sheet.Separator,
        layout.HeadingLines,
        [
            .. Header.Columns.Where(column => !Header[column].IsBlank || Rows.Any(row => row.Text(column).Length > 0))
                .Select(column => new ColumnReading(column + 1, Header.Names[column], uses.GetValueOrDefault(column))),
        ],
        Rows.Count,
        [.. setAside]);

    private static bool IsOfKind(Role role, Row row, int column)
    {
        string text = row.Text(column);
        if (role == Role.Date)
        {
            return WrittenDate.Parse(text) is not null;
        }

        if (role == Role.Year)
        {
            return Years.Parse(text) is not null;
        }

        Role[] numeric = [Role.Rain, Role.Intensity, Role.Flow, Role.Peak, Role.R, Role.Area, Role.Day];
        return numeric.Contains(role) ? row.HasNumber(column) : !row.IsMissing(column);
    }

    /// <summary>A column's width and type, as the line under an RDB file's headings gives them.</summary>
    [GeneratedRegex("^[0-9]{1,3}[sdn]$")]
    private static partial Regex Format();

    private int Settle(Role role, int[] candidates)
    {
        if (candidates is [int only])
        {
            return only;
        }

        int[] fitting = [.. candidates.Where(column => Rows.Any(row => IsOfKind(role, row, column)))];
        bool IsCopy(int column) => Header[column].Unit == Header[fitting[0]].Unit
            && Rows.All(row => row.Text(column) == row.Text(fitting[0]));
        return fitting.All(IsCopy)
            ? fitting.FirstOrDefault(candidates[0])
            : throw TwoCandidates(role, fitting[0], fitting.First(column => !IsCopy(column)));
    }

    /// <summary>Comments, rules, columns' formats, the headings again where two exports were joined, and footnotes.</summary>
    /// <returns>The text of the comments and notes.</returns>
    private List<string> SetAsideNotes(Sheet sheet)
    {
        var headings = sheet.Rows.Take(layout.FirstDataRow).Skip(layout.TitleRows).Select(row => row.Cells).ToList();
        var firstHeadings = headings.ConvertAll(heading => heading[0]);
        bool IsNote(Row row) => row.Cell(0) switch
        {
            string and ['#', ..] when row.Width == 1 => true,

            // A full row is data even when its name starts with #, as "# 12" does.
            string and ['#', ' ', ..] when row.Width != Header.Names.Count => true,
            string and ['-' or '=', '-' or '=', '-' or '=', ..] => row.Cells.All(cell => Words.Key($"{cell}").Length == 0),
            string first when first is [.., 's' or 'd' or 'n'] && Format().IsMatch(first) && row.Width > 1
                && row.Cells.All(cell => Format().IsMatch($"{cell}")) => true,
            var first => firstHeadings.Contains(first) && headings.Exists(heading => heading.SequenceEqual(row.Cells)),
        };

        var footnotes = new HashSet<int>();
        foreach (var row in Header.Names.Count > 1 ? Rows.FromTheFoot().Where(row => !IsNote(row)) : [])
        {
            if (row.Cells is not [string note] || !note.Any(char.IsLetter))
            {
                break;
            }

            Warnings.Add("note-row", TableMessages.NoteLeftOut(row.Place, Shorten(note)));
            footnotes.Add(row.Ordinal);
        }

        var notes = Rows.Where(row => footnotes.Contains(row.Ordinal) || IsNote(row)).ToList();
        SetAside(notes, ReadingMessages.Notes);
        return [.. notes.Where(row => row.Width == 1).Select(row => row.Text(0)).Distinct()];
    }

    private void CheckWidths(char? separator)
    {
        if (separator is not null && Rows.FirstOrDefault(row => row.Width > Header.Names.Count
            || (separator == ' ' && row.Width < Header.Names.Count)) is { } uneven)
        {
            var remedy = separator == ',' ? TableMessages.QuoteCommas : TableMessages.FillEveryColumn;
            throw new InputException(TableMessages.UnevenRow(uneven.Place, uneven.Width, Header.Names.Count, remedy));
        }
    }
}
