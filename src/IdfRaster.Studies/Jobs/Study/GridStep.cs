using IdfRaster.Gis;
using IdfRaster.Gis.Areas;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Jobs.Gridding;
using IdfRaster.Gis.MapSets;
using IdfRaster.Rain;
using IdfRaster.Surfaces;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>Makes a study's 24-hour grids from its gauges or its isohyets, and says where gauges are lacking.</summary>
internal static class GridStep
{
    /// <summary>From the user's own station table, or from the stations that the study has just fitted.</summary>
    public static void OfGauges(StudyWork work, string table, StationTable? stations, Choices frame)
    {
        var choices = ChoicesOf(work, frame).With(Setting.Files, table)
            .With(Setting.Covariate, work.Choices.Get(Setting.Terrain));
        var kriged = choices.Has(Setting.Covariate) ? StudyMessages.KrigedWithTerrain : StudyMessages.Kriged;
        var request = new GridRequest(stations is null ? choices : choices.Without(Setting.DailyFactor))
        {
            Stations = stations,
            Credit = Message.Join(work.Decisions.FirstOrDefault(decision => decision.Step == "fit")?.Text, kriged),
            TableHas = quantities =>
            {
                work.RequireR(quantities.Contains(GaugeQuantity.R));
                EarlyChecks.RequireLongRain(work, quantities.Contains(GaugeQuantity.TenDayRatio));
            },
        };
        var result = work.Run(context => GridJob.Run(request, context));
        var depths = result.Made.Where(surface => surface.Period is not null).ToList();
        if (depths.Count == 0)
        {
            throw new InputException(StudyMessages.NoDepths(request.Sources[0].Path));
        }

        var shown = depths.MinBy(surface => Math.Abs(surface.ReturnPeriodYr!.Value - 10))!;
        var error = shown.Gauges!.NearMask?.MeanAbsoluteErrorPercent ?? shown.Gauges.MeanAbsoluteErrorPercent;
        var missed = error is { } percent ? StudyMessages.LeaveOneOut(percent, shown.Period!.Value) : null;
        work.Say(DocumentStep.GriddingStep, Message.Join(kriged, result.Background, missed));
        ReportCover(work, [.. result.Gauges]);
        FindingsStep.Run(work);
    }

    public static void OfIsohyets(StudyWork work, Choices frame)
    {
        var choices = ChoicesOf(work, frame).Without(Setting.Background);
        var request = new GridRequest(choices.With(Setting.Field, work.Choices.Get(Setting.IsohyetField)))
        {
            FieldSetting = Setting.IsohyetField,
        };
        var result = work.Run(context => GridJob.Run(request, context));
        work.Say(DocumentStep.GriddingStep, StudyMessages.FromIsohyets(result.Made.Select(made => made.ReturnPeriodYr)));
    }

    private static Choices ChoicesOf(StudyWork work, Choices frame) =>
        work.On(frame).With(Setting.Out, work.StageFolder(StudyFiles.Grids, GridFiles.Record));

    private static void ReportCover(StudyWork work, List<ListedGauge> gauges)
    {
        work.MappedGauges.AddRange(gauges.Select(gauge => gauge.Position));
        var cover = GaugeCover.Of(work.Area, new GaugeSupport(gauges));
        double limit = SupportLimits.FarKilometres;
        var noneFar = cover.FarShare > 0 ? null : StudyMessages.NoneFar(limit);
        work.Say("gauges", Message.Join(StudyMessages.GaugesNear(cover.Gauges, limit), noneFar));
        if (cover.FarShare > 0)
        {
            double north = cover.Farthest.Latitude;
            double east = cover.Farthest.Longitude;
            var lack = StudyMessages.SomeFar(Math.Max(1, 100 * cover.FarShare), limit, cover.FarthestKilometres, north, east);
            var towns = cover.FarTowns.Count > 0 ? StudyMessages.FarTowns(cover.FarTowns.Select(town => town.Name)) : null;
            work.Warnings.Add(StudyCautions.GaugesLackingCode, Message.Join(lack, towns, StudyFindingMessages.AddGauges));
        }
    }
}
