using IdfRaster.Gis.Disk;
using IdfRaster.Text;

namespace IdfRaster.Gis.Tables;

/// <summary>Reads the sheets of xlsx and xls files.</summary>
internal static class Workbook
{
    public static bool IsOne(ReadOnlySpan<byte> bytes) => TextFile.IsContainer(bytes);

    /// <summary>The sheet with the chosen name or, when none is chosen, all that are visible.</summary>
    public static List<Sheet> Sheets(byte[] bytes, string path, string? chosen) => WorkbookDamage.Guard(path, () =>
    {
        var tabs = Tabs(bytes, path);
        var wanted = tabs.FindAll(tab => chosen is null ? tab.IsVisible : Names.Match(chosen, tab.Name));
        if (wanted.Count == 0)
        {
            throw new InputException(TableMessages.NoSheet(path, chosen, tabs.Select(tab => tab.Name)));
        }

        return wanted.ConvertAll(tab => tab.Open(tabs.Count > 1 ? $"{path}#{tab.Name}" : path));
    });

    private static List<WorkbookTab> Tabs(byte[] bytes, string path)
    {
        if (!UnpackedSize.IsZip(bytes))
        {
            return XlsWorkbook.Tabs(bytes);
        }

        UnpackedSize.Check(new MemoryStream(bytes), path, member => true);
        var package = new XlsxPackage(bytes);
        return package.MainPart() is { } main
            ? XlsxWorkbook.Tabs(package, main, path)
            : throw new InputException(StorageMessages.NoWorkbookInside(path));
    }
}
