using IdfRaster.Frequency.Regional;
using IdfRaster.Frequency.Screening;
using IdfRaster.Text;

namespace IdfRaster.Frequency;

/// <summary>The settings of how gauges are read, screened and fitted.</summary>
internal static class GaugeSettings
{
    public static Setting[] All => field ??= Setting.ListOf(
        typeof(GaugeSettings), Setting.Columns, Setting.Units, Setting.AssumeCrs, Setting.ReturnPeriods);

    public static Setting DailyFactor => Setting.DailyFactor with
    {
        Help = () => new(
            $"Turns depths read once a day into 24-hour depths. Default: {GaugeFactor.OfDailyReadings} for a gauge that is "
            + $"read once a day, and 1 for one with maxima of shorter durations too.",
            $"Factor por intervalo fijo: convierte lecturas diarias en láminas de 24 horas. Por omisión: "
            + $"{GaugeFactor.OfDailyReadings} en estaciones de lectura diaria, y 1 en las que tienen máximos de duraciones "
            + $"menores."),
    };

    extension(Setting)
    {
        public static Setting<string?> Catalogue => new("catalogue", Values.Path())
        {
            Label = () => new($"Gauge catalogue", $"Catálogo de estaciones"),
            Help = () => new(
                $"The gauges' coordinates: a table, or a layer of points.",
                $"Las coordenadas de las estaciones: una tabla, o una capa de puntos."),
        };

        public static Setting<string?> Column => new("column", Values.Text("NAME"))
        {
            Help = () => new(
                $"A table's column of rain. Default: found by name.",
                $"La columna de lluvia de una tabla. Por omisión: se busca por su nombre."),
        };

        public static Setting<string?> Fit => new("fit", Values.Text(string.Join('|', FitKinds.Choices)))
        {
            Lapses = (given, saved) => IsRegional(saved) && given.Has(Setting.Distribution, Setting.Estimator),
            Label = () => new($"Fit of the gauges", $"Ajuste de las estaciones"),
            Offers = () =>
            [
                ("", SettingMessages.Automatic),
                ("regional", new($"Regional", $"Regional")),
                ("at-site", new($"Each gauge alone", $"Cada estación por separado")),
                ("station-year", new($"Station-year", $"Estaciones-año")),
            ],
            Help = () => new(
                $"With regional, each gauge borrows from similar neighbours; with at-site, it stands alone; with "
                + $"station-year, all share one curve. Default: regional.",
                $"Con 'regional', cada estación se apoya en vecinas semejantes; con 'at-site' se ajusta sola; con "
                + $"'station-year' todas comparten una curva. Por omisión: regional."),
        };

        public static Setting<bool> Regional => new("regional", Values.Flag)
        {
            Help = () => new($"The same as {Setting.Fit.With("regional")}.", $"Equivale a {Setting.Fit.With("regional")}."),
        };

        public static Setting<bool> StationYear => new("station-year", Values.Flag)
        {
            Help = () => new(
                $"The same as {Setting.Fit.With("station-year")}.",
                $"Equivale a {Setting.Fit.With("station-year")}."),
        };

        public static Setting<string?> Distribution => new("distribution", Values.Text(string.Join('|', FitRule.Choices)))
        {
            Lapses = (given, _) => IsRegional(given),
            Label = () => new($"Distribution", $"Distribución"),
            Offers = () =>
            [
                ("", SettingMessages.Automatic),
                .. FitRule.Choices.Select(name => (name, Message.Verbatim(name))),
            ],
            Help = () => new(
                $"Fits each gauge alone, with this distribution. With auto, the Gumbel or double Gumbel of least standard "
                + $"error. {Setting.Estimator} by itself means gumbel.",
                $"Ajusta cada estación sola, con esta distribución. Con auto, la de Gumbel o doble Gumbel de menor error "
                + $"estándar. {Setting.Estimator} sin distribución equivale a gumbel."),
        };

        public static Setting<string?> Estimator => new("estimator", Values.Text("NAME"))
        {
            Lapses = (given, _) => given.Has(Setting.Distribution) || IsRegional(given),
            Help = () => Message.Join(DistributionCatalogue.All.Select(EstimatorsOf)),
        };

        /// <summary>Baeza (2007) asks for 15.</summary>
        public static Setting<int> MinYears => new("min-years", Values.Count(1, FitSettings.MostYears, 15))
        {
            Label = () => new($"Fewest years", $"Mínimo de años"),
            Help = () => new(
                $"The fewest usable years that a gauge needs. Default: {Setting.MinYears.Default}.",
                $"El mínimo de años útiles que necesita una estación. Por omisión: {Setting.MinYears.Default}."),
        };

        public static Setting<double> MinCoverage => new("min-coverage", Share(0.9))
        {
            Label = () => new($"Least % of a year with readings", $"Mínimo % del año con lecturas"),
            Help = () => new(
                $"How much of a year needs readings, with wet months counting for more. Default: "
                + $"{100 * Setting.MinCoverage.Default}.",
                $"Qué porcentaje del año debe tener lecturas; los meses lluviosos pesan más. Por omisión: "
                + $"{100 * Setting.MinCoverage.Default}."),
        };

        public static Setting<int> YearStart => new("year-start", Values.One("MONTH", ReadMonth, 1))
        {
            Help = () => new(
                $"The month in which years begin. Choose a dry one. Default: January.",
                $"El mes en que empiezan los años. Elija uno de estiaje. Por omisión: enero."),
        };

        public static Setting<IReadOnlyList<string>> LeaveOut => new("leave-out", Values.Texts("KEY[:YEAR]"))
        {
            Adds = true,
            Example = "14002; 14016:1987",
            Label = () => new($"Leave out", $"Omitir"),
            Help = () => new(
                $"Leaves out a gauge, or one of its years, as in 19018:1988. Repeat it for more.",
                $"Omite una estación, o uno de sus años, como en 19018:1988. Repítala para omitir más."),
        };

        public static Setting<int> Bootstrap => new("bootstrap", Values.One("N", ReadSamples, 500))
        {
            Help = () => new(
                $"Samples drawn for each gauge's intervals; 0 for no intervals. Default: {Setting.Bootstrap.Default}.",
                $"Muestras que se generan para los intervalos de confianza de cada estación; 0 para no calcularlos. Por "
                + $"omisión: {Setting.Bootstrap.Default}."),
        };

        public static Setting<double> Confidence => new("confidence", Share(0.9))
        {
            Help = () => new(
                $"The confidence of the intervals. Default: {100 * Setting.Confidence.Default}.",
                $"El nivel de confianza de los intervalos. Por omisión: {100 * Setting.Confidence.Default}."),
        };

        public static Setting<int> Seed => new("seed", Values.Count(0, int.MaxValue, 1))
        {
            Help = () => new(
                $"The bootstrap's random seed. Default: {Setting.Seed.Default}.",
                $"La semilla aleatoria del remuestreo. Por omisión: {Setting.Seed.Default}."),
        };
    }

    /// <summary>A regional fit has its own law, so it and a named law each set the other aside.</summary>
    private static bool IsRegional(Choices choices) =>
        choices.Get(Setting.Fit) is { } fit && Names.Match(fit, FitKinds.NameOf(Pooling.Regional));

    private static ValueKind<double> Share(double usual) =>
        Values.One("PERCENT", (text, subject) => NumberText.Parse(text.TrimEnd('%'), subject) / 100, usual);

    private static int ReadMonth(string text, Message subject) =>
        Months.Parse(text) ?? throw new InputException(GaugeFitMessages.NotAMonth(subject, text));

    private static int ReadSamples(string text, Message subject) => NumberText.Parse(text, subject) == 0
        ? 0
        : NumberText.Count(text, subject, FitSettings.FewestSamples, FitSettings.MostSamples);

    private static Message? EstimatorsOf(DistributionFamily family)
    {
        if (family.Estimators.Select(choice => choice.Name).ToArray() is not [string usual, .. var others, string last])
        {
            return null;
        }

        return GaugeFitMessages.Estimators(
            family.Name, [GaugeFitMessages.DefaultEstimator(usual), .. others.Select(Message.Verbatim)], last);
    }
}
