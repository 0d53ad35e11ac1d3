using System.Text;
using System.Text.Json.Nodes;
using IdfRaster.Methods;
using static IdfRaster.Cli.Tests.Answers.Answer;
using static IdfRaster.Testing.GdalPrograms;

namespace IdfRaster.Cli.Tests.Wordings;

/// <summary>point, storm, rate and zones on a Mexican machine.</summary>
public sealed class AnswersSpanishTests : IDisposable
{
    private const string Numbers = "--r 0.5 --p24 10=100 --p24 100=150";
    private const string Storm = $"storm {Numbers} --return-period 10";

    private readonly TempFolder folder = new();

    public static TheoryData<string> Methods => [.. MethodCatalogue.All().Select(method => method.Name)];

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("point mexico --at 19.43,-99.13 --explain --r-range", "Entre corchetes")]
    [InlineData("point mexico --at 19.43,-99.13 --r-bound upper --explain", "el extremo superior")]
    [InlineData("point --r-from-elevation 2122 --p24 10=4 --units in --daily-factor 1.13 --explain", "por intervalo fijo")]
    [InlineData("point --r 0.9 --p24 10=100 --climate-factor 1.1 --explain", "Queda fuera del intervalo")]
    [InlineData($"{Storm} --duration 1h --step 10 --areal-reduction 0.9", "lámina (mm)")]
    [InlineData($"rate {Numbers} --duration 1h --depth 62.5 --method chen-anchored", "de unos 31 años")]
    [InlineData($"rate {Numbers} --duration 1h --depth 90 --at 19,-99", "de más de 100 años")]
    [InlineData($"rate {Numbers} --duration 1h --depth 10", "de menos de 2 años")]
    public void Answers_are_in_spanish(string words, string phrase) => Assert.Contains(phrase, Say(0, words).Output);

    [Theory]
    [MemberData(nameof(Methods))]
    public void So_is_the_working_of_every_method(string method) =>
        Assert.Contains("Memoria de cálculo", Say(0, $"point --p1 10=40 --p24 25=120 --method {method} --explain").Output);

    [Theory]
    [InlineData("point mexico", "Indique el sitio")]
    [InlineData("point mexico --at 19.43,99.13", "al oeste es negativa")]
    [InlineData("point mexico --at -19.43,-99.13", "al sur es negativa")]
    [InlineData("point mexico --at 23,-93", "en el mar")]
    [InlineData("point mexico --at 19,-99 --sites s.csv", "no ambos")]
    [InlineData($"point {Numbers} --r-range", "--r-range necesita")]
    [InlineData($"point {Numbers} --out a.doc", "debe terminar en .csv")]
    [InlineData($"point {Numbers} --plot a.jpg", "debe terminar en .png")]
    [InlineData($"point {Numbers} --plot a.png --return-periods 2,3,4,5,6,7,8,9,10,11,12,13,14,15,16", "dibuja hasta")]
    [InlineData($"{Storm} --duration 1h --step 7", "bloques completos")]
    [InlineData($"{Storm} --duration 24h --step 0.001", "1,440,000 bloques")]
    [InlineData($"{Storm} --duration 1h --step 5 --peak 50", "entre 0 y 1")]
    [InlineData($"{Storm} --duration 1h --step 5 --areal-reduction 90", "entre 0.1 y 1")]
    [InlineData($"{Storm} --duration 1h --step 5 --at 19,-99 --basin c.shp", "no ambos")]
    [InlineData($"{Storm} --duration 1h --step 5 --where a=1", "Agregue ese archivo")]
    [InlineData($"{Storm} --duration 1h --step 5 --out t.dat", "serie de tiempo")]
    [InlineData($"{Storm} --duration 10.002 --step 5.001 --swmm t.dat", "segundos enteros")]
    [InlineData($"rate {Numbers} --duration 1h --depth 0", "no puede ser la lámina")]
    public void Refusals_are_in_spanish(string words, string phrase) => Assert.Contains(phrase, Say(2, words).Error);

    [Fact]
    public void Sites_are_named_in_spanish()
    {
        string sites = folder.Write("s.csv", "sitio,lat,lon\nA,19.43,-99.13\nA,20.67,-103.35\n");
        var run = Say(0, "point mexico --sites", sites);
        Assert.Contains("En el sitio A (", run.Output);
        Assert.Contains("más de un sitio", run.Error);

        string abroad = folder.Write("t.csv", "sitio,lat,lon\nA,40,-3\nB,41,-3\n");
        Assert.Contains("Queda fuera 1 sitio más: B.", Say(2, "point mexico --sites", abroad).Error);
    }

    [Fact]
    public void Files_have_their_notes_in_spanish()
    {
        Say(0, $"point {Numbers} --explain --out", folder["a.txt"]);
        Say(0, $"point {Numbers} --explain --out", folder["a.xlsx"]);
        Say(0, $"{Storm} --duration 1h --step 10 --out", folder["b.xlsx"]);

        string[] texts = [File.ReadAllText(folder["a.txt"]), Sheet(folder["a.xlsx"], "notes"), Sheet(folder["b.xlsx"], "notes")];
        Assert.All(texts, Spanish.HasNoEnglish);
        Assert.All(texts, text => Assert.Contains("Método: ", text));
    }

    [Theory]
    [InlineData("", "1. Convectivity factor")]
    [InlineData(" --lang es", "1. Factor de convectividad")]
    public void The_working_in_json_follows_only_the_option(string option, string heading)
    {
        var run = Tool.RunIn(Spanish.Locale, $"point {Numbers} --explain --format json{option}".Split(' '));
        Assert.Contains(heading, (string)JsonNode.Parse(run.Succeeds().Output)!["sites"]![0]!["working"]!);
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("json")]
    public void The_rating_that_programs_read_stays_english(string format)
    {
        var run = Tool.RunIn(Spanish.Locale, $"rate {Numbers} --duration 1h --depth 90 --format {format}".Split(' '));
        Assert.Contains("over 100 years", run.Succeeds().Output);
    }

    [Fact]
    public void Swmm_comments_are_readable_in_ascii()
    {
        string basin = folder.GeoJson("c.geojson", ("\"nombre\":\"¿Río «La Cañada» (alto)?\"", Box(-100, 19, -99, 20)));
        Say(0, $"{Storm} --duration 1h --step 10 --basin", basin, "--swmm", folder["t.dat"]);

        string text = File.ReadAllText(folder["t.dat"]);
        Assert.True(Ascii.IsValid(text));
        Assert.Contains("Tormenta de diseno de 60 min, periodo de retorno de 10 anios", text);
        Assert.Contains("Promedio en Rio \"La Canada\" (alto)? (", text);
        Spanish.HasNoEnglish(text);
    }

    [Fact]
    public void A_basin_is_warned_of_in_spanish()
    {
        string zones = folder.GeoJson("r.geojson", ("\"r\":0.5", Box(-100, 19, -99, 20)));
        string basins =
            folder.GeoJson("c.geojson", ("\"n\":1", Box(-100.7, 19, -99.7, 20)), ("\"n\":2", Box(-99.7, 19, -99, 20)));
        const string Words = "storm --p24 10=100 --return-period 10 --duration 1h --step 10 --r";

        string warnings = Say(0, Words, zones, "--basin", basins).Error;
        Assert.Contains("Se tomaron 2 polígonos", warnings);
        Assert.Contains("el promedio de esa parte", warnings);
        Assert.Contains("muy poco para un promedio", Say(2, Words, zones, "--basin", basins, "--where", "n=1").Error);
    }

    [Fact]
    public void Zones_warns_and_writes_its_notes_in_spanish()
    {
        string polygons = folder.GeoJson(
            "p.geojson",
            ("\"clave\":\"b\"", Box(-100, 19, -99.5, 20)),
            ("\"clave\":\"b\"", Box(-99.5, 19, -98.5, 20)),
            ("\"clave\":\"c\"", Box(10, 40, 11, 41)));
        string[] input = [Maps(), "--polygons", polygons, "--out"];

        string warnings = Say(0, "zones", [.. input, folder["z.xlsx"]]).Error;
        Assert.Contains("no tienen datos en 1 polígono,", warnings);
        Assert.Contains("cubren menos del 90 %", warnings);
        Assert.Contains("se identifica como b", warnings);
        Assert.Contains("En los mapas: ", Sheet(folder["z.xlsx"], "notes"));
        Spanish.HasNoEnglish(Sheet(folder["z.xlsx"], "notes"));

        Say(0, "zones", [.. input, folder["z.gpkg"]]);
        Assert.Contains("Las láminas están en mm", Run("ogrinfo -al -so", folder["z.gpkg"]));
    }

    [Theory]
    [InlineData("zones", "Ningún polígono")]
    [InlineData("zones --durations 30", "ninguna capa para 30")]
    [InlineData("zones --out z.shp", ".csv, .xlsx o .gpkg")]
    [InlineData("zones --id clav", "¿Quiso decir 'clave'?")]
    public void Zones_refuses_in_spanish(string words, string phrase)
    {
        string polygons = folder.GeoJson("p.geojson", ("\"clave\":\"b\"", Box(10, 40, 11, 41)));
        Assert.Contains(phrase, Say(2, words, Maps(), "--polygons", polygons).Error);
    }

    private static ProgramRun Say(int exitCode, string words, params string[] arguments) =>
        Spanish.Run(exitCode, [.. words.Split(' '), .. arguments]);

    private string Maps()
    {
        Ask($"maps {Numbers} --durations 1h --return-periods 2 --bbox -100,19,-99,20 --cell-size 0.5deg --out", folder["m"])
            .Succeeds();
        return folder["m"];
    }
}
