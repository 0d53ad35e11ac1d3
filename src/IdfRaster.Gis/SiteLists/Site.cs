using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Gis.SiteLists;

/// <summary>A place to work out. It needs no position when every input is a number.</summary>
internal sealed record Site(string? Name, Position? Position)
{
    /// <summary>The one site of a request that names none.</summary>
    public static Site Anywhere { get; } = new(null, null);

    /// <summary>The locality or the projected coordinates that it was given as. Unlike a name, it adds no column.</summary>
    public string? Place { get; init; }

    /// <summary>How its position was found from <see cref="Place"/>, and from whose data.</summary>
    public Message? Origin { get; init; }

    /// <summary>What messages call it.</summary>
    public Message Label => (Name, Position) switch
    {
        (null, null) => SiteListMessages.ThisPlace,
        (null, { } position) when Place is not null => Message.Verbatim($"{Place} ({position})"),
        (null, { } position) => SiteListMessages.Unnamed(position),
        _ => SiteListMessages.Named(Name, Position),
    };

    /// <summary>A position is a site with no name.</summary>
    public static implicit operator Site(Position position) => new(null, position);

    /// <summary>Reads a table of sites. Their names come from a column named so, or else from the first other column.</summary>
    public static IReadOnlyList<Site> ReadAll(string path, TableOpener opener) =>
        opener.Read(path, TableShape.With(Role.Latitude, Role.Longitude), Read);

    private static int? ClaimName(Table table)
    {
        var role = new[] { Role.Site, Role.Name, Role.Key }.FirstOrDefault(table.Header.IsChosen, Role.Site);
        if (table.Claim(role) is { } named)
        {
            return named;
        }

        int[] filled = [.. table.Free.Where(column => table.Rows.Any(row => row.Text(column).Length > 0))];
        return filled is [int first, ..] ? table.Assign(first, Role.Site) : null;
    }

    private static Site[] Read(Table table)
    {
        var positions = new PositionColumns(table);
        int? nameColumn = ClaimName(table);
        string NameOf(Row row, int index) =>
            nameColumn is { } column && row.Text(column) is { Length: > 0 } name ? name : $"{index + 1}";

        Site[] sites = [.. table.Rows.Select((row, index) => new Site(NameOf(row, index), positions.Require(row)))];
        DoubtfulPositions.Warn(table.Source, sites.Select(site => (site.Name!, site.Position!.Value)), table.Warnings);

        string[] repeated = [.. sites.CountBy(site => site.Name!).Where(name => name.Value > 1).Select(name => name.Key)];
        table.Warnings.Add("sites-repeated", SiteListMessages.RepeatedNames(table.Source, repeated), repeated.Length);
        return sites;
    }
}
