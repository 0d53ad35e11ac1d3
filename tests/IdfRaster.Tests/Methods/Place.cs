using IdfRaster.Methods;
using IdfRaster.Rain;

namespace IdfRaster.Tests.Methods;

/// <summary>Builds curves from plain numbers. By default R is 0.4, and P24 is 100 mm at 10 years and 150 mm at 100.</summary>
internal sealed record Place(string Method = "chen-anchored", double R = 0.4)
{
    public (double Years, double Depth)[] P24 { get; init; } = [(10, 100), (100, 150)];

    public (double Years, double Depth)[] P1 { get; init; } = [];

    public double? Elevation { get; init; }

    public bool RFromRain { get; init; }

    public (double Lower, double Upper)? RRange { get; init; }

    public ChenCoefficients? Coefficients { get; init; }

    public Series Series { get; init; }

    public bool Extrapolate { get; init; }

    public double? TenDayRatio { get; init; }

    public WarningLog Warnings { get; } = new();

    public RainModel Model => new(
        MethodCatalogue.Create(Method, Coefficients, Series, Warnings),
        new RainLayout(Periods(P24), Source, Periods(P1)) { HasTenDayRatio = TenDayRatio is not null },
        Extrapolate);

    public double[] Inputs => [.. P24.Select(day => day.Depth), .. InputsOfR, .. new[] { TenDayRatio }.OfType<double>()];

    public IdfCurves Curves => new(Model, Inputs, Quality.Good, Warnings);

    private ConvectivitySource Source => this switch
    {
        { RFromRain: true, RRange: null } => ConvectivitySource.Rain,
        { RFromRain: true } => ConvectivitySource.RainInRange,
        { P1.Length: > 0 } => ConvectivitySource.OneHourDepths,
        { Elevation: not null } => ConvectivitySource.Elevation,
        _ => ConvectivitySource.Given,
    };

    private double[] InputsOfR => Source switch
    {
        ConvectivitySource.Rain => [],
        ConvectivitySource.RainInRange => [RRange!.Value.Lower, RRange.Value.Upper],
        ConvectivitySource.OneHourDepths => [.. P1.Select(hour => hour.Depth)],
        _ => [Elevation ?? R],
    };

    public double Depth(double minutes, double years) =>
        Curves.Depth(Duration.FromMinutes(minutes), ReturnPeriod.FromYears(years));

    public double Intensity(double minutes, double years) =>
        Curves.Intensity(Duration.FromMinutes(minutes), ReturnPeriod.FromYears(years));

    public Quality Check() => Tabulate(Model.Axes(null, null, Warnings)).Quality;

    public (double[] Depths, Quality Quality) Tabulate(IdfAxes axes) =>
        new Tabulator(Model, axes).Tabulate(Curves, MethodMessages.ThisPlace);

    private static GivenPeriods Periods((double Years, double Depth)[] depths) =>
        new(depths.Select(depth => ReturnPeriod.FromYears(depth.Years)));
}
