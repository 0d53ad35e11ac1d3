using IdfRaster.Gis.Flows;
using IdfRaster.Gis.Tables;

namespace IdfRaster.Gis.Jobs.Flows;

/// <summary>River gauges' records, and how many days the factors go up to.</summary>
/// <param name="Daily">A table of daily mean flows.</param>
/// <param name="Peaks">A table of each year's instantaneous peak.</param>
/// <param name="Days">The longest duration.</param>
internal sealed record FlowFactorsRequest(string Daily, string Peaks, int Days = FlowFactorsRequest.DefaultDays)
{
    public const int DefaultDays = 10;

    /// <summary>Roles and the columns that have them, in either table.</summary>
    public string? Columns { get; init; }
}

/// <summary>A gauge's mean factors, with f(1) first, and null where no year has that many days in a row.</summary>
internal sealed record GaugeFactors(string Gauge, IReadOnlyList<double?> Factors);

/// <summary>The gauges that have factors, each for durations from 1 to <paramref name="Days"/>.</summary>
internal sealed record FlowFactorsResult(int Days, IReadOnlyList<GaugeFactors> Gauges);

/// <summary>Works out each gauge's mean factors: the largest n-day mean flow over the instantaneous peak.</summary>
internal static class FlowFactorsJob
{
    public static FlowFactorsResult Run(FlowFactorsRequest request, JobContext context)
    {
        FlowDays.Require(request.Days);
        context.Opened(new OpenedInputs([request.Daily, request.Peaks]));
        var tables = new TableOpener(new TableSettings { Columns = request.Columns }, context);
        var records = FlowTables.Read(request.Daily, request.Peaks, tables);
        tables.CheckChoices();
        var gauges = new List<GaugeFactors>();
        foreach (var record in records)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            double?[] factors = record.MeanFactors(request.Days, context.Warnings);
            if (factors[0] is not null)
            {
                gauges.Add(new GaugeFactors(record.Gauge, factors));
            }
        }

        if (gauges.Count == 0)
        {
            throw new InputException(FlowJobMessages.NoUsableYear);
        }

        return new FlowFactorsResult(request.Days, gauges);
    }
}
