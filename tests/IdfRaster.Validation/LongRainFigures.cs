using IdfRaster.Frequency;
using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Jobs.Fitting;
using IdfRaster.Gis.Storage;
using IdfRaster.Rain;
using IdfRaster.Testing;
using IdfRaster.Text;
using IdfRaster.Uncertainty;

namespace IdfRaster.Validation;

/// <summary>Depths of several days from the ten-day ratio, against a fit to each duration's own maxima.</summary>
internal static class LongRainFigures
{
    public static string[] Folders => [Repository.Outside("smn-daily"), Repository.Outside("other-daily")];

    public static string Text()
    {
        var table = new PrintedTable("days", "10 years", "bias", "100 years", "bias", "within bounds");
        var fit = Fit();
        foreach (var duration in TenDayRatio.UsualDurations)
        {
            double[] ten = Errors(fit, duration, RainLayout.TenYears);
            double[] hundred = Errors(fit, duration, RainLayout.HundredYears);
            table.Add(
                duration.Days, Percent(ten.Average(Math.Abs)), Percent(ten.Average()), Percent(hundred.Average(Math.Abs)),
                Percent(hundred.Average()), Math.Round(100 * ShareWithinBounds(hundred, duration, RainLayout.HundredYears)));
        }

        return Markdown.Table($"At {fit.Fits.Count} gauges, in sample:", table);
    }

    public static FitResult Fit()
    {
        var choices = Choices.None.With(Setting.Files, Folders).With(Setting.Bootstrap, "0");
        return FitJob.Run(new FitRequest(choices), JobContext.Quiet());
    }

    /// <summary>For each gauge, the depth from its ten-day ratio over that of the duration's own fit, less 1.</summary>
    public static double[] Errors(FitResult fit, Duration duration, ReturnPeriod period)
    {
        var own = new NetworkFit(fit.Settings)
            .Run([.. fit.Fits.Select(gauge => Summed(gauge, duration))], JobContext.Quiet().Workers(null));
        double Estimate(GaugeFit gauge) =>
            gauge.Fit!.Law.Level(period) * Math.Pow(duration.Days, Math.Log10(gauge.TenDayRatio!.Value));
        return
        [
            .. from gauge in fit.Fits
               join other in own on gauge.Gauge.Record.Key equals other.Gauge.Record.Key
               select (Estimate(gauge) / other.Fit!.Law.Level(period)) - 1,
        ];
    }

    public static double ShareWithinBounds(double[] errors, Duration duration, ReturnPeriod period)
    {
        double limit = BoundsPlan.Deviate * LongRainErrors.OfLaw(duration, period);
        return errors.Average(error => Math.Abs(Math.Log(1 + error)) <= limit ? 1 : 0);
    }

    /// <summary>
    /// The gauge's usable years, each with its greatest sum of so many days, found without the product's search.
    /// </summary>
    private static GaugeRecord Summed(GaugeFit gauge, Duration duration)
    {
        var read = gauge.Gauge.Record;
        var depths = read.WetDays.ToDictionary(day => day.Date, day => (double)day.Depth);
        int days = (int)duration.Days;
        double SumFrom(DateOnly first) => Enumerable.Range(0, days).Sum(day => depths.GetValueOrDefault(first.AddDays(day)));
        double Greatest(int year) => depths.Keys.Where(date => date.Year == year).Max(SumFrom) * days / (days - 0.125);
        var record = new GaugeRecord(read.Key, read.Source) { Position = read.Position, StatedFactor = 1 };
        record.Maxima.AddRange(gauge.Gauge.Daily.Keys.Select(year => new YearOfRain(year, Greatest(year))));
        return record;
    }

    private static string Percent(double share) => NumberText.Fixed(100 * share, 1);
}
