using System.Text.Json.Nodes;
using IdfRaster.Frequency;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Jobs.Fitting;
using IdfRaster.Gis.Jobs.Gridding;
using IdfRaster.Gis.Jobs.Maps;
using IdfRaster.Grids;
using IdfRaster.Studies.Jobs.Atlas;
using IdfRaster.Studies.Jobs.Study;

namespace IdfRaster.Cli.Tests.Study;

/// <summary>A study that is run again is spared what has not changed, and is the same as one made afresh.</summary>
public sealed class RerunTests : IDisposable
{
    private const string Small = "--durations 60,1440 --return-periods 10,100 --cell-size 0.05deg";
    private const string OfGauges = $"study ./gauges.csv --mask ./area.geojson {Small}";
    private const string Layer = "s/maps/depth_60min_T100.tif";

    private readonly CaseCopy files = CaseCopy.Of("edited-layer");

    /// <summary>A year of no rain gives a finding, and so a warning that is not said as a sentence.</summary>
    public RerunTests() => File.AppendAllText(files["gauges.csv"], "G1,20.5000,-103.5000,1980,0\n");

    public void Dispose() => files.Dispose();

    [Theory]
    [InlineData("--agency Conagua", "grids maps")]
    [InlineData("--date 2027 --title T --signed-by A --paper a4 --classes shared --cities none --show-gauges --project P "
        + "--author B --at 20.6,-103.3 --duration 60 --step 10 --return-period 100 --peak 0.4 --package", "grids maps")]
    [InlineData("--r 0.4 --method chen-anchored --climate-factor 1.1", "grids")]
    [InlineData("--leave-out G1:1990", "")]
    [InlineData("--lang en", "")]
    public void New_choices_redo_the_steps_that_see_them(string choices, string spared)
    {
        files.Run($"{OfGauges} --out ./s").Succeeds();
        IsAsFresh(choices, spared);
    }

    [Fact]
    public void An_input_of_the_same_size_and_time_is_seen_to_have_changed()
    {
        files.Run($"{OfGauges} --out ./s").Succeeds();
        ChangeUnnoticed("gauges.csv", "1990,54.7", "1990,94.7");
        IsAsFresh("", spared: "");
    }

    [Fact]
    public void So_is_a_file_that_a_VRT_draws_on()
    {
        var heights = Enumerable.Range(0, 1600).Select(cell => 1000 + (cell * 37 % 500));
        const string Heading = "ncols 40\nnrows 40\nxllcorner -105\nyllcorner 19\ncellsize 0.1\n";
        File.WriteAllText(files["dem.asc"], $"{Heading}{string.Join(' ', heights)}\n");
        GdalPrograms.Run("gdal_translate -q -of VRT -a_srs EPSG:4326", files["dem.asc"], files["terrain.vrt"]);
        files.Run($"{OfGauges} --terrain ./terrain.vrt --out ./s").Succeeds();
        ChangeUnnoticed("dem.asc", " 11", " 19");
        IsAsFresh("", spared: "");
    }

    [Fact]
    public void So_is_the_CRS_that_one_file_is_given()
    {
        CaseCopy.Copy(Repository.File("tests/IdfRaster.Cli.Tests/Samples/cases/grid-study-stale"), files["in"]);
        void WriteCrs(string code) =>
            File.WriteAllText(files["own.prj"], GdalPrograms.Run($"gdalsrsinfo -o wkt1 --single-line {code}").Trim());
        WriteCrs("EPSG:4326");
        files.Run(
            $"study 10=./in/t10.asc 100=./in/t100.asc --mask ./in/area.geojson {Small} --assume-crs EPSG:4326 "
            + "--per-file ./in/t10.asc;assume_crs=./own.prj --out ./s").Succeeds();
        WriteCrs("EPSG:4267");
        IsAsFresh("", spared: "");
    }

    [Theory]
    [InlineData(Layer, "grids")]
    [InlineData("s/grids/p24_T10.tif", "maps")]
    [InlineData("s/atlas/tiles/depth_60min_T100/0_0_0.js", "grids maps")]
    public void A_step_is_done_again_if_one_of_its_files_was_edited_or_lost(string file, string spared)
    {
        files.Run($"{OfGauges} --out ./s").Succeeds();
        byte[] written = File.ReadAllBytes(files[file]);
        File.Delete(files[file]);
        IsAsFresh("", spared);

        File.WriteAllBytes(files[file], [.. written[..^1], (byte)~written[^1]]);
        Assert.Equal(spared, SparedIn(files.Run("study ./s --overwrite").Succeeds().Error));
        Assert.Equal(written, File.ReadAllBytes(files[file]));
    }

    [Fact]
    public void The_tiles_of_changes_are_not_kept_for_an_atlas_without_them()
    {
        files.Run($"{OfGauges} --climate-factor 1.2 --out ./other").Succeeds();
        files.Run($"{OfGauges} --against ./other --out ./s").Succeeds();
        IsAsFresh("--out ./s", "grids maps", command: OfGauges);
    }

    [Fact]
    public void A_study_of_an_earlier_release_is_made_afresh()
    {
        files.Run($"{OfGauges} --out ./s").Succeeds();
        var record = JsonNode.Parse(File.ReadAllText(files["s/study.json"]))!.AsObject();
        Assert.True(record.Remove("steps"));
        File.WriteAllText(files["s/study.json"], record.ToJsonString());
        IsAsFresh("", spared: "");
    }

    [Fact]
    public void A_path_that_was_typed_is_the_one_that_was_saved_and_the_account_is_kept_in_both_languages()
    {
        ProgramRun Run(string words, string locale)
        {
            var start = Tool.Process(words.Split(' '));
            start.WorkingDirectory = files.Path;
            start.Environment["LC_ALL"] = locale;
            return ProgramRun.Of(start).Succeeds();
        }

        Run($"{OfGauges} --out s", "C");
        var again = Run("study s --overwrite", "es_MX.UTF-8");
        Assert.Contains(StudyMessages.MapsSpared.Spanish, again.Error);
        Directory.Move(files["s"], files["again"]);
        var fresh = Run($"{OfGauges} --out s", "es_MX.UTF-8");
        Assert.Equal(AccountOf(fresh, "advertencia"), AccountOf(again, "advertencia"));
        Assert.Equal(Checksums("s"), Checksums("again"));
    }

    [Fact]
    public void No_setting_of_a_job_is_withheld_from_it()
    {
        Setting[] ofGrids = [.. GaugeSettings.All, .. FitFileSettings.All, .. GridSettings.All, .. FrameSettings.All];
        static IEnumerable<string> NamesOf(Setting[] settings) => settings.Select(setting => setting.Name);
        Assert.Empty(NamesOf(StudyStep.Grids.Withheld).Intersect(NamesOf(ofGrids)));
        Assert.Empty(NamesOf(StudyStep.Maps.Withheld).Intersect(NamesOf([.. ofGrids, .. MapJobSettings.All])));

        // Whatever is under the heading of the documents is theirs alone, but for these.
        var documents = NamesOf(StudySettings.Sections[^1].Settings).Except(NamesOf([Setting.Lang, Setting.Areas]));
        Assert.Empty(NamesOf(StudyStep.Maps.Withheld).Except(documents));
    }

    private static string SparedIn(string error) =>
        ((error.Contains(StudyMessages.GridsSpared.English) ? "grids " : "")
        + (error.Contains(StudyMessages.MapsSpared.English) ? "maps" : "")).TrimEnd();

    /// <summary>Its warnings, and its summary but for the first line, which has the time.</summary>
    private static string[] AccountOf(ProgramRun run, string warning)
    {
        string[] warnings = [.. run.Error.Split('\n').Where(line => line.StartsWith(warning, StringComparison.Ordinal))];
        Assert.NotEmpty(warnings);
        return [.. warnings, .. run.Output.Split('\n').Skip(1)];
    }

    private void ChangeUnnoticed(string file, string old, string changed)
    {
        var time = File.GetLastWriteTimeUtc(files[file]);
        File.WriteAllText(files[file], File.ReadAllText(files[file]).Replace(old, changed));
        File.SetLastWriteTimeUtc(files[file], time);
    }

    /// <summary>Runs the study again, and then makes one in an empty folder of the same name, from the same choices.</summary>
    private void IsAsFresh(string choices, string spared, string command = "study ./s")
    {
        var again = files.Run($"{command} --overwrite {choices}".TrimEnd()).Succeeds();
        Assert.Equal(spared, SparedIn(again.Error));

        Directory.Move(files["s"], files["again"]);
        var fresh = files.Run("study ./again/study.toml --out ./s").Succeeds();
        Assert.Equal("", SparedIn(fresh.Error));
        Assert.Equal(AccountOf(fresh, "warning"), AccountOf(again, "warning"));
        Assert.Equal(Checksums("s"), Checksums("again"));
    }

    private string[] Checksums(string study) =>
    [
        .. from file in Directory.GetFiles(files[study], "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal)
           select $"{Path.GetRelativePath(files[study], file)} {Checksum.Of(file)}",
    ];
}
