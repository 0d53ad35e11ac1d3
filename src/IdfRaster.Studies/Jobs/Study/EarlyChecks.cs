using IdfRaster.Gis;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Jobs.Storms;
using IdfRaster.Gis.Layers;
using IdfRaster.Grids;
using IdfRaster.Methods;
using IdfRaster.Studies.Jobs.Atlas;
using IdfRaster.Studies.Jobs.Report;
using IdfRaster.Text;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>Refuses what a study's later steps would, so that a slip in a choice costs no long work.</summary>
internal static class EarlyChecks
{
    public static void Run(StudyWork work, Choices frame, CancellationToken cancellation)
    {
        var (grid, crs) = AreaStep.GridOf(work, frame);
        var outline = new LayerOpener(null, new WarningLog()).OpenFeatures(frame.Need(Setting.Mask), Setting.Mask);
        AtlasInputs.Check(DocumentStep.AtlasOf(work), outline, grid, crs);
        CheckRain(work, Choices.None.With(Setting.TenDayRatio, "2"), JobContext.Quiet(cancellation));
        if (work.Choices.Get(Setting.Logo) is { } logo)
        {
            LogoFile.Read(logo);
        }
    }

    /// <summary>Once it is known whether the gauges give a ten-day ratio, refuses the durations that would need it.</summary>
    public static void RequireLongRain(StudyWork work, bool hasRatio)
    {
        if (!hasRatio)
        {
            CheckRain(work, Choices.None, JobContext.Quiet());
        }
    }

    /// <summary>Numbers stand in for the grids that are yet to be made, and for an R that is yet to be chosen.</summary>
    private static void CheckRain(StudyWork work, Choices standIns, JobContext quiet)
    {
        var inputs = RainfallInputs.Of(work.AllChoices.Over(standIns))
            .Without(Setting.Units, Setting.DailyFactor, Setting.IsohyetField) with
        {
            P24 = work.Periods.ToDictionary(period => period, period => NumberText.Format(60 + (20 * Math.Log(period.Years)))),
        };
        var plain = RainfallInputs.Of(Choices.None.With(Setting.R, "0.4").Over(inputs.Choices));
        bool isChosen = inputs.GivesR && inputs.R != RWords.FromGauges;
        using var rainfall = Rainfall.Open(isChosen ? inputs : plain, quiet, () => work.Area.Ground);
        var axes = rainfall.Axes();
        var report = new ReportRequest(work.AllChoices.Without(Setting.Where)) { Inputs = plain };
        StormJob.Run(ReportJob.StormOf(report, rainfall.Model.Minutes, axes.Periods), quiet);
    }
}
