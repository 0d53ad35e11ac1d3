using System.Text.RegularExpressions;
using IdfRaster.Cli.Tests.Viewers;
using IdfRaster.Cli.Tests.Wordings;
using Microsoft.Playwright;
using static IdfRaster.Cli.Tests.App.AskedPage;
using static Microsoft.Playwright.Assertions;

namespace IdfRaster.Cli.Tests.App;

/// <summary>"Ask about a place", in Chromium.</summary>
[Trait("Category", "Viewer")]
public sealed class AskBrowserTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [ViewerFact]
    public async Task A_click_leads_to_the_command_lines_table_and_files()
    {
        using var app = new RunningApp(folder["work"]);
        await using var browser = await AppBrowser.Open(app);
        var page = browser.Page;
        await browser.IsAccessible();
        Assert.InRange(await page.EvaluateAsync<int>(ColoursOnTheMap), 5, 15);

        await page.Locator("#ask-map canvas").ClickAsync();
        await Expect(page.Locator("#ask-answer")).ToBeVisibleAsync();
        string[] place = ["mexico", "--at", await page.InputValueAsync("#ask-at"), "--lang", "en"];
        await HasTheTableOf(page, place, "depth", "mm");
        await page.SelectOptionAsync("#ask-quantity", "intensity");
        await Expect(page.Locator("#ask-value")).ToContainTextAsync("mm/h");
        await HasTheTableOf(page, place, "intensity", "mm_h");
        await Expect(page.Locator("#ask-curves polyline")).ToHaveCountAsync(6);
        await browser.IsAccessible();
        IsWrittenBy(await browser.Download(page.Locator("#ask-workbook"), folder.Path), ["point", .. place, "--bounds", "--out"]);

        await page.ClickAsync("#ask-storm");
        await page.FillAsync("[name=step]", "7 min");
        await page.Keyboard.PressAsync("Tab");
        await Expect(page.Locator("#ask-dialog-error")).ToContainTextAsync("7 min");
        await page.FillAsync("[name=step]", "15 min");
        await page.FillAsync("[name=peak]", "0,25");
        await page.FillAsync("[name=period]", "25");
        await page.Keyboard.PressAsync("Tab");
        await Expect(page.Locator("#ask-preview img")).ToBeVisibleAsync();
        await browser.Settle();
        await browser.IsAccessible();
        string[] storm = [.. place, "--duration", "2h", "--step", "15", "--return-period", "25", "--peak", "0.25"];
        foreach (var (format, option) in new[] { ("xlsx", "--out"), ("csv", "--out"), ("swmm", "--swmm") })
        {
            await page.SelectOptionAsync("[name=format]", format);
            IsWrittenBy(await browser.Download(page.Locator("#ask-save"), folder.Path), ["storm", .. storm, option]);
        }

        await page.ClickAsync("#ask-close");
        await page.ClickAsync("#ask-report");
        await page.FillAsync("[name=project]", "Puente <1> & 2");
        await page.FillAsync("[name=period]", "25");
        string report = await browser.Download(page.Locator("#ask-save"), folder.Path);
        IsWrittenBy(report, ["report", .. storm, "--project", "Puente <1> & 2", "--out"]);
        Assert.Empty(Directory.GetFiles(folder["work"], "*", SearchOption.AllDirectories));
    }

    [ViewerFact]
    public async Task The_keyboard_finds_a_town_and_the_switch_keeps_it_in_Spanish()
    {
        using var app = new RunningApp(folder["work"]);
        await using var browser = await AppBrowser.Open(app);
        var page = browser.Page;
        Assert.DoesNotContain("token", page.Url);

        // Three tabs and two languages come before the search box.
        await Press(page, "Tab", "Tab", "Tab", "Tab", "Tab", "Tab");
        await page.Keyboard.TypeAsync("hermosi");
        await Expect(page.Locator("#ask-towns button span").First).ToHaveTextAsync("Hermosillo, Sonora");
        await Press(page, "ArrowDown", "Enter");
        await Expect(page.Locator("#ask-name")).ToHaveTextAsync("Hermosillo, Sonora");
        await HasTheTableOf(page, ["mexico", "--at", "Hermosillo, Sonora"], "depth", "mm");

        await page.GetByText("Español").PressAsync("Enter");
        await Expect(page.Locator("#tab-ask")).ToHaveTextAsync("Consultar un lugar");
        await Expect(page.Locator("#ask-name")).ToHaveTextAsync("Hermosillo, Sonora");
        await browser.Settle();
        Spanish.HasNoEnglish((await page.InnerTextAsync("main")).Replace("CC BY 4.0", ""));

        await page.FocusAsync("#ask-at");
        await Press(page, "Tab", "Tab", "Tab", "Tab", "Tab", "Tab", "Tab", "Tab", "Home", "+", "ArrowRight", "Enter");
        await Expect(page.Locator("#ask-name")).ToContainTextAsync("23.6");
        await page.Locator("#ask-storm").PressAsync("Enter");
        await Expect(page.Locator("#ask-preview")).ToContainTextAsync("mm en total");
        await Press(page, "Escape");
        await Expect(page.Locator("#ask-storm")).ToBeFocusedAsync();

        await page.FillAsync("#ask-at", "15, -115");
        await Press(page, "Enter");
        await Expect(page.Locator("#ask-error")).ToContainTextAsync("15, -115");
        await Expect(page.Locator("#ask-answer")).ToBeHiddenAsync();
        await browser.IsAccessible();
    }

    [ViewerFact]
    public async Task A_study_answers_with_its_gauges_whose_names_stay_text()
    {
        string study = SampleStudy.WriteIn(folder["work"]);
        using var app = new RunningApp(folder["work"]);
        await using var browser = await AppBrowser.Open(app, "#ask?at=" + Uri.EscapeDataString(SampleStudy.Place));
        var page = browser.Page;

        await page.SelectOptionAsync("#ask-source", new SelectOptionValue { Label = SampleStudy.Name });

        await Expect(page.Locator("#ask-gauges li").First).ToContainTextAsync("1 <i>Norte</i>");
        await Expect(page.Locator("#ask-cautions")).ToContainTextAsync("100 years");
        await HasTheTableOf(page, [study, "--at", SampleStudy.Place], "depth", "mm");
        await browser.IsAccessible();
        string workbook = await browser.Download(page.Locator("#ask-workbook"), folder.Path);
        IsWrittenBy(workbook, ["point", study, "--at", SampleStudy.Place, "--bounds", "--out"]);
    }

    [ViewerFact]
    public async Task Any_duration_and_return_period_is_answered_kept_and_downloaded()
    {
        using var app = new RunningApp(folder["work"]);
        await using var browser = await AppBrowser.Open(app, "#ask?at=20,-100&minutes=20&years=20");
        var page = browser.Page;
        await Expect(page.Locator("#ask-minutes")).ToHaveValueAsync("20 min");
        await Expect(page.Locator("#ask-years")).ToHaveValueAsync("20 years");
        await HasTheValueOf(page, "20,-100", "20", "20");
        string[] place =
        [
            "mexico", "--at", "20,-100", "--durations", "5,10,15,20,30,60,120,360,720,1440",
            "--return-periods", "2,5,10,20,25,50,100",
        ];
        await HasTheTableOf(page, place, "depth", "mm");
        IsWrittenBy(await browser.Download(page.Locator("#ask-workbook"), folder.Path), ["point", .. place, "--bounds", "--out"]);

        await page.FillAsync("#ask-minutes", "1,5 h");
        await Press(page, "Enter");
        await page.ClickAsync("#ask-years");
        await browser.IsAccessible();
        await page.GetByRole(AriaRole.Button, new() { Name = "50 years", Exact = true }).ClickAsync();
        await HasTheValueOf(page, "20,-100", "90", "50");
        await page.ReloadAsync();
        await HasTheValueOf(page, "20,-100", "90", "50");

        await page.FillAsync("#ask-minutes", "2 min");
        await Press(page, "Enter");
        await Expect(page.Locator("#ask-error")).ToContainTextAsync("2 min");
        await Expect(page.Locator("#ask-answer")).ToBeHiddenAsync();
        await Expect(page.Locator("#ask-minutes")).ToHaveValueAsync("2 min");
    }

    [ViewerFact]
    public async Task On_a_phone_doubts_are_clicked_outcomes_come_into_view_and_Back_returns()
    {
        using var app = new RunningApp(folder["work"]);
        await using var browser = await AppBrowser.Open(app, "#ask?at=Colima");
        var page = browser.Page;
        await page.SetViewportSizeAsync(360, 640);
        await page.ReloadAsync();
        await Expect(page.Locator("#ask-value")).ToBeInViewportAsync(new() { Ratio = 1 });

        await Search(page, "Matamoros");
        await Expect(page.Locator("#ask-question button").First).ToBeInViewportAsync();
        await browser.Settle();
        await browser.IsAccessible();
        await page.Locator("#ask-question").GetByText("Matamoros, Coahuila").ClickAsync();
        await Expect(page.Locator("#ask-name")).ToHaveTextAsync("Matamoros, Coahuila");

        await Search(page, "355000\t2277000");
        await page.Locator("#ask-question").GetByText("14N 355000 2277000").ClickAsync();
        await Expect(page.Locator("#ask-detail")).ToContainTextAsync("20.586458, -100.391286");

        await Search(page, "15, -115");
        await Expect(page.Locator("#ask-error")).ToBeInViewportAsync(new() { Ratio = 1 });
        await page.GoBackAsync();
        await Expect(page.Locator("#ask-name")).ToHaveTextAsync("UTM 14N 355000 2277000");
        await Expect(page.Locator("#ask-value")).ToBeInViewportAsync(new() { Ratio = 1 });
        Assert.Equal(360, await page.EvaluateAsync<int>("document.querySelector('#ask').scrollWidth"));
    }

    [ViewerFact]
    public async Task A_figure_keeps_its_caption_and_download_while_the_next_is_slow_overtaken_or_fails()
    {
        using var app = new RunningApp(folder["work"]);
        await using var browser = await AppBrowser.Open(app, "#ask?at=20,-100");
        var page = browser.Page;
        var slow = new TaskCompletionSource<IRoute>();
        await page.RouteAsync(new Regex(@"/ask/place\?.*at=21"), route => slow.TrySetResult(route));
        await page.RouteAsync(new Regex(@"/ask/place\?.*years=7"), route => route.AbortAsync());

        await Search(page, "21,-101");
        var held = await slow.Task;
        await HasTheValueOf(page, "20,-100", "60", "100");
        Assert.EndsWith("idf_20_-100.xlsx", await browser.Download(page.Locator("#ask-workbook"), folder.Path));

        await Search(page, "22,-102");
        await Expect(page.Locator("#ask-name")).ToHaveTextAsync("22, -102");
        await held.ContinueAsync();
        await browser.Settle();
        await HasTheValueOf(page, "22,-102", "60", "100");

        await page.FillAsync("#ask-years", "7");
        await Press(page, "Enter");
        await Expect(page.Locator("#ask-error")).Not.ToBeEmptyAsync();
        await Expect(page.Locator("#ask-answer")).ToBeHiddenAsync();
    }

    [ViewerFact]
    public async Task A_study_that_has_changed_refuses_the_old_download_and_shows_its_new_figures()
    {
        string region = Path.Combine(SampleStudy.WriteIn(folder["work"]), "region.toml");
        using var app = new RunningApp(folder["work"]);
        string address = $"#ask?source={Uri.EscapeDataString(SampleStudy.Name)}&at={Uri.EscapeDataString(SampleStudy.Place)}";
        await using var browser = await AppBrowser.Open(app, address);
        var page = browser.Page;
        string before = await page.InnerTextAsync("#ask-value");

        File.WriteAllText(region, "climate_factor = 1.25\n" + File.ReadAllText(region));
        await page.ClickAsync("#ask-workbook");

        await Expect(page.Locator("#ask-download-error")).ToContainTextAsync("has changed");
        await Expect(page.Locator("#ask-value")).Not.ToHaveTextAsync(before);

        // What the server says while it remakes a study.
        await page.RouteAsync(
            "**/ask/source?*", route => route.FulfillAsync(new() { Json = new { wait = "Being made again." } }));
        await Search(page, "20.45, -103.8");
        await Expect(page.Locator("#ask-wait")).ToHaveTextAsync("Being made again.");
        await Expect(page.Locator("#ask-answer")).ToBeHiddenAsync();
        await page.UnrouteAllAsync();
        await Expect(page.Locator("#ask-name")).ToHaveTextAsync("20.45, -103.8");
        await Expect(page.Locator("#ask-wait")).ToBeHiddenAsync();

        await page.GotoAsync(app.Origin + "/#ask?source=Gone&at=20,-100");
        await Expect(page.Locator("#ask-error")).ToContainTextAsync("Gone");
        await Expect(page.Locator("#ask-answer")).ToBeHiddenAsync();
    }

    /// <summary>How many colours fill more than 200 pixels each.</summary>
    private static string ColoursOnTheMap => """
        () => {
          const map = document.querySelector("#ask-map canvas");
          const pixels = new Uint32Array(map.getContext("2d").getImageData(0, 0, map.width, map.height).data.buffer);
          const counts = new Map();
          pixels.forEach((pixel) => counts.set(pixel, (counts.get(pixel) ?? 0) + 1));
          return [...counts].filter(([pixel, count]) => pixel >>> 24 === 255 && count > 200).length;
        }
        """;

    private static async Task Press(IPage page, params string[] keys)
    {
        foreach (string key in keys)
        {
            await page.Keyboard.PressAsync(key);
        }
    }

    private static async Task Search(IPage page, string text)
    {
        await page.FillAsync("#ask-at", text);
        await Press(page, "Enter");
    }

    private static async Task HasTheValueOf(IPage page, string at, string minutes, string years)
    {
        var run = Tool.Run("point", "mexico", "--at", at, "--durations", minutes, "--return-periods", years, "--format", "csv");
        double depth = Repository.Numbers(run.Succeeds().Output)[0]["depth_mm"];
        await Expect(page.Locator("#ask-value")).ToHaveTextAsync(FormattableString.Invariant($"{depth:F1} mm"));
        await Expect(page.Locator("#ask-meaning")).ToContainTextAsync($" {years} years");
    }
}
