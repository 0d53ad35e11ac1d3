using IdfRaster.Gis.Inputs;
using IdfRaster.Places;
using IdfRaster.Rain;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Charts;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Web;

/// <summary>
/// Every text of the page, by the key that index.html and the scripts know it by. The scripts fill the gaps, such as {0}.
/// </summary>
internal static class PageWords
{
    /// <summary>The codes of the warnings about bounds. Stored maps may have the last.</summary>
    private static readonly string[] BoundsWarnings = [InputErrors.AssumedCode, "bounds-omit-extension", "taken-as-exact"];

    private static readonly (string Key, Message Text)[] Fixed =
    [
        ("quantity", WebAtlasMessages.Quantity),
        ("duration", WebAtlasMessages.Duration),
        ("period", WebAtlasMessages.Period),
        ("search", WebAtlasMessages.Search),
        ("searchExample", WebAtlasMessages.SearchExample),
        ("noMatch", WebAtlasMessages.NoMatch),
        ("noPosition", PlaceWords.NoPosition),
        ("whichZone", PlaceWords.WhichZone),
        ("noZone", PlaceWords.NoZone),
        ("outside", PlaceWords.Outside),
        ("noLayer", PlaceWords.NoLayer),
        ("copyLink", PlaceWords.CopyLink),
        ("copied", PlaceWords.Copied),
        ("copiedLocal", PlaceWords.CopiedLocal),
        ("copyByHand", PlaceWords.CopyByHand),
        ("map", WebAtlasMessages.MapControls),
        ("hint", WebAtlasMessages.Hint),
        ("zoomIn", WebAtlasMessages.ZoomIn),
        ("zoomOut", WebAtlasMessages.ZoomOut),
        ("whole", WebAtlasMessages.WholeMap),
        ("drawnCells", WebAtlasMessages.DrawnCells),
        ("legend", WebAtlasMessages.Legend),
        ("sheet", WebAtlasMessages.ThisSheet),
        ("pdf", WebAtlasMessages.AllSheets),
        ("place", WebAtlasMessages.ChosenPlace),
        ("close", WebAtlasMessages.Close),
        ("loading", WebAtlasMessages.Loading),
        ("noData", WebAtlasMessages.NoData),
        ("failed", WebAtlasMessages.LoadFailed),
        ("needsScript", WebAtlasMessages.NeedsScript),
        ("byPeriod", WebAtlasMessages.ByPeriod),
        ("curves", WebAtlasMessages.Curves),
        ("download", WebAtlasMessages.Download),
        ("flagged", WebAtlasMessages.QualityFlags),
        ("methodHeading", WebAtlasMessages.MethodHeading),
        ("sourcesHeading", WebAtlasMessages.SourcesHeading),
        ("resolutionHeading", WebAtlasMessages.ResolutionHeading),
        ("allChanges", WebAtlasMessages.AllChanges),
        ("town", WebAtlasMessages.Town),
        ("noFigures", WebAtlasMessages.NoFigures),
        ("figuresOf", WebAtlasMessages.FiguresOf("{0}")),
        ("areaRange", WebAtlasMessages.AreaRange("{0}", "{1}")),
        ("areaNote", WebAtlasMessages.AreaNote),
        ("meanOfChanges", WebAtlasMessages.MeanOfChanges),
        ("tableShows", WebAtlasMessages.TableShows),
        ("estimate", WebAtlasMessages.Estimate),
        ("low", WebAtlasMessages.Low),
        ("high", WebAtlasMessages.High),
        ("mean", WebAtlasMessages.Mean),
        ("least", WebAtlasMessages.Least),
        ("most", WebAtlasMessages.Most),
        ("gauges", StyleMessages.Gauges),
        ("nearest", WebAtlasMessages.NearestGauges),
        ("far", WebAtlasMessages.Far(SupportLimits.FarKilometres, "{0}")),
        ("beyond", WebAtlasMessages.Beyond("{0}", SupportLimits.RecordMultiple, "{1}")),
        ("north", Message.Verbatim("N")),
        ("south", Message.Verbatim("S")),
        ("east", Message.Verbatim("E")),
        ("west", ChartMessages.West),
    ];

    public static Dictionary<string, string> Of(AtlasPlan plan, int baseLevel, bool usesGazetteer)
    {
        var language = plan.Language;
        var words = Fixed.ToDictionary(word => word.Key, word => word.Text.In(language));
        words["lang"] = language.Code;
        words["title"] = plan.Title;
        words["notice"] = plan.Credits.Notice ?? "";
        words["method"] = plan.Credits.Method;
        words["sources"] = plan.Credits.Sources;
        words["resolution"] = Message.Join(Resolution(plan, baseLevel), plan.Maps.Manifest.Gaps).In(language);
        words["changes"] = ChangeMessages.Title.In(language);
        words["changesFile"] = AtlasFiles.Changes;
        words["comparison"] = plan.Comparison ?? "";
        words["madeWith"] = ChartMessages.MadeWith(Product.Name, Product.Version).In(language);
        words["placesCredit"] = usesGazetteer ? Gazetteer.Credit.In(language) : "";
        if (plan.Maps.Manifest.Bounds is { ConfidencePercent: var percent })
        {
            var warnings = plan.Maps.Manifest.Warnings.Where(warning => BoundsWarnings.Contains(warning.Code));
            words["bounds"] = WebAtlasMessages.Bounds(percent, "{0}", "{1}").In(language);
            words["band"] = WebAtlasMessages.Band(percent, "{0}").In(language);
            words["boundsNote"] = Message
                .Join([WebAtlasMessages.BoundsNote(percent), .. warnings.Select(warning => warning.Text)])
                .In(language);
        }

        return words;
    }

    private static Message Resolution(AtlasPlan plan, int baseLevel)
    {
        var own = Globe.CellSize(plan.Maps.Grid, plan.Maps.Crs);
        var shown = Globe.CellSize(plan.Maps.Grid, plan.Maps.Crs, 1 << baseLevel);
        return baseLevel == 0 ? WebAtlasMessages.OwnResolution(own) : WebAtlasMessages.CoarserResolution(shown, own);
    }
}
