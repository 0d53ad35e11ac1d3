namespace IdfRaster.Studies.Storms;

/// <summary>The return period of an observed storm.</summary>
internal static class RatingMessages
{
    public static Message YearsHeading => new($"years", $"años");

    public static Message Storm(double depth, Duration duration, double intensity) => new(
        $"{depth:0.##} mm in {duration} ({intensity:0.#} mm/h)",
        $"Una lluvia de {depth:0.##} mm en {duration} ({intensity:0.#} mm/h)");

    public static Message StormAt(Message storm, Message place) => new($"{storm} at {place}", $"{storm} en {place}");

    public static Message About(Message storm, double years) => new(
        $"{storm} has a return period of about {years} years.", $"{storm} tiene un periodo de retorno de unos {years} años.");

    public static Message Over(Message storm, double years) => new(
        $"{storm} has a return period of over {years} years.", $"{storm} tiene un periodo de retorno de más de {years} años.");

    public static Message Under(Message storm, double years) => new(
        $"{storm} has a return period of under {years} years.", $"{storm} tiene un periodo de retorno de menos de {years} años.");

    public static Message Limit(double depth) => new(
        $"That is as far as the inputs and the method go: its depth is {depth:0.#} mm.",
        $"Hasta ahí llegan los datos y el método: la lámina de ese periodo es de {depth:0.#} mm.");

    public static Message DesignDepths(Duration duration, double r) => new(
        $"Design depths in {duration}, with R = {r:0.###}", $"Láminas de diseño en {duration}, con R = {r:0.###}");
}
