using System.Xml.Linq;
using IdfRaster.Gis.MapSets;
using IdfRaster.Studies.Atlas;
using static IdfRaster.Studies.Packages.HtmlPage;
using static IdfRaster.Studies.Styles.XmlFile;

namespace IdfRaster.Studies.Packages;

/// <summary>The page that says what each file of a package is.</summary>
internal sealed class IndexPage(Publication publication, PackageContents contents)
{
    private static readonly (string Endings, Message Meaning)[] Companions =
    [
        (".qml", PackageMessages.IsStyle), (".qmd", PackageMessages.IsQgisMetadata), (".aux.xml", PackageMessages.IsStatistics),
        (".dbf, .shx, .prj, .cpg", PackageMessages.AreShapefileParts),
    ];

    public void Save(string path) => HtmlPage.Save(
        path, publication, Say(PackageMessages.Heading),
        Element("p", Say(PackageMessages.HowToOpen(publication.Crs.ToString(), publication.CellSize))),
        Caution(publication.Credits.Notice),
        Documents(),
        Element("h2", Say(PackageMessages.Layers)),
        Element("p", Say(PackageMessages.WhereLayersAre(PackageFiles.GeoPackage))),
        Layers(),
        Element("h2", Say(PackageMessages.OtherFiles)),
        Table(Headings(), Companions.Select(file => new object[] { Element("code", file.Endings), Say(file.Meaning) })),
        Element("p", Say(PackageMessages.Standards)));

    private string Say(Message message) => message.In(publication.Language);

    private string[] Headings() => [Say(PackageMessages.File), Say(PackageMessages.WhatItIs)];

    private XElement Documents()
    {
        (string Name, Message? Meaning)[] files =
        [
            (AtlasFiles.Pdf, PackageMessages.IsPdf),
            (StudyFiles.Report, contents.HasReport ? PackageMessages.IsReport : null),
            (PackageFiles.Project, PackageMessages.IsProject),
            (PackageFiles.Dictionary, PackageMessages.IsDictionary),
            (PackageFiles.Fields, PackageMessages.IsFieldTable),
            (PackageFiles.GeoPackage, PackageMessages.IsGeoPackage),
        ];
        var present = files.Where(file => file.Meaning is not null);
        return Table(Headings(), present.Select(file => new object[] { Link(file.Name), Say(file.Meaning!) }));
    }

    private XElement Layers() => Table(
        [.. Headings(), Say(PackageMessages.Metadata)],
        contents.Layers.Select(layer => layer.Description).Select(layer => new object[]
        {
            Link(layer.Files[^1].Path),
            Link($"{PackageFiles.Dictionary}#{layer.Id}", layer.Subject),
            Link(PackageFiles.Metadata(layer.Id), "XML"),
        }));
}
