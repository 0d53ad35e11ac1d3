using IdfRaster.Flows;
using IdfRaster.Gis.Flows;

namespace IdfRaster.Gis.Jobs.Flows;

/// <summary>An ungauged basin, described by either its area or another trait.</summary>
/// <param name="Model">The file of a regional model.</param>
/// <param name="Peak">The instantaneous peak, in m³/s.</param>
/// <param name="Days">The flood's length.</param>
internal sealed record FlowEstimateRequest(string Model, double Peak, int Days)
{
    /// <summary>In km².</summary>
    public double? Area { get; init; }

    public string? Trait { get; init; }

    public double? TraitValue { get; init; }
}

internal sealed record FlowEstimateResult(DesignFlood Flood);

/// <summary>Gives mean maximum flows and a design hydrograph for an ungauged basin.</summary>
internal static class FlowEstimateJob
{
    public static FlowEstimateResult Run(FlowEstimateRequest request, JobContext context)
    {
        FlowDays.Require(request.Days);
        context.Opened(new OpenedInputs([request.Model]));
        var model = FlowModelFile.Read(request.Model);
        context.Cancellation.ThrowIfCancellationRequested();
        var (trait, value) = TraitOf(request, model);
        return new FlowEstimateResult(DesignFlood.Estimate(model, trait, value, request.Peak, request.Days, context.Warnings));
    }

    private static (string Name, double Value) TraitOf(FlowEstimateRequest request, RegionalFlowModel model) => request switch
    {
        { Area: > 0 and double area, Trait: null } => (BasinTables.AreaTrait, area),
        { Area: null, Trait: string name, TraitValue: double value } => (BasinTables.TraitOfValue(name), value),
        _ => throw new InputException(FlowJobMessages.DescribeTheBasin(model.Trait)),
    };
}
