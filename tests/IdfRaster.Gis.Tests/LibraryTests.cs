using System.Globalization;

namespace IdfRaster.Gis.Tests;

/// <summary>The public API, as a program would call it.</summary>
public sealed class LibraryTests : IDisposable
{
    private static readonly RainfallInputs Inputs = new()
    {
        Region = Repository.File("sample-inputs/own-files"),
        Durations = [Duration.FromMinutes(7.5)],
        ReturnPeriods = [ReturnPeriod.FromYears(2.33)],
    };

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Curves_at_a_cells_centre_have_the_samples_values_and_its_notice()
    {
        var plain = Inputs with { Method = "chen-anchored", RBound = ZoneBound.Mid, RBlend = "0" };
        var curves = Assert.Single(Idf.At(plain, [new Position(20.65, -103.35)]));
        double p24 = GdalPrograms.ValueAt(Repository.File("sample-inputs/own-files/lluvia_T100.asc"), 20.65, -103.35);
        Assert.Equal(0.675 * p24, curves.Depth(Duration.FromMinutes(60), ReturnPeriod.FromYears(100)), 1e-4);
        Assert.Contains(curves.Warnings, warning => warning.Code == "notice");
    }

    [Fact]
    public void Maps_come_with_the_notice_too() =>
        Assert.Contains(Idf.WriteMaps(Inputs, folder["maps"]).Warnings, warning => warning.Code == "notice");

    [Fact]
    public void Maps_are_the_same_under_a_host_with_decimal_commas()
    {
        var first = Idf.WriteMaps(Inputs, folder["point"]);
        CultureInfo.CurrentCulture =
            new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = "." } };
        try
        {
            Idf.WriteMaps(Inputs, folder["comma"]);
        }
        finally
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        }

        Assert.Equal(folder["point/depth_7p5min_T2p33.tif"], first.Layers[0]);
        Assert.All(Directory.GetFiles(folder["point"]), file =>
            Assert.Equal(File.ReadAllBytes(file), File.ReadAllBytes(folder["comma/" + Path.GetFileName(file)])));
    }

    [Fact]
    public void A_run_reports_progress_and_leaves_nothing_when_cancelled()
    {
        using var stop = new CancellationTokenSource();
        var progress = new Watcher(step =>
        {
            if (step is { Stage: "Writing layers", Done: 1 })
            {
                stop.Cancel();
            }
        });
        Assert.ThrowsAny<OperationCanceledException>(() => Idf.WriteMaps(Inputs, folder["maps"], null, progress, stop.Token));
        Assert.Empty(Directory.GetFileSystemEntries(folder.Path));
    }

    private sealed class Watcher(Action<WorkProgress> see) : IProgress<WorkProgress>
    {
        public void Report(WorkProgress value) => see(value);
    }
}
