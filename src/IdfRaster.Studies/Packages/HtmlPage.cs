using System.Xml.Linq;
using IdfRaster.Studies.Styles;
using static IdfRaster.Studies.Styles.XmlFile;

namespace IdfRaster.Studies.Packages;

/// <summary>
/// A page of a package: one file with no script, to read or to print. It is built as XML, so that text stays text.
/// </summary>
internal static class HtmlPage
{
    private const string Style = """
        body { font: 15px/1.45 "Open Sans", Arial, sans-serif; color: #1d2730; max-width: 62rem;
          margin: 2rem auto; padding: 0 1rem }
        h1 { margin: .2rem 0 } h1, h2 { color: #1b4f72; line-height: 1.2 } h2 { margin-top: 2.2rem; break-after: avoid }
        table { border-collapse: collapse; width: 100%; margin: .8rem 0; font-size: 14px }
        th, td { text-align: left; vertical-align: top; padding: .3rem .6rem; border-bottom: 1px solid #d5dbe0 }
        tr { break-inside: avoid } thead th { background: #eef2f5 } tbody th { width: 9rem } td p { margin: 0 0 .3rem }
        a { color: #1b4f9c } a, code { overflow-wrap: anywhere } .quiet { color: #55616b; margin: 0 }
        .caution { background: #fff4dc; border-left: 4px solid #d99000; padding: .4rem .7rem }
        .class { display: inline-block; margin-right: 1rem }
        .swatch { display: inline-block; width: 1.4em; height: .9em; border: 1px solid #999; margin-right: .3em;
          print-color-adjust: exact; -webkit-print-color-adjust: exact }
        """;

    public static void Save(string path, Publication publication, string heading, params object?[] body)
    {
        var page = Element(
            "html",
            ("lang", publication.Language.Code),
            Element(
                "head",
                Element("meta", ("charset", "utf-8")),
                Element("meta", ("name", "viewport"), ("content", "width=device-width, initial-scale=1")),
                Element("title", $"{heading} · {publication.Title}"),
                Element("style", Style)),
            Element(
                "body",
                Element("p", ("class", "quiet"), publication.Title),
                Element("h1", heading),
                Element("p", ("class", "quiet"), publication.Imprint),
                body));
        XmlFile.Save(page, path, "<!DOCTYPE html>\n");
    }

    /// <summary>A cell is text or elements.</summary>
    public static XElement Table(IEnumerable<string> headings, IEnumerable<object?[]> rows) => Element(
        "table",
        Element("thead", Element("tr", headings.Select(heading => Element("th", heading)))),
        Element("tbody", rows.Select(row => Element("tr", row.Select(cell => Element("td", "", cell))))));

    public static XElement Link(string target, string? text = null) => Element("a", ("href", target), text ?? target);

    public static IEnumerable<XElement> Paragraphs(params IEnumerable<object> contents) =>
        contents.Select(content => Element("p", content));

    public static XElement? Caution(string? text) => text is null ? null : Element("p", ("class", "caution"), text);
}
