using System.Globalization;
using IdfRaster.Cli.Tests.Wordings;
using static IdfRaster.Cli.Tests.Answers.Answer;

namespace IdfRaster.Cli.Tests.Answers;

/// <summary>The report of a study of gauges: the one that the study writes, and those asked of it later.</summary>
public sealed class StudyReportTests(StudyReportTests.Study study) : IClassFixture<StudyReportTests.Study>, IDisposable
{
    /// <summary>Beside the sample gauge 91420.</summary>
    private const string Place = "21.03,-103.31";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void It_shows_the_nearest_gauges_records_and_what_was_left_out()
    {
        var document = new WordDocument(Path.Combine(study.Folder, "report.docx"));
        var given = File.ReadLines(Sample("stations/maximos-anuales.csv")).Select(line => line.Split(','))
            .Where(cells => cells[0] == "91420" && cells[1] != "1990")
            .Select(cells => (cells[1], Number(cells[2])));
        var shown = document.Table("Annual maxima at 91420").Skip(1).SelectMany(row => row.Chunk(2))
            .Where(cells => cells[0].Length > 0)
            .Select(cells => (cells[0], Number(cells[1])));

        Assert.Equal("", document.Faults());
        Assert.Equal(given.Order(), shown.Order());
        Assert.Equal("90 % interval", document.Table("Fitted 24-hour depths at 91420")[2][0]);
        Assert.Equal("Mann-Kendall", document.Table("Tests of the record of 91420")[6][0]);
        Assert.Equal(3, document.InStyle("FigureCaption").Count(caption => caption.Contains("maxima and fitted depths")));
        Assert.Matches(@"(?s)GEV by regional L-moments", document.Text);
        Assert.Matches(@"chose to leave out: 91405.*chose to leave out: 91420 .*\(1990\)", document.Text);
        Assert.DoesNotMatch("as stated|indicative", document.Text);
    }

    [Fact]
    public void A_later_one_is_the_studys_own_and_speaks_its_readers_language()
    {
        Assert.Equal(new WordDocument(Path.Combine(study.Folder, "report.docx")).Text, Report(study.Folder, "--lang en").Text);

        var spanish = Report(study.Folder, "--lang es");
        Assert.Equal("t de Student", spanish.Table("Pruebas del registro de 91420")[2][0]);
        Spanish.HasNoEnglish(string.Join('\n', spanish.Text.Split('\n').Except(spanish.InStyle("Bibliography"))));
    }

    [Fact]
    public void It_gives_the_maps_cell_beside_its_own_figure_and_says_why_they_differ()
    {
        var document = Report(study.Folder, "--lang en");
        var cells = Ask($"point --at {Place} --return-periods 10 --format csv", Path.Combine(study.Folder, "maps")).Csv();

        Assert.Equal(
            cells.Select(row => Math.Round(row["depth_mm"], 1)),
            document.Table("at the site and in its cell").Skip(1).Select(row => Number(row[2])));
        Assert.Contains("at the centre of a cell", document.Text.Split("\nLocation\n")[0]);
        Assert.Contains("given settings of the rain", Report(study.Folder, "--lang en --warming 2").Text);
    }

    [Fact]
    public void Tables_of_gauges_that_were_spoilt_cost_only_their_section()
    {
        foreach (string file in Directory.EnumerateFiles(study.Folder, "*", SearchOption.AllDirectories))
        {
            string copy = folder[Path.Combine("copy", Path.GetRelativePath(study.Folder, file))];
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }

        File.Delete(folder["copy/gauges/maxima.csv"]);
        string text = Report(folder["copy"], "--lang en").Text;

        Assert.Contains("tables of gauges could not be read", text);
        Assert.DoesNotContain("Records of the nearest gauges", text);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private WordDocument Report(string region, string options)
    {
        string file = folder[$"{Guid.NewGuid()}.docx"];
        Ask($"report --at {Place} {options}", region, "--out", file).Succeeds();
        return new WordDocument(file);
    }

    public sealed class Study : IDisposable
    {
        private readonly TempFolder files = new();

        public Study()
        {
            string area = files.GeoJson("area.geojson", ("\"name\":\"Norte\"", GdalPrograms.Box(-103.5, 20.9, -103.2, 21.2)));
            Ask(
                "study --durations 10,30,60,360,1440 --return-periods 10 --cell-size 0.05deg --r 0.45 --lang en"
                + $" --where name=Norte --leave-out 91405 --leave-out 91420:1990 --at {Place}",
                Sample("stations/maximos-anuales.csv"),
                "--catalogue", Sample("stations/catalogo.csv"), "--mask", area, "--out", Folder).Succeeds();
        }

        public string Folder => files["study"];

        public void Dispose() => files.Dispose();
    }
}
