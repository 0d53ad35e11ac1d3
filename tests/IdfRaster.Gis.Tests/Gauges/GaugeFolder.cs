using System.Text;
using IdfRaster.Frequency;
using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Tables;

namespace IdfRaster.Gis.Tests.Gauges;

/// <summary>Writes a gauge file and reads it back.</summary>
internal sealed class GaugeFolder : IDisposable
{
    public TempFolder Files { get; } = new();

    public static List<GaugeRecord> Open(string path, ReadingOptions? options = null) => Contents(path, options).Records;

    public static GaugeFileContents Contents(
        string path, ReadingOptions? options = null, TableSettings? settings = null, WarningLog? warnings = null) =>
        GaugeFormats.Read(path, options ?? new(), Opener(settings), warnings ?? new WarningLog(), default);

    public static TableOpener Opener(TableSettings? settings = null) => new(settings ?? new(), JobContext.Quiet());

    public static SortedList<int, double> MaximaOf(GaugeRecord record) => ScreenedGauge.Of(record, new FitSettings()).Daily;

    public List<GaugeRecord> Read(string text, ReadingOptions? options = null, Encoding? encoding = null) =>
        Open(Files.Write("norte.txt", text, encoding), options);

    /// <summary>A refusal must name the file, since it may be shown among those of thousands.</summary>
    public void Refuses(string text, string phrase)
    {
        string message = Assert.Throws<InputException>(() => Read(text)).Message;
        Assert.Contains(phrase, message, StringComparison.Ordinal);
        Assert.Contains("norte.txt", message, StringComparison.Ordinal);
    }

    public void Dispose() => Files.Dispose();
}
