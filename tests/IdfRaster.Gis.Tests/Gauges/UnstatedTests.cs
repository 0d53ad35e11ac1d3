using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Gis.Sites;
using IdfRaster.Gis.Tables;

namespace IdfRaster.Gis.Tests.Gauges;

/// <summary>Tables whose headings alone do not say which gauge, date or place a value belongs to.</summary>
public sealed class UnstatedTests : IDisposable
{
    private const string TwoDays = "Mes,Día,Lluvia\nfeb,1,5\nfeb,2,7";

    private readonly GaugeFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("a.csv", $"Año: 1990\nFecha de emisión: 12/03/2024\n{TwoDays}")]
    [InlineData("a.csv", $"Estación 2001\nAltitud 1950 m\nLluvia diaria de 1990\n{TwoDays}")]
    [InlineData("14001_1990.csv", TwoDays)]
    [InlineData("a.csv", "Febrero de 1990\nDía,Lluvia\n1,5\n2,7")]
    [InlineData("tala_1990-02.csv", "Día,Lluvia\n1,5\n2,7")]
    [InlineData("a.csv", "Año: 1990\nDía,Ene,Feb,Mar,Abr\n1,,5,,\n2,,7,,")]
    [InlineData("a.csv", "Ciclo,Mes,Día,Lluvia\n1990,2,1,5\n1990,2,2,7")]
    [InlineData("a.csv", "Año: 1990\nMes,Día,Lluvia\n2.0,1.0,5\n2.0,2.0,7")]
    [InlineData("a.csv", ",Lluvia\n,-\n1990-02-01,5\n1990-02-02,7")]
    [InlineData("a.csv", "Unnamed: 0,Lluvia\n1990-02-01,5\n1990-02-02,7")]
    [InlineData("a.csv", "Fecha,Lluvia\njueves 1 de febrero de 1990,5\nviernes 2 de febrero de 1990,7")]
    public void The_days_are_in_February_1990(string name, string table) =>
        Assert.Equal(new MonthOfRain(1990, 2, 2, 7, 12), Assert.Single(Assert.Single(Open(name, table)).Months));

    [Theory]
    [InlineData(TwoDays, "does not tell their year")]
    [InlineData($"Lluvia de 1990, publicada en 2024\n{TwoDays}", "does not tell their year")]
    [InlineData("Año: 1990\nDía,Lluvia\n1,5\n2,7", "does not tell their month")]
    [InlineData("Año,Precipitación máxima mensual\n1990,310", "wettest month")]
    [InlineData("Lluvia máxima mensual\nAño,14001,14002\n1990,310,280", "wettest month")]
    [InlineData("Precipitación máxima mensual\n310\n280", "wettest month")]
    [InlineData("Año,Tala,Ameca,Lluvia media\n1990,50,60,90", "which column is the rain")]
    [InlineData("estado,estación,año,pmax\nSP,Itu,1990,50\nRJ,Itu,1991,70", "\"unused=estado\"")]
    [InlineData("# Gage height, feet\nsite_no\tdatetime\t1_00065\n15s\t20d\t14n\n1\t1990-02-01\t5", "is not rain")]
    [InlineData("Fecha,Lluvia\n1990-02-01,5\n1990-02-02,.", "Write 0")]
    public void What_leaves_doubt_is_refused(string table, string cause) => folder.Refuses(table, cause);

    [Theory]
    [InlineData("Precipitación máxima mensual in 24 h\nAño,14001\n1990,50", "14001")]
    [InlineData("Lluvia en la estación 14001 (Tala)\nAño,Pmax\n1990,50", "14001")]
    [InlineData("Lluvia por estación 1990-2020\nAño,Pmax\n1990,50", "norte")]
    [InlineData(",año,pmax\n14001,1990,50\n,1991,55\n14002,1992,60\n14002,1993,65", "14001|14002")]
    [InlineData(",año,pmax\n3,1990,50\n7,1991,55", "norte")]
    [InlineData("estación,14001,14002\naño,,\n1990,50,60", "14001|14002")]
    [InlineData("Año,Tala,Ameca,Lluvia (Thiessen)\n1990,50,60,52", "Tala|Ameca")]
    [InlineData("Año,Tala,Ameca,Media 24 h\n1990,50,60,55", "Tala|Ameca")]
    [InlineData("Año,A,B,Valle\n1990,50,60,55\n1991,40,80,60\n1992,90,70,80\n1993,30,60,45\n1994,66,44,55", "A|B")]
    [InlineData("Año,Tala,Ameca,Media Luna\n1990,50,60,52", "Tala|Ameca|Media Luna")]
    [InlineData("estado,estación,año,pmax\nJalisco,Tala,1990,50\nJal.,Tala,1991,70", "Tala")]
    [InlineData("estado,estación,año,pmax\nJal,Tala,1990,5\nSon,Tala,1991,7\nJal,Tala,1992,6", "Tala (Jalisco)|Tala (Sonora)")]
    [InlineData("edo,estación,año,pmax\nJal,Tala,1990,5\nSon,Ures,1991,7\n,Tala,1992,6", "Tala (Jalisco)|Tala (Sonora)|Ures")]
    [InlineData("Año,Jalisco,,Sonora\n,Tala,Ameca,Tala\n1990,50,60,70", "Tala (Jalisco)|Ameca|Tala (Sonora)")]
    public void The_gauges_are_these(string table, string keys) =>
        Assert.Equal(keys.Split('|'), GaugeMerger.Merge(folder.Read(table)).Select(record => record.Key));

    [Fact]
    public void A_row_of_days_may_be_headed_by_its_month_and_year()
    {
        var record = Assert.Single(folder.Read($"Mes,{string.Join(',', Enumerable.Range(1, 31))}\n1990-02,5,7"));
        Assert.Equal(new MonthOfRain(1990, 2, 2, 7, 12), Assert.Single(record.Months));
    }

    [Fact]
    public void One_name_in_the_files_of_two_states_is_two_gauges()
    {
        const string Headings = "entidad,estación,año,pmax\n";
        var gauges = GaugeMerger.Merge(
            [.. Open("a.csv", Headings + "Jalisco,Tala,1990,50"), .. Open("b.csv", Headings + "Sonora,Tala,1991,70")]);
        Assert.Equal(["Tala (Jalisco)", "Tala (Sonora)"], gauges.Select(gauge => gauge.Key));
    }

    [Fact]
    public void Daily_files_named_for_their_years_are_one_gauge()
    {
        var gauge = Assert.Single(GaugeMerger.Merge([.. Open("tala_1990.csv", TwoDays), .. Open("tala_1991.csv", TwoDays)]));
        Assert.Equal("tala", gauge.Key);
        Assert.Equal([1990, 1991], gauge.Months.Select(month => month.Year));
    }

    [Theory]
    [InlineData("dia14001.csv", "año,pmax\n1990,50", "clave,lat,lon\n14001,20.5,-103.3\n1990,19,-99")]
    [InlineData("a.csv", "clave,año,pmax\n14001,1990,50", "clave,cve,lat,lon\nTALJL,14001,20.5,-103.3")]
    [InlineData("a.csv", "id_estacion,codigo,año,pmax\n7,14001,1990,50", "clave,lat,lon\n14001,20.5,-103.3")]
    [InlineData("a.csv", "clave,año,pmax\n2,1990,50", "id,clave,lat,lon\n1,2,20.5,-103.3\n2,5,19,-99")]
    public void The_catalogue_places_the_gauge(string name, string table, string catalogue)
    {
        var record = Assert.Single(Open(name, table));
        Catalogue(catalogue).Locate(record);
        Assert.Equal(new Position(20.5, -103.3), record.Position);
    }

    [Fact]
    public void A_catalogue_whose_two_keys_clash_needs_a_choice()
    {
        const string Table = "id_estacion,codigo,lat,lon\n7,8,19,-99\n8,9,20.5,-103.3";
        string refusal = Assert.Throws<InputException>(() => Catalogue(Table)).Message;
        Assert.Contains("more than one column for key", refusal, StringComparison.Ordinal);
        var record = new GaugeRecord("8", "a.csv");
        Catalogue(Table, "station=codigo").Locate(record);
        Assert.Equal(new Position(19, -99), record.Position);
    }

    [Fact]
    public void Radians_are_converted_where_they_are_stated_and_refused_elsewhere()
    {
        IReadOnlyList<Site> Sites(string headings) =>
            Site.ReadAll(folder.Files.Write("s.csv", $"{headings}\n0.3490659,-1.7453293"), GaugeFolder.Opener());

        // 20° and 100° are pi / 9 and 5 pi / 9.
        var position = Assert.Single(Sites("lat (rad),lon (rad)")).Position!.Value;
        Assert.Equal((20, -100), (Math.Round(position.Latitude, 4), Math.Round(position.Longitude, 4)));
        Assert.Contains("radians", Assert.Throws<InputException>(() => Sites("lat,lon")).Message, StringComparison.Ordinal);

        var titled = Assert.Single(folder.Read("Latitud: 0.3490659\nLongitud: -1.7453293\naño,pmax\n1990,50"));
        Assert.Equal((null, Reason.DoubtfulPosition), (titled.Position, Assert.Single(titled.Findings).Reason));
    }

    private List<GaugeRecord> Open(string name, string table) => GaugeFolder.Open(folder.Files.Write(name, table));

    private GaugeCatalogue Catalogue(string table, string? columns = null) => GaugeCatalogue.Read(
        folder.Files.Write("c.csv", table), GaugeFolder.Opener(new TableSettings { Columns = columns }), null);
}
