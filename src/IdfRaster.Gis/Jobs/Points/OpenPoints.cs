using IdfRaster.Gis.Answers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Methods;

namespace IdfRaster.Gis.Jobs.Points;

/// <summary>
/// Inputs kept open, to answer one site after another as <see cref="PointJob"/> would, with bounds. Threads can share it.
/// </summary>
internal sealed class OpenPoints : IDisposable
{
    private readonly Lock gate = new();
    private readonly CalculatedRain source;
    private readonly Action forgetLastSite;
    private bool isClosed;

    public OpenPoints(RainfallInputs inputs)
    {
        var context = JobContext.Quiet();
        FinishedStudy.RequireUnchanged(inputs, context);
        source = new CalculatedRain(inputs, context, ground: null, bounds: true);
        try
        {
            source.Rainfall.Prepare(CancellationToken.None);
            forgetLastSite = source.Warnings.Checkpoint();
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>Its warnings are those of the inputs and of this site alone.</summary>
    public PointResult At(Site site, IdfAxes asked)
    {
        lock (gate)
        {
            ObjectDisposedException.ThrowIf(isClosed, this);
            forgetLastSite();
            foreach (var field in source.Rainfall.Fields)
            {
                field.ResetReport();
            }

            var axes = source.Axes(asked.Durations, asked.Periods, source.Warnings);
            var (found, results) = source.Tabulate([site], axes, CancellationToken.None);
            return PointJob.Answer(source, found, results, axes, CancellationToken.None);
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            isClosed = true;
            source.Dispose();
        }
    }
}
