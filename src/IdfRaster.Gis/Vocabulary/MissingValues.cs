using System.Text.RegularExpressions;
using IdfRaster.Frequency.Screening;

namespace IdfRaster.Gis.Vocabulary;

/// <summary>The ways in which tables say that there is no value, no rain, or too little to measure.</summary>
internal static partial class MissingValues
{
    private static readonly HashSet<string> Marks = new(
        [
            "", "-", "--", "---", "----", "\u2013", "\u2014", "*", "**", "***", "****", "na", "n/a", "n.a.", "nd", "n/d", "n.d.",
            "sd", "s/d", "s.d.", "s/i", "nan", "null", "nulo", "none", "#n/a", "#n/d", "sin dato", "sin datos", "sem dados",
            "no data", "nodata", "missing",
        ],
        StringComparer.OrdinalIgnoreCase);

    public static bool IsMark(string text) => text is not [>= '0' and <= '9', ..] && Marks.Contains(text);

    /// <summary>Whether a number is all nines, with either sign. Whether it could also be a value is for the reader.</summary>
    public static bool IsNines(double value) => Math.Abs(value)
        is 99 or 99.9 or 99.99 or 999 or 999.9 or 999.99 or 9999 or 9999.9 or 9999.99 or 99_999 or 99_999.9 or 999_999;

    /// <summary>Whether the text stands for no rain, or for rain too slight to measure.</summary>
    public static bool IsDry(string text) => text is [not (>= '0' and <= '9'), ..] && Dry().IsMatch(text);

    /// <summary>Whether a depth in mm is a trace as AEMET codes it: -3 tenths.</summary>
    public static bool IsTraceCode(double depth) => Math.Abs(depth + 0.3) < 1e-6;

    /// <summary>Whether a depth as it was written, before any change of unit, is a code such as -99 or 999.9.</summary>
    public static bool IsCode(double depth) => !GaugeRecord.IsPossible(depth);

    [GeneratedRegex(
        @"^(t|tr|trz|tz|tra(ce|za|[cç]o)s?|inap(reciable)?|ip|< ?0[.,][0-9]+"
        + @"|s[/.] ?(p|ll)|sin (lluvia|precipitaci[oó]n)|no llovi[oó]|sem chuva|no rain|seco|dry)\.?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Dry();
}
