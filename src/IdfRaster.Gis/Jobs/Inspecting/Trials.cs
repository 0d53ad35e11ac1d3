using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;

namespace IdfRaster.Gis.Jobs.Inspecting;

/// <summary>Hands a layer to the reader of a setting, to see what that says of it.</summary>
/// <param name="request">Has the user's corrections.</param>
/// <param name="known">The warnings of merely opening the layer, which need no repeating.</param>
/// <param name="cancellation">Stops the readers.</param>
internal sealed class Trials(InspectRequest request, WarningLog known, CancellationToken cancellation)
{
    /// <summary>Depths are read for a return period. One is as good as another for a file that names none.</summary>
    public static ReturnPeriod AnyPeriod { get; } = ReturnPeriod.FromYears(10);

    public InspectRequest Request => request;

    public CancellationToken Cancellation => cancellation;

    public Use Try(Setting setting, Action<LayerOpener, FieldOpener> read)
    {
        var warnings = new WarningLog(known.Voice);

        // A missing CRS is told once, with the layer.
        var layers = new LayerOpener(request.Get(Setting.AssumeCrs), warnings) { WithoutCrs = _ => { } };
        using var fields = new FieldOpener(new RainfallInputs { Units = request.Get(Setting.Units) }, layers);
        try
        {
            read(layers, fields);
            return new Use(setting, null, [.. warnings.All.Except(known.All)]);
        }
        catch (InputException refusal)
        {
            return new Use(setting, refusal.Text, []);
        }
    }
}
