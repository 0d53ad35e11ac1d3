using IdfRaster.Frequency;
using IdfRaster.Frequency.Regional;
using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Gauges;

namespace IdfRaster.Gis.Jobs.Fitting;

/// <summary>Files of gauge records, read, screened and fitted.</summary>
/// <param name="Settings">As they were applied.</param>
/// <param name="Records">Every gauge that was read, with its findings.</param>
/// <param name="Skipped">The files that could not be read.</param>
/// <param name="Fits">The gauges that have a result. There is at least one, unless sliding maxima were wanted.</param>
internal sealed record FitResult(
    FitSettings Settings, IReadOnlyList<GaugeRecord> Records, IReadOnlyList<SkippedFile> Skipped, IReadOnlyList<GaugeFit> Fits)
{
    /// <summary>How many gauges have return levels, and not only R.</summary>
    public int Fitted => Fits.Count(gauge => gauge.Fit is not null);

    /// <summary>How many gauges were fitted, and how.</summary>
    public Message Account => FitMessages.Fitted(Fitted, Records.Count, FitKinds.Describe(Settings.Pooling));

    /// <summary>Which daily factor each took, and why.</summary>
    public Message Factors => GaugeFactor.Account(Fits.Select(gauge => gauge.Gauge));
}
