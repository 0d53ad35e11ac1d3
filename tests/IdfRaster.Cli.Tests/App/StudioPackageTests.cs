using System.IO.Compression;
using IdfRaster.Cli.Tests.Study;
using IdfRaster.Cli.Tests.Viewers;
using static IdfRaster.Cli.Tests.App.StudioClient;
using static Microsoft.Playwright.Assertions;

namespace IdfRaster.Cli.Tests.App;

/// <summary>The package to hand in, from "My studies".</summary>
public sealed class StudioPackageTests(PlantedStudy planted) : IClassFixture<PlantedStudy>, IDisposable
{
    private const string Name = PlantedStudy.Name;

    private readonly CaseCopy work = new(Path.GetDirectoryName(planted.Work)!);

    private string Zip => work[$"work/{Name}/package.zip"];

    public void Dispose() => work.Dispose();

    [ViewerFact]
    [Trait("Category", "Viewer")]
    public async Task Maps_in_degrees_are_said_to_be_so_and_are_remade_in_metres_with_the_offices_classes()
    {
        using var app = new RunningApp(work["work"]);
        await using var browser = await AppBrowser.Open(app, "#review");
        var page = browser.Page;
        await Expect(page.Locator("#review-zip")).ToBeHiddenAsync();
        await page.ClickAsync("#review-package");
        await page.ClickAsync("#review-package-edit");
        await page.ClickAsync("#make summary");
        await page.FillAsync("[name=class_breaks]", "1h T100=40,60");
        await page.FillAsync("[name=class_names]", "Bajo, Medio, Alto");
        await page.FillAsync("[name=cell_size]", "10km");
        await page.FillAsync("[name=signed_by]", "Ana Peña; Luis Soto");
        await page.Keyboard.PressAsync("Tab");
        await browser.Settle();
        await browser.IsAccessible();
        await page.ClickAsync("#make-results");

        await page.ClickAsync("#review-package");
        await Expect(page.Locator("#review-metres")).ToContainTextAsync("The maps are in degrees");
        await Expect(page.Locator("#review-package-pending")).ToBeVisibleAsync();
        await Expect(page.Locator("#review-crs")).ToHaveValueAsync("EPSG:6372");
        await browser.IsAccessible();
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.Locator("#review-watch progress")).ToBeVisibleAsync();
        await Expect(page.Locator("#review-package")).ToBeDisabledAsync();
        await Expect(page.Locator("#review-standing .fine")).ToContainTextAsync("package is ready", new() { Timeout = 600_000 });
        await Expect(page.Locator("#review-map .map-legend")).ToContainTextAsync("Medio");

        await ZipFile.ExtractToDirectoryAsync(await browser.Download(page.Locator("#review-zip"), work.Path), work["unzipped"]);
        string crs = ProgramRun.Of("gdalsrsinfo", "-o", "epsg", work["unzipped/rasters/depth_60min_T100.tif"]).Succeeds().Output;
        Assert.Equal("EPSG:6372", crs.Trim());
        Assert.Contains("Medio", await File.ReadAllTextAsync(work["unzipped/rasters/depth_60min_T100.qml"]));
        Assert.Contains("Luis Soto", ProgramRun.Of("pdftotext", work["unzipped/atlas.pdf"], "-").Succeeds().Output);

        await page.ClickAsync("#review-package");
        await Expect(page.Locator("#review-package-crs")).ToContainTextAsync("EPSG:6372");
        await Expect(page.Locator("#review-metres")).ToBeHiddenAsync();
    }

    [Fact]
    public async Task A_package_leaves_the_maps_alone_shuts_out_a_remake_and_goes_with_them()
    {
        string layer = work[$"work/{Name}/maps/depth_60min_T100.tif"];
        var made = File.GetLastWriteTimeUtc(layer);
        using var app = new RunningApp(work["work"]);
        using var client = new StudioClient(await app.Client(), Name);
        Assert.Contains("EPSG:0", await Refusal(client.Send("review/package", new { study = Name, crs = "EPSG:0" })));
        Assert.Empty(await client.Changes());

        await client.Post("review/package", new { study = Name });
        Assert.Contains("are being made", await Refusal(client.Send("make/run", new { study = Name })));

        Assert.StartsWith("The package is ready", (await client.AwaitRun()).Text);
        Assert.Equal(made, File.GetLastWriteTimeUtc(layer));
        Assert.Equal(
            await File.ReadAllBytesAsync(Zip),
            await client.Http.GetByteArrayAsync($"/api/results/{Uri.EscapeDataString(Name)}/package.zip"));

        await client.Choose("climate_factor", "1.2");
        Assert.Equal("done", (await client.Run()).State);
        Assert.False(File.Exists(Zip));
        Assert.Equal("", (string?)(await client.Get("review"))["packageSize"]);
    }

    [Fact]
    public async Task Outside_Mexico_the_areas_UTM_zone_is_offered_and_a_saved_choice_counts()
    {
        using var elsewhere = new TempFolder();
        string bogota = elsewhere.GeoJson("area.geojson", ("\"name\":\"Bogotá\"", GdalPrograms.Box(-74.3, 4.4, -73.9, 4.9)));
        File.Copy(bogota, work[$"work/{Name}/area.geojson"], overwrite: true);
        using var app = new RunningApp(work["work"]);
        using var client = new StudioClient(await app.Client(), Name);

        Assert.Equal("EPSG:32618", (string?)(await client.Get("review/crs"))["inMetres"]);

        await client.Choose("crs", "EPSG:3116");
        var chosen = await client.Get("review/crs");
        Assert.StartsWith("EPSG:3116", (string?)chosen["name"]);
        Assert.Equal("", (string?)chosen["inMetres"]);
    }
}
