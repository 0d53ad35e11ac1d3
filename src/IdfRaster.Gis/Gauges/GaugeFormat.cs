using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Tables;

namespace IdfRaster.Gis.Gauges;

/// <summary>
/// A way in which files hold gauge records. It is known either by how its text starts, or by its headings as a table.
/// </summary>
internal sealed class GaugeFormat
{
    public required Message Name { get; init; }

    /// <summary>The endings of its files' names, by which they are picked from a folder.</summary>
    public required IReadOnlyList<string> Extensions { get; init; }

    /// <summary>Whether a file is of this format, by its <see cref="GaugeFile.Head"/>.</summary>
    public Func<GaugeFile, bool> KnowsHead { get; init; } = _ => false;

    /// <summary>Whether a row is this format's headings. If so, it reads <see cref="GaugeFile.Table"/>.</summary>
    public Func<Header, bool> KnowsHeader { get; init; } = _ => false;

    /// <summary>Whether a table under those headings is of this format, where the headings are another's too.</summary>
    public Func<Table, ReadingOptions, bool> KnowsRows { get; init; } = (_, _) => true;

    /// <summary>Reads at least one gauge. Its errors name the file, since they are shown among those of other files.</summary>
    public required Func<GaugeFile, List<GaugeRecord>> Read { get; init; }
}
