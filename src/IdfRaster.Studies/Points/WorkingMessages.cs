namespace IdfRaster.Studies.Points;

/// <summary>
/// The steps from a place's inputs to its depths. Figures come already written, with the working's own decimals.
/// </summary>
internal static class WorkingMessages
{
    public static Message Title => new($"Working", $"Memoria de cálculo");

    public static Message Symbols => new(
        $"d is the duration in minutes, T the return period in years and P the depth in mm. Intensity is 60 P / d, in mm/h.",
        $"d es la duración en minutos, T el periodo de retorno en años y P la lámina en mm. La intensidad es 60 P / d, en "
        + $"mm/h.");

    public static Message ConvectivityStep => new(
        $"Convectivity factor, R = P60 / P24", $"Factor de convectividad, R = P60 / P24");

    public static Message DailyDepthsStep => new($"24-hour depths", $"Láminas de 24 horas");

    public static Message FormulaStep => new($"Formula", $"Fórmula");

    public static Message LongRainStep => new($"Rain of more than 24 hours", $"Lluvia de más de 24 horas");

    public static Message LowerEnd => new($"(the lower end of its range)", $"(el extremo inferior de su intervalo)");

    public static Message UpperEnd => new($"(the upper end of its range)", $"(el extremo superior de su intervalo)");

    public static Message TwoFactors => new(
        $"This is F(d) H(T), a factor for the duration times a 1-hour depth in mm:",
        $"Esto es F(d) H(T), un factor de la duración por una lámina de 1 hora en mm:");

    public static Message OwnGrowth => new(
        $"g(T) = 1 + 0.20 (y(T) - y(10)), with y(T) = -ln(-ln(1 - 1/T))",
        $"g(T) = 1 + 0.20 (y(T) - y(10)), con y(T) = -ln(-ln(1 - 1/T))");

    public static Message GivenHours => new(
        $"P60(T) is the 1-hour depth given. At any other T, its square root is linear in -ln(-ln(1 - 1/T)).",
        $"P60(T) es la lámina de 1 hora dada. En cualquier otro T, su raíz cuadrada es lineal en -ln(-ln(1 - 1/T)).");

    public static Message ItsZone => new($"its zone", $"su zona");

    public static Message ReadAtPlace => new($"read from the data at this point", $"valor de los datos en este punto");

    public static Message TitleAt(string place) => new($"Working: {place}", $"Memoria de cálculo: {place}");

    public static Message Numbered(int step, Message title) => new($"{step}. {title}", $"{step}. {title}");

    public static Message ShortRainFormulaStep(string formula) => new(
        $"Formula for d <= 120 and T <= 10 ({formula})", $"Fórmula para d <= 120 y T <= 10 ({formula})");

    public static Message GivenAs(string number) => new($"given as {number}", $"dato de entrada: {number}");

    public static Message FromFile(string file) => new($"from {file}", $"de {file}");

    public static Message GivenR(string r, Message source, Message? bound) => new(
        $"R = {r}, {source}{bound:+}", $"R = {r}, {source}{bound:+}");

    public static Message RFromElevation(string r, string metres, Message source) => new(
        $"R = -9e-9 z^2 + 0.0002 z + 0.3073 = {r} (Conde et al., 2014); z = {metres} m, {source}",
        $"R = -9e-9 z^2 + 0.0002 z + 0.3073 = {r} (Conde et al., 2014); z = {metres} m, {source}");

    public static Message RFromHour(double years, string hour, string day, string r) => new(
        $"R = P60({years}) / P24({years}) = {hour} / {day} = {r}", $"R = P60({years}) / P24({years}) = {hour} / {day} = {r}");

    public static Message HourlyDepth(double years, string depth, Message source) => new(
        $"P60({years}) = {depth} mm, {source}", $"P60({years}) = {depth} mm, {source}");

    public static Message DailyDepth(double years, string depth, Message source) => new(
        $"P24({years}) = {depth} mm, {source}", $"P24({years}) = {depth} mm, {source}");

    public static Message HeldAtLimit(string held, string used) => new(
        $"That is outside the method's range. Its coefficients are those of R = {held}, and P60 = {used} P24.",
        $"Queda fuera del intervalo del método. Sus coeficientes son los de R = {held}, y P60 = {used} P24.");

    public static Message RangeOfR(string lower, string upper) => new(
        $"Its range runs from {lower} to {upper}.", $"Su intervalo va de {lower} a {upper}.");

    public static Message ScaledByBell(double years) => new(
        $"P24({years}) scaled by Bell's ratio, 0.21 ln T + 0.52",
        $"P24({years}) escalada con la razón de Bell, 0.21 ln T + 0.52");

    public static Message OnGumbelLine(double first, double second) => new(
        $"linear in -ln(-ln(1 - 1/T)) through T = {first} and {second}",
        $"sobre la recta en -ln(-ln(1 - 1/T)) que pasa por T = {first} y {second}");

    public static Message Converted(string units) => new(
        $"They were converted from {units}.", $"Se convirtieron de '{units}' a mm.");

    public static Message Included(Message factor) => new($"{factor} They include it.", $"{factor} Ya lo incluyen.");

    public static Message WithCoefficients(string values, string name) => new(
        $"{values} (coefficients: {name})", $"{values} (coeficientes: {name})");

    public static Message RFromRain(string depth, string r) => new(
        $"R = 0.51 (P24(10) / 100)^-0.30 = {r}, with P24(10) = {depth} mm before any climate factor",
        $"R = 0.51 (P24(10) / 100)^-0.30 = {r}, con P24(10) = {depth} mm antes de cualquier factor climático");

    public static Message HeldInRange(string lower, string upper, Message source, string r) => new(
        $"Held between {lower} and {upper}, the range from {source}: R = {r}",
        $"Acotado entre {lower} y {upper}, el intervalo de {source}: R = {r}");

    public static Message Blended(double kilometres) => new(
        $"The zones' values are a mean around the place, weighted by a Gaussian with a deviation of {kilometres} km.",
        $"Los valores de las zonas son un promedio en torno al sitio, ponderado con una gaussiana de {kilometres} km de "
        + $"desviación.");

    public static Message OnRootLine(double first, double second) => new(
        $"its square root linear in -ln(-ln(1 - 1/T)) through T = {first} and {second}",
        $"con su raíz cuadrada sobre la recta en -ln(-ln(1 - 1/T)) que pasa por T = {first} y {second}");

    public static Message TenDayRatio(string ratio, Message source, string power) => new(
        $"L = {ratio}, {source}; k = {power}", $"L = {ratio}, {source}; k = {power}");

    public static Message TenYearHour(string depth) => new($"h = R P24(10) = {depth} mm", $"h = R P24(10) = {depth} mm");

    public static Message ScaledB(string tabled, string b) => new(
        $"b = (b0 + 4) (h / 50)^0.55 - 4 = {b}, with b0(R) = {tabled}, h held within 15 to 100 mm, and b at most 72 (1/R - 1)",
        $"b = (b0 + 4) (h / 50)^0.55 - 4 = {b}, con b0(R) = {tabled}, h acotada de 15 a 100 mm y b no mayor que 72 (1/R - 1)");

    public static Message CalibratedB(string table, string b) => new(
        $"b = {b}, from {table}, and at most 72 (1/R - 1)", $"b = {b}, de {table}, y no mayor que 72 (1/R - 1)");

    public static Message DayWeight(string weight) => new(
        $"w = {weight}, the greater of 1/3 and ln((60+b)/(5+b)) / ln((1440+b)/(5+b))",
        $"w = {weight}, el mayor de 1/3 y ln((60+b)/(5+b)) / ln((1440+b)/(5+b))");

    public static Message GrownHour(double years) => new(
        $"P60(T) = R P24({years}) (g(T) / g({years}))^(1-w) (P24(T) / P24({years}))^w",
        $"P60(T) = R P24({years}) (g(T) / g({years}))^(1-w) (P24(T) / P24({years}))^w");

    public static Message HourLimits(string least, string most) => new(
        $"P60(T) is held within {least} to {most} of P24(T).", $"P60(T) se acota de {least} a {most} de P24(T).");

    public static Message Example(string sum, double depth) => new(
        $"For example, {sum} = {depth:F1} mm.", $"Por ejemplo, {sum} = {depth:F1} mm.");
}
