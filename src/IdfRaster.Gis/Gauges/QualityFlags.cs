using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Gauges;

/// <summary>
/// A column in which the publisher marks unreliable values. Only NOAA's are known by name, since others also mark good ones.
/// </summary>
/// <param name="Column">Its index.</param>
/// <param name="AreAttributes">Whether a cell lists the flags of measurement, quality and source, in that order.</param>
internal sealed record QualityFlags(int Column, bool AreAttributes)
{
    public static QualityFlags? Claim(Table table)
    {
        string KeyOf(int column) => Words.Key(table.Header.Names[column]);

        return table.Claim(Role.Quality, column => KeyOf(column) is "prcpattributes" or "qflag") is { } found
            ? new QualityFlags(found, KeyOf(found) == "prcpattributes")
            : null;
    }

    /// <summary>The measurement flag P means "missing, presumed zero".</summary>
    public bool IsPresumed(Row row) => AreAttributes && row.Text(Column).StartsWith('P');

    public bool IsRejected(Row row)
    {
        string flag = AreAttributes ? row.Text(Column).Split(',').ElementAtOrDefault(1) ?? "" : row.Text(Column);
        return flag.Trim() is not ("" or "0" or "NA" or "-");
    }
}
