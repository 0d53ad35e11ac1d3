using System.Globalization;
using System.Text.RegularExpressions;
using IdfRaster.Text;

namespace IdfRaster.Gis.Vocabulary;

/// <summary>Dates that stop at the month.</summary>
internal static partial class WrittenMonth
{
    /// <summary>The first day of <c>1991-01</c>, <c>199101</c>, <c>01/1991</c>, <c>ene-91</c> or <c>enero de 1991</c>.</summary>
    public static DateOnly? Parse(string text)
    {
        var parts = Written().Match(Names.Fold(text)).Groups;
        if (Months.Parse(parts["month"].Value) is not { } month)
        {
            return null;
        }

        // Excel's rule for two digits: 30 to 99 are the 1900s.
        int year = int.Parse(parts["year"].ValueSpan, CultureInfo.InvariantCulture);
        return new DateOnly(year switch { < 30 => 2000 + year, < 100 => 1900 + year, _ => year }, month, 1);
    }

    [GeneratedRegex(@"^((?<year>(18|19|20)[0-9]{2})([-/ m](?<month>[0-9]{1,2}|[a-z]+)|(?<month>[0-9]{2}))"
        + @"|(?<month>[0-9]{1,2}|[a-z]+)(\.? del? |\.?[-/ ]|\.)(?<year>(18|19|20)[0-9]{2})"
        + @"|(?<month>[a-z]+)\.?[-/](?<year>[0-9]{2}))$")]
    private static partial Regex Written();
}
