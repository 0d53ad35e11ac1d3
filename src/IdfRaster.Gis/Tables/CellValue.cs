using System.Globalization;
using IdfRaster.Text;

namespace IdfRaster.Gis.Tables;

/// <summary>Makes a <see cref="Sheet"/>'s cell of a workbook's value, alike for every kind of workbook.</summary>
internal static class CellValue
{
    /// <summary>A station key such as 01001 is often a number that a format like 00000 pads.</summary>
    public static StoredNumber Of(double value, string? format) => new(
        value,
        double.IsInteger(value) && format is { Length: > 1 } && format.All(digit => digit == '0')
            ? value.ToString(format, CultureInfo.InvariantCulture)
            : NumberText.Format(value));

    public static string Of(DateTime date) =>
        date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);
}
