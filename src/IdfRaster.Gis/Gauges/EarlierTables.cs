using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Tables;

namespace IdfRaster.Gis.Gauges;

/// <summary>Knows the tables that an earlier run of <c>fit</c> left among the records. They hold no rain.</summary>
internal static class EarlierTables
{
    private static readonly string StationHeadings = string.Join(',', FitTables.GaugeHeadings);
    private static readonly string CandidateHeadings = Joined(CandidateTable.Headings);

    private static readonly string[] CompanionHeadings =
    [
        .. ScreeningTable.Languages.Select(ScreeningTable.Headings).Select(Joined),
        .. ScreeningTable.Languages.Select(TestTable.Headings).Select(Joined),
        Joined(AgencyTable.Headings),
        Joined(SlidingTable.Headings),
        Joined(RegionalTable.Headings),
    ];

    private static readonly string[] CompanionSuffixes =
    [
        .. ScreeningTable.Languages.Select(ScreeningTable.Suffix),
        .. ScreeningTable.Languages.Select(TestTable.Suffix),
        AgencyTable.Suffix,
        CandidateTable.Suffix,
        RegionalTable.Suffix,
    ];

    public static bool IsOne(string path)
    {
        try
        {
            string first = FirstRow(path);
            return first.StartsWith(StationHeadings, StringComparison.Ordinal)
                || first.StartsWith(CandidateHeadings, StringComparison.Ordinal)
                || CompanionHeadings.Contains(first);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InputException)
        {
            // Reading it as a record will say what is wrong.
            return false;
        }
    }

    private static string FirstRow(string path)
    {
        if (path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase))
        {
            Stream file = ZipFolder.Holding(path) is { } zip ? ZipFolder.Unpack(zip, path) : File.OpenRead(path);
            using var text = new StreamReader(file);
            return text.ReadLine() ?? "";
        }

        // Opening every workbook twice would double the time, so only those named like ours are looked into.
        if (path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase) && IsNamedLikeOurs(path))
        {
            var sheet = Workbook.Sheets(TextFile.ReadBytes(path), path, null)[0];
            return sheet.Rows.Select(row => string.Join(',', row.Cells)).FirstOrDefault("");
        }

        return "";
    }

    private static bool IsNamedLikeOurs(string path)
    {
        string stem = Path.GetFileNameWithoutExtension(path);
        return CompanionSuffixes.Any(suffix => stem.EndsWith(suffix, StringComparison.Ordinal))
            || File.Exists(ScreeningTable.Beside(path, Language.English));
    }

    private static string Joined(IEnumerable<string> headings) => string.Join(',', headings);
}
