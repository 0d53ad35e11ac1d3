using System.Text.Json.Nodes;
using IdfRaster.Cli.Tests.Answers;

namespace IdfRaster.Cli.Tests.Reading;

/// <summary><c>inspect</c> on tables and gauges' files.</summary>
public sealed class InspectTableTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("stations/smn/91401.txt", "gauge-records")]
    [InlineData("stations/maximos-anuales.csv", "gauge-records")]
    [InlineData("stations/catalogo.csv", "catalogue")]
    [InlineData("return-levels/estaciones.csv", "station-table")]
    [InlineData("recording-gauges/puebla-sct.csv", "design-depths")]
    [InlineData("recording-gauges/cocientes-sao-paulo.csv", "ratios")]
    [InlineData("flows/gastos.csv", "daily-flows")]
    [InlineData("flows/picos.csv", "peak-flows")]
    [InlineData("flows/factores.csv", "flow-factors")]
    [InlineData("flows/cuencas.csv", "basins")]
    public void Each_sample_is_known_for_what_it_is(string sample, string kind) =>
        Assert.Equal(kind, (string?)Taken(Answer.Sample(sample))["read_as"]);

    [Fact]
    public void Every_column_and_row_is_accounted_for()
    {
        string path = folder.Write("a.csv", "Clave;Año;Lluvia (cm);Observador\n7;2001;4,5;A\n7;2002;6,1;B\n7;Promedio;5,3;\n");
        var reading = Taken(path)["reading"]!;
        Assert.Equal(["station", "year", "rain", null], reading["columns"]!.AsArray().Select(column => (string?)column!["role"]));
        Assert.Equal("cm", (string?)reading["columns"]![2]!["unit"]);
        Assert.Equal(2, (int)reading["rows_used"]!);
        Assert.Equal(4, (int)reading["set_aside"]![0]!["lines"]![0]!);
        Assert.Contains("Column 4, 'Observador'", Tool.Run("inspect", path).Succeeds().Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_refusal_is_shown_and_its_cure_can_be_tried()
    {
        string path = folder.Write("a.csv", "año,lluvia,precipitación\n2001,45,50\n2002,61,70\n");
        var refused = Tool.Run("inspect", path);
        refused.IsRefused("a.csv");
        Assert.Contains("--columns", refused.Output, StringComparison.Ordinal);
        Assert.Equal("rain", (string?)Taken(path, "--columns", "rain=precipitación")["reading"]!["columns"]![2]!["role"]);
    }

    [Theory]
    [InlineData("Temperatura máxima", false)]
    [InlineData("Gastos máximos", false)]
    [InlineData("Estación: El Viento", true)]
    public void A_title_says_what_was_measured_where_the_headings_do_not(string title, bool isRain)
    {
        string path = folder.Write("a.csv", $"{title}\naño,14001,14002\n2001,45,50\n2002,61,70\n");
        Assert.Equal(isRain ? 0 : 2, Tool.Run("inspect", path).ExitCode);
    }

    [Fact]
    public void Running_totals_and_a_mark_for_inches_are_not_taken_for_daily_millimetres()
    {
        var days = Enumerable.Range(0, 730).Select(day => new DateOnly(2001, 1, 1).AddDays(day));
        var rows = days.Select(day => FormattableString.Invariant($"{day:yyyy-MM-dd},{day.DayOfYear / 5 * 8}"));
        string totals = folder.Write("a.csv", string.Join('\n', rows.Prepend("fecha,lluvia")));
        Tool.Run("fit", totals).IsRefused("running totals");
        Tool.Run("fit", folder.Write("b.csv", "año;lluvia (\")\n2001;2.5\n2002;3.1\n")).IsRefused("--units");
    }

    [Theory]
    [InlineData("NORMALES CLIMATOLÓGICAS\nELEMENTOS  ENE  FEB\nNORMAL  25.4  26.6\nAÑOS CON DATOS  24  24", "climate normals")]
    [InlineData("Mes Año Valor Fecha Se ha\nInicio Máximo Máxima Repetido\nEne 1967 28.0 2000-01-25 Sí", "monthly extremes")]
    public void Smns_other_reports_are_named_and_tried_as_nothing_else(string report, string kind)
    {
        string path = folder.Write("26131.txt", $"SERVICIO METEOROLÓGICO NACIONAL\n{report}");
        var content = JsonNode.Parse(Tool.Run("inspect", "--format", "json", path).Output)!["files"]![0]!["content"]!;
        Assert.Contains($"SMN's report of {kind}", (string?)content["problem"], StringComparison.Ordinal);
    }

    [Fact]
    public void An_ASCII_grid_named_like_a_table_is_a_raster()
    {
        string output = Tool.Run("inspect", folder.AsciiGrid("lluvia.txt", -104, 20, 1, [90, 100], [95, 105])).Output;
        Assert.Contains("raster (AAIGrid)", output, StringComparison.Ordinal);
    }

    private static JsonNode Taken(params string[] arguments)
    {
        var file = JsonNode.Parse(Answer.Ask("inspect --format json", arguments).Succeeds().Output)!["files"]![0]!;
        return file["content"]!["uses"]!.AsArray().First(use => use!["refusal"] is null)!;
    }
}
