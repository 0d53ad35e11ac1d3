using IdfRaster.App.Hosting;
using IdfRaster.App.Studies;
using IdfRaster.Cli.Tests.Study;
using IdfRaster.Frequency;
using IdfRaster.Gis;
using IdfRaster.Gis.MapSets;
using IdfRaster.Grids;
using IdfRaster.Studies.Jobs.Atlas;
using IdfRaster.Studies.Jobs.Study;
using static IdfRaster.Cli.Tests.App.StudioClient;

namespace IdfRaster.Cli.Tests.App;

/// <summary>A study's one saved state, and what the server says of its results.</summary>
public sealed class StudioStateTests(CaseStudy made) : IClassFixture<CaseStudy>, IDisposable
{
    private readonly CaseCopy files = made.Copy();

    public void Dispose() => files.Dispose();

    [Fact]
    public async Task Edits_from_two_tabs_add_up_and_a_remake_keeps_what_was_written_by_hand()
    {
        using var app = new RunningApp(files.Path);
        using var older = new StudioClient(await app.Client(), "s");
        using var newer = new StudioClient(await app.Client(), "s");
        Assert.Empty(await older.Changes());
        float before = GdalPrograms.Cells(files["s/maps/depth_1440min_T10.tif"]).Max();

        string toml = File.ReadAllText(files["s/study.toml"]).Replace("r = \"0.4\"", "r = 0.4 # Del informe.");
        File.WriteAllText(files["s/study.toml"], toml);
        Assert.Empty(await older.Changes());
        File.WriteAllText(files["s/study.toml"], toml + "signed_by = [\"Peña; CONAGUA\"] # Firma.\n");
        await newer.Choose("climate_factor", "1.2");
        await newer.EditList("durations", ["0.5h"], []);
        await older.EditList("durations", ["10"], ["60"]);
        string[] changes = ["Durations: with 10 min, 30 min", "Durations: without 1 h", "Climate factor: not given → 1.2"];
        var told = await older.Changes();
        Assert.Equal(changes, told[..3]);
        Assert.EndsWith("not given → Peña; CONAGUA", Assert.Single(told[3..]));

        Assert.Equal("done", (await older.Run()).State);
        Assert.Equal(1.2, GdalPrograms.Cells(files["s/maps/depth_1440min_T10.tif"]).Max() / before, 0.001);
        string revised = File.ReadAllText(files["s/study.toml"]);
        Assert.Contains("r = 0.4 # Del informe.\n", revised);
        Assert.Contains("signed_by = [\"Peña; CONAGUA\"] # Firma.\n", revised);
        Assert.Contains("durations = \"10, 30, 1440\"", revised);
        Assert.DoesNotContain("\nlang", revised);
        var standing = await newer.Get("studies/standing");
        Assert.Empty(Texts(standing["changes"]));
        Assert.Equal(told, Texts(standing["done"]!["changes"])[..^1]);
        Assert.EndsWith("mm (+20.0 %).", Texts(standing["done"]!["changes"])[^1]);

        // The page's edits are spent, so they do not undo the command's.
        files.Run("study ./s --climate-factor 1.1 --overwrite").Succeeds();
        Assert.Equal("1.1", (string?)(await older.Get("make/form"))["choices"]!["climate_factor"]);
        standing = await older.Get("studies/standing");
        Assert.Empty(Texts(standing["changes"]));
        Assert.Null(standing["done"]);
        File.AppendAllText(files["gauges.csv"], "\n");
        Assert.EndsWith("gauges.csv", Assert.Single(await older.Changes()));
    }

    [Fact]
    public async Task A_run_that_was_cut_off_and_what_is_left_out_outlast_the_program()
    {
        using (var killed = new RunningApp(files.Path))
        {
            using var first = new StudioClient(await killed.Client(), "s");
            await first.EditList("leave_out", ["G1:1990", "G2"], []);
            await first.Choose("cell_size", "1arcsec");
            await first.Post("make/run", new { study = "s" });
        }

        using var app = new RunningApp(files.Path);
        using var client = new StudioClient(await app.Client(), "s");
        var standing = await client.Get("studies/standing");
        Assert.True((bool)standing["isCutOff"]!);
        Assert.Contains("Left out: G1:1990, G2", Texts(standing["changes"]));

        await client.Choose("cell_size", "0.05deg");
        await client.EditList("leave_out", [], ["G2"]);
        Assert.Equal("done", (await client.Run()).State);
        Assert.DoesNotMatch("(?m)^G1,.*,1990,", File.ReadAllText(files["s/gauges/maxima.csv"]));
        await client.EditList("leave_out", [], ["G1:1990"]);
        standing = await client.Get("studies/standing");
        Assert.False((bool)standing["isCutOff"]!);
        Assert.Equal(["Put back: G1:1990"], Texts(standing["changes"]));
        Assert.Equal("done", (await client.Run()).State);
        Assert.Matches("(?m)^G1,.*,1990,", File.ReadAllText(files["s/gauges/maxima.csv"]));
    }

    [Fact]
    public void A_choice_for_all_files_stays_with_those_that_it_was_made_for()
    {
        Directory.CreateDirectory(files["s/inputs"]);
        File.Copy(files["gauges.csv"], files["s/inputs/own.csv"]);
        File.Copy(files["gauges.csv"], files["s/inputs/later.csv"]);
        File.WriteAllText(files["s/study.toml"], """
            format = 1
            files = ["../gauges.csv", "inputs/own.csv"]
            units = "cm"
            mask = "../area.geojson"
            r = "0.4"
            r_error = "10%"
            """);
        new FormFile().Edited(new StudyForm().With(Setting.R, "mexico")).Write(files["s"]);

        var choices = ChoicesOf(files["s"]);

        var units = choices.Get(Setting.Files).Select(path => $"{Path.GetFileName(path)} {choices.For(path).Get(Setting.Units)}");
        Assert.Equal(["gauges.csv cm", "later.csv ", "own.csv cm"], units);
        Assert.False(choices.Has(Setting.RError));
    }

    [Fact]
    public void A_file_that_is_named_for_two_periods_keeps_both_when_it_is_corrected()
    {
        Directory.CreateDirectory(files["s/inputs"]);
        File.Copy(Repository.File("sample-inputs/isohyets/isoyetas_Tr10.geojson"), files["s/inputs/a.geojson"]);
        File.WriteAllText(
            files["s/study.toml"], "format = 1\nfiles = ['10=inputs/a.geojson', '2,33=inputs/a.geojson']\nmask = 'mexico'");
        var corrected = new Dictionary<string, FileChoice> { ["a.geojson"] = new() { ["units"] = "cm" } };
        new FormFile { Files = corrected }.Write(files["s"]);

        Assert.Equal(["10", "2.33"], ChoicesOf(files["s"]).Get(Setting.Files).Select(file => file.Split('=')[0]));
    }

    [Fact]
    public void A_form_of_format_1_gives_each_file_what_it_gave_all()
    {
        string study = Stored("form-format-1.json");
        File.Copy(Repository.File("sample-inputs/own-files/zonas.geojson"), Path.Combine(study, "inputs/zonas.geojson"));

        var choices = ChoicesOf(study);

        string rain = Path.Combine(study, "inputs", "lluvia.asc");
        Assert.Equal([$"25={rain}"], choices.Get(Setting.Files));
        Assert.Equal(("cm", "factor"), (choices.For(rain).Get(Setting.Units), choices.Get(Setting.RField)));
        Assert.Equal(["name=Colima"], choices.Get(Setting.Where));
        Assert.Equal(["10, 60"], choices.TextsOf(Setting.Durations));
        Assert.Equal(["7", "8:1999"], choices.Get(Setting.LeaveOut));
    }

    [Fact]
    public void A_form_of_format_2_opens()
    {
        string study = Stored("form-format-2.json");
        var state = StudyState.Read(study);
        var choices = ChoicesOf(study).For(Path.Combine(study, "inputs", "lluvia.asc"));

        Assert.Equal((1.2, "cm"), (choices.Get(Setting.ClimateFactor), choices.Get(Setting.Units)));
        Assert.Equal("EPSG:6372", choices.Get(Setting.AssumeCrs));
        Assert.Equal(FileUse.None, state.Present.Of("vieja.asc").Use);
        Assert.Equal((true, 121), (state.HasUnfinishedRun, state.Edits.Upload!.Files));
    }

    [Fact]
    public void A_study_of_format_1_is_up_to_date_and_is_run_again_to_the_letter()
    {
        string study = Repository.File("tests/IdfRaster.Cli.Tests/Samples/study-format-1");

        Assert.Empty(new StudyStanding(new StudyInputs()).Changes(StudyState.Read(study), CancellationToken.None));
        Assert.Null(ChoicesFile.Revise(Path.Combine(study, StudyFiles.Choices), ChoicesOf(study), study));
    }

    [Fact]
    public void The_samples_title_goes_with_its_gauges()
    {
        var drafts = new Drafts(new Workspace(files.Path));
        string sample = SampleGauges.Begin(drafts, Language.Spanish);
        Assert.Contains("inventadas", ChoicesOf(files[sample]).Get(Setting.Title));

        File.Copy(files["gauges.csv"], files[$"{sample}/inputs/gauges.csv"]);

        Assert.Null(ChoicesOf(files[sample]).Get(Setting.Title));
    }

    private static Choices ChoicesOf(string study)
    {
        var state = StudyState.Read(study);
        return FormChoices.Of(state, state.InUse(new StudyInputs().Of(state, CancellationToken.None)));
    }

    private string Stored(string form)
    {
        Directory.CreateDirectory(files["old/inputs"]);
        File.Copy(Repository.File($"tests/IdfRaster.Cli.Tests/Samples/{form}"), files["old/form.json"]);
        File.Copy(Repository.File("sample-inputs/own-files/lluvia_T10.asc"), files["old/inputs/lluvia.asc"]);
        return Path.GetFullPath(files["old"]);
    }
}
