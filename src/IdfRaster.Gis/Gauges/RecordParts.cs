using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Gauges;

/// <summary>A record may come in a file or a sheet for each month or year, and they must all name one gauge.</summary>
internal static class RecordParts
{
    /// <summary>
    /// Takes its own dates out of a key that is a file's or a sheet's name, and says whether it had any. A name that is only a
    /// date gives way to its workbook's, or its folder's.
    /// </summary>
    public static bool DropDates(GaugeRecord record, DateOnly first, DateOnly last)
    {
        string name = record.Key;
        if (record.KeyKind != KeyKind.FileName)
        {
            return false;
        }

        string file = LocalPath.Full(LocalPath.SplitChoice(record.Source).File);
        string?[] names =
        [
            NamedDates.Without(name, first, last),
            NamedDates.Without(Path.GetFileNameWithoutExtension(file), first, last),
            Path.GetFileName(Path.GetDirectoryName(file)),
        ];
        record.Key = Array.Find(names, other => !string.IsNullOrEmpty(other)) ?? name;
        return record.Key != name;
    }
}
