using IdfRaster.Gis;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Studies.Points;

namespace IdfRaster.Cli.Commands;

/// <summary>
/// Loads GDAL on another thread while the command is parsed. One place is nearly all start-up, so for <c>point</c> that thread
/// then works out a table that nobody sees, and the code for the real one is compiled in time.
/// </summary>
internal static class WarmUp
{
    /// <summary>Starts if one of these commands names a region or a folder. Numbers alone need no GDAL.</summary>
    public static void StartFor(string[] arguments)
    {
        if (arguments is ["point" or "maps" or "atlas", [not '-', ..], ..] && Environment.ProcessorCount > 1)
        {
            new Thread(() => Run(arguments[0])).Start();
        }
    }

    private static void Run(string command)
    {
        try
        {
            GdalLibrary.EnsureLoaded();
            _ = Crs.Wgs84;
            if (command == "point")
            {
                Rehearse();
            }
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
