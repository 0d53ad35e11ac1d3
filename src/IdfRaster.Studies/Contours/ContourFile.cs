using System.Xml.Linq;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Contours;

/// <summary>Writes isohyets or bands with their labels and colours.</summary>
/// <param name="contours">What was traced.</param>
/// <param name="language">That of the notice that each feature carries onto a map.</param>
internal sealed class ContourFile(ContourResult contours, Language language)
{
    private const string LabelField = "label";

    /// <summary>The last value of every feature. Without a notice there is no such field.</summary>
    private readonly string[] noticeValues = contours.Attribution.Notice is { } notice ? [notice.In(language)] : [];

    /// <summary>Writes the file, with a QGIS style beside it. The voice is that of its description.</summary>
    public void Save(OutputFile file, Voice voice)
    {
        var writer = new VectorWriter(Path.GetFileNameWithoutExtension(file.Path), contours.Crs, Fields())
        {
            Description = Description().In(voice),
            LabelField = LabelField,
        };
        var bands = contours.IsBands ? AddBands(writer) : null;
        var style = bands is null ? AddLines(writer) : QgisVectorStyle.Bands(LabelField, bands);

        // A raster of the same name has, or may get, a style of that name.
        bool styleIsTaken = File.Exists(Path.ChangeExtension(file.Path, ".tif"));
        if (file.Extension == ".kml" && bands is not null)
        {
            writer.Save(file, path => KmlFills.Add(path, bands.Select(band => band.Colour)));
        }
        else if (file.Extension == ".kml" || styleIsTaken)
        {
            writer.Save(file);
        }
        else
        {
            writer.Save(file, path => QgisStyle.Save(path, style));
        }
    }

    private string[] Fields()
    {
        string[] values = contours.IsBands ? ["min", "max"] : ["value"];
        string[] notice = noticeValues.Length > 0 ? ["notice"] : [];
        return [.. values, "unit", LabelField, .. notice];
    }

    private Message Description()
    {
        var subject = contours.Listed is { } listed ? Theme.CaptionOf(listed.Entry) : Message.Verbatim(contours.Name);
        return Message.Join(ProvenanceMessages.Sentence(subject), contours.Attribution.Notice, contours.Attribution.Source);
    }

    private XElement[] AddLines(VectorWriter writer)
    {
        foreach (var line in contours.Lines)
        {
            writer.AddStyled(
                line.Shape, "PEN(c:#225EA8,w:2px)", [line.Level, contours.Unit, line.LabelWith(contours.Unit), .. noticeValues]);
        }

        return QgisVectorStyle.Lines(LabelField);
    }

    private List<(string Label, Colour Colour)> AddBands(VectorWriter writer)
    {
        var legend = LegendOfBands();
        var categories = new List<(string Label, Colour Colour)>();
        foreach (var band in contours.Bands)
        {
            var own = band.ClassIn(legend);
            var onMaps = contours is { FollowsLegend: true, Listed: { } listed } ? band.ClassIn(listed.Legend) : own;
            string label = legend.FullLabel(own);
            categories.Add((label, onMaps.Colour));
            writer.AddStyled(
                band.Shape, $"PEN(c:{onMaps.Colour.Hex},w:1px)", [band.Least, band.Most, contours.Unit, label, .. noticeValues]);
        }

        return categories;
    }

    /// <summary>The user's classes keep their names and limits. Other bands are named for the levels that were traced.</summary>
    private Legend LegendOfBands() => contours is { FollowsLegend: true, Listed.Legend: { IsGiven: true } given }
        ? given
        : Legend.Of("", contours.Unit, contours.Levels, contours.Range, Ramp.For(contours.Listed?.Entry.Quantity ?? ""));
}
