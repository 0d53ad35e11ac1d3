using System.Xml.Linq;
using ExcelNumberFormat;

namespace IdfRaster.Gis.Tables;

/// <summary>The number formats of an xlsx file, which alone tell a date or a time from a number.</summary>
internal sealed class XlsxFormats
{
    private const int DaysFrom1900To1904 = 1462;

    /// <summary>Excel takes 1900 for a leap year, so the days before this one are out by one.</summary>
    private const int February29Of1900 = 60;

    private const double FirstDay = -657_434;
    private const double DayAfterYear9999 = 2_958_466;

    private readonly List<NumberFormat> byStyle;
    private readonly bool countsFrom1904;

    public XlsxFormats(XElement? styles, bool countsFrom1904)
    {
        this.countsFrom1904 = countsFrom1904;
        var stated = styles.Child("numFmts").Children("numFmt").ToLookup(IdOf, format => format.Text("formatCode"));
        var ids = styles.Child("cellXfs").Children("xf").Select(IdOf);
        byStyle = [.. ids.Select(id => new NumberFormat(stated[id].LastOrDefault() ?? BuiltIn(id)))];
    }

    /// <summary>The cell that a number with this style stands for.</summary>
    public object Apply(int style, double number)
    {
        var format = byStyle.ElementAtOrDefault(style);
        double day = DayOf(number);
        bool inCalendar = day is >= FirstDay and < DayAfterYear9999;
        return format switch
        {
            { IsDateTimeFormat: true } when inCalendar => CellValue.Of(DateTime.FromOADate(day)),
            { IsTimeSpanFormat: true } when inCalendar =>
                TimeSpan.FromMilliseconds(Math.Round(number * TimeSpan.MillisecondsPerDay)).ToString(),
            _ => CellValue.Of(number, format?.FormatString),
        };
    }

    private static int IdOf(XElement format) => (int?)format.Attribute("numFmtId") ?? 0;

    /// <summary>A format of the same kind as the one that ECMA-376, part 1, 18.8.30 gives this number.</summary>
    private static string BuiltIn(int id) => id switch
    {
        (>= 14 and <= 22) or 45 or 47 => "yyyy-mm-dd hh:mm",
        46 => "[h]:mm:ss",
        _ => "General",
    };

    private double DayOf(double number)
    {
        if (countsFrom1904)
        {
            return number + DaysFrom1900To1904;
        }

        return number is >= 0 and < February29Of1900 ? number + 1 : number;
    }
}
