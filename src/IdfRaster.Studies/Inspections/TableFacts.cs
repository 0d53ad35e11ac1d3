using IdfRaster.Gis.Jobs.Inspecting;

namespace IdfRaster.Studies.Inspections;

/// <summary>Words a table: the first reader that takes it in full, and then the verdict of each other.</summary>
internal static class TableFacts
{
    public static IEnumerable<Fact> Of(TableContent table)
    {
        var taken = table.Uses.FirstOrDefault(use => use.Refusal is null);
        return [.. taken is null ? [] : InFull(taken), .. table.Uses.Where(use => use != taken).Select(Verdict)];
    }

    private static Message Name(TableKind kind) => kind switch
    {
        TableKind.GaugeRecords => InspectTableMessages.GaugeRecords,
        TableKind.AnnualMaxima => InspectTableMessages.AnnualMaxima,
        TableKind.StationTable => InspectTableMessages.StationTable,
        TableKind.Catalogue => InspectTableMessages.Catalogue,
        TableKind.Sites => InspectTableMessages.Sites,
        TableKind.DesignDepths => InspectTableMessages.DesignDepths,
        TableKind.Ratios => InspectTableMessages.Ratios,
        TableKind.Coefficients => InspectTableMessages.Coefficients,
        TableKind.DailyFlows => InspectTableMessages.DailyFlows,
        TableKind.PeakFlows => InspectTableMessages.PeakFlows,
        TableKind.FlowFactors => InspectTableMessages.FlowFactors,
        _ => InspectTableMessages.Basins,
    };

    private static Fact Verdict(TableUse use) => use.Refusal is null
        ? new(InspectTableMessages.AlsoReadAs, Name(use.ReadAs))
        : new(InspectTableMessages.NotReadAs, Message.Join(". ", [Name(use.ReadAs), use.Refusal]));

    private static IEnumerable<Fact> InFull(TableUse use)
    {
        yield return new(InspectLabels.Role, Name(use.ReadAs));
        yield return new(InspectTableMessages.Format, use.Format);
        foreach (var line in use.Reading?.Account ?? [])
        {
            yield return new(Message.Verbatim(""), line);
        }

        if (use.Places.Count > 0)
        {
            var label = use.ReadAs == TableKind.Sites ? InspectTableMessages.SitesLabel : InspectLabels.Gauges;
            int placed = use.Places.Count(place => place.Position is not null);
            yield return new(label, InspectTableMessages.Places(use.Places.Count, placed, use.Places.Select(place => place.Key)));
        }

        foreach (var warning in use.Warnings)
        {
            yield return new(InspectLabels.Warning, warning.Text);
        }
    }
}
