namespace IdfRaster.Rain;

/// <summary>How far gauges support an answer. The evidence for both limits is in docs/validation.md.</summary>
internal static class SupportLimits
{
    /// <summary>With no gauge this near, a depth in Mexico is a quarter too low twice as often as among the gauges.</summary>
    public const double FarKilometres = 50;

    /// <summary>At so many times the record's length, a fitted depth is exceeded over twice as often as it should be.</summary>
    public const double RecordMultiple = 4;

    /// <summary>Whether a return period is far beyond a record of so many years.</summary>
    public static bool IsBeyond(ReturnPeriod period, double? recordYears) => period.Years > RecordMultiple * recordYears;
}
