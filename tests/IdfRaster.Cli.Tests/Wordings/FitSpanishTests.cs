using IdfRaster.Frequency;

namespace IdfRaster.Cli.Tests.Wordings;

public sealed class FitSpanishTests : IDisposable
{
    private const string Smn = "BASE DE DATOS CLIMATOLÓGICA\nESTACIÓN : 14999\n";
    private const string Five = "año,max_mm\n1990,10\n1991,20\n1992,30\n1993,40\n1994,50\n";

    private static readonly string Stations = Repository.File("sample-inputs/stations");

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_sample_is_printed_in_spanish()
    {
        var run = Spanish.Run(0, "fit", Stations, "--catalogue", Path.Combine(Stations, "catalogo.csv"), "--bootstrap", "0");
        Assert.Contains("momentos L regionales", run.Output, StringComparison.Ordinal);
        Assert.Contains("Se ajustaron 54 de 56 estaciones,", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Findings_are_told_and_tabled_in_spanish()
    {
        folder.Write("datos/a.csv", Five + "1994,45\n1995,0\n1996,-99\n");
        folder.Write("datos/b.csv", "clave,lat,lon,año,max_mm\nb,20,103,1990,10\nb,25,103,1991,20\n");
        folder.Write("datos/c.txt", Smn + "NORMALES CLIMATOLÓGICAS\n");
        folder.Write("datos/d.pdf", "");
        var run = Spanish.Run(
            0, "fit", folder["datos"], "--min-years", "5", "--out", folder["ajustes.csv"], "--plots", folder["graficas"]);
        Assert.Matches("Se ajustó 1 de 2 estaciones, .* Se omitió 1 archivo.", run.Error);
        Spanish.HasNoEnglish(File.ReadAllText(folder["ajustes-screening-es.csv"]).Replace(',', ' '));
    }

    [Fact]
    public void Every_estimator_has_a_spanish_title() =>
        Assert.All(DistributionCatalogue.Estimators, estimator => Spanish.HasNoEnglish(estimator.Title.Spanish));

    [Theory]
    [InlineData("--distribution", "gumble")]
    [InlineData("--distribution", "gev", "--estimator", "entropy")]
    [InlineData("--min-years", "2")]
    [InlineData("--min-years", "30")]
    [InlineData("--confidence", "0.9")]
    [InlineData("--year-start", "13")]
    [InlineData("--column", "lluvia")]
    [InlineData("--plot-format", "pdf")]
    [InlineData("--daily-factor", "13")]
    [InlineData("--out", "ajustes.doc")]
    [InlineData("--catalogue", "ninguno.csv")]
    public void Wrong_options_are_refused_in_spanish(params string[] options) =>
        Spanish.Run(2, ["fit", folder.Write("cinco.csv", Five), .. options]);

    [Theory]
    [InlineData(Smn + "FECHA PRECIP EVAP\n")]
    [InlineData(Smn + "FECHA PRECIP EVAP\n7/13/1990  1\n")]
    [InlineData("MXN00014999199002TMAX  300   \n")]
    [InlineData("EstacaoCodigo;NivelConsistencia;Data;Vazao01\n1;1;01/02/1990;3\n")]
    [InlineData("año,precipitación anual\n1990,800")]
    [InlineData("año,60 min (mm/h),1440 min (mm/h)\n1990,30,3")]
    [InlineData("estación,año,a,b\nx,1990,1,2")]
    [InlineData("clave,fecha,PRCP\nx,1990-07-01,125")]
    [InlineData("fecha,lluvia\n1990-07-01 06:00,1\n1990-07-01 12:00,2\n1990-07-01 18:00,3")]
    [InlineData("clave,lat,lon,T2,T10\na,20,-103,50,80")]
    [InlineData("14066\n40\n60")]
    [InlineData("año,lluvia\n90,40")]
    [InlineData("año,duración,lluvia\n1990,larga,40")]
    [InlineData("periodo,lluvia\n1,40\n2,60")]
    public void Bad_records_are_refused_in_spanish(string text) => Spanish.Run(2, "fit", folder.Write("registro.txt", text));
}
