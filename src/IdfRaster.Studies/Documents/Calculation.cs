using IdfRaster.Calibration;
using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Gis.Jobs.Storms;

namespace IdfRaster.Studies.Documents;

/// <summary>All that was worked out for a calculation report.</summary>
/// <param name="Points">One site, with its bounds.</param>
/// <param name="Equation">Null when the table is too small for one.</param>
/// <param name="Storm">The design storm.</param>
/// <param name="Warnings">Those of all three.</param>
internal sealed record Calculation(PointResult Points, IdfEquation? Equation, StormResult Storm, IReadOnlyList<Warning> Warnings)
{
    public SiteResult Result => Points.First;

    /// <summary>What must be said wherever the bounds are quoted. Null when every input's error is known.</summary>
    public Message? BoundsCaution =>
        Warnings.Any(warning => warning.Code == InputErrors.AssumedCode) ? ReportText.BoundsAssumed : null;
}
