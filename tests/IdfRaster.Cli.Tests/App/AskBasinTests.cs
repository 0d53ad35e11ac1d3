using System.Net;
using System.Text.Json.Nodes;
using IdfRaster.Cli.Tests.Viewers;
using IdfRaster.Cli.Tests.Wordings;
using static IdfRaster.Cli.Tests.App.AskedPage;
using static Microsoft.Playwright.Assertions;

namespace IdfRaster.Cli.Tests.App;

/// <summary>Basins on the screen "Ask about a place".</summary>
public sealed class AskBasinTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [ViewerFact]
    [Trait("Category", "Viewer")]
    public async Task A_dropped_basin_gets_the_command_lines_table_and_files_with_warming()
    {
        string basin = folder.GeoJson("cuenca.geojson", ("\"name\":\"Río <b>\"", GdalPrograms.Box(-100.2, 20, -100, 20.2)));
        using var app = new RunningApp(folder["work"]);
        await using var browser = await AppBrowser.Open(app, "#ask?warming=2");
        var page = browser.Page;

        await page.EvaluateAsync(
            """
            (text) => {
              const dataTransfer = new DataTransfer();
              dataTransfer.items.add(new File([text], "cuenca.geojson"));
              document.querySelector("#ask-map").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
            }
            """,
            File.ReadAllText(basin));

        // By hand: 22.14 by 20.92 km is 463 km², and Leclerc and Schaake's factor for it at an hour is 0.723.
        await Expect(page.Locator("#ask-name")).ToHaveTextAsync("Río <b>");
        await Expect(page.Locator("#ask-detail")).ToContainTextAsync("(463.");
        await Expect(page.Locator("#ask-table tr:has(.chosen) td").First).ToHaveTextAsync("0.723");
        await Expect(page.Locator("#ask-meaning")).ToContainTextAsync("2 °C");
        string[] place = ["mexico", "--basin", basin, "--warming", "2", "--lang", "en"];
        await HasTheTableOf(page, place, "depth", "mm");
        await browser.Settle();
        await browser.IsAccessible();
        IsWrittenBy(await browser.Download(page.Locator("#ask-workbook"), folder.Path), ["point", .. place, "--bounds", "--out"]);

        string[] storm = [.. place, "--duration", "2h", "--step", "10", "--return-period", "100", "--peak", "0.5", "--out"];
        foreach (string kind in new[] { "storm", "report" })
        {
            await page.ClickAsync("#ask-" + kind);
            IsWrittenBy(await browser.Download(page.Locator("#ask-save"), folder.Path), [kind, .. storm]);
            await page.ClickAsync("#ask-close");
        }
    }

    [ViewerFact]
    [Trait("Category", "Viewer")]
    public async Task A_polygon_is_chosen_from_a_shapefile_with_no_CRS_and_is_there_after_a_restart()
    {
        string two = folder.GeoJson(
            "dos.geojson",
            ("\"nombre\":\"Alta\"", GdalPrograms.Box(-100.2, 20, -100.1, 20.1)),
            ("\"nombre\":\"Baja\"", GdalPrograms.Box(-100.1, 20, -100, 20.2)));
        ProgramRun.Of("ogr2ogr", "-t_srs", "EPSG:32614", folder["dos.shp"], two).Succeeds();
        using var app = new RunningApp(folder["work"], "--lang", "es");
        await using var browser = await AppBrowser.Open(app);
        var page = browser.Page;
        await page.ClickAsync("#ask-basin");

        await page.SetInputFilesAsync("#ask-basin-input", folder["dos.dbf"]);
        await Expect(page.Locator("#ask-basin-error")).ToContainTextAsync("Ninguno de esos archivos");
        await page.SetInputFilesAsync("#ask-basin-input", [folder["dos.shp"], folder["dos.shx"], folder["dos.dbf"]]);
        await Expect(page.Locator("#ask-basin-error")).ToContainTextAsync("Sistema de coordenadas");
        await page.FillAsync("#ask-crs", "EPSG:32614");
        await page.Keyboard.PressAsync("Tab");
        await Expect(page.Locator("#ask-polygon option")).ToHaveCountAsync(4);
        await browser.IsAccessible();
        await page.ClickAsync("#ask-use-basin");
        await Expect(page.Locator("#ask-polygon")).ToBeFocusedAsync();
        await page.SelectOptionAsync("#ask-polygon", "2");
        await page.ClickAsync("#ask-use-basin");

        await Expect(page.Locator("#ask-name")).ToHaveTextAsync("Baja");
        await HasTheTableOf(page, ["mexico", "--basin", two, "--where", "nombre=Baja"], "depth", "mm");
        Spanish.HasNoEnglish((await page.InnerTextAsync("main")).Replace("CC BY 4.0", ""));

        using var again = new RunningApp(folder["work"]);
        await browser.Visit(again, new Uri(page.Url).Fragment);
        await Expect(page.Locator("#ask-name")).ToHaveTextAsync("Baja");
        await page.ClickAsync("#ask-basin");
        await Expect(page.Locator("#ask-polygon")).ToHaveValueAsync("2");
        await Expect(page.Locator("#ask-basin-file option")).ToHaveCountAsync(1);
    }

    [Fact]
    public async Task Each_usual_format_is_taken_a_studys_area_is_offered_and_nothing_outside_is_read()
    {
        string basin = folder.GeoJson("b.geojson", ("\"name\":\"Centro\"", GdalPrograms.Box(-103.9, 20.4, -103.7, 20.6)));
        File.Copy(basin, Path.Combine(SampleStudy.WriteIn(folder["work"]), "area.geojson"));
        foreach (string name in new[] { "b.kml", "b.kmz", "b.shp.zip", "b.gpkg" })
        {
            ProgramRun.Of("ogr2ogr", folder[name], basin).Succeeds();
        }

        ProgramRun.Of("ogr2ogr", "-update", "-nln", "otra", folder["b.gpkg"], basin).Succeeds();
        using var app = new RunningApp(folder["work"]);
        using var client = await app.Client();
        foreach (string name in new[] { "b.kml", "b.kmz", "b.shp.zip", "b.gpkg" })
        {
            using var body = new ByteArrayContent(File.ReadAllBytes(folder[name]));
            (await client.PutAsync($"/api/ask/basins?drop=1&path={name}", body)).EnsureSuccessStatusCode();
        }

        string source = "source=" + Uri.EscapeDataString(SampleStudy.Name);
        var files = JsonNode.Parse(await client.GetStringAsync($"/api/ask/basins?{source}"))!.AsArray();
        Assert.Equal(6, files.Count);
        foreach (var file in files)
        {
            string chosen = $"basin={Uri.EscapeDataString((string)file!["basin"]!)}&layer={file["layer"]}";
            var answer = JsonNode.Parse(await client.GetStringAsync($"/api/ask/place?{source}&{chosen}"))!;
            Assert.StartsWith("Mean over Centro (46", (string)answer["detail"]!);
        }

        string[] refused = ["basin=../b.geojson", "basin=.basins/1/b.kml&reduction=../b.csv", "basin=.basins/1/b.kml&polygon=7"];
        foreach (string query in refused)
        {
            using var response = await client.GetAsync($"/api/ask/place?{source}&{query}");
            Assert.Equal(HttpStatusCode.UnprocessableEntity, response.StatusCode);
        }

        (await client.DeleteAsync("/api/ask/basins?drop=1")).EnsureSuccessStatusCode();
        Assert.Single(JsonNode.Parse(await client.GetStringAsync($"/api/ask/basins?{source}"))!.AsArray());
    }
}
