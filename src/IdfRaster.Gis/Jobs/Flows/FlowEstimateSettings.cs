using IdfRaster.Flows;

namespace IdfRaster.Gis.Jobs.Flows;

/// <summary>The settings of an ungauged basin's flood.</summary>
internal static class FlowEstimateSettings
{
    public static Setting[] All => field ??= Setting.ListOf(
        typeof(FlowEstimateSettings), [.. FloodSettings.All, Setting.AsCsv, Setting.Overwrite]);

    public static Setting Out => Setting.Out with { Help = () => SettingMessages.TableFile(new($"the flows", $"los gastos")) };

    public static Setting Plot => Setting.Plot with
    {
        Help = () => SettingMessages.Plot(new($"the hydrograph", $"el hidrograma")),
    };

    extension(Setting)
    {
        public static Setting<string?> Model => new("model", Values.Path())
        {
            IsRequired = true,
            Help = () => new($"The model that 'flows regional' wrote.", $"El modelo que escribió 'flows regional'."),
        };
    }
}
