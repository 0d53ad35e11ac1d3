using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using IdfRaster.Cli.Tests.Study;
using IdfRaster.Cli.Tests.Viewers;
using IdfRaster.Gis.Storage;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace IdfRaster.Cli.Tests.App;

/// <summary>A study's cautions and findings, as the app shows them.</summary>
public sealed class FindingsPageTests(PlantedStudy study) : IClassFixture<PlantedStudy>, IDisposable
{
    private readonly TempFolder folder = new();

    private string Copy => folder[PlantedStudy.Name];

    public void Dispose() => folder.Dispose();

    [ViewerFact]
    [Trait("Category", "Viewer")]
    public async Task A_finding_leads_to_its_plot_and_its_year_and_all_can_be_unfolded()
    {
        using var app = new RunningApp(study.Work);
        await using var browser = await AppBrowser.Open(app, "#review");
        var page = browser.Page;
        var toCheck = page.Locator("#findings-check");
        await Expect(toCheck).ToContainTextAsync("if it is an error, leave out the year");
        await Expect(toCheck).Not.ToContainTextAsync("2001 Estación");
        await Expect(page.Locator("#findings-cautions")).ToContainTextAsync("Gauges are lacking");

        var high = toCheck.Locator("details", new() { HasText = "Suspiciously high" });
        await high.GetByRole(AriaRole.Link, new() { Name = PlantedStudy.WetGauge }).PressAsync("Enter");
        await Expect(page.Locator("#review-gauge")).ToBeFocusedAsync();
        await Expect(page.Locator("#review-gauge")).ToHaveValueAsync("19003");
        await Expect(page.Locator("#review-year")).ToHaveValueAsync("1988");
        await Expect(page.Locator("#review-plot")).ToBeInViewportAsync();
        await Expect(page.Locator("#review-plot")).ToHaveJSPropertyAsync("naturalWidth", 1800);

        await page.GetByText("Gauges too short to fit").ClickAsync();
        await Expect(page.Locator("#findings-settled")).ToContainTextAsync("19010: 5 usable years; “Fewest years” is 15");
        var elsewhere = page.Locator("#findings-elsewhere");
        await elsewhere.Locator("summary").First.ClickAsync();
        await elsewhere.GetByText("Suspiciously high").ClickAsync();
        await Expect(elsewhere.Locator("li")).ToHaveCountAsync(15);
        await elsewhere.GetByRole(AriaRole.Link, new() { Name = "2014 Estación" }).ClickAsync();
        await Expect(page.Locator("#review-gauge [label='Farther away'] :checked")).ToHaveTextAsync("2014 Estación 2014");
        await Expect(page.Locator("#review-year :checked")).ToHaveTextAsync("1985: 400 mm");
        await Expect(page.Locator("#review-plot")).ToHaveAttributeAsync("src", new Regex("gauge=2014$"));
        await browser.Settle();
        await browser.IsAccessible();

        await page.SetViewportSizeAsync(375, 700);
        await page.GetByRole(AriaRole.Button, new() { Name = "Español" }).ClickAsync();
        await high.Or(toCheck.Locator("details", new() { HasText = "sospechosamente altos" }))
            .GetByRole(AriaRole.Link, new() { Name = "19020" }).ClickAsync();
        await Expect(toCheck).ToContainTextAsync("si es un error, omita el año");
        await Expect(page.Locator("#review-plot")).ToBeInViewportAsync();
        Assert.True(await toCheck.EvaluateAsync<bool>("list => list.scrollWidth <= 375"));
        await browser.IsAccessible();
    }

    [Fact]
    public async Task Nothing_that_the_server_says_of_a_study_is_out_of_the_pages_reach()
    {
        CaseCopy.Copy(study.Folder, Copy);
        using var app = new RunningApp(folder.Path);
        using var http = await app.Client();
        string name = Uri.EscapeDataString(PlantedStudy.Name);
        string place = $"/api/ask/place?source={name}&at=25.9,-100.4";
        async Task<string> Said(string address)
        {
            using var response = await http.GetAsync(address);
            var json = JsonNode.Parse(await response.Content.ReadAsStringAsync())!.AsObject();

            // The command that repeats the study is shown as a command.
            json.Remove("command");
            string said = json.ToJsonString(JsonText.Options);
            Assert.DoesNotMatch(PageVoiceTests.OutOfReach(), said);
            Assert.DoesNotMatch("at-crs|p24-error|“Extrapolate|“Method", said);
            return said;
        }

        Assert.Contains("Gauges are lacking", await Said($"/api/review?study={name}"));
        Assert.Contains("gauges", await Said($"{place}&quantity=depth&minutes=60&years=100"));
        Assert.Contains("1 min", await Said($"{place}&quantity=depth&minutes=1&years=100"));

        File.AppendAllText(Path.Combine(Copy, "region.toml"), "\n[[[");
        Assert.Contains("no longer those that made its maps", await Said($"/api/review?study={name}"));
        File.WriteAllText(Path.Combine(Copy, "gauges", "findings.json"), "{");
        Assert.Contains("is damaged", await Said($"/api/review?study={name}"));
    }

    [Fact]
    public async Task A_plot_is_drawn_from_the_studys_tables_for_each_gauge_that_was_fitted()
    {
        CaseCopy.Copy(study.Folder, Copy);
        Directory.Delete(Path.Combine(Copy, "gauges", "plots"), recursive: true);
        using var app = new RunningApp(folder.Path);
        using var http = await app.Client();
        string plots = $"/api/review/plot?study={Uri.EscapeDataString(PlantedStudy.Name)}&gauge=";

        byte[] wet = await http.GetByteArrayAsync(plots + "19003");

        Assert.Equal("PNG"u8, wet.AsSpan(1, 3));
        Assert.NotEqual(wet, await http.GetByteArrayAsync(plots + "19004"));
        Assert.Equal("This study has no fit of gauge 19010.", await StudioClient.Refusal(http.GetAsync(plots + "19010")));
    }

    [Fact]
    public async Task An_answer_says_what_is_indicative_as_its_study_does_and_doubts_R_only_under_winter_rain()
    {
        using var app = new RunningApp(study.Work);
        using var http = await app.Client();
        async Task<JsonNode> Get(string path) => JsonNode.Parse(await http.GetStringAsync($"/api/ask/{path}"))!;
        async Task<bool> DoubtsRAt(string place) =>
            StudioClient.Texts((await Get($"place?source=:mexico&at={place}"))["cautions"])
                .Any(caution => caution.StartsWith("R was estimated", StringComparison.Ordinal));

        string notice = (string)(await Get($"source?source={Uri.EscapeDataString(PlantedStudy.Name)}"))["notice"]!;

        Assert.Contains("Rain of under 24 hours is indicative", notice);
        Assert.DoesNotContain("not for design", notice);
        Assert.Contains("not for design", (string)(await Get("source?source=:mexico"))["notice"]!);
        Assert.False(await DoubtsRAt("25.5,-100"));
        Assert.True(await DoubtsRAt("31.8,-116.4"));
    }

    [Fact]
    public async Task A_study_of_an_earlier_release_shows_its_warnings()
    {
        CaseCopy.Copy(study.Folder, Copy);
        File.Delete(Path.Combine(Copy, "gauges", "findings.json"));
        string stored = Repository.File("tests/IdfRaster.Cli.Tests/Samples/study-format-1/study.json");
        File.Copy(stored, Path.Combine(Copy, "study.json"), overwrite: true);
        using var app = new RunningApp(folder.Path);
        using var client = new StudioClient(await app.Client(), PlantedStudy.Name);

        var findings = (await client.Get("review"))["findings"]!;

        Assert.Equal(
            ["Incomplete years left out: 91401 in 2009 (79 % observed, maximum 36.1 mm)."],
            StudioClient.Texts(findings["cautions"]));
        Assert.False((bool)findings["hasFindings"]!);
    }
}
