using IdfRaster.Flows;
using IdfRaster.Gis.Flows;
using IdfRaster.Gis.Tables;

namespace IdfRaster.Gis.Jobs.Flows;

/// <summary>The two tables that a regional model is fitted to.</summary>
/// <param name="Factors">A table with a row for each duration and a column for each gauge.</param>
/// <param name="Basins">A table with a row for each gauge and a column for each trait.</param>
/// <param name="Trait">The trait to regress a1 on, or null for the one that fits best.</param>
internal sealed record RegionalFlowRequest(string Factors, string Basins, string? Trait = null)
{
    /// <summary>Roles and the columns that have them, in either table.</summary>
    public string? Columns { get; init; }
}

/// <summary>The model, and the basins that it was fitted to.</summary>
internal sealed record RegionalFlowResult(RegionalFlowModel Model, IReadOnlyList<GaugedBasin> Basins);

/// <summary>Fits a regional model to the gauges' factors and their basins' traits.</summary>
internal static class RegionalFlowJob
{
    public static RegionalFlowResult Run(RegionalFlowRequest request, JobContext context)
    {
        context.Opened(new OpenedInputs([request.Factors, request.Basins]));
        var tables = new TableOpener(new TableSettings { Columns = request.Columns }, context);
        var basins = BasinTables.Read(request.Factors, request.Basins, tables);
        tables.CheckChoices();
        context.Cancellation.ThrowIfCancellationRequested();
        string? trait = request.Trait is null ? null : BasinTables.TraitName(request.Trait);
        var model = RegionalFlowModel.Fit(basins, trait);
        model.ChosenFit().WarnIfRough(context.Warnings);
        return new RegionalFlowResult(model, basins);
    }
}
