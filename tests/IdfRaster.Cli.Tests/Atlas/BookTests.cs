using System.Globalization;
using System.IO.Compression;
using System.Text;
using IdfRaster.Gis;
using IdfRaster.Gis.MapSets;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Books;
using IdfRaster.Studies.Jobs.Atlas;
using IdfRaster.Studies.Sheets;
using PdfSharp.Pdf;
using PdfSharp.Pdf.IO;
using SkiaSharp;

namespace IdfRaster.Cli.Tests.Atlas;

/// <summary>The PDF's pages and the way around them, and what its sheets show.</summary>
[Collection(SampleAtlas.Collection)]
public sealed class BookTests(SampleAtlas sample) : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Bookmarks_and_the_contents_lead_to_the_same_pages()
    {
        using var book = Open(sample.Atlas);

        Assert.Equal(
            [
                ("Contents", 2), ("Data, method and limits", 3), ("Maps of rainfall depth", 4), ("Maps of rainfall intensity", 8),
                ("Convectivity factor R", 12), ("Quality flags", 13), ("Rainfall by area", 14),
            ],
            book.Outlines.Select(mark => (mark.Title, NumberOf(book, mark.DestinationPage!))));
        var hour = book.Outlines[2].Outlines[1];
        Assert.Equal(("1 hour", "Return period of 100 years"), (hour.Title, hour.Outlines[1].Title));
        Assert.Equal(7, NumberOf(book, hour.Outlines[1].DestinationPage!));

        using var raw = PdfReader.Open(Path.Combine(sample.Atlas, "atlas.pdf"), PdfDocumentOpenMode.Import);
        var counts = raw.Internals.GetAllObjects().OfType<PdfDictionary>().Where(item => item.Elements.ContainsKey("/First"));
        Assert.Equal([-2, -2, -2, -2, -2, -2, 7], counts.Select(parent => parent.Elements.GetInteger("/Count")).Order());

        var destinations = book.Internals.Catalog.Elements.GetDictionary("/Dests")!.Elements;
        var links = book.Pages[1].Elements.GetArray("/Annots")!.Elements;
        var targets = Enumerable.Range(0, links.Count)
            .Select(link => destinations.GetArray(links.GetDictionary(link)!.Elements.GetName("/Dest"))!)
            .Select(destination => NumberOf(book, destination.Elements.GetDictionary(0)!));
        Assert.Equal([3, 4, 4, 5, 6, 7, 8, 8, 9, 10, 11, 12, 13, 14], targets);
    }

    [Fact]
    public void The_short_edition_has_its_imprint_no_clock_and_only_the_usual_sheets()
    {
        string maps = sample.WriteMaps(folder["maps"], "--durations", "5,10,15,30,60,120,360,720,1440", "--cell-size", "0.1deg");
        var run = Tool.Run(
            "atlas", maps, "--edition", "short", "--agency", "Protección Civil & <Co>", "--date", "Mayo de 2031",
            "--logo", Path.Combine(sample.Atlas, "sheets", "quality.png"), "--out", folder["atlas"]).Succeeds();

        Assert.Equal(
            [
                "convectivity.png", "depth_1440min_T10.png", "depth_1440min_T100.png", "depth_60min_T10.png",
                "depth_60min_T100.png", "intensity_10min_T10.png",
            ],
            Directory.GetFiles(folder["atlas/sheets"]).Select(Path.GetFileName).Order(StringComparer.Ordinal));
        Assert.True(Directory.Exists(folder["atlas/tiles/depth_10min_T10"]));
        Assert.DoesNotContain("sheets/depth_10min", File.ReadAllText(folder["atlas/web/catalogue.js"]));
        Assert.Contains("(10 pages)", run.Output);
        using var book = Open(folder["atlas"]);
        Assert.Equal("Protección Civil & <Co>", book.Info.Author);
        Assert.DoesNotMatch("CreationDate|CreateDate|ModDate", File.ReadAllText(folder["atlas/atlas.pdf"], Encoding.Latin1));
    }

    /// <summary>The 24-hour, 100-year depth rises evenly from 1.5 x 75 mm in the west to 1.5 x 165 mm in the east.</summary>
    [Fact]
    public void The_table_has_each_areas_mean_and_range()
    {
        string maps = sample.WriteMaps(folder["maps"], "--durations", "60,1440", "--quantities", "depth");
        string areas = folder.GeoJson(
            "areas.geojson",
            ("\"nombre\":\"Zapotal\",\"clave\":\"01\"", GdalPrograms.Box(-103, 20, -102, 21)),
            ("\"nombre\":\"Álamos\",\"clave\":\"02\"", GdalPrograms.Box(-101, 20, -99, 21)),
            ("\"nombre\":\"Vecino\",\"clave\":\"03\"", GdalPrograms.Box(-103.08, 20, -103.01, 21)));
        var plan = Plan(Choices.None.With(Setting.Maps, maps).With(Setting.Areas, areas));

        var rows = TableOf(plan, new WarningLog()).Rows;
        Assert.Equal([("02", "Álamos"), ("01", "Zapotal")], rows.Select(row => (row.Key, row.Name.Spanish)));
        Assert.Equal(0.5, rows[0].DataShare, 0.001);
        Assert.Equal(0.3 * 90, rows[1].Values[0].Mean, 0.02);
        Assert.Equal(1.5 * 90, rows[1].Values[^1].Mean, 0.02);
        Assert.Equal(1.5 * 105, rows[1].Values[^1].Max, 0.3);
    }

    /// <summary>The mask runs from 103 to 100 W. A hundredth of a degree is about a kilometre.</summary>
    [Theory]
    [InlineData(-100.01, false, true, 2)]
    [InlineData(-100.01, true, false, 2)]
    [InlineData(-100.5, false, false, 2)]
    [InlineData(-100.5, true, false, 3)]
    public void Areas_that_fill_the_mask_give_one_border(double east, bool withNeighbour, bool areBorder, int shown)
    {
        (string, string)[] features =
        [
            ("\"name\":\"a\"", GdalPrograms.Box(-102.99, 20.01, -102, 22.01)),
            ("\"name\":\"b\"", GdalPrograms.Box(-102, 20.01, east, 22.01)),
            ("\"name\":\"neighbour\"", GdalPrograms.Box(east, 20.01, -97, 22.01)),
        ];
        string areas = folder.GeoJson("areas.geojson", withNeighbour ? features : features[..2]);
        var request = new AtlasRequest(Choices.None.With(Setting.Maps, sample.Maps).With(Setting.Areas, areas));

        var borders = new MapBase(AtlasInputs.Read(request, new WarningLog())).Borders;
        Assert.Equal((areBorder, shown), (borders.AreasMakeBorder, borders.Areas.Count));
    }

    [Theory]
    [InlineData("depth_60min_T10")]
    [InlineData("depth_60min_T100")]
    public void Each_sheet_uses_both_ends_of_the_ramp(string name)
    {
        var colours = new SheetPicture(Path.Combine(sample.Atlas, "sheets", name + ".png")).MapColours();

        Assert.All(["#ffffd9", "#5c1f78"], end => Assert.InRange(colours[end], 1000, colours.Values.Sum() / 4));
    }

    /// <summary>The PDF's image is undone by the rules of RunLengthDecode, and laid on the PNG where its page puts it.</summary>
    [Fact]
    public void A_page_of_the_pdf_has_its_sheets_colours_in_their_places()
    {
        Tool.Run("atlas", sample.WriteOneRain(folder["maps"]), "--cities", "none", "--out", folder["atlas"]).Succeeds();
        using var book = Open(folder["atlas"]);
        var page = book.Outlines[2].DestinationPage!;
        var image = page.Resources.Elements.GetDictionary("/XObject")!.Elements.GetDictionary("/Colours")!;
        string palette = image.Elements.GetArray("/ColorSpace")!.Elements[3].ToString()!.Trim('<', '>').ToLowerInvariant();
        using var runs = new MemoryStream();
        new ZLibStream(new MemoryStream(image.Stream.Value), CompressionMode.Decompress).CopyTo(runs);
        byte[] entries = [.. runs.ToArray().Chunk(2).TakeWhile(run => run[0] != 128)
            .SelectMany(run => Enumerable.Repeat(run[1], run[0] == 0 ? 1 : 257 - run[0]))];
        string placing = page.Elements.GetArray("/Contents")!.Elements.GetDictionary(0)!.Stream.ToString();
        int[] matrix = [.. placing.Split(' ')[1..7]
            .Select(points => (int)Math.Round(double.Parse(points, CultureInfo.InvariantCulture) * 200 / 72))];

        int width = image.Elements.GetInteger("/Width");
        var sheet = new SheetPicture(folder["atlas/sheets/depth_60min_T100.png"]);
        Assert.Equal((width, entries.Length), (matrix[0], matrix[0] * matrix[3]));
        int top = sheet.Height - matrix[5] - matrix[3];
        string ColourOf(byte entry) => $"#{palette.AsSpan(6 * entry, 6)}";

        // The neighbouring states are drawn over the empty ground.
        var coloured = entries.Index().Where(pixel => ColourOf(pixel.Item) != "#f1f3f5").ToList();
        int alike = coloured.Count(
            pixel => sheet.ColourAt(matrix[4] + (pixel.Index % width), top + (pixel.Index / width)) == ColourOf(pixel.Item));
        Assert.InRange(alike / (double)coloured.Count, 0.95, 1);
    }

    /// <summary>The map is 312 by 221 km, so a circle of 50 km in its middle holds 7,854 of its 69,060 km².</summary>
    [Fact]
    public void The_gauges_sheet_shows_how_much_is_far_from_them_and_marks_can_be_added_to_the_rest()
    {
        string gauges = folder.Write("estaciones.csv", "station,lat,lon,years\nA,21,-101.5,55\n");
        string maps = sample.WriteOneRain(folder["maps"], "--gauges", gauges);
        string river = folder.GeoJson(
            "ríos.geojson", ("\"nombre\":\"Lerma\"", """{"type":"LineString","coordinates":[[-103,20.4],[-100,20.4]]}"""));
        Tool.Run("atlas", maps, "--cities", "none", "--out", folder["plain"]).Succeeds();
        Tool.Run("atlas", maps, "--isohyets", "--lines", river, "--show-gauges", "--out", folder["marked"]).Succeeds();

        var distances = new SheetPicture(folder["plain/sheets/gauges.png"]).MapColours();
        double near = distances["#fffffa"] + distances["#fef3dc"] + distances["#fdd49e"];
        Assert.Equal(7854.0 / 69_060, near / (near + distances["#f4906c"]), 0.005);
        Assert.Contains("#082552", distances.Keys);

        string[] isohyetAndRiver = ["#9c2f00", "#004fe0"];
        var plain = new SheetPicture(folder["plain/sheets/depth_60min_T100.png"]).MapColours();
        var marked = new SheetPicture(folder["marked/sheets/depth_60min_T100.png"]).MapColours();
        Assert.Empty(isohyetAndRiver.Intersect(plain.Keys));
        Assert.Empty(isohyetAndRiver.Except(marked.Keys));
    }

    /// <summary>The western area has 34,530 km², and holds the whole circle of 7,854 km² around the gauge.</summary>
    [Fact]
    public void Ground_far_from_the_gauges_is_hatched_and_marked_in_the_table()
    {
        string gauges = folder.Write("estaciones.csv", "station,lat,lon,years\nA,21,-102.25,55\n");
        var plan = Plan(Choices.None.With(Setting.Maps, sample.WriteOneRain(folder["maps"], "--gauges", gauges)));
        var map = new MapBase(plan);

        var gauge = map.View.FromDegrees(-102.25, 21);
        double[] kilometres = [.. map.Hatching.Lines.SelectMany(ends => ends.Append(ends[0] + Half(ends[1] - ends[0])))
            .Select(point => SKPoint.Distance(point, gauge) * map.View.MetresPerPoint / 1000)];
        Assert.Equal(50, kilometres.Min(), 1.5);
        Assert.InRange(kilometres.Max(), 240, 270);
        double[] shares = [.. TableOf(plan, new WarningLog()).Rows.Select(row => row.FarShare).Order()];
        Assert.Equal(1 - (7854.0 / 34_530), shares[0], 0.01);
        Assert.Equal(1, shares[1]);

        static SKPoint Half(SKPoint way) => new(way.X / 2, way.Y / 2);
    }

    [Fact]
    public void An_area_with_only_a_key_is_not_given_its_towns_name()
    {
        string areas = folder.GeoJson("claves.geojson", ("\"id\":\"11020\"", GdalPrograms.Box(-101.9, 20.9, -101.5, 21.3)));
        var warnings = new WarningLog();

        var table = TableOf(Plan(Choices.None.With(Setting.Maps, sample.Maps).With(Setting.Areas, areas)), warnings);
        var row = Assert.Single(table.Rows);
        Assert.Equal(("11020", "11020"), (row.Key, row.Name.Spanish));
        Assert.StartsWith("11020 (incluye León", AreaTable.Label(row).In(Language.Spanish));
        Assert.Contains("NOMGEO", warnings.All.Single(warning => warning.Code == "areas-unnamed").Message);
    }

    [Theory]
    [InlineData(2, 6, new[] { 12 })]
    [InlineData(3, 8, new[] { 8, 8, 8 })]
    [InlineData(6, 1, new[] { 4, 2 })]
    [InlineData(1, 14, new[] { 12, 2 })]
    public void Many_layers_are_shared_among_tables(int durations, int periods, int[] columns)
    {
        var layers =
            from minutes in Enumerable.Range(1, durations)
            from years in Enumerable.Range(2, periods)
            select new ManifestLayer("", "depth", minutes, years, "mm", 1, 1, 1, 0, 1);

        Assert.Equal(columns, AreaPages.Parts(layers).Select(part => part.Count));
    }

    /// <summary>A zlib stream ends with an Adler-32, whose low half is one more than the sum of its contents.</summary>
    [Fact]
    public void Every_deflated_stream_ends_with_its_checksum()
    {
        using var book = Open(sample.Atlas);
        var streams = book.Internals.GetAllObjects().OfType<PdfDictionary>()
            .Where(item => item.Stream is not null && item.Elements["/Filter"] is PdfName)
            .Select(item => (Packed: item.Stream.Value, Sum: item.Stream.UnfilteredValue.Sum(one => (long)one)))
            .ToList();

        Assert.InRange(streams.Count, book.PageCount, int.MaxValue);
        Assert.All(streams, stream => Assert.Equal((1 + stream.Sum) % 65521, (256 * stream.Packed[^2]) + stream.Packed[^1]));
    }

    private static AtlasPlan Plan(Choices choices) => AtlasInputs.Read(new(choices), new WarningLog());

    private static AreaTable TableOf(AtlasPlan plan, WarningLog warnings)
    {
        var workers = JobContext.Quiet().Workers();
        return AreaMeans.Of(plan, workers)!.ToTable(new MapBase(plan).Borders, workers, warnings)!;
    }

    private static PdfDocument Open(string atlas) => PdfReader.Open(Path.Combine(atlas, "atlas.pdf"), PdfDocumentOpenMode.Import);

    private static int NumberOf(PdfDocument book, PdfDictionary page) =>
        1 + book.Pages.Cast<PdfPage>().ToList().FindIndex(other => other.Reference!.ObjectID == page.Reference!.ObjectID);
}
