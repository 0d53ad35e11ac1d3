using IdfRaster.Accuracy;
using IdfRaster.Gis.Jobs.Comparing;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Tables;
using IdfRaster.Testing;

namespace IdfRaster.Validation;

/// <summary>The manual's tables of accuracy, by the names of their markers.</summary>
internal static class Figures
{
    public static IEnumerable<(string Name, string Text)> All()
    {
        var canada = Observed(Repository.Outside("eccc/published_depths.csv"));
        var germany = Observed(Repository.Outside("kostra"));
        yield return ("mexico", VariantFigures.InMexico());
        yield return ("variants", VariantFigures.FromTrueInputs(canada, germany));
        yield return ("methods", MethodFigures.OfEveryMethod(canada, germany));
        yield return ("calibration", MethodFigures.OfCalibration(germany));
        yield return ("regional", RegionalFigures.OnUnseenYears());
        yield return ("several-days", LongRainFigures.Text());
        yield return ("automatic-stations", LoggerFigures.Text());
        yield return ("bounds", BoundsFigures.InCanada());
        yield return ("bounds-mexico", BoundsFigures.InMexico());
        yield return ("background", BackgroundFigures.Text());
    }

    public static List<SiteDepths> Observed(string path, string? column = null)
    {
        var context = JobContext.Quiet();
        var tables = new TableOpener(new TableSettings(), context);
        return DepthSource.Observed(path, column, new LayerOpener(null, context.Warnings), tables).Sites(default);
    }
}
