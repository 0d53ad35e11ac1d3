using IdfRaster.Accuracy;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Depths;

/// <summary>The columns of a table of design rains that say which site a row is about.</summary>
internal sealed class SiteColumns
{
    private readonly Table table;
    private readonly PositionColumns? positions;
    private readonly int? key;

    /// <summary>What results call the site. It may be the key's column.</summary>
    private readonly int? label;

    /// <summary>A key's name may be spelt in several ways, but a column of sites beside it tells places apart.</summary>
    private readonly bool labelIsName;

    public SiteColumns(Table table)
    {
        this.table = table;
        var header = table.Header;
        positions = header.Has(Role.Latitude) || header.Has(Role.Longitude) ? new PositionColumns(table) : null;
        var keys = KeyColumns.Claim(table);
        int? best = header.Candidates(Role.Site) is [int first, ..] ? first : null;
        bool namesGauge = best == keys.Key || best == keys.Name || header.IsChosen(Role.Key);
        label = namesGauge && !header.IsChosen(Role.Site) ? best ?? keys.Key : table.Claim(Role.Site);
        key = keys.Key ?? label;
        labelIsName = label == keys.Name;
        HasKeyAndName = key != label || keys.Name is not null;
        Variables.RequireOneSeries(table, key);
    }

    private bool HasKeyAndName { get; }

    /// <summary>Each site, still without depths, and its cells.</summary>
    public List<(SiteDepths Site, List<DepthCell> Cells)> Group(List<DepthCell> cells)
    {
        var rows = cells.GroupBy(cell => cell.Row).ToList();
        if (key is { } column && rows.Exists(row => row.Key.Text(column).Length > 0)
            && rows.Find(row => row.Key.Text(column).Length == 0) is { } unnamed)
        {
            throw unnamed.Key.Error(column, DepthTableMessages.NoSite);
        }

        List<(SiteDepths Site, List<DepthCell> Cells)> sites =
        [
            .. rows.GroupBy(row => Identity(row.Key))
                .Select(site => (SiteIn(site.First().Key), site.SelectMany(row => row).ToList())),
        ];
        if (positions is not null)
        {
            var placed = sites.Select(site => (site.Site.Name ?? $"{site.Site.Position}", site.Site.Position!.Value));
            DoubtfulPositions.Warn(table.Source, placed, table.Warnings);
        }

        return sites;
    }

    private static string? TextIn(Row row, int? column) => column is null ? null : row.Text(column.Value);

    private (string, string, Position?) Identity(Row row) =>
        (Keys.Fold(TextIn(row, key) ?? ""), labelIsName ? "" : Keys.Fold(TextIn(row, label) ?? ""), positions?.Require(row));

    private SiteDepths SiteIn(Row row)
    {
        string? text = TextIn(row, key);
        bool isCode = text is not null && (HasKeyAndName || Keys.KindOf(text) == KeyKind.Code);
        var position = positions?.Require(row) ?? (key is null ? new TitleFacts(table.Preamble).Position : null);
        return new SiteDepths(TextIn(row, label), position) { Key = isCode ? text : null };
    }
}
