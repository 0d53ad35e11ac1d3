using System.Globalization;
using IdfRaster.Frequency;
using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Gis.Tests.Gauges;

/// <summary>Every file has three days at 10 minutes, with 2, 9, 6 and 1 mm up to 00:20 on 14 July 2020.</summary>
public sealed class LoggerTableTests : IDisposable
{
    private static readonly DateTime Midnight = new(2020, 7, 14);

    private readonly GaugeFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("time,depth_mm", "{0:yyyy-MM-dd HH:mm:ss},{1}")]
    [InlineData("timestamp,rain", "{0:yyyy-MM-ddTHH:mm:ss}Z,{1}")]
    [InlineData("timestamp,rain", "{5:yyyy-MM-ddTHH:mm:ss}-06:00,{1}")]
    [InlineData("fecha,zona horaria,lluvia", "{5:s},UTC-6,{1}")]
    [InlineData("fecha,fecha (UTC),lluvia", "{5:s},{0:s},{1}")]
    [InlineData("fecha,hora,fecha UTC,hora UTC,lluvia", "{5:yyyy-MM-dd,HH:mm},{0:yyyy-MM-dd,HH:mm},{1}")]
    [InlineData("fecha,hora UTC,hora local,lluvia", "{0:yyyy-MM-dd},{5:HH:mm},{0:HH:mm},{1}")]
    [InlineData("fecha,lluvia", "{0:s},{1:0;;'s/p'}")]
    [InlineData("time,UTC,rain", "{5:s},{0:s},{1}")]
    [InlineData(",lluvia", "{0:s},{1}")]
    [InlineData("Mes: Julio\nAño: 2020\ndía,hora,lluvia", "{0:dd,HH:mm},{1}")]
    [InlineData("fecha;lluvia", "{0:d/M/yyyy h:mm:ss tt};{1}")]
    [InlineData("Date\tTime\tRain\tRain Rate\tWind Max", "{0:MM/dd/yy}\t{0:h:mm t}\t{1}\t88\t40")]
    [InlineData("fecha,hora,precipitación", "{0:dd/MM/yyyy} 00:00:00,{0:HH:mm},{1}")]
    [InlineData("Data;Hora UTC;Chuva (mm)", "{0:yyyy/MM/dd};{0:HHmm} UTC;{1}")]
    [InlineData("año,mes,día,hora,min,lluvia,temp", "{0:yyyy,M,d,H,m},{1},21")]
    [InlineData("year,doy,hhmm,rain", "{0:yyyy},{3},{0:Hmm},{1}")]
    [InlineData("fecha,valor", "{0:yyyyMMddHHmm},{1}")]
    [InlineData("fecha,lluvia", "{4},{1}")]
    [InlineData("id,fecha,lluvia acumulada,lluvia 24 h,lluvia", "{0:ddHHmm},{0:s},{2},{2},{1}")]
    [InlineData("fecha,lluvia", "{0:s},{2}")]
    [InlineData("fecha,lluvia 10 min (mm),intensidad (mm/h)", "{0:s},{1},70")]
    public void A_layout_gives_the_storm(string headings, string row) => AssertStorm(folder.Read(Text(headings, row)));

    [Theory]
    [InlineData("24:00", 1440)]
    [InlineData("12:05 a. m.", 5)]
    [InlineData("12:05\u00A0p.\u00A0m.", 725)]
    [InlineData("1 PM", 780)]
    [InlineData("7:09:59.8", 430)]
    [InlineData("13h10", 790)]
    [InlineData("1899-12-31 13:10:00", 790)]
    [InlineData("1899-12-31", 0)]
    [InlineData("1900-01-01", 1440)]
    [InlineData("24:10", null)]
    [InlineData("10:75", null)]
    [InlineData("tarde", null)]
    public void A_time_is_read(string text, int? minutes) => Assert.Equal(minutes, WrittenTime.Parse(text));

    [Theory]
    [InlineData("24:00")]
    [InlineData("23:59")]
    public void Midnight_may_end_its_day(string written) => AssertStorm(folder.Read(
        Text("fecha,hora,lluvia", "{0:yyyy-MM-dd,HH:mm},{1}").Replace("2020-07-14,00:00", $"2020-07-13,{written}")));

    [Fact]
    public void Smns_file_names_and_places_its_gauge()
    {
        var records = folder.Read(Text(
            "Estación:,ACAPULCO\nLatitud:,16.76\nLongitud:,-99.75\n\nFecha Local,Fecha UTC,Rapidez de ráfaga (km/h),"
            + "Temperatura del Aire (°C),Precipitación (mm),Radiación Solar (W/m²)",
            "\"{5:yyyy-MM-dd HH:mm:ss}\",\"{0:yyyy-MM-dd HH:mm:ss}\",30,25.1,{1},0",
            newestFirst: true));
        AssertStorm(records);
        Assert.Equal(("ACAPULCO", new Position(16.76, -99.75)), (records[0].Key, records[0].Position));
    }

    [Theory]
    [InlineData("\"TS\",\"RN\",\"Deg C\",\"inch\"")]
    [InlineData("\"\",\"\",\"degC\",\"in\"")]
    public void A_campbell_file_gives_its_name_and_unit(string units)
    {
        var records = folder.Read(Text(
            "\"TOA5\",\"Temixco\",\"CR1000\",\"1234\",\"CR1000.Std.32\",\"CPU:met.CR1\",\"512\",\"Min10\"\n"
            + $"\"TIMESTAMP\",\"RECORD\",\"AirTC_Max\",\"Rain_Tot\"\n{units}\n\"\",\"\",\"Max\",\"Tot\"",
            "\"{0:yyyy-MM-dd HH:mm:ss}\",{0:ddHHmm},\"NAN\",{1}",
            scale: 1 / 25.4));
        AssertStorm(records);
        Assert.Equal("Temixco", records[0].Key);
    }

    [Fact]
    public void Ruoas_file_places_its_gauge()
    {
        var records = folder.Read(Text(
            "Red Universitaria de Observatorios Atmosfericos (RUOA)\nLat 18.5956 N, Lon 89.4137 W, Alt 275 masl\nTime UTC-6h\n\n"
            + "TIMESTAMP,Temp_Avg,RH_Avg,WSpeed_Max,WDir_Avg,Rain_Tot,Press_Avg\nyyyy-mm-dd HH:MM:SS,°C,%,m/s,deg,mm,hPa",
            "{0:yyyy-MM-dd HH:mm:ss},20,60,7,180,{1},null"));
        AssertStorm(records);
        Assert.Equal((new Position(18.5956, -89.4137), 275), (records[0].Position, records[0].Elevation));
    }

    [Theory]
    [InlineData("estación,fecha,lluvia", "A1,{0:s},{1}\nB2,{0:s},0")]
    [InlineData("fecha,A1,B2", "{0:s},{1},0")]
    [InlineData("fecha,A1,B2,Lluvia media", "{0:s},{1},0,{1}")]
    public void Several_gauges_stay_apart(string headings, string row)
    {
        var records = folder.Read(Text(headings, row));
        Assert.Equal(["A1", "B2"], records.Select(record => record.Key));
        AssertStorm([records[0]]);
    }

    [Fact]
    public void Files_named_for_their_dates_join_with_no_gap()
    {
        string[] lines = Text("fecha,lluvia", "{0:s},{1}").Split('\n');
        AssertStorm(GaugeMerger.Merge([
            .. GaugeFolder.Open(folder.Files.Write("ema_2020-07-13.csv", string.Join('\n', lines[..146]))),
            .. GaugeFolder.Open(folder.Files.Write("ema_2020-07-14.csv", string.Join('\n', [lines[0], .. lines[146..]])))]));
    }

    [Theory]
    [InlineData("Sauzal_julio_2021", "Sauzal")]
    [InlineData("JUL2021 Sauzal", "Sauzal")]
    [InlineData("SauzalJulio2021", "Sauzal")]
    [InlineData("Sauzal julio de 2021", "Sauzal")]
    [InlineData("Sauzal_jul21", "Sauzal")]
    [InlineData("Sauzal_07-2021", "Sauzal")]
    [InlineData("Río Mayo_julio_2021", "Río Mayo")]
    [InlineData("Julio Castro_2021-07", "Julio Castro")]
    [InlineData("EMA_01_2021", "EMA_01")]
    [InlineData("2001_julio", "2001")]
    public void A_name_loses_only_its_own_dates(string name, string key) =>
        Assert.Equal(key, NamedDates.Without(name, new DateOnly(2021, 7, 1), new DateOnly(2021, 8, 1)));

    [Theory]
    [InlineData("datetime,tz_cd,rain", "{0:s},CDT,{1}", "{0:s},CST,{1}")]
    [InlineData("datetime,rain", "{0:s}+01:00,{1}", "{0:s}+00:00,{1}")]
    public void A_storm_is_whole_across_the_end_of_summer_time(string headings, string summer, string winter)
    {
        var rows = Enumerable.Range(-144, 432).Select(index => string.Format(
            CultureInfo.InvariantCulture,
            index <= 0 ? summer : winter,
            Midnight.AddMinutes((10 * index) + (index <= 0 ? 60 : 0)),
            index switch { -1 => 2, 0 => 9, 1 => 6, 2 => 1, _ => 0 }));
        AssertStorm(folder.Read(string.Join('\n', rows.Prepend(headings))));
    }

    [Fact]
    public void Intensities_are_read_only_once_they_are_said_to_be_means()
    {
        string text = Text("fecha,lluvia (mm/h)", "{0:s},{1}", scale: 6);
        folder.Refuses(text, "\"intensity=lluvia (mm/h)\"");
        var settings = new TableSettings { Columns = "intensity=lluvia (mm/h)" };
        AssertStorm(GaugeFolder.Contents(folder.Files.Write("i.csv", text), null, settings).Records);
    }

    [Theory]
    [InlineData("fecha,lluvia 1 h", "{0:s},{1}", "counted several times")]
    [InlineData("fecha,temperatura,WSpeed_Max", "{0:s},20,{1}", "WSpeed_Max")]
    [InlineData("fecha,lluvia", "{0:s},{1}\n{0:s},3", "same minute has different depths")]
    [InlineData("fecha,hora,lluvia", "{0:yyyy-MM-dd,HH:mm},{1}\n{0:yyyy-MM-dd},25:00,0", "'25:00' has no time")]
    public void What_cannot_be_read_rightly_is_refused(string headings, string row, string phrase) =>
        folder.Refuses(Text(headings, row), phrase);

    [Fact]
    public void A_step_that_does_not_divide_an_hour_is_refused() =>
        folder.Refuses(Every(45, 99, index => index % 9 == 0 ? 1 : 0), "every 45 minutes");

    [Fact]
    public void A_list_without_its_dry_steps_is_refused() =>
        folder.Refuses(Every(60, 700, index => 1 + (index * 7 % 5)), "Dry steps must be listed");

    [Fact]
    public void A_storms_running_total_is_refused() =>
        folder.Refuses(Every(60, 700, index => Math.Min(index % 17, 3)), "accumulated rain");

    [Fact]
    public void A_column_for_each_hour_is_refused()
    {
        var hours = Enumerable.Range(0, 24).ToList();
        folder.Refuses(
            $"fecha,{string.Join(',', hours.Select(hour => $"{hour:00}:00"))}\n2020-07-01,{string.Join(',', hours)}",
            "a column for each time of day");
    }

    [Theory]
    [InlineData(1440, 20)]
    [InlineData(60, 20 * 24)]
    public void A_days_total_with_its_hour_or_at_every_hour_stays_daily(int step, int count)
    {
        var record = Assert.Single(folder.Read(Every(step, count, index => index * step / 1440 == 3 ? 42 : 0)));
        Assert.True(record.Logged.IsEmpty);
        Assert.Equal(42, record.Months.Max(month => month.Greatest));
    }

    [Theory]
    [InlineData(1, 3)]
    [InlineData(5, 0)]
    [InlineData(100, 45)]
    public void A_stub_or_a_counter_in_a_dry_spell_is_no_daily_record(int count, int depth)
    {
        var record = Assert.Single(folder.Read(Every(60, count, _ => depth)));
        Assert.Equal((0, 0), (record.Months.Count, record.Maxima.Count));
    }

    [Fact]
    public void A_days_total_so_far_is_known_by_its_reset_at_midnight()
    {
        var record = Assert.Single(folder.Read(Every(60, 100, hour => hour is >= 19 and < 24 ? 4 : 0)));
        Assert.Equal(4, record.Logged.InOrder(out _).Sum(step => step.Depth));
    }

    private static string Every(int step, int count, Func<int, int> depth) => "fecha,lluvia\n" + string.Join(
        '\n', Enumerable.Range(0, count).Select(index => $"{Midnight.AddMinutes(index * step):s},{depth(index)}"));

    /// <summary>A row takes the time, depth, total so far, day of the year, Excel's day, and the time 6 hours west.</summary>
    private static string Text(string headings, string row, double scale = 1, bool newestFirst = false)
    {
        var rows = new List<string>();
        double total = 100;
        for (int minutes = -1440; minutes < 2880; minutes += 10)
        {
            double depth = minutes switch { -10 => 2, 0 => 9, 10 => 6, 20 => 1, _ => 0 };
            total += depth;
            var time = Midnight.AddMinutes(minutes);
            object[] cells = [time, depth * scale, total, time.DayOfYear, time.ToOADate(), time.AddHours(-6)];
            rows.Insert(newestFirst ? 0 : rows.Count, string.Format(CultureInfo.InvariantCulture, row, cells));
        }

        return string.Join('\n', rows.Prepend(headings));
    }

    private static void AssertStorm(List<GaugeRecord> records)
    {
        var record = Assert.Single(records);
        LoggedMaxima.Take(record, new FitSettings());
        Assert.Equal([9, 15, 17, 18, 18, 18, 18, 18, 18, 18], record.Sliding.Select(maximum => Math.Round(maximum.Recorded, 4)));
        Assert.Equal("2020-07-14 00:00", record.Sliding[0].End);
        Assert.DoesNotContain(record.Findings, finding => finding.Reason == Reason.Gaps);
    }
}
