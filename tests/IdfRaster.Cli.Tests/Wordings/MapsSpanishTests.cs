namespace IdfRaster.Cli.Tests.Wordings;

/// <summary>Maps, their rainfall inputs and regions, on a Mexican machine. Each case names a phrase that it must print.</summary>
public sealed class MapsSpanishTests : IDisposable
{
    private const string Box = "--bbox -100,20,-97,21 --cell-size 1deg";
    private const string Numbers = "--r 0.4 --p24 10=100";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("{sample} --cell-size 0.1deg", "Se guardaron 24 capas")]
    [InlineData("{sample} --cell-size 0.1deg --classified", "Escribiendo las capas")]
    [InlineData("mexico --where name=Colima --dry-run", "además de convectivity.tif")]
    [InlineData("{sample} --cell-size 5km --dry-run", "Para celdas cuadradas")]
    [InlineData("{sample} --crs EPSG:6372 --cell-size 1arcmin --dry-run", "Para un tamaño exacto")]
    [InlineData($"{Numbers} {Box} --durations 60 --return-periods 10 --quantities depth", "Se guardó 1 capa")]
    [InlineData($"--r 0.9 --p24 10=400 {Box}", "Esas celdas llevan la marca 64")]
    [InlineData($"--r 0.4 --p24 10=4 {Box} --r-field k --isohyet-field z --r-blend 5km", "suele ser de 15 a 900 mm")]
    [InlineData($"{Numbers} {Box} --method bell --series annual --coefficients campos", "no tiene efecto en bell")]
    [InlineData($"--p24 10=100 --p24 100=150 --p1 10=40 --p1 50=55 {Box} --method chen-anchored", "ambas de 10 años")]
    [InlineData($"--r {{zones}} --r-bound upper --p24 10=100 {Box}", "1 polígono sin un R válido, que se omitió")]
    [InlineData("--r 0.4 --p24 100={rain}", "corresponde a 10 años")]
    public void A_run_speaks_Spanish(string arguments, string phrase) => Says(Maps(0, arguments), phrase);

    [Theory]
    [InlineData("--r 0.4", "Faltan las láminas de 24 horas")]
    [InlineData("--p24 10=100", "Falta el factor R")]
    [InlineData($"{Numbers} --r-from-rain", "más de una forma")]
    [InlineData(Numbers, "dónde queda el mapa")]
    [InlineData("--r 46 --p24 10=100", "escriba 0.46")]
    [InlineData("--r 0.4 --p24 10=0", "no puede ser una lámina")]
    [InlineData("--r 0.4 --p24 10=0.5", "parece ser R")]
    [InlineData("--r {rain} --p24 10=100", "R está entre 0 y 1")]
    [InlineData("--r {zones} --r-field nombre --p24 10=100", "ningún R válido")]
    [InlineData("--r {zones} --p24 10={far}", "no se traslapan")]
    [InlineData("--r-from-elevation 9999 --p24 10=100", "una altitud")]
    [InlineData($"{Numbers} --r-bound upper", "Este R no los tiene")]
    [InlineData($"{Numbers} --daily-factor 13", "escriba 1.13")]
    [InlineData($"{Numbers} --method chan", "¿Quiso decir 'chen'?")]
    [InlineData($"{Numbers} --p24 100=50 {Box}", "debe crecer con el periodo de retorno")]
    [InlineData($"--p24 10=100 --p1 10=120 {Box}", "más que en un día")]
    [InlineData($"{Numbers} --bbox 1,2,3", "cuatro números")]
    [InlineData($"{Numbers} --bbox 0,0,5000,5000", "con la longitud primero")]
    [InlineData("{sample} --cell-size 30", "con su unidad")]
    [InlineData("{sample} --cell-size 0.0001arcsec", "La malla tendría")]
    [InlineData("{sample} --bbox 0,0,1,1", "La malla no se traslapa")]
    [InlineData("{sample} --mask {zones}", "La máscara abarca")]
    [InlineData("mejico", "¿Quiso decir 'mexico'?")]
    [InlineData("{zones}", "no es un region.toml")]
    public void A_refusal_speaks_Spanish(string arguments, string phrase) => Says(Maps(2, arguments), phrase);

    [Theory]
    [InlineData("r = 0.4", "no indica su formato")]
    [InlineData("format = 2", "renglón 1: esta versión")]
    [InlineData("format = 1\nr = 0,46", "no es TOML válido")]
    [InlineData("format = 1\nr = 2020-01-01", "un texto entre comillas")]
    [InlineData("format = 1\ncellsize = 1", "¿Quiso decir 'cell_size'?")]
    [InlineData("format = 1\nr = 0.4\nR = 0.5", "aparece dos veces")]
    [InlineData("format = 1\np24 = 90", "un periodo de retorno para cada lámina")]
    [InlineData("format = 1\n[p24]\n10 = 90\nT10 = 95", "dos veces el periodo de 10 años")]
    [InlineData("format = 1\n[p24]\nmethod = 'bell'", "está debajo de [p24]")]
    [InlineData("format = 1\nr_from_rain = 'si'", "r_from_rain no puede ser 'si'")]
    [InlineData("format = 1\ndaily_factor = 13", "region.toml: daily_factor multiplica")]
    public void A_faulty_region_speaks_Spanish(string text, string phrase) =>
        Says(Spanish.Run(2, "maps", folder.Write("region.toml", text), "--dry-run"), phrase);

    [Fact]
    public void So_do_a_missing_folder_and_one_without_maps()
    {
        Says(Spanish.Run(2, "maps", "mexico"), "dónde guardar los mapas");
        Says(Spanish.Run(2, "atlas", folder.Path, "--out", folder["atlas"]), "no contiene manifest.json");
    }

    private static void Says(ProgramRun run, string phrase) => Assert.Contains(phrase, run.Output + run.Error);

    private ProgramRun Maps(int exitCode, string arguments) =>
        Spanish.Run(exitCode, ["maps", .. arguments.Split(' ').Select(WithFiles), "--out", folder["mapas"]]);

    private string WithFiles(string argument) => argument switch
    {
        "{sample}" => Repository.File("sample-inputs/own-files"),
        "{zones}" => folder.GeoJson(
            "zonas.geojson",
            (""" "nombre":"Costa","r":"alta" """, GdalPrograms.Box(-100, 20, -99, 21)),
            (""" "nombre":"Valle","r":"0.4" """, GdalPrograms.Box(-99, 20, -98, 21)),
            (""" "nombre":"Sierra","r":"7" """, GdalPrograms.Box(-98, 20, -97, 21))),
        "{rain}" => folder.GeoTiff("lluvia_T10.tif", -100, 20, 1, [80, 0, 100]),
        "100={rain}" => "100=" + WithFiles("{rain}"),
        "10={far}" => "10=" + folder.GeoTiff("lejos.tif", 10, 40, 1, [80, 90, 100]),
        _ => argument,
    };
}
