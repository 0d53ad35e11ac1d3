using IdfRaster.Text;

namespace IdfRaster.Frequency.Screening;

/// <summary>
/// Something that screening left out or doubts. <paramref name="Year"/> is null when it concerns the whole record.
/// </summary>
internal sealed record Finding(Reason Reason, string Detail, int? Year = null)
{
    public static string Mm(double depth) => NumberText.Format(depth, 2) + " mm";
}
