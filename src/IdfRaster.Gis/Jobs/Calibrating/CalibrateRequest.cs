using IdfRaster.Arithmetic;
using IdfRaster.Calibration;

namespace IdfRaster.Gis.Jobs.Calibrating;

/// <summary>What to fit Chen's coefficients to.</summary>
internal sealed record CalibrateRequest(Choices Choices) : Request(Choices)
{
    /// <summary>Recording gauges' annual maxima or IDF tables, or one table of ratios.</summary>
    public IReadOnlyList<string> Tables =>
        Get(Setting.Files) is [_, ..] tables ? tables : throw new InputException(CalibrationMessages.NoTables);

    public Interval RRange => new(Get(Setting.MinR), Get(Setting.MaxR));

    public GaugeGroups Groups => new(Get(Setting.GroupWidth), Get(Setting.MinGauges));
}
