using System.Text.RegularExpressions;
using IdfRaster.Text;

namespace IdfRaster.Gis.Vocabulary;

/// <summary>A unit as it was stated. Where none is stated there is no unit, which is not the same as an unknown one.</summary>
internal sealed partial record Unit(string Text, UnitKind Kind, double Factor)
{
    private const int MostWords = 4;

    private static readonly Dictionary<string, (UnitKind Kind, double Factor)> Simple = new (UnitKind, double, string)[]
    {
        (UnitKind.Length, 1, "mm,mms,millimeter,millimeters,millimetre,millimetres,milimetro,milimetros"),
        (UnitKind.Length, 1, "kg m-2,kg/m2,l/m2,l m-2"),
        (UnitKind.Length, 10, "cm,cms,centimeters,centimetres,centimetro,centimetros"),
        (UnitKind.Length, 1000, "m,meter,meters,metre,metres,metro,metros,msnm,m.s.n.m,masl,m a.s.l"),
        (UnitKind.Length, 25.4, "in,inch,inches,pulg,plg,pulgada,pulgadas,pol,polegadas"),
        (UnitKind.Length, 0.1, "decimas,tenths"),
        (UnitKind.Intensity, 25.4, "iph"),
        (UnitKind.Flow, 1, "m3/s,m3/seg,m3 s,m3 s-1,m3s,cumecs"),
        (UnitKind.Flow, 0.001, "l/s,l/seg,l s,l s-1,lps,lt/s,lts/s,lts/seg,litros/s,litros/segundo"),
        (UnitKind.Flow, 0.028316846592, "cfs,ft3/s,ft3 s,ft3 s-1"),
        (UnitKind.Area, 1, "km2"),
        (UnitKind.Area, 0.01, "ha,hectareas,hectares"),
        (UnitKind.Area, 1e-6, "m2"),
        (UnitKind.Area, 2.589988110336, "mi2,sq mi"),
        (UnitKind.Time, 1.0 / 60, "s,seg,sec,segundos,seconds"),
        (UnitKind.Time, 1, "min,mins,minuto,minutos,minute,minutes"),
        (UnitKind.Time, 60, "h,hr,hrs,hs,hora,horas,hour,hours"),
        (UnitKind.Time, 1440, "d,dia,dias,day,days,24h,24 h,24hr,24 hr,24hrs,24 hrs,24 horas,24 hours"),
        (UnitKind.Time, 525_960, "ano,anos,yr,yrs,year,years"),
        (UnitKind.Other, 1, "°,°c,°f,°n,°s,°e,°w,°o,degc,grados,graus,deg,degrees,%,hpa,mb,m/s,km/h,w/m2"),
        (UnitKind.Other, 1, "rad,radianes,radians"),
    }.SelectMany(
        unit => unit.Item3.Split(',').Select(name => KeyValuePair.Create(name, (unit.Item1, unit.Item2)))).ToDictionary();

    public static Unit Millimetres { get; } = new("mm", UnitKind.Length, 1);

    public bool IsMetres => Kind == UnitKind.Length && Factor == 1000;

    /// <summary>Takes a value to a plain ratio. Null when this is no unit of ratios.</summary>
    public double? RatioFactor => Plain(Text) switch
    {
        "ratio" or "1" or "fraction" or "dimensionless" or "unitless" or "adimensional" or "mm/mm" => 1,
        "%" or "percent" or "porcentaje" => 0.01,
        _ => null,
    };

    /// <summary>Reads text that is meant as a unit: a raster's, or a cell of a column of units. Null when it is empty.</summary>
    public static Unit? Parse(string text) =>
        MissingValues.IsMark(text.Trim()) || Plain(text) is "unspecified" or "unknown"
            ? null
            : Known(text) ?? new Unit(text.Trim(), UnitKind.Unknown, double.NaN);

    /// <summary>The unit that this whole text is, or null.</summary>
    public static Unit? Known(string text)
    {
        string plain = Plain(text);
        if (Simple.TryGetValue(plain, out var simple))
        {
            return new Unit(text.Trim(), simple.Kind, simple.Factor);
        }

        var parts = Compound().Match(plain);
        if (!parts.Success || !Simple.TryGetValue(parts.Groups["length"].Value, out var length) || length.Kind != UnitKind.Length)
        {
            return null;
        }

        double factor = length.Factor / Divisor(parts);
        if (!parts.Groups["per"].Success)
        {
            return new Unit(text.Trim(), UnitKind.Length, factor);
        }

        return Simple.GetValueOrDefault(parts.Groups["per"].Value) switch
        {
            (UnitKind.Time, 1440) => new Unit(text.Trim(), UnitKind.Length, factor),
            (UnitKind.Time, <= 60 and double minutes) => new Unit(text.Trim(), UnitKind.Intensity, factor * 60 / minutes),
            _ => null,
        };
    }

    /// <summary>
    /// The unit of the values that a heading states, and the heading without it or its brackets. A time is not such a unit:
    /// in <c>Lluvia (24 h)</c> it is a duration.
    /// </summary>
    public static (Unit? Unit, string Name) Split(string heading)
    {
        var (trailing, name) = Trailing(Words.OutsideBrackets(heading));
        var bracketed = Words.InBrackets(heading).SelectMany(Listed);
        return (bracketed.OrderBy(unit => unit.Kind == UnitKind.Unknown).FirstOrDefault() ?? trailing, name);
    }

    /// <summary>The units in a list such as <c>mm, °C</c>. What does not look like one is passed over.</summary>
    public static IEnumerable<Unit> Listed(string text) => Pieces().Split(text).Select(InBrackets).OfType<Unit>();

    private static Unit? InBrackets(string text)
    {
        if ((Known(text) ?? Known(Remarks().Replace(Names.Fold(text), " "))) is { } known)
        {
            return known.Kind == UnitKind.Time ? null : known;
        }

        return LooksLikeOne().IsMatch(Plain(text)) ? Parse(text) : null;
    }

    private static (Unit? Unit, string Name) Trailing(string text)
    {
        string[] words = Glued().Replace(text, " ").Split([' ', '_'], StringSplitOptions.RemoveEmptyEntries);
        for (int first = Math.Max(0, words.Length - MostWords); first < words.Length; first++)
        {
            string ending = string.Join(' ', words[first..]);

            // A capital M is an initial, and an m after a number is minutes.
            bool otherM = ending == "M" || (ending == "m" && first > 0 && char.IsAsciiDigit(words[first - 1][^1]));
            if (!otherM && Known(ending) is { Kind: not (UnitKind.Time or UnitKind.Other) } unit)
            {
                return (unit, first == 0 ? text : string.Join(' ', words[..first]));
            }
        }

        var inside = Inside().Match(Names.Fold(text));
        return (inside.Success ? Parse(inside.Value) : null, text);
    }

    private static double Divisor(Match parts)
    {
        if (parts.Groups["tenths"].Success)
        {
            return 10;
        }

        if (parts.Groups["hundredths"].Success)
        {
            return 100;
        }

        return NumberText.TryParse(parts.Groups["divisor"].Value, out double divisor) ? divisor : 1;
    }

    private static string Plain(string text)
    {
        string plain = Names.Fold(text.Replace('_', ' '))
            .Replace('²', '2').Replace('³', '3').Replace('¹', '1').Replace('⁻', '-').Replace('º', '°').Replace('·', ' ');
        return Per().Replace(Decoration().Replace(plain, ""), "/");
    }

    [GeneratedRegex(@"^((?<tenths>0[.,]1|1/10|decimas( de)?|tenths( of( an?)?)?) ?|(?<hundredths>0[.,]01|hundredths of( an)?) ?)?"
        + @"(?<length>kg m-2|kg/m2|[a-z]+)(/(?<divisor>10{1,3}))?"
        + @"(/(?<per>[a-z0-9 ]+)| (?<per>[a-z]+)-1| (?<per>h|hr|hora|hour|dia|day|24 ?h))?$")]
    private static partial Regex Compound();

    [GeneratedRegex(@"\^|\*\*|\.$|\.(?= ?/| per )|^(en|em|in) (?=mm|cm|mil|cent|pulg|inch)|(?<=°) ")]
    private static partial Regex Decoration();

    /// <summary>Where a unit starts in PrecipitationIn.</summary>
    [GeneratedRegex(@"(?<=\p{Ll})(?=(In|Inches|Cm|CM)$)")]
    private static partial Regex Glued();

    [GeneratedRegex(@" ?/ ?| (per|por) ")]
    private static partial Regex Per();

    [GeneratedRegex(@";|,(?![0-9])")]
    private static partial Regex Pieces();

    [GeneratedRegex(@"\b(en|de|agua|lluvia|diari[oa]s?|daily|max|maxima|total|anual|[0-9]+ ?(h|hrs?|horas?|min))\b")]
    private static partial Regex Remarks();

    [GeneratedRegex(@"(?<![a-z])(mm|cm|dm|km|um|µm|m3|hm3|kg|ft|feet|foot|pies|yd|yardas?|inch(es)?|pulg[a-z]*|lit(ro|er|re)s?|ml"
        + @"|[a-z]*met(ro|er|re)s|decimas|centesimas|tenths|hundredths|points|puntos|furlongs?"
        + @"|gpm|mgd|gal|acres?|millas?|miles)(?![a-z])(?<!dd.mm)(?!.dd)"
        + @"|^(in|m|l)[/*0-9]|^x ?10+$|^""$|°")]
    private static partial Regex LooksLikeOne();

    [GeneratedRegex(@"(?<![a-z/-])((mm ?)?[x*] ?10+$|(0[.,]1 ?)?(mm|cm|pulgadas|inches)(/[a-z0-9]+)?|decimas|tenths|ft|pies)"
        + "(?![a-z/-])")]
    private static partial Regex Inside();
}
