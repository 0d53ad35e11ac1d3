using IdfRaster.Gis;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Reports.Points;

namespace IdfRaster.Cli.Commands;

/// <summary>
/// Answering for one place is nearly all start-up. While the command is parsed and its files are read, another thread loads
/// GDAL, and then works out a table that nobody sees, so that the code for the real one is compiled in time.
/// </summary>
internal static class PointWarmUp
{
    /// <summary>Starts if the command is <c>point</c> with a region or a folder. Numbers alone need no GDAL.</summary>
    public static void StartFor(string[] arguments)
    {
        if (arguments is ["point", [not '-', ..], ..] && Environment.ProcessorCount > 1)
        {
            new Thread(Run).Start();
        }
    }

    private static void Run()
    {
        try
        {
            GdalLibrary.EnsureLoaded();
            _ = Crs.Wgs84;
            Rehearse();
        }
        catch (Exception)
        {
            // The command meets the same failure, and reports it.
        }
    }

    private static void Rehearse()
    {
        var p24 = new Dictionary<ReturnPeriod, string>
        {
            [ReturnPeriod.FromYears(10)] = "100",
            [ReturnPeriod.FromYears(100)] = "150",
        };
        var request = new PointRequest(new RainfallInputs { R = "0.4", P24 = p24, Method = "chen-scaled" });
        new PointReport(PointJob.Run(request, JobContext.Quiet()), Voice.Library).Write(PointFormat.Table, TextWriter.Null);
    }
}
