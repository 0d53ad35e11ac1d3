using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Flows;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Tables;
using IdfRaster.Text;

namespace IdfRaster.Gis.Tests.Gauges;

public sealed class JoiningTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("01001", "1001", true)]
    [InlineData("1001.0", "1,001", true)]
    [InlineData("1,001.00", "1 001", true)]
    [InlineData("TALÁ", "tala", true)]
    [InlineData("10010", "1001.0", false)]
    [InlineData("1.1", "11", false)]
    [InlineData("0", "", false)]
    public void Keys_compare_without_their_format(string first, string second, bool same) =>
        Assert.Equal(same, Keys.Comparer.Equals(first, second));

    [Fact]
    public void Flows_meet_their_peaks_under_the_key_first_seen()
    {
        string daily = folder.Write("daily.csv", "station,date,flow\n01001,2000-01-01,5\n1001.0,2000-01-02,6");
        string peaks = folder.Write("peaks.csv", "station,year,peak\n1001,2000,10");
        var warnings = new WarningLog();
        var tables = new TableOpener(new TableSettings(), new JobContext(warnings, null, default));
        Assert.Equal("01001", FlowTables.Read(daily, peaks, tables).Single().Gauge);
        Assert.Empty(warnings.All);
    }

    [Theory]
    [InlineData("Acapulco", "Mexicali", 1985)]
    [InlineData("Acapulco", "Mexicali", 1960)]
    [InlineData("Acapulco/datos", "Mexicali/datos", 1985)]
    public void A_files_name_joins_nothing_in_another_folder(string first, string second, int start)
    {
        var gauges = Join(
            Write($"{first}/maximos.csv", "year,max_mm", "", 1960), Write($"{second}/maximos.csv", "year,max_mm", "", start));
        Assert.Equal([$"{first}/maximos", $"{second}/maximos"], gauges.Select(gauge => gauge.Key));
        Assert.Equal(Reason.SharedKey, gauges[1].Findings.Single().Reason);
    }

    [Theory]
    [InlineData("nombre,year,max_mm", "Tala,", 1985, 2)]
    [InlineData("nombre,year,max_mm", "Tala,", 1978, 1)]
    [InlineData("nombre,lat,lon,year,max_mm", "Tala,20,-103,", 1985, 1)]
    [InlineData("Estación: Tala\nyear,max_mm", "", 1985, 2)]
    [InlineData("Estación: 1001\nyear,max_mm", "", 1985, 1)]
    [InlineData("estación,year,max_mm", "Tala,", 1985, 1)]
    [InlineData("station,year,max_mm", "A,", 1985, 1)]
    public void A_name_joins_only_where_a_place_or_shared_years_confirm_it(string header, string gauge, int start, int count) =>
        Assert.Equal(count, Join(Write("a/a.csv", header, gauge, 1960), Write("b/b.csv", header, gauge, start)).Count);

    [Theory]
    [InlineData("estación", 1985)]
    [InlineData("nombre", 1970)]
    public void Daily_and_hourly_tables_join(string heading, int start)
    {
        var gauge = Join(
            Write("a.csv", $"{heading},year,max_mm", "Tala,", 1960),
            Write("b.csv", $"{heading},year,60min", "Tala,", start, divisor: 2)).Single();
        Assert.Equal((20, 20), (gauge.Maxima.Count, gauge.HourlyMaxima.Count));
    }

    private static List<GaugeRecord> Join(params string[] files) =>
        GaugeFiles.Read(files, new(), GaugeFolder.Opener(), new Workers(1, null, default)).Gauges;

    private string Write(string name, string header, string gauge, int start, int divisor = 1)
    {
        string path = Path.Combine(Path.GetDirectoryName(folder.Write("README.md", ""))!, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        var rows = Enumerable.Range(start, 20).Select(year => $"{gauge}{year},{(year - 1900) / divisor}");
        File.WriteAllLines(path, rows.Prepend(header));
        return path;
    }
}
