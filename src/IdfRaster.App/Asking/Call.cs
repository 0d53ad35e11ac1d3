using IdfRaster.App.Hosting;

namespace IdfRaster.App.Asking;

/// <summary>A request about a source. The page's address has the same names.</summary>
internal sealed record Call(
    HttpContext Http,
    Workspace Workspace,
    OpenRegions Sources,
    string Source,
    string? Edition,
    string? Quantity,
    string? Minutes,
    string? Years,
    string? At)
{
    public LayerChoice Layer => new(Quantity, Minutes, Years);

    public PlaceChoice Place => new(At);

    public T With<T>(Func<OpenRegion, T> answer) => Sources.Use(new SourceChoice(Source, Edition), answer);

    /// <summary>The files have the durations and return periods of the table on the page.</summary>
    public T Files<T>(Func<PlaceFiles, T> make) => With(region =>
    {
        var axes = region.AxesWith(Layer.Read(region.Axes));
        var inputs = region.Inputs with { Durations = axes.Durations, ReturnPeriods = axes.Periods };
        return make(new PlaceFiles(Http, Workspace, inputs, At ?? ""));
    });
}
