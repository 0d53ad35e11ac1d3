using IdfRaster.Arithmetic;

namespace IdfRaster.Gis.Inputs;

/// <summary>Values that an input cannot hold, or that suggest a wrong file or unit.</summary>
internal static class MeasureMessages
{
    public static Message Depth => new($"a depth of rain", $"una lámina de lluvia");

    public static Message R => new($"R", $"un valor de R");

    public static Message Covariate => new($"a covariate's value", $"un valor de la covariable");

    public static Message Elevation => new($"an elevation of land in metres", $"una altitud del terreno en metros");

    public static Message TenDayRatio => new(
        $"a ratio of 10-day to 24-hour rain, from 1 to 10", $"una razón entre la lluvia de 10 días y la de 24 horas, de 1 a 10");

    public static Message NotTenDayRatios(Message input, double median) => new(
        $"{input} has a median of {median:0.###}, so it does not hold {TenDayRatio}.",
        $"{input} tiene una mediana de {median:0.###}, así que no contiene {TenDayRatio}.");

    public static Message ImpossibleNumber(Message setting, string text, Message measure) => new(
        $"{setting}: {text} cannot be {measure}.", $"{setting}: {text} no puede ser {measure}.");

    public static Message ImpossibleValue(Message setting, Message places, string file, double value, Message measure) => new(
        $"{setting}: at {places}, {file} holds {value:0.###}, which cannot be {measure}. It was taken as no data. If that is "
        + $"what it means, declare it as the file's nodata value.",
        $"{setting}: en {places}, {file} contiene {value:0.###}, que no puede ser {measure}. Se tomó como dato faltante. Si eso "
        + $"significa, declárelo como el valor sin datos (nodata) del archivo.");

    public static Message ImpossibleValues(Message setting, Message places, string file, Interval values, Message measure) => new(
        $"{setting}: at {places}, {file} holds {values}, which cannot be {measure}. It was taken as no data. If that is what it "
        + $"means, declare it as the file's nodata value.",
        $"{setting}: en {places}, {file} contiene valores de {values}, y ninguno puede ser {measure}. Se tomaron como datos "
        + $"faltantes. Si eso significan, declare el valor sin datos (nodata) del archivo.");

    public static Message DepthsLookLikeR(Message input, double most) => new(
        $"{input} has no value above {most:0.###}, so it looks like R. Check that no two inputs are swapped; if it does hold "
        + $"depths, give their unit with {Setting.Units}.",
        $"{input} no tiene valores mayores que {most:0.###}, así que parece ser R. Revise que no haya intercambiado dos "
        + $"entradas; si en verdad son láminas, indique su unidad con {Setting.Units}.");

    public static Message StatesRatio(Message input, string unit) => new(
        $"{input} states its unit as '{unit}', so it looks like R or another ratio. Check that no two inputs are swapped.",
        $"{input} declara la unidad '{unit}', así que parece ser R u otro cociente. Revise que no haya intercambiado dos "
        + $"entradas.");

    public static Message NotAUnitOfR(Message input, string unit) => new(
        $"{input} states its unit as '{unit}', but R is a ratio. Check that no two inputs are swapped; if it does hold R, change "
        + $"its unit to 'ratio' or '%'.",
        $"{input} declara la unidad '{unit}', pero R es un cociente. Revise que no haya intercambiado dos entradas; si en verdad "
        + $"contiene R, cambie su unidad a 'ratio' o '%'.");

    public static Message TooSmallForR(Message input, double median) => new(
        $"{input} has values around {median:0.######}, but R is at least 1/24. Check that it is the right file.",
        $"{input} tiene valores cercanos a {median:0.######}, pero R vale al menos 1/24. Revise que sea el archivo correcto.");

    public static Message OtherDuration(Message input, Duration stated, Duration needed) => new(
        $"{input} says that it holds the rain of {stated}, and that of {needed} is needed. Give a layer of that duration.",
        $"{input} declara que contiene la lluvia de {stated}, y se necesita la de {needed}. Indique una capa de esa duración.");

    public static Message OtherPeriod(Message input, ReturnPeriod stated, ReturnPeriod given) => new(
        $"{input} says that it is for {stated}, but it was given for {given}. Give each file or band for its own return period, "
        + $"which 'idfraster inspect' shows.",
        $"{input} declara que corresponde a {stated}, pero se dio para {given}. Indique cada archivo o banda con su propio "
        + $"periodo de retorno, que puede ver con 'idfraster inspect'.");

    public static Message NotAnEstimate(Message input) => new(
        $"{input} holds a confidence bound or a standard error. Give the layer of the estimate itself.",
        $"{input} contiene un límite de confianza o un error estándar. Indique la capa de la estimación misma.");

    public static Message OurLayerOfNoDepths(Message input, string unit) => new(
        $"{input} is a layer that IdfRaster wrote in '{unit}', and holds no depths. Give a layer of depths.",
        $"{input} es una capa que IdfRaster escribió en '{unit}', y no contiene láminas. Indique una capa de láminas.");

    public static Message OurLayerOfRain(Message input, ReturnPeriod period) => new(
        $"{input} is a layer that IdfRaster wrote about the rain of {period}, and does not hold R.",
        $"{input} es una capa que IdfRaster escribió sobre la lluvia de {period}, y no contiene R.");

    public static Message NotMetres(Message input, string unit) => new(
        $"{input} states its unit as '{unit}'. Give elevations in metres, with 'm' as their unit.",
        $"{input} declara la unidad '{unit}'. Dé las altitudes en metros, con 'm' como unidad.");

    public static Message DepthsNotInMetres(Message input, double median) => new(
        $"{input} would hold about {median:0.#} metres of rain. If it does hold depths, give their true unit, as in "
        + $"{Setting.Units.With("mm")}.",
        $"{input} tendría cerca de {median:0.#} metros de lluvia. Si en verdad son láminas, indique su unidad real, por "
        + $"ejemplo con {Setting.Units.With("mm")}.");

    public static Message SeveralUnits(string file, string field, IEnumerable<string> units) => new(
        $"{file}: the field '{field}' mixes units: {units}. Write all its depths in one.",
        $"{file}: el campo '{field}' mezcla unidades: {units}. Escriba todas sus láminas en una sola.");

    public static Message UnusualDepths(Message input, double median, int hours, Interval usual) => new(
        $"{input} has depths around {median:0.#} mm, and {hours}-hour design rain is usually {usual} mm. If it is in another "
        + $"unit, say so with {Setting.Units.With("cm")}, in or in/1000.",
        $"{input} tiene láminas cercanas a {median:0.#} mm, y la lluvia de diseño de {hours:# hora|# horas} suele ser de {usual} "
        + $"mm. Si está en otra unidad, indíquelo con {Setting.Units.With("cm")}, 'in' o 'in/1000'.");

    public static Message BeyondTheRecord(Message input, double most, int hours) => new(
        $"{input} reaches {most:0.#} mm, more than has ever fallen in {hours} h. Check {Setting.Units}, and the file's nodata "
        + $"value.",
        $"{input} llega a {most:0.#} mm, más de lo que jamás ha llovido en {hours} h. Revise {Setting.Units} y el valor sin "
        + $"datos (nodata) del archivo.");

    public static Message NotRatios(Message input, double median, double most) => new(
        $"{input} has values around {median:0.###}, up to {most:0.###}, but R lies between 0 and 1. If they are depths, two "
        + $"inputs are swapped. If they are percentages or class numbers, turn them into R first.",
        $"{input} tiene valores cercanos a {median:0.###}, y de hasta {most:0.###}, pero R está entre 0 y 1. Si son láminas, hay "
        + $"dos entradas intercambiadas. Si son porcentajes o números de clase, conviértalos primero a R.");

    public static Message ElevationLooksLikeR(Message input) => new(
        $"{input} has no value above 1, so it looks like R, not metres. Give it with {Setting.R}.",
        $"{input} no tiene valores mayores que 1, así que parece ser R y no metros. Indíquelo con {Setting.R}.");
}
