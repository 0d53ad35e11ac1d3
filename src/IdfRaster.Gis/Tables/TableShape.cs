using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Gis.Tables;

/// <summary>What a reader's tables look like. That decides the sheet, the separator and the rows of headings.</summary>
/// <param name="IsHeader">Whether these can be its headings. It is asked of many rows, and must not throw.</param>
/// <param name="Expected">Ends "It needs a row of headings with ...".</param>
internal sealed record TableShape(Func<Header, bool> IsHeader, Message Expected)
{
    /// <summary>
    /// The headings of a standard layout that has none, from a file's first rows; null when it is not that layout.
    /// </summary>
    public Func<IReadOnlyList<string[]>, string[]?> Headless { get; init; } = _ => null;

    /// <summary>
    /// For a table that only goes with others, as a catalogue does. A column's number fits any table, so the user's numbers are
    /// this one's for these roles, and the others' for the rest.
    /// </summary>
    public IReadOnlyCollection<Role>? NumberedRoles { get; init; }

    /// <summary>False where a row labelled "Media" or "Máximo" is data, as in a list of classes.</summary>
    public bool HasSummaries { get; init; } = true;

    /// <summary>Tables with all of these columns.</summary>
    public static TableShape With(params Role[] roles) => new(
        header => roles.All(header.Has),
        roles is [var only] ? TableMessages.TheColumn(only.Option) : TableMessages.TheColumns(roles.Select(role => role.Option)));
}
