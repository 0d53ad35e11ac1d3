using System.Text;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Tables;

namespace IdfRaster.Gis.Gauges;

/// <summary>A file of gauge records, as a <see cref="GaugeFormat"/> sees it: as bytes, as text or as a table.</summary>
internal sealed class GaugeFile
{
    private const int HeadBytes = 3000;

    private readonly Stream stream;
    private readonly bool isWide;
    private readonly Lazy<Table> table;

    /// <param name="path">What messages call it.</param>
    /// <param name="stream">From <see cref="TextFile.Open"/>. It must stay open.</param>
    /// <param name="options">What the job says of it.</param>
    /// <param name="openTable">Reads it as a table.</param>
    /// <param name="cancellation">Stops a long reading.</param>
    public GaugeFile(string path, Stream stream, ReadingOptions options, Func<Table> openTable, CancellationToken cancellation)
    {
        this.stream = stream;
        Path = path;
        Options = options;
        Cancellation = cancellation;
        table = new Lazy<Table>(openTable);
        byte[] start = TextFile.ReadStart(stream, HeadBytes);
        if (Workbook.IsOne(start))
        {
            return;
        }

        isWide = start.Contains((byte)0);
        string text = isWide ? TextFile.DecodeInPieces(stream, path).First() : TextFile.Decode(start, path);
        Head = text[..Math.Min(text.Length, HeadBytes)];
    }

    public string Path { get; }

    public ReadingOptions Options { get; }

    public CancellationToken Cancellation { get; }

    /// <summary>The first lines of its text. A workbook has none.</summary>
    public string Head { get; } = "";

    /// <summary>Its text with a byte for each ASCII letter, even from UTF-16. This is several times quicker to read.</summary>
    public byte[] ReadBytes() => isWide ? Encoding.UTF8.GetBytes(ReadText()) : TextFile.ReadBytes(stream);

    /// <summary>Its rows under the headings that a format knows. They are read when first asked for.</summary>
    public Table Table => table.Value;

    public bool IsTable => table.IsValueCreated;

    public string ReadText() => TextFile.Decode(TextFile.ReadBytes(stream), Path);
}
