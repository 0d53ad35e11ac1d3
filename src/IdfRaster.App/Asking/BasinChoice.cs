using IdfRaster.App.Hosting;
using IdfRaster.App.Messages;
using IdfRaster.Gis.Areas;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;

namespace IdfRaster.App.Asking;

/// <summary>A basin that the page names.</summary>
/// <param name="Workspace">It lies in this.</param>
/// <param name="Basin">Its file.</param>
/// <param name="Layer">Its layer, in a file that has several.</param>
/// <param name="Polygon">A polygon's place in the layer, from 1. Null for all of them together.</param>
/// <param name="Crs">That of a file that states none.</param>
internal sealed record BasinChoice(Workspace Workspace, string Basin, string? Layer, int? Polygon, string? Crs)
{
    private string FilePath => Workspace.PathOf(Basin);

    private string WithLayer => string.IsNullOrEmpty(Layer) ? FilePath : $"{FilePath}#{Layer}";

    /// <summary>Each polygon of the layer, by what people know it.</summary>
    public IEnumerable<(int Number, string Name, double Area)> List()
    {
        var all = Open(new WarningLog());
        return [.. all.Features.Zip(AreaLabel.Of(all), (feature, label) =>
            (feature.Number, NameOf(feature, label), Polygons.AreaOf(all.InDegrees(feature))))];
    }

    /// <summary>
    /// The path for <c>Setting.Basin</c>. A polygon may have no field to choose it by, and a CRS that was assumed for it must
    /// not pass to the rain's files, so either makes a copy in this folder.
    /// </summary>
    public string PathIn(Scratch scratch, WarningLog warnings)
    {
        var all = Open(warnings);
        if (Polygon is null && string.IsNullOrWhiteSpace(Crs))
        {
            return WithLayer;
        }

        var chosen = Polygon is null ? all.Features : [Chosen(all)];
        string copy = Path.Combine(scratch.Folder, Path.GetFileNameWithoutExtension(FilePath) + ".geojson");
        MaskFile.Write(chosen, all.Layer.Crs, copy);
        return copy;
    }

    private string NameOf(Feature feature, AreaLabel label) =>
        label.Name ?? $"{Path.GetFileNameWithoutExtension(FilePath)} {feature.Number}"
        + (label.LargestLocality is { } town ? $" ({town.Name})" : "");

    private Feature Chosen(Polygons all)
    {
        var feature = all.Features.FirstOrDefault(one => one.Number == Polygon)
            ?? throw new InputException(AskMessages.NoSuchPolygon(Path.GetFileName(FilePath), Polygon!.Value));
        string name = NameOf(feature, AreaLabel.Of(all with { Features = [feature] })[0]);
        return feature with { Values = new Dictionary<string, string> { ["name"] = name } };
    }

    private Polygons Open(WarningLog warnings)
    {
        // With a # in it, a name that is no file could lead through a link that was never checked.
        LocalPath.Existing(FilePath);
        var opener = new LayerOpener(string.IsNullOrWhiteSpace(Crs) ? null : Crs, warnings);
        return Polygons.Open(WithLayer, AskWords.Basin, AreaChoice.All, opener);
    }
}
