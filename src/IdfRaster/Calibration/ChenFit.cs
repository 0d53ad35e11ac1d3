using IdfRaster.Methods;

namespace IdfRaster.Calibration;

/// <summary>Fits Chen's i(d) / i(60) = a / (d + b)^c, with d and b in minutes.</summary>
internal static class ChenFit
{
    public const int LeastDurations = ShiftedPowerFit.LeastDurations;

    /// <summary>The coefficients, rounded as a coefficient file holds them.</summary>
    /// <exception cref="InputException">The ratios are too few, or are nothing like Chen's curve.</exception>
    public static CoefficientTable.Row Of(RatioCurve curve)
    {
        if (curve.Ratios.Count < LeastDurations)
        {
            throw new InputException(
                CurveFitMessages.TooFewDurations(curve.R, curve.Ratios.Count, RatioCurve.Minutes, LeastDurations));
        }

        double[] minutes = [.. curve.Ratios.Keys.Order()];
        var (a, b, c) = ShiftedPowerFit.Of(minutes, [.. minutes.Select(duration => Math.Log(curve.Ratios[duration]))]);
        bool isChensCurve = a is > 0.01 and < 9999 && c is > 0.01 and < 1.99;
        if (!isChensCurve)
        {
            throw new InputException(CurveFitMessages.NotChensCurve(curve.R, a, c));
        }

        return new CoefficientTable.Row(Math.Round(curve.R, 4), Math.Round(a, 4), Math.Round(b, 4), Math.Round(c, 6));
    }
}
