namespace IdfRaster.Studies;

/// <summary>What a <see cref="Job"/> gave.</summary>
public sealed class JobResult
{
    internal JobResult(
        IReadOnlyList<string> files, IReadOnlyList<string> columns, IEnumerable<object?[]> rows, IReadOnlyList<Warning> warnings)
    {
        Files = files;
        Rows = rows.Select(row => columns.Zip(row).ToDictionary());
        Warnings = warnings;
    }

    /// <summary>The full paths of what was written: the layers of <c>maps</c>, or else the files and folders named.</summary>
    public IReadOnlyList<string> Files { get; }

    /// <summary>
    /// The table of <c>point</c>, <c>fit</c>, <c>storm</c> or <c>zones</c>, by the columns of its CSV file. A cell is text, a
    /// number or null. The other jobs have no rows.
    /// </summary>
    public IEnumerable<IReadOnlyDictionary<string, object?>> Rows { get; }

    /// <summary>What to know before building on the result.</summary>
    public IReadOnlyList<Warning> Warnings { get; }
}
