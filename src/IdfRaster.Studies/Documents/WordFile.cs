using System.IO.Compression;
using System.Xml.Linq;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;
using IdfRaster.Studies.Styles;
using WordSettings = DocumentFormat.OpenXml.Wordprocessing.Settings;

namespace IdfRaster.Studies.Documents;

/// <summary>
/// A .docx on letter paper, with numbered pages. The same content gives the same bytes: every part has a fixed name, and
/// nothing holds the time.
/// </summary>
/// <param name="Body">Its content.</param>
/// <param name="Title">For its properties, and the head of every page but the first.</param>
internal sealed record WordFile(WordBody Body, string Title)
{
    private const int EdgeToHeader = 709;

    private static readonly DateTimeOffset FixedTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public string? Author { get; init; }

    /// <summary>Goes at the foot of every page, which may be copied apart from the rest.</summary>
    public Message? Notice { get; init; }

    private Voice Voice => Body.Voice;

    /// <summary>
    /// Whether a document is as <see cref="Write"/> left it. An editor packs its parts otherwise, so only then does packing them
    /// again give the same bytes.
    /// </summary>
    public static bool IsAsWritten(string path)
    {
        byte[] bytes = File.ReadAllBytes(path);
        using var again = new MemoryStream();
        try
        {
            CopyWithoutTimes(new MemoryStream(bytes), again);
        }
        catch (InvalidDataException)
        {
            return false;
        }

        return again.ToArray().AsSpan().SequenceEqual(bytes);
    }

    public void Write(Stream stream)
    {
        using var package = new MemoryStream();
        using (var document = WordprocessingDocument.Create(package, WordprocessingDocumentType.Document))
        {
            var main = document.AddMainDocumentPart();
            document.ChangeIdOfPart(main, "document");
            Fill(main);

            var properties = document.AddCoreFilePropertiesPart();
            document.ChangeIdOfPart(properties, "properties");
            using var xml = properties.GetStream();
            Properties().Save(xml, SaveOptions.DisableFormatting);
        }

        CopyWithoutTimes(package, stream);
    }

    private static void CopyWithoutTimes(Stream package, Stream stream)
    {
        using var source = new ZipArchive(package);
        using var target = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var part in source.Entries.OrderBy(part => part.FullName, StringComparer.Ordinal))
        {
            var copy = target.CreateEntry(part.FullName);
            copy.LastWriteTime = FixedTime;
            using var from = part.Open();
            using var to = copy.Open();
            from.CopyTo(to);
        }
    }

    private static SectionProperties Pages() => new(
        new HeaderReference { Type = HeaderFooterValues.Default, Id = "header" },
        new FooterReference { Type = HeaderFooterValues.Default, Id = "footer" },
        new FooterReference { Type = HeaderFooterValues.First, Id = "firstFooter" },
        new PageSize { Width = WordStyles.PageWidth, Height = WordStyles.PageHeight },
        new PageMargin
        {
            Top = WordStyles.Margin,
            Bottom = WordStyles.Margin,
            Left = WordStyles.Margin,
            Right = WordStyles.Margin,
            Header = EdgeToHeader,
            Footer = EdgeToHeader,
            Gutter = 0,
        },
        new TitlePage());

    /// <summary>Without this, Word opens the document as one of an old version.</summary>
    private static WordSettings Settings() => new(new Compatibility(new CompatibilitySetting
    {
        Name = CompatSettingNameValues.CompatibilityMode,
        Uri = "http://schemas.microsoft.com/office/word",
        Val = "15",
    }));

    private void Fill(MainDocumentPart main)
    {
        main.AddNewPart<StyleDefinitionsPart>("styles").Styles = WordStyles.Styles(Voice.Language);
        main.AddNewPart<NumberingDefinitionsPart>("numbering").Numbering = WordStyles.Numbering();
        main.AddNewPart<DocumentSettingsPart>("settings").Settings = Settings();
        main.AddNewPart<HeaderPart>("header").Header = new Header(WordText.Paragraph(WordStyle.Header, Title));
        main.AddNewPart<FooterPart>("footer").Footer = Footer();
        main.AddNewPart<FooterPart>("firstFooter").Footer = Footer();
        foreach (var picture in Body.Pictures)
        {
            using var png = new MemoryStream(picture.Png);
            main.AddImagePart(ImagePartType.Png, picture.Id).FeedData(png);
        }

        main.Document = new Document(new Body(Body.Blocks.Append(Pages())));
    }

    private Footer Footer()
    {
        var footer = new Footer();
        if (Notice is not null)
        {
            footer.AppendChild(WordText.Paragraph(WordStyle.Footer, Notice.In(Voice)));
        }

        footer.AppendChild(WordText.Paragraph(
            WordStyle.Footer,
            WordText.Run($"{Product.Name} {Product.Version}"),
            new Run(new TabChar()),
            WordText.Run($"{ReportMessages.Page.In(Voice)} "),
            WordText.Field("PAGE", 1),
            WordText.Run($" {ReportMessages.OfPages.In(Voice)} "),
            WordText.Field("NUMPAGES", 1)));
        return footer;
    }

    private XElement Properties()
    {
        XNamespace core = "http://schemas.openxmlformats.org/package/2006/metadata/core-properties";
        XNamespace dublin = "http://purl.org/dc/elements/1.1/";
        return new XElement(
            core + "coreProperties",
            new XAttribute(XNamespace.Xmlns + "cp", core),
            new XAttribute(XNamespace.Xmlns + "dc", dublin),
            new XElement(dublin + "title", XmlFile.Legal(Title)),
            Author is null ? null : new XElement(dublin + "creator", XmlFile.Legal(Author)),
            new XElement(dublin + "language", WordStyles.Tag(Voice.Language)));
    }
}
