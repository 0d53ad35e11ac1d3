using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Gis.Jobs.Inspecting;

/// <summary>Opens one band or layer, even without a CRS, and says what rasters and features have in common.</summary>
internal sealed class LayerInspection(string format, InspectRequest request, CancellationToken cancellation)
{
    public static string? UnitOf(Crs crs) => crs switch
    {
        { IsGeographic: true } => "degree",
        { MetresPerUnit: 1 } => "metre",
        _ => null,
    };

    public LayerContent Read(string path, WarningLog warnings)
    {
        Message? problem = null;
        var opener = new LayerOpener(request.Get(Setting.AssumeCrs), warnings) { WithoutCrs = refusal => problem = refusal };
        using var layer = opener.Open(path, InspectJobMessages.Subject, LayerKinds.Raster | LayerKinds.Features);
        var placement = problem is null ? new Placement(layer.Crs.ToString(), layer.Footprint, null) : new(null, null, problem);
        var trials = new Trials(request, warnings, cancellation);
        LayerContent content = layer is RasterLayer raster
            ? RasterInspection.Of(raster, format, placement, trials)
            : new FeatureInspection((FeatureLayer)layer, placement, trials).Describe(format);
        return content with
        {
            ReturnPeriodYr = ((layer as RasterLayer)?.Subject.Period ?? PeriodNames.OfFile(path))?.Years,
            Notice = layer.Attribution.Notice,
            Source = layer.Attribution.Source,
        };
    }
}
