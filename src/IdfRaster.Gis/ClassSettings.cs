namespace IdfRaster.Gis;

/// <summary>The settings by which an office gives its own classes, such as degrees of hazard.</summary>
internal static class ClassSettings
{
    public static Setting[] All => field ??= Setting.ListOf(typeof(ClassSettings));

    extension(Setting)
    {
        public static Setting<IReadOnlyList<string>> ClassBreaks => new("class-breaks", Values.Texts("D=LIST"))
        {
            Example = "24h T100=150,200,250,300",
            Lapses = (given, _) => given.Has(Setting.ClassTable),
            Label = () => new($"Own breaks between classes", $"Cortes propios entre clases"),
            Help = () => new(
                $"Your own breaks in mm for a duration, as 24h=50,100,150, or for one map, as \"24h T100=150,200\". Can be "
                + $"repeated.",
                $"Sus propios cortes en mm para una duración, como 24h=50,100,150, o para un mapa, como \"24h T100=150,200\". "
                + $"Se puede repetir."),
        };

        public static Setting<IReadOnlyList<string>?> ClassNames => new("class-names", Values.List((name, _) => name))
        {
            Lapses = (given, _) => given.Has(Setting.ClassTable),
            Label = () => new($"Names of those classes, rising", $"Nombres de esas clases, de menor a mayor"),
            Help = () => new(
                $"The names of those classes, from the lowest: one more than the breaks.",
                $"Los nombres de esas clases, de menor a mayor: uno más que los cortes."),
        };

        public static Setting<string?> ClassTable => new("class-table", Values.Path())
        {
            Lapses = (given, _) => given.Has(Setting.ClassBreaks),
            Help = () => new(
                $"A table of your own classes, by duration and return period.",
                $"Una tabla con sus propias clases, por duración y periodo de retorno."),
        };
    }
}
