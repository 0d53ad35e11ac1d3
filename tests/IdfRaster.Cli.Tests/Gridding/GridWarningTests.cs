using IdfRaster.Gis.Jobs.Gridding;

namespace IdfRaster.Cli.Tests.Gridding;

/// <summary>Which warnings grid.json keeps as isohyets gather in a folder.</summary>
public class GridWarningTests : GridRuns
{
    private static readonly string Ten = Sample("isoyetas_Tr10");
    private static readonly string Hundred = Sample("isoyetas_Tr100");

    [Fact]
    public void A_warning_goes_with_its_surface_even_when_another_came_from_the_same_file()
    {
        string both = Lines("a.geojson", line => $"\"T10\":{100 + (10 * line)},\"T100\":{200 + (10 * line)}");
        Grid(both).Succeeds();
        Assert.Equal(["p24_T10.tif", "p24_T100.tif"], SurfacesWith("isohyets-extrapolated"));

        Grid("10=" + both, "--overwrite", "--bbox", "-103.4,20.1,-103.2,20.4").Succeeds();
        Assert.Equal(["p24_T100.tif"], SurfacesWith("isohyets-extrapolated"));
        Assert.Contains("se extrapolaron", Warnings().Single().MessageEs, StringComparison.Ordinal);
    }

    [Fact]
    public void A_warning_about_two_surfaces_is_stored_once_and_lasts_while_either_does()
    {
        string guessed = Lines("a.geojson", line => $"\"z\":{100 + (10 * line)}");
        Grid("10=" + guessed).Succeeds();
        Grid("100=" + guessed).Succeeds();
        Assert.Equal(
            ["p24_T10.tif", "p24_T100.tif"], Warnings().Single(warning => warning.Code == "isohyet-field-guessed").Surfaces);

        Grid("100=" + Lines("b.geojson", line => $"\"mm\":{200 + (10 * line)}"), "--overwrite").Succeeds();
        Assert.Equal(["p24_T10.tif"], SurfacesWith("isohyet-field-guessed"));
    }

    [Fact]
    public void Depths_that_fall_are_recorded_once_and_only_while_they_do()
    {
        Grid("10=" + Lines("a.geojson", line => $"\"mm\":{100 + (10 * line)}"),
            "25=" + Lines("b.geojson", line => $"\"mm\":{90 + (20 * line)}")).Succeeds();
        Grid("100=" + Lines("c.geojson", line => $"\"mm\":{300 + (10 * line)}")).Succeeds();
        Assert.Single(Warnings(), warning => warning.Code == "depths-fall");

        Grid("25=" + Lines("d.geojson", line => $"\"mm\":{200 + (10 * line)}"), "--overwrite").Succeeds();
        Assert.DoesNotContain(Warnings(), warning => warning.Code == "depths-fall");
    }

    [Fact]
    public void A_released_record_is_extended_and_keeps_its_warnings_while_one_of_its_surfaces_stays()
    {
        string sample = Repository.File("tests/IdfRaster.Cli.Tests/Samples/grid-isohyets-format-1.json");
        string released = GridRecord.Read(sample).Warnings.Single().Message;
        Grid(Ten).Succeeds();
        File.Delete(Out("far_from_lines_T10.tif"));
        File.Copy(sample, Out("grid.json"), overwrite: true);

        Grid(Hundred).Succeeds();
        Assert.Equal(["p24_T10.tif"], Warnings().Single(warning => warning.Message == released).Surfaces);

        Grid(Ten, "--overwrite", "--cell-size", "0.05deg").Succeeds();
        Assert.DoesNotContain(Warnings(), warning => warning.Message == released);
    }

    private IReadOnlyList<GridWarning> Warnings() => GridRecord.Read(Out("grid.json")).Warnings;

    private string[] SurfacesWith(string code) =>
        [.. Warnings().Where(warning => warning.Code == code).SelectMany(warning => warning.Surfaces!)];

    /// <summary>Five meridians, a tenth of a degree apart.</summary>
    private string Lines(string name, Func<int, string> properties) => Folder.GeoJson(name,
    [
        .. Enumerable.Range(0, 5).Select(line => (properties(line), Meridian(-103.5 + (0.1 * line)))),
    ]);
}
