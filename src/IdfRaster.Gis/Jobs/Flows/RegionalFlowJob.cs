using IdfRaster.Flows;
using IdfRaster.Gis.Flows;
using IdfRaster.Gis.Tables;

namespace IdfRaster.Gis.Jobs.Flows;

/// <summary>Tables of gauges' factors and of their basins' traits.</summary>
internal sealed record RegionalFlowRequest(Choices Choices) : Request(Choices)
{
    public string Factors => Choices.Need(Setting.Factors);

    public string Basins => Choices.Need(Setting.Basins);

    public string? Trait => Get(Setting.Trait);
}

/// <summary>The model, and the basins that it was fitted to.</summary>
internal sealed record RegionalFlowResult(RegionalFlowModel Model, IReadOnlyList<GaugedBasin> Basins);

/// <summary>Fits a regional model to the gauges' factors and their basins' traits.</summary>
internal static class RegionalFlowJob
{
    public static RegionalFlowResult Run(RegionalFlowRequest request, JobContext context)
    {
        context.Opened([request.Factors, request.Basins]);
        var tables = new TableOpener(new TableSettings { Columns = request.Get(Setting.Columns) }, context);
        var basins = BasinTables.Read(request.Factors, request.Basins, tables);
        tables.CheckChoices();
        context.Cancellation.ThrowIfCancellationRequested();
        string? trait = request.Trait is null ? null : BasinTables.TraitName(request.Trait);
        var model = RegionalFlowModel.Fit(basins, trait);
        model.ChosenFit().WarnIfRough(context.Warnings);
        return new RegionalFlowResult(model, basins);
    }
}
