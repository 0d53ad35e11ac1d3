using IdfRaster.Flows;
using IdfRaster.Gis.Flows;
using IdfRaster.Gis.Tables;

namespace IdfRaster.Gis.Jobs.Flows;

/// <summary>River gauges' records, and how many days the factors go up to.</summary>
internal sealed record FlowFactorsRequest(Choices Choices) : Request(Choices)
{
    public string Daily => Choices.Need(Setting.Daily);

    public string Peaks => Choices.Need(Setting.Peaks);

    public int Days => Get(Setting.Days) ?? FlowFactorsSettings.UsualDays;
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
        context.Opened([request.Daily, request.Peaks]);
        var tables = new TableOpener(new TableSettings { Columns = request.Get(Setting.Columns) }, context);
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
