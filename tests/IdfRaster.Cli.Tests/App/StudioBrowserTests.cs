using System.Globalization;
using System.IO.Compression;
using System.Xml.Linq;
using IdfRaster.Cli.Tests.Viewers;
using IdfRaster.Cli.Tests.Wordings;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace IdfRaster.Cli.Tests.App;

/// <summary>"Make maps" and "My studies", in Chromium.</summary>
[Trait("Category", "Viewer")]
public sealed class StudioBrowserTests : IDisposable
{
    private const string Layer = "maps/depth_60min_T100.tif";

    private static readonly string[] FewLayers = ["--durations", "10,60", "--return-periods", "10,100", "--lang", "en"];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [ViewerFact]
    public async Task The_keyboard_takes_the_sample_to_the_command_lines_atlas_and_leaves_out_a_year()
    {
        string study = folder["work/Jalisco sample"];
        using var app = new RunningApp(folder["work"]);
        await using (var first = await AppBrowser.Open(app, "#make"))
        {
            await first.IsAccessible();
            await TabTo(first.Page, "make-sample");
            await first.Page.Keyboard.PressAsync("Enter");
            await Expect(first.Page.Locator("#make-run")).ToBeFocusedAsync();
            await first.IsAccessible();
            await first.Page.Keyboard.PressAsync("Enter");
            await Expect(first.Page.Locator("#make-watch button")).ToBeFocusedAsync();
        }

        // The tab was closed, and a new one finds the run.
        await using var browser = await AppBrowser.Open(app, "#make");
        var page = browser.Page;
        await AwaitStudy(page, "#review-name", "Jalisco sample");
        await browser.Settle();
        await browser.IsAccessible();
        await page.GetByText("Gauges too short to fit").ClickAsync();
        await Expect(page.Locator("#findings-settled")).ToContainTextAsync("3 usable years; “Fewest years” is 15");
        await Expect(page.Locator("#review-decisions")).ToContainTextAsync("give “Daily factor” 1");
        await Expect(page.Locator("#review-findings")).Not.ToContainTextAsync("--");
        await Expect(page.Locator("#review-plot")).ToHaveJSPropertyAsync("naturalWidth", 1800);
        Assert.False(Directory.Exists(Path.Combine(study, "gauges", "plots")));

        string[] sample =
        [
            Sample("stations/maximos-anuales.csv"), Sample("stations/smn"), "--catalogue", Sample("stations/catalogo.csv"),
            "--mask", Sample("stations/jalisco.geojson"), "--title", "Jalisco, from invented gauges",
        ];
        Tool.Run(["study", .. sample, .. FewLayers, "--out", folder["command"]]).Succeeds();
        HaveTheSameMaps(folder["command"], study);
        string pdf = await browser.Download(page.Locator("#review-pdf"), folder.Path);
        Assert.Equal(TextOf(folder["command/atlas/atlas.pdf"]), TextOf(pdf));
        string report = await browser.Download(page.Locator("#review-report"), folder.Path);
        Assert.Equal(WordsOf(folder["command/report.docx"]), WordsOf(report));

        // The sample's own table has 162.9 mm as this gauge's wettest day.
        await page.SelectOptionAsync("#review-gauge", "91429");
        await Expect(page.Locator("#review-year option").First).ToHaveTextAsync("1987: 162.9 mm");
        await TabTo(page, "review-leave-year");
        await page.Keyboard.PressAsync("Enter");
        await page.SelectOptionAsync("#review-gauge", "91414");
        await page.ClickAsync("#review-leave-gauge");
        await browser.Settle();
        await page.ReloadAsync();
        await Expect(page.Locator("#review-standing")).ToContainTextAsync("Left out: 91429:1987, 91414");
        await browser.Settle();
        await browser.IsAccessible();
        await page.ClickAsync("#review-again");
        await AwaitStudy(page, "#review-decisions", "53 of 56");
        await Expect(page.Locator("#review-left li")).ToHaveCountAsync(2);
        await Expect(page.Locator("#review-pending")).ToBeHiddenAsync();
        await Expect(page.Locator("#review-standing .fine")).ToContainTextAsync("made again. What changed:Left out: 91429:1987");
        await Expect(page.Locator("#review-standing")).ToBeInViewportAsync();
        await Expect(page.Locator("#review-atlas-folder")).ToHaveTextAsync(Path.Combine(study, "atlas"));
        await Expect(page.Locator("#review-maps-folder")).ToHaveTextAsync(Path.Combine(study, "maps"));
        Assert.DoesNotMatch("(?m)^(91414,|91429,.*,1987,)", await File.ReadAllTextAsync($"{study}/gauges/maxima.csv"));

        await page.GotoAsync(app.Origin + await page.GetAttributeAsync("#review-atlas", "href"));
        await Expect(page.Locator("h1")).ToHaveTextAsync("Jalisco, from invented gauges");
        await Expect(page.Locator("canvas").First).ToBeVisibleAsync();
    }

    [ViewerFact]
    public async Task Corrected_files_give_the_command_lines_maps_which_outlast_a_failure_a_cancel_and_a_restart()
    {
        // One grid lacks its CRS and its return period, and R is in a field whose name tells nothing.
        const string Bad = "<img src=x> & rota.tif";
        File.Copy(Sample("own-files/lluvia_T100.asc"), folder["malla.asc"]);
        string[] files =
        [
            Sample("own-files/lluvia_T10.asc"), Sample("own-files/lluvia_T10.prj"), folder["malla.asc"],
            Sample("own-files/cuenca.geojson"), folder.Write(Bad, "no raster"),
            folder.Write("zonas.geojson", File.ReadAllText(Sample("own-files/zonas.geojson")).Replace("factor", "<b>z")),
        ];
        string study = folder["work/Cuenca d'Año"];
        using var app = new RunningApp(folder["work"]);
        await using var browser = await AppBrowser.Open(app, "#make");
        var page = browser.Page;
        await page.FillAsync("#make-name", "Cuenca d'Año");
        await TabTo(page, "make-pick-files");
        await (await page.RunAndWaitForFileChooserAsync(() => page.Keyboard.PressAsync("Enter"))).SetFilesAsync(files);
        await Expect(page.Locator("#make-files li")).ToHaveCountAsync(5);
        await Expect(page.Locator("#make-unused")).ToContainTextAsync(Bad);
        await page.ClickAsync("#make-file-0");
        await Expect(page.Locator("#make-details .error")).ToContainTextAsync(Bad);
        await browser.IsAccessible();
        await page.ClickAsync("#make-remove");
        await Expect(page.Locator("#make-files li")).ToHaveCountAsync(4);

        await Change(browser, page.GetByLabel("Use of zonas.geojson"), "r");
        await Expect(page.Locator("#make-details .error")).ToContainTextAsync("Field of R");
        await Change(browser, page.Locator("#make-r_field"), "<b>z");
        await Change(browser, page.GetByLabel("Use of malla.asc"), "rain");
        await Type(browser, "#make-assume_crs", "EPSG:4326");
        await Expect(page.Locator("#make-files .error")).ToHaveCountAsync(0);
        await Expect(page.Locator("#make-map .map-legend")).ToContainTextAsync("malla.asc");
        await browser.IsAccessible();
        foreach (var box in await page.Locator(".make-ticks [type=checkbox]").AllAsync())
        {
            bool isDuration = await box.EvaluateAsync<bool>("box => box.closest('fieldset').id === 'make-durations'");
            string value = await box.InputValueAsync();
            await box.SetCheckedAsync(value == "10" || value == (isDuration ? "60" : "100"));
        }

        await page.ClickAsync("#make-run");
        await Expect(page.Locator("#make-watch .error")).ToContainTextAsync("malla.asc");
        await Type(browser, "#make-period", "100");
        await page.ClickAsync("#make-run");
        await AwaitStudy(page, "#review-name", "Cuenca d'Año");
        string[] given =
        [
            Sample("own-files/lluvia_T10.asc"), Sample("own-files/lluvia_T100.asc"), "--r", Sample("own-files/zonas.geojson"),
            "--mask", Sample("own-files/cuenca.geojson"),
        ];
        Tool.Run(["study", .. given, .. FewLayers, "--out", folder["command"]]).Succeeds();
        HaveTheSameMaps(folder["command"], study);

        await page.ClickAsync("#review-edit");
        await browser.Settle();
        await page.ClickAsync("#make summary");
        await Type(browser, "[name=climate_factor]", "1.2");
        await page.ClickAsync("#make-run");
        await page.ClickAsync("#make-watch button");
        await Expect(page.Locator("#make-watch .caution")).ToContainTextAsync("Stopped");
        HaveTheSameMaps(folder["command"], study);

        await page.GotoAsync("about:blank");
        app.Stop();
        using var restarted = new RunningApp(folder["work"], "--lang", "es");
        await browser.Visit(restarted, "#review");
        await Expect(page.Locator("#review-name")).ToHaveTextAsync("Cuenca d'Año");
        Spanish.HasNoEnglish(await page.InnerTextAsync("#review-decisions"));
        string[] notices = ["se interrumpió", "Les faltan estos cambios:Factor por cambio climático"];
        await Expect(page.Locator("#review-standing > div")).ToContainTextAsync(notices);
        string command = await page.InnerTextAsync("#review-command");
        await page.ClickAsync("#review-edit");
        await Expect(page.Locator("#make-files li")).ToHaveCountAsync(4);
        await Expect(page.Locator("[name=climate_factor]")).ToHaveValueAsync("1.2");
        await Expect(page.Locator("#make-standing > div")).ToContainTextAsync(notices);

        // A shell reads the command, and the program gets its words.
        string words = ProgramRun.Of("sh", "-c", $"printf '%s\\n' {command}").Succeeds().Output;
        File.Delete(Path.Combine(study, Layer));
        Tool.Run(words.TrimEnd().Split('\n')[1..]).Succeeds();
        HaveTheSameMaps(folder["command"], study);
    }

    [ViewerFact]
    public async Task A_table_with_unknown_headings_is_read_once_its_columns_are_named()
    {
        string table = folder.Write(
            "tabla.csv", "A1,B2,<i>C3,lat,lon\nx1,2001,50,20,-103\nx1,2002,61,20,-103\nx2,2001,48,21,-103\n");
        using var app = new RunningApp(folder["work"]);
        await using var browser = await AppBrowser.Open(app, "#make");
        var page = browser.Page;
        await page.SetInputFilesAsync("#make-files-input", table);
        await Expect(page.Locator("#make-unused")).ToContainTextAsync("tabla.csv");
        await page.ClickAsync("#make-file-0");
        await Change(browser, page.GetByLabel("Column A1"), "station");
        await Expect(page.Locator("#make-use-0")).ToHaveValueAsync("gauges");
        await Change(browser, page.GetByLabel("Column B2"), "year");
        await Change(browser, page.GetByLabel("Column <i>C3"), "rain");
        await Expect(page.Locator("#make-use-0")).ToHaveValueAsync("gauges");
        await Expect(page.Locator("#make-details .facts")).ToContainTextAsync("x1");
        await page.ClickAsync("#make-run");
        await Expect(page.Locator("#make-error")).ToContainTextAsync("Choose a state");
    }

    [ViewerFact]
    public async Task An_older_tab_erases_nothing_and_files_never_join_the_sample()
    {
        using var app = new RunningApp(folder["work"]);
        await using var browser = await AppBrowser.Open(app, "#make");
        var page = browser.Page;
        await page.ClickAsync("#make-sample");
        await browser.Settle();
        using var newer = new StudioClient(await app.Client(), "Jalisco sample");
        await newer.Choose("climate_factor", "1.3");
        await newer.EditList("durations", ["120"], []);

        await page.CheckAsync("#make-durations [value='5']");
        await browser.Settle();

        await Expect(page.Locator("[name=climate_factor]")).ToHaveValueAsync("1.3");
        Assert.Equal(["5", "10", "60", "120"], StudioClient.Texts((await newer.Get("make/form"))["lists"]!["durations"]));
        await Expect(page.Locator("#make-durations :checked")).ToHaveCountAsync(4);

        await page.SetInputFilesAsync("#make-files-input", Sample("return-levels/estaciones.csv"));
        await Expect(page.Locator("#make-files li")).ToHaveCountAsync(1);
        await browser.Settle();
        await Expect(page.Locator("#make-name")).ToHaveValueAsync("My study");
        await Expect(page.Locator("[name=title]")).ToHaveValueAsync("");
        Assert.False(File.Exists(folder["work/Jalisco sample/inputs/estaciones.csv"]));
    }

    [ViewerFact]
    public async Task A_cut_upload_adds_nothing_and_a_namesake_and_a_groups_removal_are_asked_about()
    {
        string Table(string name, int depth) => folder.Write(name, $"clave,año,lluvia_max_mm\n{depth},2001,{depth}\n");
        string[] files = [.. Enumerable.Range(100, 30).Select(gauge => Table($"{gauge}.csv", gauge))];
        using var app = new RunningApp(folder["work"]);
        await using var browser = await AppBrowser.Open(app, "#make");
        var page = browser.Page;
        var held = new TaskCompletionSource();
        await page.RouteAsync(address => address.EndsWith("path=121.csv", StringComparison.Ordinal), _ => held.TrySetResult());
        await page.SetInputFilesAsync("#make-files-input", files);
        await held.Task;
        await page.ReloadAsync();
        await page.UnrouteAllAsync();
        await browser.Settle();
        await Expect(page.Locator("#make-cut")).ToContainTextAsync("30 files did not finish");
        await Expect(page.Locator("#make-files li")).ToHaveCountAsync(0);
        await browser.IsAccessible();

        await page.SetInputFilesAsync("#make-files-input", files);
        await Expect(page.Locator("#make-file-0")).ToContainTextAsync("100.csv and 29 more");
        await Expect(page.Locator("#make-cut")).ToBeHiddenAsync();
        await page.SetInputFilesAsync("#make-files-input", Table("otra/100.csv", 77));
        await Expect(page.Locator("dialog[open]")).ToContainTextAsync("100.csv");
        await browser.IsAccessible();
        await page.ClickAsync("dialog [value=keepboth]");
        await Expect(page.Locator("#make-file-1")).ToContainTextAsync("2/100.csv");

        await page.ClickAsync("#make-file-0");
        await page.ClickAsync("#make-remove");
        await page.Keyboard.PressAsync("Enter");
        await browser.Settle();
        await Expect(page.Locator("#make-files li")).ToHaveCountAsync(2);
        await page.ClickAsync("#make-remove");
        await page.ClickAsync("dialog [value=remove]");
        await Expect(page.Locator("#make-files li")).ToHaveCountAsync(1);
        Assert.Empty(Directory.GetFiles(folder["work/My study/inputs"]));
    }

    [ViewerFact]
    public async Task Several_days_are_refused_for_daily_maxima_and_are_mapped_and_answered_from_longer_ones()
    {
        // In each year, the rain of 48 hours is 1.25 times that of 24.
        string Table(string name, bool hasTwoDays) => folder.Write(name, string.Join('\n',
        [
            "station,lat,lon,year,max_24h_mm" + (hasTwoDays ? ",max_48h_mm" : ""),
            .. from gauge in Enumerable.Range(0, 6)
               from year in Enumerable.Range(1975, 31)
               let depth = 4 * (12 + gauge + (((7 * year) + (3 * gauge)) % 13))
               select $"{gauge + 1},{19 + (gauge / 3)}.{gauge},-10{3 + (gauge % 2)}.{7 - gauge},{year},{depth}"
                   + (hasTwoDays ? $",{5 * depth / 4}" : ""),
        ]));
        using var app = new RunningApp(folder["work"]);
        await using var browser = await AppBrowser.Open(app, "#make");
        var page = browser.Page;
        await Expect(page.Locator("#make-durations label:has(:not(:checked))")).ToHaveTextAsync(["2 d", "3 d", "5 d", "10 d"]);
        await page.SetInputFilesAsync("#make-files-input", Table("maxima.csv", hasTwoDays: false));
        await page.SelectOptionAsync("#make-state", new SelectOptionValue { Label = "Colima" });
        await browser.Settle();
        using var client = new StudioClient(await app.Client(), "My study");
        var choices = new { durations = "1440", return_periods = "100", cell_size = "0.05deg", daily_factor = "1" };
        await client.Save(new { choices });
        await page.GetByLabel("2 d").CheckAsync();
        await Expect(page.Locator("#make-days")).ToBeVisibleAsync();
        await page.ClickAsync("#make-run");
        await AwaitStudy(page, "#make-watch .error", "That takes gauges' daily records, or their annual maxima of 48 hours");

        await client.Upload(Table("longer/maxima.csv", hasTwoDays: true), same: "replace");
        await page.ClickAsync("#make-run");
        await AwaitStudy(page, "#review-name", "My study");
        await Expect(page.Locator("#review-minutes option")).ToHaveTextAsync(["24 h", "2 d"]);
        await Change(browser, page.Locator("#review-minutes"), "2880");

        await browser.Visit(app, "#ask?source=My study&at=19.2,-103.8&minutes=2d&warming=2");
        string[] place = [folder["work/My study"], "--at", "19.2,-103.8", "--warming", "2"];
        await AskedPage.HasTheTableOf(page, place, "depth", "mm");
        var depths = (await page.Locator("#ask-table td").AllTextContentsAsync())
            .Select(cell => double.Parse(cell.Split(' ')[0], CultureInfo.InvariantCulture)).ToList();
        Assert.Equal(1.25, depths[1] / depths[0], 0.002);
        await page.ClickAsync("#ask-storm");
        await Expect(page.Locator("#ask-storm-duration")).ToHaveValueAsync("2 d");
        await Expect(page.Locator("#ask-preview")).ToContainTextAsync($"{await page.InnerTextAsync("#ask-value")} in all");
        AskedPage.IsWrittenBy(
            await browser.Download(page.Locator("#ask-save"), folder.Path),
            ["storm", .. place, "--duration", "2d", "--step", "60", "--return-period", "100", "--peak", "0.5", "--out"]);
    }

    private static string Sample(string name) => Repository.File($"sample-inputs/{name}");

    private static string TextOf(string pdf) => ProgramRun.Of("pdftotext", pdf, "-").Succeeds().Output;

    private static string WordsOf(string document)
    {
        using var archive = ZipFile.OpenRead(document);
        using var body = archive.GetEntry("word/document.xml")!.Open();
        return XDocument.Load(body).Root!.Value;
    }

    private static void HaveTheSameMaps(string expected, string found)
    {
        static IEnumerable<string?> Layers(string study) =>
            Directory.GetFiles(Path.Combine(study, "maps"), "*.tif").Select(Path.GetFileName).Order();
        Assert.Equal(Layers(expected), Layers(found));
        foreach (string layer in new[] { Layer, "maps/intensity_10min_T10_high.tif" })
        {
            Assert.Equal(GdalPrograms.Cells(Path.Combine(expected, layer)), GdalPrograms.Cells(Path.Combine(found, layer)));
        }
    }

    /// <summary>A whole study takes longer than anything else on the page.</summary>
    private static Task AwaitStudy(IPage page, string element, string text) =>
        Expect(page.Locator(element)).ToContainTextAsync(text, new() { Timeout = 600_000 });

    private static async Task TabTo(IPage page, string id)
    {
        for (int press = 0; press < 60 && await page.EvaluateAsync<string>("document.activeElement.id") != id; press++)
        {
            await page.Keyboard.PressAsync("Tab");
        }

        Assert.Equal(id, await page.EvaluateAsync<string>("document.activeElement.id"));
    }

    private static async Task Change(AppBrowser browser, ILocator list, string value)
    {
        await list.SelectOptionAsync(value);
        await browser.Settle();
    }

    private static async Task Type(AppBrowser browser, string box, string text)
    {
        await browser.Page.FillAsync(box, text);
        await browser.Page.Keyboard.PressAsync("Tab");
        await browser.Settle();
    }
}
