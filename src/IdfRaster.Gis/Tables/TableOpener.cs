using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Tables;

/// <summary>The one way to open a user's table. A job makes one for all its tables, and threads can share it.</summary>
internal sealed class TableOpener(TableSettings settings, JobContext context)
{
    private static readonly string[] Extensions = [".csv", ".tsv", ".txt", ".tab", ".dat", ".prn", ".xlsx", ".xlsm", ".xls"];

    private readonly ColumnChoices choices = ColumnChoices.Parse(settings.Columns);
    private readonly HashSet<ColumnChoice> ofFiles = [];
    private readonly HashSet<ColumnChoice> followed = [];
    private readonly HashSet<ColumnChoice> found = [];
    private readonly HashSet<ColumnChoice> opened = [];
    private readonly HashSet<Role> numberedApart = [];
    private readonly HashSet<string> headings = [];
    private readonly Lock gate = new();

    public WarningLog Warnings => context.Warnings;

    /// <summary>Keeps the sheets of each workbook, for one thread that opens the same file in many ways.</summary>
    public Dictionary<string, List<Sheet>>? Workbooks { get; init; }

    /// <summary>Whether any file was searched for a table.</summary>
    public bool HasSearched { get; private set; }

    /// <summary>Whether any table had the headings that its reader wanted, whatever came of its rows.</summary>
    public bool FoundHeadings { get; private set; }

    /// <summary>Whether a file is named like a table. MapInfo's layers end in .tab too, but have a .map beside them.</summary>
    public static bool IsTable(string path)
    {
        string file = LocalPath.SplitChoice(path).File;
        return Extensions.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase)
            && !File.Exists(Path.ChangeExtension(file, ".map"));
    }

    /// <summary>Opens a table, reads it, and reports how. <c>book.xlsx#Name</c> chooses a sheet.</summary>
    public T Read<T>(string path, TableShape shape, Func<Table, T> read)
    {
        var table = Open(path, shape);
        var result = read(table);
        Report(table);
        return result;
    }

    /// <summary>Opens a table, without its notes and summaries. Once it is read, pass it to <see cref="Report"/>.</summary>
    public Table Open(string path, TableShape shape, WarningLog? ownWarnings = null)
    {
        HasSearched = true;
        var own = settings.OfFile?.Invoke(path) ?? settings;
        var search = new TableSearch(shape, ChoicesFor(shape, own));
        using var file = TextFile.Open(LocalPath.SplitChoice(path).File);
        var layout = search.Find(path, file, Workbooks);
        lock (gate)
        {
            FoundHeadings = true;
            numberedApart.UnionWith(shape.NumberedRoles ?? []);
            opened.UnionWith(layout.Header.Chosen.Select(named => named.Choice));
            headings.UnionWith(layout.Header.Names.Where(name => name.Length > 0));
        }

        var table = new Table(layout, own, ownWarnings ?? Warnings);
        if (shape.HasSummaries)
        {
            SummaryRows.SetAside(table);
        }

        return table;
    }

    /// <summary>Tells the front end how a table was read.</summary>
    public TableReading Report(Table table)
    {
        var reading = table.Reading();
        lock (gate)
        {
            followed.UnionWith(table.ChoicesFollowed);
            found.UnionWith(table.Header.Chosen.Select(named => named.Choice));
            context.TableRead(reading);
        }

        return reading;
    }

    /// <summary>Call this once every table is read.</summary>
    /// <exception cref="InputException">The user named a column that no table has, or a role that no reader took.</exception>
    public void CheckChoices()
    {
        if (choices.All.Concat(ofFiles).FirstOrDefault(choice => !followed.Contains(choice)) is { } idle)
        {
            throw new InputException(WhyIdle(idle));
        }
    }

    /// <summary>For <see cref="CheckChoices"/> where files were skipped, since one of them may have the column.</summary>
    public void WarnOfIdleChoices()
    {
        foreach (var idle in choices.All.Concat(ofFiles).Except(followed))
        {
            if (found.Contains(idle))
            {
                Warnings.Add("column-choice-idle", WhyIdle(idle));
            }
            else if (!opened.Contains(idle))
            {
                var suggestion = Names.Suggest(idle.Column, headings);
                Warnings.Add("column-choice-idle", ReadingMessages.NotInFilesRead(idle.ToString(), suggestion));
            }
        }
    }

    private Message WhyIdle(ColumnChoice idle) => found.Contains(idle) || headings.Count == 0
        ? ReadingMessages.RoleNotRead(idle.ToString())
        : ReadingMessages.NoSuchHeading(idle.ToString(), Names.Suggest(idle.Column, headings), headings);

    private ColumnChoices ChoicesFor(TableShape shape, TableSettings ofFile)
    {
        bool IsForOthers(Role role) => shape.NumberedRoles is { } own ? !own.Contains(role) : numberedApart.Contains(role);
        lock (gate)
        {
            if (ofFile.Columns != settings.Columns)
            {
                var named = ColumnChoices.Parse(ofFile.Columns);
                ofFiles.UnionWith(named.All);
                return named;
            }

            return choices.Without(choice => choice.IsNumber && IsForOthers(choice.Role));
        }
    }
}
