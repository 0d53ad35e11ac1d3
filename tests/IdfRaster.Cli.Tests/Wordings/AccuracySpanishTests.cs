using static IdfRaster.Cli.Tests.Answers.Answer;

namespace IdfRaster.Cli.Tests.Wordings;

/// <summary><c>compare</c> and <c>calibrate</c> on a Mexican machine.</summary>
public sealed class AccuracySpanishTests : IDisposable
{
    private const string Inputs = "--r 0.675 --p24 10=100";
    private const string Depths = "duracion,tr,lamina\n";
    private const string Maxima = "estacion,año,10 min,30 min,1 h,24 h\nA,2001,12,20,30,50\n";

    private static readonly string Curves = Sample("recording-gauges/curvas-observadas.csv");

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("--method chen", "promedio de 3 sitios")]
    [InlineData("--method all", "valores comunes a todos")]
    [InlineData("--method bell --extrapolate", "La fórmula se extrapoló")]
    [InlineData(Inputs + " --p24 100=150", "Fuentes")]
    public void A_comparison_is_printed(string options, string phrase) =>
        Says(phrase, Spanish.Run(0, ["compare", "--observed", Curves, .. options.Split(' ')]));

    [Fact]
    public void A_workbook_has_its_notes_in_Spanish_and_its_columns_as_ever()
    {
        Spanish.Run(0, "compare", "--observed", Curves, "--method", "bell", "--out", folder["e.xlsx"]);
        Assert.Contains("Hay valores observados fuera", Sheet(folder["e.xlsx"], "notes"));
        var csv = Tool.RunIn(Spanish.Locale, "compare", "--observed", Curves, "--format", "csv");
        Assert.Equal(Ask("compare --format csv --observed", Curves).Output, csv.Output);
    }

    [Theory]
    [InlineData("A,10,50,67,100\nB,10,20,40,\n", "Se omitió 1 sitio sin")]
    [InlineData("A,10,50,67,100\nB,10,20,40,\nC,10,20,40,\n", "Se omitieron 2 sitios sin")]
    public void Sites_left_out_are_counted(string rows, string phrase) =>
        Says(phrase, Spanish.Run(0, "compare", "--observed", folder.Write("o.csv", "sitio,tr,15min,60min,1440min\n" + rows)));

    [Theory]
    [InlineData(Depths + "60,10,75\n1440,10,5\n", Inputs, "indican láminas")]
    [InlineData(Depths + "60,10,0\n", Inputs, "no puede ser una lluvia de diseño")]
    [InlineData(Depths + "60,10,75\n60,10,70\n", Inputs, "60 min y 10 años")]
    [InlineData(Depths + "2,10,8\n", Inputs, "agregue --extrapolate")]
    [InlineData(Depths + "60,10,75\n", Inputs + " --durations 7 --return-periods 3", "para 7 min, 3 años")]
    [InlineData(Depths + "60,10,75\n", "--method chen", "No hay con qué estimar")]
    [InlineData(Depths + "60,10,75\n", "--daily-factor 1.13", "no se dio ninguno")]
    [InlineData(Depths + "60,10,75\n", "--estimated-column lamina --method chen", "una cosa o la otra")]
    [InlineData(Depths + "60,10,75\n", "--coefficients condi", "si no es un archivo")]
    [InlineData("duracion,tr,x1,x2\n60,10,30,40\n", Inputs, "con --observed-column")]
    [InlineData("t,10,100\n60,50,75\n", Inputs, "una de esas columnas")]
    public void A_comparison_is_refused(string table, string options, string phrase) =>
        Says(phrase, Spanish.Run(2, ["compare", "--observed", folder.Write("o.csv", table), .. options.Split(' ')]));

    [Theory]
    [InlineData("maximos-anuales.csv", "0.9", "chen, calibrado")]
    [InlineData("cocientes-sao-paulo.csv", "0.6", "Se omitió 1 columna")]
    [InlineData("cocientes-sao-paulo.csv", "0.33", "Hay un solo grupo")]
    public void A_calibration_is_printed(string table, string mostR, string phrase) =>
        Says(phrase,
            Spanish.Run(0, "calibrate", Sample("recording-gauges/" + table), "--max-r", mostR, "--out", folder["c.csv"]));

    [Theory]
    [InlineData(Maxima, "0.1", "No se puede usar ninguna estación")]
    [InlineData(Maxima, "40", "escriba 0.40")]
    [InlineData(Maxima + "A,2002,0,20,30,50\n", "0.1", "Años de 0 mm descartados: A en 2002")]
    [InlineData(Maxima + "A,2001,12,20,30,50\n", "0.1", "años repetidos, contados una sola vez")]
    [InlineData("minutos,r0.4\n10,2.5\n60,1\n120,0.6\n", "0.1", "3 duraciones de 5 a 1440 minutos")]
    [InlineData("minutos,r0.4\n10,2.5\n60,1\n120,0.6\n", "0.9", "Ninguna columna")]
    public void A_calibration_is_refused(string table, string leastR, string phrase) =>
        Says(phrase, Spanish.Run(2, "calibrate", folder.Write("m.csv", table), "--min-r", leastR));

    private static void Says(string phrase, ProgramRun run) => Assert.Contains(phrase, run.Output + run.Error);
}
