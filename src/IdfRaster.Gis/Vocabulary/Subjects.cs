using System.Text.RegularExpressions;

namespace IdfRaster.Gis.Vocabulary;

/// <summary>
/// What a heading, a title or a row's label is about. Each test takes text from <see cref="Text.Words.Spaced"/>.
/// </summary>
internal static partial class Subjects
{
    private const string DailySumWords = "(suma|soma|total) diari[oa]|daily (sum|total)";

    /// <summary>Rain, by a word that means nothing else.</summary>
    [GeneratedRegex(@"\b(precip|lluvia|chuva|rainfall|pmax|ppmax|hpmax|p24|hp24|prectot|ptpm|dia pluviometrico)"
        + @"|\b(rain|prcp|prec|pcp|ppt|depth|lamina)\b|^(p|pp|pr|hp|rr|pd|tp)( diaria)?$")]
    public static partial Regex Rain { get; }

    /// <summary>The value of whatever the table is about.</summary>
    [GeneratedRegex(@"\b(valor|value|max|maxim(a|o|um)s?)\b|^mm$")]
    public static partial Regex Value { get; }

    [GeneratedRegex(@"^t ?(max|min|med|mean|avg|obs|2 ?m\b)|\b(temp|temperatur\w*|evap\w*|humedad|umidade|humidity|rh2 ?m"
        + @"|viento|vento|wind|snow\w*|snwd|nieve|presion|pressao|pressure|radiacion|radiacao|radiation|insolacion|brillo"
        + @"|nubosidad|gastos?|caudal(es)?|flows?|discharges?|vazao|vazoes|escurrimientos?|rachas?|rajadas?|gusts?"
        + @"|gage height|water level|nivel del (agua|rio)|conductance|turbidity)\b"
        + @"|^(velocidade?|hr|rh|ur|vel|nivel|cota|escala|volumen) (max|min|med)"
        + @"|^(probabilidade?|probability|anomal\w+) (de|of) ")]
    public static partial Regex OtherVariable { get; }

    /// <summary>Something said about the values: their flags, their dates, or a count of them.</summary>
    [GeneratedRegex(@"\b(status|flags?|attributes|source|fuente|observaciones|notas?|notes?|state|estado|municipio|fecha|date"
        + @"|orden|rank|index|unnamed)\b|^(n|no|num|m|i|tr)$|(?<![0-9] )\b(dias|days)\b"
        + @"|^(dia|mes|ano|hora|day|month|year) (de|del|of|con) |^horas (de|con) |^precipitation hours$"
        + @"|^(precip(itation)?|rain) ?(prob(ability)?|chance|cover(age)?|type)\b")]
    public static partial Regex Remark { get; }

    [GeneratedRegex(@"\b(total|acum|accum|an?nual|suma?\b)")]
    public static partial Regex Total { get; }

    /// <summary>The rain of a day where it stands alone, and otherwise a sum of the other columns.</summary>
    [GeneratedRegex($"^({DailySumWords})$")]
    public static partial Regex DailySum { get; }

    /// <summary>A mean over several gauges, in a heading that also names the rain.</summary>
    [GeneratedRegex(@"\b(medi[ao]s?(?! hora)|promedios?|prom|mean|average|avg|ponderad[oa]|weighted|areal|thiessen|regional"
        + @"|cuenca|bacia|basin)\b")]
    public static partial Regex Mean { get; }

    /// <summary>The rain of a month or a week.</summary>
    [GeneratedRegex(@"\b(mensual(es)?|mensa(l|is)|monthly|semanal(es)?|weekly|quincenal(es)?|mes mas|mes mais|wettest month"
        + @"|(en un|em um) mes|in (a|one) month)\b")]
    public static partial Regex LongSpan { get; }

    /// <summary>The rain of a day, without a figure for its duration.</summary>
    [GeneratedRegex(@"\b(diari[ao]s?|daily|u[nm] dia|one day)\b")]
    public static partial Regex Daily { get; }

    /// <summary>The limits of an estimate, and not the estimate.</summary>
    [GeneratedRegex(@"\b((upper|lower) (bound|limit|confidence)|limites? (superior|inferior))")]
    public static partial Regex Limit { get; }

    /// <summary>A row or a column that sums up the others.</summary>
    [GeneratedRegex(@"^(valor |lluvia |(precipitacion|p|pp|hp) (?=media|promedio))?"
        + $"({DailySumWords}|thiessen|"
        + @"tota(l|les|is)|suma?|soma|acum(ulad[oa])?|promedios?|prom|medi[ao]s?|mediana|median|mean|average|avg"
        + @"|max(im(o|a|um)s?)?|min(im(o|a|um)s?)?|desv.*|std.*|standard deviation|varianza|variance|c ?v|coef\w* .*|asimetria"
        + @"|sesgo|curtosis|(n|no|num|numero) (de )?(datos|dados|anos)|n|count|an?nual)"
        + @"( (an?nual(es)?|mensual(es)?|mensal|monthly|general|geral|historic[oa]|absolut[oa]|aritmetica|ponderad[oa]|regional"
        + @"|areal|(de la |en la |da )?(cuenca|bacia)))?$")]
    public static partial Regex Summary { get; }
}
