using IdfRaster.Cli.Tests.Gridding;

namespace IdfRaster.Cli.Tests.Wordings;

public class GridSpanishTests : GridRuns
{
    [Theory]
    [InlineData("--daily-factor 1.13", "variograma exponencial")]
    [InlineData("--method idw", "inverso de la distancia")]
    public void A_station_table_is_gridded(string options, string phrase) => Says(0, phrase,
        [Repository.File("sample-inputs/return-levels/estaciones.csv"), "--cell-size", "0.1deg", .. options.Split(' ')]);

    [Theory]
    [InlineData("id,lat,lon,T10\nA,20,-103,90\nB,,,90", "1 estación sin coordenadas, que se omitió: B")]
    [InlineData("id,lat,lon,T10\nA,20,-103,90\nB,,,90\nC,,,90", "2 estaciones sin coordenadas, que se omitieron: B, C")]
    [InlineData("id,lat,lon,T10,T50\nA,20,-103,90,\nB,20,-103,80,", "A y B")]
    [InlineData("id,lat,lon,T10,T50,r\nA,20,-103,90,80,0.4\nB,20,-102,90,99,\nC,21,-103,300,400,", "Revísela.")]
    [InlineData(
        "id,lat,lon,T10\nA,20,-103,90\nB,20.1,-103,90\nC,20.2,-103,90\nD,30,-110,80", "de D (30, -110). Revise su posición")]
    public void Doubtful_gauges_are_warned_of(string table, string phrase) =>
        Says(0, phrase, Folder.Write("t.csv", table), "--cell-size", "0.1deg");

    [Theory]
    [InlineData("lat,lon,T10,T100\n20,-103,150,100", "", "parecen invertidas")]
    [InlineData("lat,lon,T10,Tr10\n20,-103,90,90", "", "más de una columna para 10 años")]
    [InlineData("lat,lon,1961\n20,-103,90", "", "máximos anuales")]
    [InlineData("lat,lon,T10\n20,-103,9999", "", "dato faltante")]
    [InlineData("lat,lon,T10 (mm/h)\n20,-103,90", "", "es una intensidad")]
    [InlineData("lat,lon,T10\n0,0,90", "", "tiene coordenadas")]
    [InlineData("lat,lon,lluvia\n20,-103,90", "--field luvia", "¿Quiso decir 'lluvia'?")]
    [InlineData("lat,lon,T10\n20,-103,90", "--field T10 --return-period 50", "es de 10 años")]
    [InlineData("lat,lon,T10\n20,103,90", "--bbox -104,19,-102,21", "Ninguna celda")]
    [InlineData("lat,lon,T10\n20,-103,90", "--max-distance 50", "con su unidad")]
    [InlineData("lat,lon,T10\n20,-103,90", "--method idw --power 20", "de 0.5 a 8")]
    [InlineData("lat,lon,T10\n20,-103,90", "--like a.tif --cell-size 1km", "define toda la malla")]
    public void A_bad_table_or_option_is_refused(string table, string options, string phrase) =>
        Says(2, phrase, [Folder.Write("t.csv", table), .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

    [Fact]
    public void Isohyets_gather_in_a_folder()
    {
        Grid(Sample("isoyetas_Tr10")).Succeeds();
        Says(2, "ya contiene p24_T10.tif", Sample("isoyetas_Tr10"));
        Says(2, "factor por intervalo fijo de 1,", Sample("isoyetas_Tr100"), "--daily-factor", "1.13");
        Says(0, "de corridas anteriores", Sample("isoyetas_Tr100"));
    }

    [Theory]
    [InlineData(0, "el único campo", "'z':100", "'z':110", "'z':120")]
    [InlineData(0, "no tiene valor", "'mm':100", "'mm':110", "'mm':null")]
    [InlineData(0, "saltan de 120 a 1300", "'mm':100", "'mm':110", "'mm':120", "'mm':1300")]
    [InlineData(2, "solo tiene la isoyeta de 100", "'mm':100", "'mm':100")]
    [InlineData(2, "varios campos", "'a':100,'b':50", "'a':110,'b':60")]
    [InlineData(2, "ningún campo", "'clave':1", "'clave':2")]
    [InlineData(2, "isoyetas de 100 años", "'mm':100,'Tr':100", "'mm':110,'Tr':100")]
    public void Doubtful_lines_are_named(int exitCode, string phrase, params string[] properties) => Says(exitCode, phrase,
        "10=" + Folder.GeoJson("isoyetas.geojson",
            [.. properties.Select((own, line) => (own.Replace('\'', '"'), Meridian(-103.5 + (0.1 * line))))]));

    [Fact]
    public void Bands_that_overlap_are_refused() => Says(2, "se traslapan", "10=" + Folder.GeoJson("franjas.geojson",
        ("\"rango\":\">100\"", GdalPrograms.Box(-104, 20, -103, 21)),
        ("\"rango\":\">110\"", GdalPrograms.Box(-103.8, 20.2, -103.2, 20.8))));

    private void Says(int exitCode, string phrase, params string[] arguments)
    {
        var run = Spanish.Run(exitCode, ["grid", .. arguments, "--out", Folder["out"]]);
        Assert.Contains(phrase, run.Output + run.Error, StringComparison.Ordinal);
    }
}
