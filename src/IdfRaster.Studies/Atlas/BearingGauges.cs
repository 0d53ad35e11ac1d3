using IdfRaster.Gis.Jobs.Gridding;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Rain;
using IdfRaster.Surfaces;

namespace IdfRaster.Studies.Atlas;

/// <summary>The gauges that bear on some maps, as <see cref="Vicinity"/> tells them.</summary>
/// <param name="All">Those in the mapped area or near it.</param>
/// <param name="Inside">How many of them are in it.</param>
internal sealed record BearingGauges(IReadOnlyList<ListedGauge> All, int Inside)
{
    public static BearingGauges Of(MapFolder maps, GaugeSupport network)
    {
        List<Vicinity> areas = [Vicinity.Of(Longitudes.Footprint(maps.Grid.Extent, maps.Crs))];
        if (maps.Manifest.Settings.Mask is not null)
        {
            var opener = new LayerOpener(null, new WarningLog());
            areas.Add(Vicinity.Of(Mask.Open(Path.Combine(maps.Path, Manifest.MaskFile), [], opener)!));
        }

        ListedGauge[] near = [.. network.Gauges.Where(gauge => areas.TrueForAll(area => area.Contains(gauge.Position)))];
        return new BearingGauges(near, near.Count(gauge => areas.TrueForAll(area => area.KilometresTo(gauge.Position) == 0)));
    }

    /// <summary>How many they are, and their years as far as those are known. It has no full stop.</summary>
    /// <param name="whose">Whose they are, if that is known.</param>
    public Message Describe(Message? whose)
    {
        if (All.Count == 0)
        {
            return SourceMessages.NoGaugeNear(whose, SupportLimits.FarKilometres);
        }

        int around = All.Count - Inside;
        var count = Message.Join(
            SourceMessages.GaugesInside(Inside, whose),
            around > 0 ? SourceMessages.GaugesAround(around, SupportLimits.FarKilometres) : null);
        var span = All.All(gauge => gauge is { FirstYear: not null, LastYear: not null })
            ? GridGaugeMessages.RecordSpan(All.Min(gauge => gauge.FirstYear!.Value), All.Max(gauge => gauge.LastYear!.Value))
            : null;
        var length = GaugeSupport.RecordOf(All) is { } years ? GridGaugeMessages.RecordLength(years) : null;
        return Message.Join(", ", [count, span, length]);
    }
}
