using System.Globalization;
using static System.FormattableString;

namespace IdfRaster.Cli.Tests.Reading;

/// <summary>How one author, drawn at random, words headings and writes keys, values, dates and positions.</summary>
internal sealed class Habits
{
    private readonly int language;
    private readonly bool padsKeys;
    private readonly int angleForm;
    private readonly string dateFormat;
    private readonly object missing;
    private readonly (string Name, double Factor) unit;

    public Habits(Random random, bool ofFlows)
    {
        Random = random;
        language = random.Next(3);
        padsKeys = Flip();
        angleForm = random.Next(6);
        dateFormat = Any("yyyy-MM-dd", "dd/MM/yyyy", "M/d/yyyy", "yyyyMMdd", "d-MMM-yyyy", "yyyy/MM/dd HH:mm");
        missing = Any<object>("", "S/D", "NULO", "*", "-", "NaN", -99.0, -9999.0, 9999.99);
        unit = ofFlows
            ? Any(("", 1), ("m3/s", 1), ("m³/s", 1), ("l/s", 0.001), ("cfs", 0.028316846592))
            : Any(("", 1), ("mm", 1), ("cm", 10), ("mm/10", 0.1), (Word("pulgadas", "inches", "polegadas"), 25.4));
    }

    public Random Random { get; }

    public DraftColumn KeyColumn =>
        new(Word("Clave|CODIGO ESTACION|Estación", "station_id|Station", "Estação|Código da estação"));

    public DraftColumn YearColumn => new(Word("Año|AÑO|Annio", "year|Year", "Ano"));

    public DraftColumn MonthColumn => new(Word("Mes", "Month", "Mês"));

    public DraftColumn DayColumn => new(Word("Día", "Day", "Dia"));

    public DraftColumn DateColumn => new(Word("Fecha|Fecha de medición", "date", "Data|Data Medicao"));

    public string Rain => Word("Lluvia|Precipitación", "Rainfall|Precipitation", "Chuva|Precipitação");

    public string Periods => Word("Periodo de retorno (años)", "Return period (years)", "Tempo de retorno (anos)");

    /// <summary>A day with no rain, or too little to measure.</summary>
    public object Dry => Any<object>(0.0, "s/p", "T", "Ip", "inap.", "seco");

    public bool Flip() => Random.Next(2) == 0;

    public T Any<T>(params T[] choices) => choices[Random.Next(choices.Length)];

    /// <summary>One of the wordings, parted by bars, in the author's language.</summary>
    public string Word(string spanish, string english, string portuguese) =>
        Any(new[] { spanish, english, portuguese }[language].Split('|'));

    /// <summary>A first column, which a program may leave without a heading.</summary>
    public DraftColumn OrUnnamed(DraftColumn column) => Any(column, column, new(""), new("Unnamed: 0"));

    public string MonthName(int month) => month == 7 ? Word("Julio|JUL", "July|Jul", "Julho") : Word("Agosto|ago.", "Aug", "Ago");

    public DraftColumn Values(string name, string group = "") => new(name, unit.Name, group) { HoldsValues = true };

    public DraftColumn[] PeriodColumns(int[] periods)
    {
        string pattern = Any("T#", "Tr #", "Tr=#", Word("# años", "# years", "# anos"));
        string group = Periods;
        return [.. periods.Select(
            years => Values($"{years}", group) with { Alone = pattern.Replace("#", $"{years}", StringComparison.Ordinal) })];
    }

    /// <summary>A value in mm or m³/s, in the author's unit; or the mark for a missing one.</summary>
    public object Value(double? value) => value is { } known ? Math.Round(known / unit.Factor, 6) : missing;

    public object Key(int key) => padsKeys ? Invariant($"{key:00000}") : (double)key;

    public string Date(DateOnly date) => date.ToDateTime(new TimeOnly(8, 0)).ToString(dateFormat, CultureInfo.InvariantCulture);

    public DraftColumn[] PositionColumns()
    {
        string latitude = Word("Latitud", "Latitude", "Latitude");
        string longitude = Word("Longitud", "Longitude", "Longitude");
        string[] parts = Word("Grados Minutos Segundos", "deg min sec", "Graus Minutos Segundos").Split(' ');
        IEnumerable<DraftColumn> Split(string angle) =>
            parts.Select(part => new DraftColumn(part, Group: angle) { Alone = $"{angle} {part}" });

        return angleForm switch
        {
            0 => [new("lat"), new("lon")],
            1 => [new($"{latitude} N"), new($"{longitude} W")],
            2 => [.. Split(latitude), .. Split(longitude)],
            5 => [new(latitude, "rad"), new(longitude, "rad")],
            _ => [new(latitude), new(longitude)],
        };
    }

    /// <summary>The cells of a place that is given in seconds of arc, north and west.</summary>
    public object[] Position(int north, int west)
    {
        static double Decimal(int seconds) => Math.Round(seconds / 3600.0, 6);
        static double[] Parts(int seconds) => [seconds / 3600, seconds / 60 % 60, seconds % 60];
        static double Packed(double[] parts) => (parts[0] * 10_000) + (parts[1] * 100) + parts[2];
        static string Written(double[] parts, char side) => Invariant($"{parts[0]}°{parts[1]:00}'{parts[2]:00}\"{side}");

        double[] latitude = Parts(north);
        double[] longitude = Parts(west);
        return angleForm switch
        {
            0 => [Decimal(north), -Decimal(west)],
            1 => [Decimal(north), Decimal(west)],
            2 => [latitude[0], latitude[1], latitude[2], -longitude[0], longitude[1], longitude[2]],
            3 => [Packed(latitude), -Packed(longitude)],
            5 => [Math.Round(north * Math.PI / 648_000, 9), Math.Round(-west * Math.PI / 648_000, 9)],
            _ => [Written(latitude, 'N'), Written(longitude, 'W')],
        };
    }
}
