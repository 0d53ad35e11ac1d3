using IdfRaster.Gis.Layers;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Gis.Tests.Tables;

public sealed class AccountTests : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly WarningLog warnings = new();
    private readonly List<TableReading> readings = [];

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("Sitio,Latitud,Min,Seg,Longitud,Min,Seg\nLa Media,20,30,36,-103,15,18")]
    [InlineData("Sitio,Latitud,,,Longitud,,\nTotal,20,30,36,-103,15,18")]
    [InlineData("Sitio,Latitud,,,Longitud W,,\n,G,M,S,G,M,S\nA,20,30,36,103,15,18")]
    [InlineData("Sitio,lat_g,lat_m,lat_s,lon_g,lon_m,lon_s,Hemisferio\nA,20,30,36,103,15,18,W")]
    [InlineData("Sitio,Latitud,Longitud\n,(°N),(°W)\nA,20.51,103.255\nPromedio,,")]
    [InlineData("Sitio,Latitud,Longitud\nA,203036,-1031518")]
    [InlineData("Nombre del sitio   Latitud norte   Longitud oeste\nSan Juan   20.51   103.255")]
    [InlineData("sitio\t\tlat\tlon\nGuadalajara\t20.51\t-103.255")]
    [InlineData("sitio,lat,lon,min\nA,20.51,-103.255,30")]
    public void Every_form_gives_the_same_position(string text)
    {
        var position = Assert.Single(Site.ReadAll(folder.Write("s.csv", text), Opener(new()))).Position!.Value;
        Assert.Equal(20.51, position.Latitude, 9);
        Assert.Equal(-103.255, position.Longitude, 9);
    }

    [Fact]
    public void Whole_degrees_are_not_read_without_what_may_be_their_minutes()
    {
        string path = folder.Write("s.csv", "Sitio,Lat,A,Lon,B\nx,20,30,-103,15");
        Assert.Contains("their minutes", Assert.Throws<InputException>(() => Site.ReadAll(path, Opener(new()))).Message);
        Assert.Equal(
            new Position(20.5, -103.25), Site.ReadAll(path, Opener(new() { Columns = "lat-min=A,lon-min=B" }))[0].Position);
    }

    [Fact]
    public void Projected_coordinates_need_their_CRS()
    {
        string path = folder.Write("s.csv", "Sitio,X,Y\nA,500000,2200000");
        Assert.Contains("look like UTM", Assert.Throws<InputException>(() => Site.ReadAll(path, Opener(new()))).Message);
        var opener = Opener(new() { Projection = AssumedProjection.Of("EPSG:32613") });
        Assert.Equal(-105, Site.ReadAll(path, opener)[0].Position!.Value.Longitude, 9);
        Assert.Throws<InputException>(() => Site.ReadAll(folder.Write("t.csv", "Sitio,Y,X\nA,500000,2200000"), opener));
    }

    [Fact]
    public void A_missing_minus_sign_is_named_and_packed_angles_need_a_side()
    {
        Site.ReadAll(folder.Write("s.csv", "sitio,lat,lon\nA,20.5,103.2"), Opener(new()));
        Assert.True(warnings.Has("doubtful-position"));
        var table = Opener(new()).Open(folder.Write("t.csv", "LAT,LONG\n0301530,0710645"), TableShape.With(Role.Latitude));
        Assert.Null(new PositionColumns(table).Read(table.Rows.First(), out var problem));
        Assert.Equal(nameof(TableMessages.At), problem!.Code);
    }

    [Theory]
    [InlineData("Año,Lluvia\n,(cm)\n1990,4.5\n1991,6\nPromedio,5.25", null)]
    [InlineData("Lluvia máxima (cm)\nAño,Valor\n1990,4.5\n1991,6*\n1992,-99\n1993,*", null)]
    [InlineData("Año,Variable,Unidad,Valor\n1990,Lluvia,cm,4.5\n1990,Temperatura,°C,30\n1991,Lluvia,mm,60", null)]
    [InlineData("Año,Temperatura,,Precipitación,\n,Máx,Mín,Máx,Días\n1990,30,4,45,80\n1991,31,5,60,70", null)]
    [InlineData("Año,Lluvia,Precipitación,Chuva\n1990,45,45,sí\n1991,60,60,sí", null)]
    [InlineData("Ciclo,Lluvia,Lluvia\n1990,1,45\n1991,2,60", "year=Ciclo,rain=3")]
    public void Every_form_gives_the_same_depths(string text, string? columns) => Assert.Equal([45, 60], Depths(text, columns));

    [Theory]
    [InlineData("Año,Lluvia,Precipitación\n1990,45,46", null, "rain=Lluvia")]
    [InlineData("Año,Parametro,Valor\n1990,Temperatura máxima,30", null, "hold Temperatura máxima")]
    [InlineData("Año,Unidad,Valor\n1990,°C,30", null, "is not rain")]
    [InlineData("Año,Serie,Valor\n1990,a,30\n1991,b,40", null, "several series")]
    [InlineData("Año,Lluvia (pies)\n1990,3", null, "'pies'")]
    [InlineData("Año,Lluvia\n1990,45", "rain=Yuvia", "no table has")]
    [InlineData("Año,Lluvia,Q\n1990,45,3", "flow=Q", "has no effect")]
    [InlineData("Año de la crecida;Lluvia\n1990;45\n1991;60", null, "needs a row of headings")]
    public void What_cannot_be_settled_is_refused(string text, string? columns, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Depths(text, columns)).Message);

    [Theory]
    [InlineData("Tr,Duración (horas),\n,6,12\n10,70,82")]
    [InlineData(",Duración (horas),\nTr,6,12\n10,70,82")]
    public void Numbers_take_their_meaning_from_the_row_above(string text)
    {
        var table = Opener(new()).Open(folder.Write("t.csv", text), TableShape.With(Role.ReturnPeriod));
        Assert.Equal([null, 360, 720], table.Header.Headings.Select(heading => heading.Duration?.Minutes));
        Assert.Equal(10, Assert.Single(table.Rows).Period(0).Years);
    }

    [Theory]
    [InlineData("estacion,CODIGO ESTACION,año\nA,1,1990\nA,2,1990")]
    [InlineData("estacion,id,año\nA,1,1990\nA,1,1991\nA,2,1990")]
    public void A_code_beats_a_name(string text) => Assert.Equal(
        new KeyColumns(1, 0), Opener(new()).Read(folder.Write("t.csv", text), TableShape.With(Role.Year), KeyColumns.Claim));

    [Fact]
    public void A_standard_layout_needs_no_headings()
    {
        var shape = TableShape.With(Role.Year) with { Headless = rows => rows[0].Length == 2 ? ["year", "rain"] : null };
        Assert.Equal(2, Opener(new()).Open(folder.Write("t.dat", "1990  45\n1991  60"), shape).Rows.Count);
    }

    [Fact]
    public void The_reading_accounts_for_every_column_and_row()
    {
        Depths("Año,Lluvia (cm),Evap\n1990,4.5,3\n1991,6,3\nTotal,10.5,6", null);
        Assert.EndsWith(
            "2 rows: 'Año' = year; 'Lluvia (cm)' = rain in cm. Not used: 'Evap'. 1 row was set aside: totals and statistics.",
            Assert.Single(readings).Summary.English);
    }

    private TableOpener Opener(TableSettings settings) =>
        new(settings, new JobContext(warnings, null, default) { TableRead = readings.Add });

    private double[] Depths(string text, string? columns)
    {
        var opener = Opener(new() { Columns = columns });
        double[] depths = opener.Read(folder.Write("t.csv", text), TableShape.With(Role.Year), table =>
        {
            table.Require(Role.Year);
            Variables.KeepRain(table);
            Variables.RequireOneSeries(table, null);
            var rain = new RainCells(table, table.Require(Role.Rain));
            return table.Rows.Select(row => rain.Read(row)).OfType<double>().ToArray();
        });
        opener.CheckChoices();
        return depths;
    }
}
