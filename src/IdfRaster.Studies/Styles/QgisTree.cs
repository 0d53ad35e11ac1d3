using System.Xml.Linq;
using static IdfRaster.Studies.Styles.XmlFile;

namespace IdfRaster.Studies.Styles;

/// <summary>The groups in a QGIS project's tree of layers.</summary>
internal static class QgisTree
{
    public static string State(bool isShown) => isShown ? "Qt::Checked" : "Qt::Unchecked";

    /// <summary>What a group or a leaf holds besides its name.</summary>
    public static XElement Properties(params (string Key, string Text)[] properties) =>
        Element("customproperties", QgisStyle.Options(properties));

    public static XElement Group(string name, bool isShown, params IEnumerable<XElement> nodes) =>
        Element("layer-tree-group", ("name", name), ("checked", State(isShown)), ("expanded", isShown ? 1 : 0), nodes);

    /// <summary>
    /// A group in which ticking one member clears the others, so that one click changes the map. The member that holds the
    /// chosen layer is ticked.
    /// </summary>
    public static XElement Choice(string name, bool isShown, QgisLayer chosen, IEnumerable<XElement> nodes)
    {
        XElement[] children = [.. nodes];
        int index = Array.FindIndex(
            children, child => child.DescendantsAndSelf().Any(node => (string?)node.Attribute("id") == chosen.Id));
        children[index].SetAttributeValue("checked", State(true));
        var group = Group(name, isShown, children);
        group.SetAttributeValue("mutually-exclusive", 1);
        group.SetAttributeValue("mutually-exclusive-child", index);
        return group;
    }
}
