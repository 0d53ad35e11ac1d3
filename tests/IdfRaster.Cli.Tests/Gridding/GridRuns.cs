using System.Text.Json.Nodes;
using static System.FormattableString;

namespace IdfRaster.Cli.Tests.Gridding;

/// <summary>Runs grid into the folder "out", and reads what it wrote.</summary>
public abstract class GridRuns : IDisposable
{
    protected TempFolder Folder { get; } = new();

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static string Sample(string name) => Repository.File($"sample-inputs/isohyets/{name}.geojson");

    protected static string Meridian(double longitude) =>
        Invariant($$"""{"type":"LineString","coordinates":[[{{longitude}},20],[{{longitude}},20.6]]}""");

    protected static void Warns(ProgramRun run, params string[] phrases) =>
        Assert.All(phrases, phrase => Assert.Contains(phrase, run.Succeeds().Error, StringComparison.Ordinal));

    /// <summary>With no background, so that the grids follow from the gauges alone.</summary>
    protected ProgramRun Grid(params string[] arguments) =>
        Tool.Run(["grid", .. arguments, "--background", "none", "--out", Folder["out"]]);

    protected string Out(string name) => Path.Combine(Folder["out"], name);

    protected double At(string name, double latitude, double longitude) => GdalPrograms.ValueAt(Out(name), latitude, longitude);

    protected string[] Files() =>
        [.. Directory.GetFiles(Folder["out"]).Select(file => Path.GetFileName(file)).Order(StringComparer.Ordinal)];

    protected JsonNode Surface(int index) => JsonNode.Parse(File.ReadAllText(Out("grid.json")))!["surfaces"]![index]!;

    /// <summary>
    /// Checks that threads change no byte, and that a window of 0.3 by 0.2 degrees has the whole grid's values.
    /// </summary>
    protected void AssertIndependent(string input)
    {
        Grid(input, "--cell-size", "0.004deg", "--threads", "1").Succeeds();
        var first = Files().ToDictionary(name => name, name => File.ReadAllBytes(Out(name)));
        Grid(input, "--cell-size", "0.004deg", "--threads", "3", "--overwrite").Succeeds();
        Assert.All(first, file => Assert.Equal(file.Value, File.ReadAllBytes(Out(file.Key))));

        float[] whole = GdalPrograms.Cells(Out("p24_T10.tif"), "-projwin -103.6 20.8 -103.3 20.6");
        Grid(input, "--cell-size", "0.004deg", "--bbox", "-103.6,20.6,-103.3,20.8", "--overwrite").Succeeds();
        Assert.Equal(whole, GdalPrograms.Cells(Out("p24_T10.tif")), (expected, actual) =>
            actual > 0 && Math.Abs(expected - actual) < 2e-5);
    }
}
