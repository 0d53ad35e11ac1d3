using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Depths;
using IdfRaster.Gis.Flows;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Gis.Tables;

namespace IdfRaster.Cli.Tests.Reading;

/// <summary>Tables as agencies and people write them, each of which could pass for other numbers.</summary>
public sealed class MisreadingTests : IDisposable
{
    private const string Twelve = "10,20,30,40,50,60,70,80,90,15,25,35";

    private readonly TempFolder folder = new();
    private readonly WarningLog warnings = new();

    private TableOpener Opener => new(new TableSettings(), new JobContext(warnings, null, default));

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("Unidades: cm\nAño,Lluvia máxima\n1990,5.08")]
    [InlineData("Units:,\"°F, inches\"\nYear,Maximum rain\n1990,2")]
    [InlineData("Unidad,cm\nAño,Lluvia máxima\n1990,5.08")]
    [InlineData("Year,Max rain\n# units=inches\n1990,2")]
    [InlineData("Year,MaxRainIn\n1990,2")]
    [InlineData("Estudio de gastos de diseño\nUnidad: Presa km 12\n(msnm)\nAño,14001\n1990,50.8")]
    [InlineData("Units: metric\nYear,Maximum rain\n1990,50.8")]
    [InlineData("Lluvia máxima en 24 horas\n(décimas de mm)\nAño,14001\n1990,508")]
    [InlineData("Año,Lluvia máxima\n1990,2\nNota: valores en pulgadas")]
    [InlineData("Inapreciable: lluvia menor de 0.1 mm\nAño,Lluvia máxima\n1990,50.8")]
    [InlineData("Diámetro del embudo: 20 cm\nAño,Lluvia máxima\n1990,50.8\nT = Trazas (Precipitación < 0.1 mm/día)")]
    [InlineData("Precipitación media anual: 800 mm\nAño,Lluvia\n1990,50.8")]
    [InlineData("Año,Pmax\n1\u00A0990,50.8")]
    [InlineData("Año,Lluvia,Nivel máximo\n1990,50.8,3")]
    [InlineData("Año,Precipitación,Máxima\n1990,800,50.8")]
    [InlineData("Año,Máxima,F(x),log\n1990,50.8,0.5,1.7")]
    [InlineData("fecha,lluvia máxima\n1990,50.8")]
    [InlineData("Año,Pmax\n1990,50.8\nNo. de datos,1\nSesgo,0.4")]
    public void The_maximum_is_two_inches(string table) =>
        Assert.Equal(new YearOfRain(1990, 50.8), Assert.Single(Assert.Single(Records(table)).Maxima));

    [Theory]
    [InlineData("fecha,lluvia,Racha max,HR max\n1990-02-01,5,45,90\n1990-02-02,7,62,90")]
    [InlineData("AÑO / MES / DÍA,TEMPERATURA (°C),,PRECIPITACIÓN\n,MAX,MIN,TOTAL\n1990-02-01,20,9,5\n1990-02-02,20,9,7")]
    [InlineData("time,precipitation_sum (mm),precipitation_hours (h)\n1990-02-01,5,1\n1990-02-02,7,9")]
    [InlineData("Parametro,Fecha,Valor\nDía pluviométrico (convencional),1990-02-01,5\n,1990-02-02,7")]
    [InlineData("IdParametro,Etiqueta,Fecha,Valor\nPRECIPITACION,PTPG,1990-02-01,5\nPRECIPITACION,PTPG,1990-02-02,7")]
    public void The_days_are_those_of_rain(string table) =>
        Assert.Equal(new MonthOfRain(1990, 2, 2, 7, 12), Assert.Single(Assert.Single(Records(table)).Months));

    [Theory]
    [InlineData("fecha,lluvia máxima\n1991-01,10\n1991-02,20")]
    [InlineData("fecha,lluvia máxima\n01/1991,10\n02/1991,20")]
    [InlineData("fecha,lluvia máxima\n199101,10\n199102,20")]
    [InlineData("Mes,lluvia máxima\nene-91,10\nfebrero de 1991,20")]
    [InlineData($"Lluvia máxima\nAño,E,F,M,A,M,J,J,A,S,O,N,D\n1991,{Twelve}")]
    [InlineData($"Lluvia máxima\nclave,Año,1,2,3,4,5,6,7,8,9,10,11,12\nA,1991,{Twelve}")]
    [InlineData($"Lluvia máxima\nAño,Mes\n,1,2,3,4,5,6,7,8,9,10,11,12\n1991,{Twelve}")]
    public void Months_are_known_in_any_form(string table) => Assert.Equal(
        [(1991, 1, 10.0), (1991, 2, 20.0)],
        Assert.Single(Records(table)).Months.Take(2).Select(month => (month.Year, month.Month, month.Greatest)));

    [Fact]
    public void A_row_from_October_to_September_runs_into_the_next_year()
    {
        const string Table = $"Lluvia máxima\nAño,Oct,Nov,Dic,Ene,Feb,Mar,Abr,May,Jun,Jul,Ago,Sep\n1990-91,{Twelve}";
        var months = Records(Table, new ReadingOptions { YearStart = 10 })[0].Months;
        Assert.Equal([(1990, 12), (1991, 1)], months[2..4].Select(month => (month.Year, month.Month)));
    }

    [Theory]
    [InlineData("Lluvias máximas\nDuración: 60 min\nAño,Lluvia\n1990,30")]
    [InlineData("Año,Lluvia máxima horaria\n1990,30")]
    [InlineData("Año,Lluvia máxima en una hora\n1990,30")]
    [InlineData("Year,1-hour maximum\n1990,30")]
    [InlineData("Año,Lluvia máxima\n1990,30\nDuración: 1 h")]
    [InlineData("Año,30',60'\n1990,20,30")]
    public void An_hour_is_not_taken_for_a_day(string table)
    {
        var record = Assert.Single(Records(table));
        Assert.Equal(30, Assert.Single(record.HourlyMaxima).Depth);
        Assert.Empty(record.Maxima);
    }

    [Theory]
    [InlineData("Año,Tala,Ameca,Máxima\n1990,50,60,60", "Tala Ameca")]
    [InlineData("Año,14001,14002,Máx. regional\n1990,50,60,60", "14001 14002")]
    [InlineData("Año,Tala,Ameca,Media ponderada,Promedio de la cuenca\n1990,50,60,55,55", "Tala Ameca")]
    [InlineData("Estación:,LA SERENA,Codigo BNA:,04335002-1\nAño,Pmax\n1990,50", "04335002-1")]
    public void The_gauges_are_these(string table, string keys) =>
        Assert.Equal(keys, string.Join(' ', Records(table).Select(record => record.Key)));

    [Theory]
    [InlineData("PRECIPITACIÓN TOTAL ANUAL (mm)\nAño,14001,14002\n1990,620,700", "each year's total")]
    [InlineData("Parametro,Fecha,Valor\nPrecipitación total anual,1990-01-01,620", "each year's total")]
    [InlineData("fecha,lluvia\n1991-01,10\n1991-02,20", "may be its total")]
    [InlineData("Estación: Máximo Gómez\nAño,Ene,Feb,Mar,Abr\n1990,1,2,3,4", "may be its total")]
    [InlineData("Temperatura máxima y precipitación\nAño,Ene,Feb,Mar,Abr\n1990,1,2,3,4", "may be its total")]
    [InlineData("Unidades: °C\nFecha,Valor\n1990-01-01,25", "not rain")]
    [InlineData("Año,Lluvia máxima mm x 10\n1990,500", "not a known unit")]
    [InlineData("Año,Lluvia máxima en media hora\n1990,20", "none for 24 hours")]
    [InlineData("fecha,lluvia\n1991,620", "is not a date")]
    [InlineData("Units:,mm/hr\ntime,precipitation\n1990-01-01,0.5\n1990-01-02,0.7", "intensities")]
    [InlineData("Lluvia máxima (pies)\nAño,14001\n1990,0.2", "'pies'")]
    [InlineData("Lluvia máxima (mm)\nUnidades: cm\nAño,14001\n1990,5", "different units")]
    [InlineData("fecha,Precipitación,Máxima\n1990-01-01,5,30\n1990-01-02,7,31", "which column is the rain")]
    [InlineData("Año,Precipitación,Máximos ordenados\n1990,50,70\n1991,70,50", "which column is the rain")]
    [InlineData("fecha,Probabilidad de lluvia\n1990-01-01,50", "which column is the rain")]
    [InlineData($"Lluvia máxima\nAño,1,2,3,4,5,6,7,8,9,10,11,12\n1991,{Twelve}", "months or gauges")]
    public void What_may_not_be_a_record_of_rain_is_refused(string table, string cause) => Refuses(() => Records(table), cause);

    [Theory]
    [InlineData("Gastos máximos de diseño", "is not rain")]
    [InlineData("Lluvia de una hora", "duration of 60 min")]
    [InlineData("d = 60 min", "duration of 60 min")]
    public void A_station_table_is_what_its_title_says(string title, string cause) =>
        Refuses(() => StationTable.Read(Write($"{title}\nlat,lon,T10,T100\n20,-103,40,60"), Opener), cause);

    [Fact]
    public void Two_years_in_millimetres_are_not_the_temperature_at_two_metres()
    {
        var table = StationTable.Read(Write("lat,lon,T2 (mm),T10 (mm)\n20,-103,60,100"), Opener);
        Assert.Equal([60, 100], table.Gauges[0].Values);
    }

    [Theory]
    [InlineData("Obra,Longitud,X,Y\nPuente,35,-77.25,-12.5")]
    [InlineData("Obra,Longitud,Lat,Long\nPuente,35,-12.5,-77.25")]
    [InlineData("Obra,Longitud (m),Latitud,Longitud\nPuente,35,-12.5,-77.25")]
    [InlineData("Sitio,Latitud (GG.MMSS),Longitud (GG.MMSS)\nA,-12.3000,-77.1500")]
    [InlineData("Sitio,Latitud,Longitud,Hemisferio\nA,12.5,-77.25,S")]
    [InlineData("No,Estación,lat,lon\n1,A,-12.5,-77.25\n,Media,-12.5,-77.25\n,Desv. Est.,0.1,0.1")]
    public void The_site_is_near_Lima(string table) =>
        Assert.Equal(new Position(-12.5, -77.25), Assert.Single(Site.ReadAll(Write(table), Opener)).Position);

    [Theory]
    [InlineData("Duración,T10,T100\n0.5,30,45\n1,40,60\n6,60,90", "look like hours")]
    [InlineData("Gastos de diseño\nDuración (h),T10,T100\n1,45,60\n2,55,70", "is not rain")]
    [InlineData("Intensidad (l/s/ha)\nDuración (min),T10,T100\n10,300,400\n60,110,160", "'l/s/ha'")]
    [InlineData("Tr \\ d (min),10,60,120\n10,20,40,50\n100,30,60,75", "needs a row of headings")]
    public void A_depth_table_that_leaves_doubt_is_refused(string table, string cause) =>
        Refuses(() => DepthTable.Read(Write(table), Opener), cause);

    [Fact]
    public void A_mean_flow_is_no_peak() =>
        Refuses(() => FlowTables.ReadPeaks(Write("Año,Gasto medio\n1990,5"), Opener), "no column 'peak'");

    private static void Refuses(Func<object> read, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(read).Message, StringComparison.Ordinal);

    private string Write(string table) => folder.Write("t.csv", table);

    private List<GaugeRecord> Records(string table, ReadingOptions? options = null) =>
        GaugeFormats.Read(Write(table), options ?? new ReadingOptions(), Opener, warnings, default).Records;
}
