using IdfRaster.Gis.Layers;
using IdfRaster.Text;

namespace IdfRaster.Gis.Jobs.Gridding;

internal enum GridLayerKind
{
    Values,
    StandardError,

    /// <summary>1 where no isohyet is near, and otherwise 0.</summary>
    FarFromLines,
}

/// <summary>A GeoTIFF to be written from one of the planes: a surface's values, or what is known of them.</summary>
internal sealed record GridLayer(SurfaceRecord Surface, int Plane, GridLayerKind Kind = GridLayerKind.Values)
{
    public const string ErrorQuantity = "standard_error";

    public string File => Kind == GridLayerKind.Values ? Surface.File : $"{Quantity}_{Surface.Label}.tif";

    public string Quantity => Kind switch
    {
        GridLayerKind.StandardError => ErrorQuantity,
        GridLayerKind.FarFromLines => "far_from_lines",
        _ when Surface.IsTenDayRatio => Surface.Label,
        _ => Surface.Period is null ? "convectivity" : "depth",
    };

    public string Unit => Kind == GridLayerKind.FarFromLines ? "flag" : Surface.Unit;

    public LayerLabel Label
    {
        get
        {
            bool isFromLines = Kind == GridLayerKind.Values && Surface.Isohyets is not null;
            var label = new LayerLabel(Description, Unit, new Dictionary<string, string?>(Surface.Attribution.Metadata)
            {
                [LayerLabel.MethodKey] = Surface.Method,
                [LayerLabel.ReturnPeriodKey] = Surface.ReturnPeriodYr is { } years ? NumberText.Format(years) : null,
                [LayerLabel.FarFromLinesKey] = isFromLines ? (this with { Kind = GridLayerKind.FarFromLines }).File : null,
            });
            return Surface.Period is null ? label : label.Holding(Surface.DailyFactors);
        }
    }

    /// <summary>Programs read a GeoTIFF's metadata, so this never changes with the language.</summary>
    private string Description
    {
        get
        {
            string ratio = Surface.IsTenDayRatio ? "Ten-day ratio L: 10-day depth over 24-hour depth" : "Convectivity factor R";
            string values = Surface.Period is { } period ? $"24-hour depth, {period}" : ratio;
            return Kind switch
            {
                GridLayerKind.StandardError => LayerLabel.ErrorPrefix + values,
                GridLayerKind.FarFromLines => $"Far from any isohyet: {values}",
                _ => values,
            };
        }
    }
}
