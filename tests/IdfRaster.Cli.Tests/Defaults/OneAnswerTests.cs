using IdfRaster.Cli.Tests.App;
using IdfRaster.Gis;
using static IdfRaster.Cli.Tests.Answers.Answer;

namespace IdfRaster.Cli.Tests.Defaults;

/// <summary>With no tuning option, the same files give the same depths through every door.</summary>
public sealed class OneAnswerTests : IDisposable
{
    /// <summary>Which maps are wanted tunes nothing.</summary>
    private const string Lists = "--durations 10,60,1440 --return-periods 2,10,100";

    private static readonly Position[] Places = [new(20.55, -103.45), new(20.66, -103.35), new(20.75, -103.25)];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("stations/maximos-anuales.csv", "stations/catalogo.csv")]
    [InlineData("return-levels/estaciones.csv", null)]
    [InlineData("isohyets/isoyetas_Tr10.geojson", "isohyets/isoyetas_Tr100.geojson")]
    [InlineData("own-files/lluvia_T10.asc", "own-files/lluvia_T100.asc")]
    public async Task The_study_the_steps_the_app_and_the_library_agree(string first, string? second)
    {
        string area = folder.GeoJson("area.geojson", ("\"name\":\"Cuenca\"", GdalPrograms.Box(-103.5, 20.5, -103.2, 20.8)));
        string[] files = [.. new[] { first, second }.OfType<string>().Select(Sample)];
        bool areRecords = first.StartsWith("stations", StringComparison.Ordinal);
        string[] operands = areRecords ? [files[0], "--catalogue", files[1]] : files;
        Ask($"study {Lists}", [.. operands, "--mask", area, "--out", folder["study"]]).Succeeds();

        var inputs = BySteps(operands, areRecords, area);
        string[] rain = inputs.Region is { } grids
            ? [grids]
            : [.. inputs.P24.SelectMany(depth => new[] { "--p24", $"{depth.Key.Years}={depth.Value}" })];
        Ask($"maps {Lists} --cell-size 3arcsec", [.. rain, "--mask", area, "--out", folder["maps"]]).Succeeds();
        Idf.WriteMaps(inputs, folder["library"], new MapOptions { Mask = area, CellSize = "3arcsec" });
        string[] sets = [folder["maps"], folder["library"], await ByTheApp(files, area)];

        foreach (var (place, curves) in Places.Zip(Idf.At(inputs, Places)))
        {
            string at = FormattableString.Invariant($"{place.Latitude},{place.Longitude}");
            foreach (var row in Ask($"point {Lists} --format csv --at {at}", rain).Csv())
            {
                string layer = $"depth_{row["duration_min"]}min_T{row["return_period_yr"]}.tif";
                double In(string set) => GdalPrograms.ValueAt(Path.Combine(set, layer), place.Latitude, place.Longitude);

                double expected = In(folder["study/maps"]);
                double called = curves.Depth(
                    Duration.FromMinutes(row["duration_min"]), ReturnPeriod.FromYears(row["return_period_yr"]));
                Assert.All([row["depth_mm"], called, .. sets.Select(In)], depth => Assert.Equal(1, depth / expected, 0.01));
            }
        }
    }

    private RainfallInputs BySteps(string[] operands, bool areRecords, string area)
    {
        var inputs = new RainfallInputs
        {
            Durations = [.. new double[] { 10, 60, 1440 }.Select(Duration.FromMinutes)],
            ReturnPeriods = [.. new double[] { 2, 10, 100 }.Select(ReturnPeriod.FromYears)],
        };
        if (operands[0].EndsWith(".asc", StringComparison.Ordinal))
        {
            return inputs with { P24 = new double[] { 10, 100 }.Select(ReturnPeriod.FromYears).Zip(operands).ToDictionary() };
        }

        if (areRecords)
        {
            Ask("fit", [.. operands, "--out", folder["fits.csv"]]).Succeeds();
            operands = [folder["fits.csv"]];
        }

        Ask("grid", [.. operands, "--mask", area, "--out", folder["grids"]]).Succeeds();
        return inputs with { Region = folder["grids"] };
    }

    /// <summary>Gives the folder of its maps.</summary>
    private async Task<string> ByTheApp(string[] files, string area)
    {
        using var app = new RunningApp(Directory.CreateDirectory(folder["app"]).FullName);
        using var client = await StudioClient.Begin(app, "s");
        var projections = files.Select(file => Path.ChangeExtension(file, ".prj")).Where(File.Exists);
        foreach (string file in files.Concat(projections).Append(area))
        {
            await client.Upload(file);
        }

        await client.Save(new
        {
            choices = new { durations = "10,60,1440", return_periods = "2,10,100" },
            files = new Dictionary<string, object> { ["area.geojson"] = new { use = "area" } },
        });
        var (state, text) = await client.Run();
        Assert.True(state == "done", text);
        return folder["app/s/maps"];
    }
}
