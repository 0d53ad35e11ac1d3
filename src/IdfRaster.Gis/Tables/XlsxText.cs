using System.Text;
using System.Xml;

namespace IdfRaster.Gis.Tables;

/// <summary>Reads the texts of an xlsx file.</summary>
internal static class XlsxText
{
    /// <summary>The texts that cells refer to by number.</summary>
    public static List<string> Shared(XlsxPackage package, string? part) =>
        part is null ? [] : [.. package.Elements(part).Where(xml => xml.LocalName == "si").Select(Rich)];

    /// <summary>Joins the runs of the element at hand, without their phonetic guides, and stops at its end.</summary>
    public static string Rich(XmlReader xml)
    {
        var text = new StringBuilder();
        int depth = xml.Depth;
        bool inGuide = false;
        while (NextInside(xml, depth))
        {
            if (xml.Depth == depth + 1)
            {
                inGuide = xml.LocalName == "rPh";
            }

            if (xml.LocalName == "t" && !inGuide)
            {
                text.Append(Plain(xml));
            }
        }

        return Unescape(text.ToString());
    }

    /// <summary>The text of the element at hand. It stops at the element's end.</summary>
    public static string Plain(XmlReader xml)
    {
        if (xml.IsEmptyElement)
        {
            return "";
        }

        xml.Read();
        return xml.NodeType == XmlNodeType.EndElement ? "" : xml.ReadContentAsString();
    }

    /// <summary>Excel writes a character that XML cannot hold as <c>_x000D_</c>.</summary>
    public static string Unescape(string text) => XmlConvert.DecodeName(text).Trim();

    /// <summary>Moves to the next element within the one at this depth, or else to the end of that one.</summary>
    public static bool NextInside(XmlReader xml, int depth)
    {
        if (xml.Depth == depth && xml.IsEmptyElement)
        {
            return false;
        }

        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                return true;
            }
        }

        return false;
    }
}
