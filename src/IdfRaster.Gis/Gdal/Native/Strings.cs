using System.Runtime.InteropServices;
using IdfRaster.Gis.Disk;

namespace IdfRaster.Gis.Gdal.Native;

/// <summary>C strings and null-ended lists of them.</summary>
internal static unsafe class Strings
{
    public static string?[] List(params IEnumerable<string> items) => [.. items, null];

    /// <summary>Copies a string that GDAL keeps. It should be UTF-8, but a shapefile's text need not be.</summary>
    public static string Borrowed(byte* text) => TextFile.DecodeField(MemoryMarshal.CreateReadOnlySpanFromNullTerminated(text));

    public static List<string> Borrowed(byte** list)
    {
        var items = new List<string>();
        for (; list != null && *list != null; list++)
        {
            items.Add(Marshal.PtrToStringUTF8((nint)(*list))!);
        }

        return items;
    }

    /// <summary>Copies and frees a list that GDAL gave away.</summary>
    public static List<string> Owned(byte** list)
    {
        var items = Borrowed(list);
        Cpl.CSLDestroy(list);
        return items;
    }

    /// <summary>A list of KEY=VALUE items that GDAL keeps.</summary>
    public static Dictionary<string, string> Pairs(byte** list) => Borrowed(list)
        .Select(item => item.Split('=', 2))
        .Where(pair => pair.Length == 2)
        .DistinctBy(pair => pair[0])
        .ToDictionary(pair => pair[0], pair => pair[1]);
}
