namespace IdfRaster.Frequency.Screening;

/// <summary>The screening table's headings and values. Programs read the English ones, so those are for good.</summary>
internal static class ScreeningWords
{
    public static Message UnreadableFile => new($"unreadable-file", $"archivo ilegible");

    public static Message UnreadableLines => new($"unreadable-lines", $"renglones ilegibles");

    public static Message ImpossibleValue => new($"impossible-value", $"valor imposible");

    public static Message RejectedValue => new($"rejected-value", $"valor rechazado por la fuente");

    public static Message IncompleteYear => new($"incomplete-year", $"año incompleto");

    public static Message ZeroYear => new($"zero-year", $"año sin lluvia");

    public static Message LeftOutByUser => new($"left-out-by-user", $"omitido a petición");

    public static Message CopiedYear => new($"copied-year", $"año copiado");

    public static Message ChangedUnits => new($"changed-units", $"cambio de unidades");

    public static Message HourAboveDay => new($"hour-above-day", $"más lluvia en 1 hora que en 24");

    public static Message ShortRecord => new($"short-record", $"registro corto");

    public static Message ConstantRecord => new($"constant-record", $"registro constante");

    public static Message DuplicateGauge => new($"duplicate-gauge", $"estación duplicada");

    public static Message StuckValue => new($"stuck-value", $"valor atascado");

    public static Message UnusableStep => new($"unusable-step", $"intervalo inservible");

    public static Message ImpossibleSum => new($"impossible-sum", $"suma imposible");

    public static Message DryYear => new($"dry-year", $"año demasiado seco");

    public static Message Gaps => new($"gaps", $"huecos");

    public static Message LowerBound => new($"lower-bound", $"cota inferior");

    public static Message DoubtfulReading => new($"doubtful-reading", $"lectura dudosa");

    public static Message ChangedStep => new($"changed-step", $"cambio de intervalo");

    public static Message Counter => new($"counter", $"contador acumulado");

    public static Message Repeated => new($"repeated", $"dato repetido");

    public static Message SharedKey => new($"shared-key", $"clave repetida");

    public static Message SharedValues => new($"shared-values", $"máximos de otra estación");

    public static Message IncompleteKept => new($"incomplete-kept", $"año incompleto con máximo alto");

    public static Message HighOutlier => new($"high-outlier", $"valor atípico alto");

    public static Message LowOutlier => new($"low-outlier", $"valor atípico bajo");

    public static Message DoubtfulUnits => new($"doubtful-units", $"unidades dudosas");

    public static Message TailRefused => new($"tail-refused", $"doble Gumbel rechazada");

    public static Message WildTail => new($"wild-tail", $"cola inverosímil");

    public static Message Discordant => new($"discordant", $"discordante");

    public static Message Heterogeneous => new($"heterogeneous-region", $"región heterogénea");

    public static Message NoRegion => new($"no-region", $"sin región");

    public static Message NoRatio => new($"no-r", $"sin factor R");

    public static Message NoPosition => new($"no-position", $"sin coordenadas");

    public static Message DoubtfulPosition => new($"doubtful-position", $"coordenadas dudosas");
}
