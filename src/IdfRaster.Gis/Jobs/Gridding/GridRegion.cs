using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Regions;
using IdfRaster.Grids;
using IdfRaster.Methods;
using IdfRaster.Text;

namespace IdfRaster.Gis.Jobs.Gridding;

/// <summary>The region that lists a folder's grids.</summary>
internal static class GridRegion
{
    /// <summary>Its settings, with the names of the folder's files as their paths.</summary>
    public static Choices Of(IReadOnlyList<SurfaceRecord> surfaces, GridCompanions companions)
    {
        var region = Choices.None
            .With(Setting.Gauges, companions.Gauges)
            .With(Setting.Mask, companions.Mask)
            .With(Setting.Bbox, companions.Bbox);
        if (surfaces.FirstOrDefault(surface => surface.IsTenDayRatio) is { } tenDays)
        {
            region = region.With(Setting.TenDayRatio, tenDays.File).With(Setting.TenDayRatioError, RegionErrors.ErrorOf(tenDays));
        }

        if (surfaces.FirstOrDefault(surface => surface.Quantity == GaugeQuantity.R) is { } r)
        {
            string? error = RegionErrors.ErrorOf(r);
            double? correlation = error is null ? null : r.Gauges!.CorrelationWithDepths;
            region = region
                .With(Setting.RecorderGauges, companions.Recorders)
                .With(Setting.RecorderGrid, r.File)
                .With(Setting.RecorderError, error)
                .With(Setting.RecorderCorrelation, correlation is { } known ? NumberText.Format(known) : null);
        }

        IEnumerable<string> ByPeriod(Func<SurfaceRecord, string?> valueOf) =>
            from surface in surfaces
            where surface.Period is not null && valueOf(surface) is not null
            select $"{surface.Label[1..]}={valueOf(surface)}";
        return region
            .With(Setting.P24, ByPeriod(surface => surface.File))
            .With(Setting.P24Error, ByPeriod(RegionErrors.ErrorOf))
            .With(Setting.P24Nugget, ByPeriod(RegionErrors.NuggetOf))
            .With(Setting.P24SamplingError, ByPeriod(surface => RegionErrors.Percentage(surface.Gauges?.SamplingErrorPercent)));
    }

    /// <summary>The text of its region.toml.</summary>
    public static string Write(Choices region, IReadOnlyList<SurfaceRecord> surfaces) => RegionFile.Write(
        region,
        $"Written by 'idfraster grid'. {GridRecord.FileName} says how.",
        new()
        {
            ["recorders"] = "Their R is used where no other is given, and as far as they suffice.",
            [Setting.P24.TomlKey] = surfaces[0].DailyFactors.Single switch
            {
                null => "In mm. They already hold each gauge's daily factor.",
                1 => "In mm. No daily factor was applied.",
                { } factor => $"In mm. They already hold the daily factor of {NumberText.Format(factor)}.",
            },
            [Setting.P24Error.TomlKey] = "Standard errors, for bounds.",
            [Setting.P24Nugget.TomlKey] = "The part of them that is the gauges' own scatter.",
            [Setting.P24SamplingError.TomlKey] = "That of a usual gauge's fit, from the station table's intervals.",
        });
}
