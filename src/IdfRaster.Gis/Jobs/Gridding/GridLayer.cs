using IdfRaster.Gis.Layers;
using IdfRaster.Text;

namespace IdfRaster.Gis.Jobs.Gridding;

/// <summary>A GeoTIFF to be written from one of the planes: a surface's values, or their standard error.</summary>
internal sealed record GridLayer(SurfaceRecord Surface, int Plane, bool IsError = false)
{
    public string File => IsError ? $"standard_error_{Surface.Label}.tif" : Surface.File;

    public string Quantity => this switch
    {
        { IsError: true } => "standard_error",
        { Surface.Period: null } => "convectivity",
        _ => "depth",
    };

    public LayerLabel Label => new(
        IsError ? LayerLabel.ErrorPrefix + Description : Description,
        Surface.Unit,
        new Dictionary<string, string?>(Surface.Attribution.Metadata)
        {
            [LayerLabel.MethodKey] = Surface.Method,
            [LayerLabel.ReturnPeriodKey] = Surface.ReturnPeriodYr is { } years ? NumberText.Format(years) : null,
            [LayerLabel.DailyFactorKey] = Surface.Period is null ? null : NumberText.Format(Surface.DailyFactor),
        });

    /// <summary>Programs read a GeoTIFF's metadata, so this never changes with the language.</summary>
    private string Description => Surface.Period is { } period ? $"24-hour depth, {period}" : "Convectivity factor R";
}
