using IdfRaster.Flows;
using IdfRaster.Gis.Flows;
using IdfRaster.Text;

namespace IdfRaster.Gis.Jobs.Flows;

/// <summary>An ungauged basin, described by either its area or another trait.</summary>
internal sealed record FlowEstimateRequest(Choices Choices) : Request(Choices)
{
    public string Model => Choices.Need(Setting.Model);

    public double Peak => Choices.Need(Setting.PeakFlow);

    public int Days => Choices.Need(Setting.Days);
}

internal sealed record FlowEstimateResult(DesignFlood Flood);

/// <summary>Gives mean maximum flows and a design hydrograph for an ungauged basin.</summary>
internal static class FlowEstimateJob
{
    public static FlowEstimateResult Run(FlowEstimateRequest request, JobContext context)
    {
        context.Opened([request.Model]);
        var model = FlowModelFile.Read(request.Model);
        context.Cancellation.ThrowIfCancellationRequested();
        var (trait, value) = TraitOf(request, model);
        return new FlowEstimateResult(DesignFlood.Estimate(model, trait, value, request.Peak, request.Days, context.Warnings));
    }

    private static (string Name, double Value) TraitOf(FlowEstimateRequest request, RegionalFlowModel model) =>
        (request.Get(Setting.Area), request.Get(Setting.Trait)?.Split('=', 2)) switch
        {
            ( > 0 and double area, null) => (BasinTables.AreaTrait, area),
            (null, [string name, string value]) => (BasinTables.TraitOfValue(name), NumberText.Parse(value, Setting.Trait)),
            _ => throw new InputException(FlowJobMessages.DescribeTheBasin(model.Trait)),
        };
}
