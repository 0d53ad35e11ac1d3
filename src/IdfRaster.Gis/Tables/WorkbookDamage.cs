using IdfRaster.Gis.Disk;

namespace IdfRaster.Gis.Tables;

/// <summary>Turns the many kinds of exception by which libraries report a damaged workbook into one refusal.</summary>
internal static class WorkbookDamage
{
    public static T Guard<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            throw new InputException(TableMessages.DamagedWorkbook(path, SystemFailure.WordsOf(error)), error);
        }
    }

    /// <summary>For what is read lazily, where the damage shows only on reaching it.</summary>
    public static IEnumerable<T> GuardEach<T>(string path, IEnumerable<T> items)
    {
        using var reader = items.GetEnumerator();
        Func<bool> advance = reader.MoveNext;
        while (Guard(path, advance))
        {
            yield return reader.Current;
        }
    }
}
