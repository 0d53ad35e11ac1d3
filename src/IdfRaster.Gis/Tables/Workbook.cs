using IdfRaster.Gis.Disk;
using IdfRaster.Text;

namespace IdfRaster.Gis.Tables;

/// <summary>Reads the sheets of xlsx and xls files.</summary>
internal static class Workbook
{
    public static bool IsOne(ReadOnlySpan<byte> bytes) => TextFile.IsContainer(bytes);

    /// <summary>The sheet with the chosen name or, when none is chosen, all that are visible.</summary>
    public static List<Sheet> Sheets(byte[] bytes, string path, string? chosen)
    {
        try
        {
            var tabs = UnpackedSize.IsZip(bytes) ? XlsxWorkbook.Tabs(bytes, path) : XlsWorkbook.Tabs(bytes);
            var wanted = tabs.FindAll(tab => chosen is null ? tab.IsVisible : Names.Match(chosen, tab.Name));
            if (wanted.Count == 0)
            {
                throw new InputException(TableMessages.NoSheet(path, chosen, tabs.Select(tab => tab.Name)));
            }

            return wanted.ConvertAll(tab => tab.Open(tabs.Count > 1 ? $"{path}#{tab.Name}" : path));
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            // The libraries report damage by many kinds of exception.
            throw new InputException(TableMessages.DamagedWorkbook(path, SystemFailure.WordsOf(error)), error);
        }
    }
}
