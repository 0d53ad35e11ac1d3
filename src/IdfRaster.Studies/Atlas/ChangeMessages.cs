namespace IdfRaster.Studies.Atlas;

/// <summary>The comparison of a map set with an earlier one, and its table.</summary>
internal static class ChangeMessages
{
    public static Message PartOfArea(Message area, double percent) => new(
        $"{area} (only {percent:0.#} %)", $"{area} (solo {percent:0.#} %)");

    public static Message Title => new($"Where the values moved most", $"Dónde cambiaron más los valores");

    public static Message AreaHeading => new($"Area", $"Área");

    public static Message DurationHeading => new($"Duration", $"Duración");

    public static Message PeriodHeading => new($"Return period", $"Periodo");

    public static Message BeforeHeading => new($"Before", $"Antes");

    public static Message NowHeading => new($"Now", $"Ahora");

    public static Message ChangeHeading => new($"Change", $"Cambio");

    public static Message PeakHeading => new($"Cell that moved most", $"Celda de mayor cambio");

    public static Message MinutesHeading => new($"Duration (min)", $"Duración (min)");

    public static Message YearsHeading => new($"T (years)", $"Tr (años)");

    public static Message UnitHeading => new($"Unit", $"Unidad");

    public static Message PercentHeading => new($"Change (%)", $"Cambio (%)");

    public static Message PeakPercentHeading => new($"Peak cell (%)", $"Celda extrema (%)");

    public static Message LatitudeHeading => new($"Latitude", $"Latitud");

    public static Message LongitudeHeading => new($"Longitude", $"Longitud");

    public static Message ComparedHeading => new($"Compared (%)", $"Comparado (%)");

    public static Message AllDurations => new($"All", $"Todas");

    public static Message AllPeriods => new($"All", $"Todos");

    public static Message SomeOf(int some, int all) => new($"{some} of {all}", $"{some} de {all}");

    public static Message ForExample(Message howMany, Message shown) => new(
        $"{howMany} (e.g. {shown})", $"{howMany} (p. ej. {shown})");
}
