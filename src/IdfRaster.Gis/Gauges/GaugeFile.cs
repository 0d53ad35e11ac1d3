using System.Text;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Tables;

namespace IdfRaster.Gis.Gauges;

/// <summary>A file of gauge records, as a <see cref="GaugeFormat"/> sees it: as bytes, as text or as a table.</summary>
internal sealed class GaugeFile
{
    private const int HeadBytes = 3000;

    private readonly byte[] bytes;
    private readonly Lazy<Table> table;

    public GaugeFile(string path, ReadingOptions options, Func<Table> openTable, CancellationToken cancellation)
    {
        Path = path;
        Options = options;
        Cancellation = cancellation;
        table = new Lazy<Table>(openTable);
        bytes = TextFile.ReadBytes(LocalPath.SplitChoice(path).File);
        if (Workbook.IsOne(bytes))
        {
            return;
        }

        bool isWide = Start(bytes).Contains((byte)0);
        if (isWide)
        {
            bytes = Encoding.UTF8.GetBytes(TextFile.Decode(bytes, path));
        }

        Head = TextFile.Decode(Start(bytes), path);
    }

    public string Path { get; }

    public ReadingOptions Options { get; }

    public CancellationToken Cancellation { get; }

    /// <summary>The first lines of its text. A workbook has none.</summary>
    public string Head { get; } = "";

    /// <summary>Its text with a byte for each ASCII letter, even from UTF-16. This is several times quicker to read.</summary>
    public ReadOnlySpan<byte> Bytes => bytes;

    /// <summary>Its rows under the headings that a format knows. They are read when first asked for.</summary>
    public Table Table => table.Value;

    public bool IsTable => table.IsValueCreated;

    public string ReadText() => TextFile.Decode(bytes, Path);

    private static ReadOnlySpan<byte> Start(byte[] all) => all.AsSpan(0, Math.Min(all.Length, HeadBytes));
}
