using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Tables;

namespace IdfRaster.Gis.Jobs.Gridding;

/// <summary>A file to be gridded, with the return period that was written before it, if any.</summary>
internal sealed record GridSource(string Path, ReturnPeriod? Period = null)
{
    public bool IsTable => TableOpener.IsTable(Path);

    /// <summary>Reads <c>FILE</c> or <c>T=FILE</c>. A file's own name may hold an equals sign.</summary>
    public static GridSource Parse(string text)
    {
        if (System.IO.Path.Exists(text) || text.Split('=', 2) is not [string years, string path])
        {
            return new GridSource(text);
        }

        bool isPartOfPath = years.Any(letter => letter is '/' or '\\');
        return isPartOfPath ? new GridSource(text) : new GridSource(FieldOpener.ExpandHome(path), ReturnPeriod.Parse(years));
    }
}
