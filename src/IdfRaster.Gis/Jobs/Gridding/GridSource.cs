using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Tables;

namespace IdfRaster.Gis.Jobs.Gridding;

/// <summary>A file to be gridded, with the return period that was written before it, if any.</summary>
internal sealed record GridSource(string Path, ReturnPeriod? Period = null)
{
    public bool IsTable => TableOpener.IsTable(Path);

    /// <summary>Reads <c>FILE</c> or <c>T=FILE</c>.</summary>
    public static GridSource Parse(string text) =>
        PeriodPrefix.Split(text) is ({ } years, var path) ? new(path, ReturnPeriod.Parse(years)) : new(text);
}
