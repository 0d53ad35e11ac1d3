namespace IdfRaster.Messages;

/// <summary>A number, a list, a choice, a duration, a return period or a position that cannot be read.</summary>
internal static class ValueMessages
{
    public static Message LooksSwapped => new(
        $"Latitude and longitude look swapped: give the latitude first.",
        $"La latitud y la longitud parecen invertidas: dé primero la latitud.");

    public static Message GiveDegrees => new(
        $"Give degrees: a latitude from -90 to 90, then a longitude from -180 to 180.",
        $"Dé grados: una latitud de -90 a 90 y luego una longitud de -180 a 180.");

    public static Message NotAPlace(double latitude, double longitude, Message remedy) => new(
        $"Latitude {latitude}, longitude {longitude} is not a place. {remedy}",
        $"No existe un lugar con latitud {latitude} y longitud {longitude}. {remedy}");

    public static Message NotANumber(Message subject, string text) => new(
        $"{subject}: '{text}' is not a number.", $"{subject}: '{text}' no es un número.");

    public static Message AmbiguousComma(Message subject, string text) => new(
        $"{subject}: the comma in '{text}' could mark thousands or decimals. Leave it out, or write a decimal point.",
        $"{subject}: la coma de '{text}' podría separar miles o decimales. Quítela, o escriba un punto decimal.");

    public static Message NotAWholeNumber(Message subject, int least, int most, string text) => new(
        $"{subject} takes a whole number from {least} to {most}, not {text}.",
        $"{subject} admite un número entero de {least} a {most}, no {text}.");

    public static Message EmptyList(Message subject) => new(
        $"{subject} is empty. Give one or more values, separated by commas.",
        $"{subject} está vacío. Dé uno o más valores, separados por comas.");

    public static Message NotAChoice(Message subject, string name, Message? suggestion, IEnumerable<string> choices) => new(
        $"{subject} cannot be '{name}'.{suggestion:+} The choices are: {choices:40}.",
        $"{subject} no puede ser '{name}'.{suggestion:+} Los valores posibles son: {choices:40}.");

    public static Message DidYouMean(string name) => new($"Did you mean '{name}'?", $"¿Quiso decir '{name}'?");

    public static Message DurationNotPositive(double minutes) => new(
        $"A duration must be above 0 minutes, but {minutes} was given.",
        $"Una duración debe ser mayor que 0 minutos, pero se dio {minutes}.");

    public static Message NotADuration(string text) => new(
        $"'{text}' is not a duration. Write minutes or hours, such as 30, 30min or 6h.",
        $"'{text}' no es una duración. Escriba minutos u horas, como 30, 30min o 6h.");

    public static Message PeriodOutOfBounds(double years) => new(
        $"A return period must be above 1 year and at most 1000000, but {years} was given.",
        $"Un periodo de retorno debe ser mayor que 1 año y no pasar de 1000000, pero se dio {years}.");

    public static Message NotAPeriod(string text) => new(
        $"'{text}' is not a return period. Write years, such as 10 or 2.33.",
        $"'{text}' no es un periodo de retorno. Escriba años, como 10 o 2.33.");
}
