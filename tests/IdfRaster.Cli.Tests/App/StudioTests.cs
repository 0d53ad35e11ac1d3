using System.IO.Compression;
using System.Net;
using IdfRaster.App.Hosting;
using IdfRaster.App.Studies;
using static IdfRaster.Cli.Tests.App.StudioClient;

namespace IdfRaster.Cli.Tests.App;

/// <summary>Uploads, runs and results, as the server alone handles them.</summary>
public sealed class StudioTests : IDisposable
{
    private const string Study = "Año & 1";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task No_name_leaves_the_study_and_no_stranger_uploads()
    {
        using var app = new RunningApp(folder["work"]);
        using var client = await Begin(app, Study);
        string id = await client.Announce();
        foreach (string name in new[] { "../a.csv", "../../../a.csv", "x/../../a.csv", @"..\a.csv", "C:a.csv", folder["a.csv"] })
        {
            Assert.Contains("not a name inside", await Refusal(client.Put(id, name, "text")));
        }

        Assert.Contains("not a name inside", await Refusal(client.Put("..", "a.csv", "text")));
        Assert.Contains("a name", await Refusal(client.Send("make/new", new { name = " .. " })));
        Assert.Contains("a name", await Refusal(client.Send("make/rename", new { study = Study, name = "" })));

        string[] form = ["../form.json"];
        Assert.Contains("not a name inside", await Refusal(client.Send("make/remove", new { study = Study, paths = form })));
        Assert.Contains("not a name inside", await Refusal(client.Send("review/open", new { study = "..", what = "folder" })));

        using var stranger = new StudioClient(app.Stranger(), Study);
        Assert.Equal(HttpStatusCode.Forbidden, (await stranger.Put(id, "a.csv", "text")).StatusCode);

        // With this header the body is not sent until the server agrees to its length.
        using var huge = new HttpRequestMessage(HttpMethod.Put, client.AddressOfUpload(id, "big.tif"));
        huge.Headers.ExpectContinue = true;
        huge.Content = new LongContent(SentFile.MostBytes + 1);
        Assert.Contains($"big.tif is larger than {SentFile.Limit}", await Refusal(client.Http.SendAsync(huge)));
        Assert.Equal([folder[$"work/{Study}/form.json"]], Directory.GetFiles(folder.Path, "*", SearchOption.AllDirectories));
    }

    [Theory]
    [InlineData("mask")]
    [InlineData("r")]
    [InlineData("assume_crs")]
    public async Task A_form_names_no_file(string key)
    {
        using var app = new RunningApp(folder["work"]);
        using var client = await Begin(app, Study);
        var choices = new Dictionary<string, string> { [key] = folder.Write("outside.prj", "") };
        foreach (object form in new object[] { new { choices }, new { files = new { a = choices } } })
        {
            Assert.Contains("add it to the study", await Refusal(client.Send("make/form", new { study = Study, form })));
        }
    }

    [Fact]
    public async Task Parts_are_one_file_like_tables_are_one_group_and_each_use_is_guessed()
    {
        using var app = new RunningApp(folder["work"]);
        using var client = await Begin(app, Study);
        GdalPrograms.Run("ogr2ogr -f", "ESRI Shapefile", folder["zonas"], Sample("own-files/zonas.geojson"));
        GdalPrograms.Run("ogr2ogr -f", "ESRI Shapefile", folder["cuenca"], Sample("own-files/cuenca.geojson"));
        await ZipFile.CreateFromDirectoryAsync(folder["cuenca"], folder["cuenca.zip"]);
        string[] files = [Sample("isohyets/isoyetas_Tr10.geojson"), Sample("stations/catalogo.csv"), folder["cuenca.zip"]];
        foreach (string file in files.Concat(Directory.GetFiles(folder["zonas"])))
        {
            await client.Upload(file);
        }

        string id = await client.Announce(200);
        for (int gauge = 100; gauge < 300; gauge++)
        {
            await client.Put(id, $"datos/{gauge}.csv", $"clave,año,lluvia_max_mm\n{gauge},2001,50\n{gauge},2002,61\n");
        }

        await client.Finish(id);
        Assert.Equal(
            [
                "catalogo.csv catalogue", "cuenca.zip area", "isoyetas_Tr10.geojson rain", "zonas.shp r",
                "datos/100.csv and 199 more gauges",
            ],
            (await client.Files()).Select(entry => $"{entry.Key} {entry.Value["use"]}{entry.Value["problem"]}"));
        Assert.Contains("Mark one kind", await Refusal(client.Send("make/run", new { study = Study })));

        string[] shapefile = ["zonas.shp"];
        await client.Post("make/remove", new { study = Study, paths = shapefile });
        Assert.Empty(Directory.GetFiles(folder[$"work/{Study}/inputs"], "zonas.*"));
    }

    [Fact]
    public async Task A_made_study_serves_only_its_results_and_keeps_what_they_rest_on()
    {
        using var app = new RunningApp(folder["work"]);
        using var client = await Begin(app, Study);
        await client.Upload(Sample("isohyets/isoyetas_Tr10.geojson"), "iso;Tr10.geojson");
        await client.Upload(Sample("isohyets/isoyetas_Tr100.geojson"));
        await client.Upload(Sample("isohyets/cuenca.geojson"));
        await client.Upload(folder.Write("page.html", "<p>An upload</p>"));
        await client.Save(new { choices = new { durations = "60", return_periods = "10", cell_size = "60arcsec" } });
        Assert.Equal(("done", "The maps are ready."), await client.Run());

        string results = $"/api/results/{Uri.EscapeDataString(Study)}/";
        using var atlas = await client.Http.GetAsync(results + "atlas/index.html");
        Assert.Equal(HttpStatusCode.OK, atlas.StatusCode);
        Assert.Contains("script-src 'self'", atlas.Headers.GetValues("Content-Security-Policy").Single());
        using var stranger = app.Stranger();
        Assert.Equal(HttpStatusCode.Forbidden, (await stranger.GetAsync(results + "atlas/index.html")).StatusCode);
        File.CreateSymbolicLink(folder[$"work/{Study}/atlas/link.txt"], folder.Write("outside.txt", "private"));
        foreach (string path in new[] { "inputs/page.html", "atlas/..%2Finputs%2Fpage.html", "atlas/link.txt", "study.toml" })
        {
            await Refusal(client.Http.GetAsync(results + path));
        }

        await Refusal(client.Send("review/open", new { study = Study, what = "inputs/page.html" }));
        string[] area = ["cuenca.geojson"];
        Assert.Contains("were made from", await Refusal(client.Send("make/remove", new { study = Study, paths = area })));
        Assert.Empty(await client.Changes());
        await client.Upload(Sample("own-files/cuenca.geojson"), same: "replace");
        Assert.Equal(["Replaced, edited or missing: cuenca.geojson"], await client.Changes());

        // Its paths are relative, so it is whole under another name.
        await client.Post("make/rename", new { study = Study, name = "Otro" });
        Tool.Run("study", folder["work/Otro"], "--overwrite").Succeeds();
    }

    [Theory]
    [InlineData("CON", "CON_")]
    [InlineData("nul.txt", "nul_.txt")]
    [InlineData("Com1 ", "Com1_")]
    [InlineData("Conagua", "Conagua")]
    [InlineData("Tepic, Nayarit,2027", "Tepic Nayarit 2027")]
    [InlineData("../Río \"Verde\": 1/2?.", "-Río -Verde-- 1-2-")]
    [InlineData(".oculto\t1", "oculto-1")]
    [InlineData("AÑO & 1", "AÑO & 1 2")]
    public void A_studys_folder_suits_Windows_whatever_it_is_called(string wanted, string expected)
    {
        var drafts = new Drafts(new Workspace(folder.Path));
        drafts.Create(Study, new StudyForm());

        Assert.Equal(expected, drafts.Create(wanted, new StudyForm()));
        Assert.True(File.Exists(folder[$"{expected}/form.json"]));
        Assert.Equal("aux_", drafts.Rename(expected, "aux"));
        Assert.Equal(80, drafts.Create(new string('ñ', 300), new StudyForm()).Length);
    }

    [Fact]
    public void Explorer_gets_a_path_with_a_comma_as_one_argument() =>
        Assert.Equal(@"""C:\Obras,S.A\Estudio""", SystemOpener.Command(@"C:\Obras,S.A\Estudio", isWindows: true).Arguments);

    [Fact]
    public void Links_among_the_inputs_are_skipped()
    {
        string own = folder.Write("inputs/datos/a.csv", "");
        File.CreateSymbolicLink(folder["inputs/b.csv"], folder.Write("other/b.csv", ""));
        Directory.CreateSymbolicLink(folder["inputs/more"], folder["other"]);

        Assert.Equal([own], InputFolder.MainFiles(folder["inputs"]));
    }

    private static string Sample(string name) => Repository.File($"sample-inputs/{name}");

    /// <summary>States a length, and sends nothing.</summary>
    private sealed class LongContent(long bytes) : HttpContent
    {
        protected override Task SerializeToStreamAsync(Stream stream, TransportContext? context) =>
            Task.Delay(TimeSpan.FromSeconds(30));

        protected override bool TryComputeLength(out long length)
        {
            length = bytes;
            return true;
        }
    }
}
