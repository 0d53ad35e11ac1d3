using System.Globalization;
using System.Text.RegularExpressions;

namespace IdfRaster.Gis.Vocabulary;

/// <summary>Calendar years as cells hold them.</summary>
internal static partial class Years
{
    /// <summary>Reads <c>1990</c>, <c>1990.0</c>, <c>1,990</c>, <c>1990*</c>, or the first year of <c>1990-91</c>.</summary>
    public static int? Parse(string text) => Written().Match(text) is { Success: true } year
        ? int.Parse(year.Groups["first"].Value + year.Groups["rest"].Value, CultureInfo.InvariantCulture)
        : null;

    [GeneratedRegex(@"^0*((?<first>1)[.,\s]?(?<rest>[789][0-9]{2})|(?<first>2)[.,\s]?(?<rest>[012][0-9]{2}))"
        + @"([.,]0+| ?\*| ?[-/] ?([0-9]{2}){1,2})?$")]
    private static partial Regex Written();
}
