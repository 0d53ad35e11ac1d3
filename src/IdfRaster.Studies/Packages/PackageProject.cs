using System.Xml.Linq;
using IdfRaster.Grids;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Sheets;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Packages;

/// <summary>
/// A package's QGIS project. Each map is a group with its isohyets and bands, and ticking one clears the others.
/// </summary>
internal static class PackageProject
{
    /// <summary>Keeps a node's name out of the layout's legend, where its group's says enough.</summary>
    private static readonly (string, string) Untitled = ("legend/title-style", "hidden");

    public static void Save(AtlasPlan plan, Publication publication, PackageContents contents, string path)
    {
        var opening = OpeningLayer.Of([.. contents.Maps.Select(map => map.Theme)]);
        var shown = contents.Maps.First(map => map.Theme == opening);
        var maps = QgisTree.Choice(
            PackageMessages.Maps.In(plan.Language), isShown: true, shown.Raster.InProject, contents.Maps.Select(GroupOf));
        maps.Add(QgisTree.Properties(Untitled));
        var frame = FrameOf(plan);
        var project = new QgisProject(plan.Title, plan.Credits.Summary, plan.Maps.Crs, frame)
        {
            Layers = [.. contents.Layers.Select(layer => layer.InProject)],
            Tree = [.. contents.Marks.Select(layer => layer.InProject.Leaf(isShown: true)), maps],
            Variables = PrintLayout.VariablesOf(publication),
            Layout = new PrintLayout(plan, frame).ToXml(),
        };
        project.Save(path);
    }

    /// <summary>The bands would hide the raster that they repeat, so they are not ticked.</summary>
    private static XElement GroupOf(StoredMap map)
    {
        var traced = map.Traced.Select(layer => layer.InProject.Leaf(isShown: layer.Description.Shape == LayerShape.Lines));
        var raster = map.Raster.InProject.Leaf(isShown: true, isOpen: true);

        // The first line of a raster's legend would be its band's description, which is long and in English.
        raster.Add(QgisTree.Properties(Untitled, ("legend/label-0", map.Theme.Legend.Heading)));
        return QgisTree.Group(map.Raster.Description.Name, isShown: false, [.. traced, raster]);
    }

    /// <summary>As on the sheets, far islands do not shrink the mainland.</summary>
    private static Extent FrameOf(AtlasPlan plan)
    {
        var whole = plan.Maps.Grid.Extent;
        if (plan.Mask is not { } mask)
        {
            return whole;
        }

        var shapes = SheetProjection.Near(mask.Features, mask.Crs, plan.Maps.Crs, whole).Select(near => near.Shape);
        return Mainland.Of([.. shapes], whole).Extent;
    }
}
