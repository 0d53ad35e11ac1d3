using IdfRaster.Gis.Tables;

namespace IdfRaster.Gis.Layers;

/// <summary>Gives tables what the user said of them.</summary>
internal static class TableChoices
{
    public static TableSettings ForTables(this Choices choices) =>
        Of(choices) with { OfFile = path => choices.Get(Setting.PerFile).Of(path).Settings.Any() ? Of(choices.For(path)) : null };

    private static TableSettings Of(Choices choices) => new()
    {
        Columns = choices.Get(Setting.Columns),
        Units = choices.Get(Setting.Units),
        Projection = AssumedProjection.Of(choices.Get(Setting.AssumeCrs)),
    };
}
