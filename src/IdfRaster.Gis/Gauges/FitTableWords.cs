namespace IdfRaster.Gis.Gauges;

/// <summary>The headings and the words of the tables that go beside a station table.</summary>
internal static class FitTableWords
{
    public static Message Test => new($"test", $"prueba");

    public static Message Statistic => new($"statistic", $"estadístico");

    public static Message Limit => new($"limit", $"límite");

    public static Message PValue => new($"p_value", $"valor p");

    public static Message Verdict => new($"verdict", $"resultado");

    public static Message ChangeYear => new($"change_year", $"año del cambio");

    public static Message Helmert => new($"helmert", $"Helmert");

    public static Message Student => new($"student", $"t de Student");

    public static Message Cramer(int percent) => new($"cramer-{percent}", $"Cramer {percent} %");

    public static Message Anderson => new($"anderson", $"Anderson");

    public static Message MannKendall => new($"mann-kendall", $"Mann-Kendall");

    public static Message Pettitt => new($"pettitt", $"Pettitt");

    public static Message Untested => new($"untested: no years", $"sin probar: no indica los años");

    public static Message Station => new($"station", $"estación");

    public static Message Year => new($"year", $"año");

    public static Message Finding => new($"finding", $"hallazgo");

    public static Message Action => new($"action", $"acción");

    public static Message Detail => new($"detail", $"detalle");

    public static Message File => new($"file", $"archivo");

    public static Message LeftOut => new($"left out", $"se descartó");

    public static Message Kept => new($"kept", $"se conservó");
}
