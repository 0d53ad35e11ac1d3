using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Regions;
using IdfRaster.Methods;
using IdfRaster.Rain;

namespace IdfRaster.Gis.MapSets;

/// <summary>
/// Says what is indicative in a result, and only where the result rests on it. Each method returns null when nothing is.
/// </summary>
/// <remarks>
/// A record holds its inputs' notices as text. Those of the bundled data are known by that text, and are made exact. Any other
/// is repeated as it is, wherever its input is used.
/// </remarks>
/// <param name="provenance">What went into the result.</param>
/// <param name="lacksGauges">Whether some of its ground is far from every gauge, or may be.</param>
internal sealed class CautionRule(Provenance provenance, bool lacksGauges)
{
    private static Message Bundled => field ??= Message.Given(Mexico.Region.About.Notice, Mexico.Region.About.NoticeEs)!;

    /// <summary>For R itself.</summary>
    public Message? OfR => Merge(
        provenance.Method.RSource is ConvectivitySource.Given or ConvectivitySource.Elevation ? [] : OnDailyDepths,
        OnR(CautionMessages.BundledR));

    private Message? RegionNotice => Message.Given(provenance.Region.Notice, provenance.Region.NoticeEs);

    private IEnumerable<CreditedInput> DailyDepths => provenance.Inputs.Where(input => input.IsFrom(Setting.P24));

    private IEnumerable<Message?> OnDailyDepths => DailyDepths.Select(input => Reword(
        NoticeOf(input), CautionMessages.FollowsBackground, lacksGauges ? CautionMessages.BackgroundFarFromGauges : null));

    /// <summary>These methods return the 24-hour depth that they were given. The others work it out from the hour's.</summary>
    private bool KeepsTheDay =>
        MethodCatalogue.All().Any(method => method.Name == provenance.Method.Name && method is (ChenScaled or ChenAnchored));

    public static CautionRule Of(Manifest manifest)
    {
        var flags = manifest.Layers.FirstOrDefault(layer => layer.File == Manifest.QualityFile);
        bool isAllNearGauges = manifest.Gauges is not null && flags is { Max: < (double)Quality.FarFromGauges };
        return new CautionRule(manifest.Provenance, lacksGauges: !isAllNearGauges);
    }

    /// <summary>For the rain of some durations, as a curve or a table holds it.</summary>
    public Message? Of(params IEnumerable<Duration> durations)
    {
        bool restsOnR = durations.Any(RestsOnR);
        return Merge(
            OnDailyDepths, restsOnR ? OnR(KeepsTheDay ? CautionMessages.ShortRainRestsOnR : CautionMessages.RainRestsOnR) : []);
    }

    /// <summary>For a layer; or for several, as a cover or a project stands for them.</summary>
    public Message? Of(params IReadOnlyList<ManifestLayer> layers)
    {
        Duration[] durations = [.. layers.Select(layer => layer.DurationMin).OfType<double>().Select(Duration.FromMinutes)];
        if (layers.Any(layer => layer.File == Manifest.ConvectivityFile) && !durations.Any(RestsOnR))
        {
            return Attribution.Merge([durations.Length > 0 ? Of(durations) : null, OfR]);
        }

        return Of(durations);
    }

    /// <summary>A notice with one of its sentences replaced, or left out.</summary>
    private static Message? Reword(Message? notice, Message sentence, Message? exact) => Message.Given(
        notice?.English.Replace(sentence.English, exact?.English, StringComparison.Ordinal).Trim(),
        notice?.Spanish.Replace(sentence.Spanish, exact?.Spanish, StringComparison.Ordinal).Trim());

    private bool RestsOnR(Duration duration) =>
        !duration.IsBeyondADay && (duration.Minutes < Duration.Day.Minutes || !KeepsTheDay);

    /// <summary>Where the depths are bundled too, their notice already covers R.</summary>
    private IEnumerable<Message?> OnR(Message exact)
    {
        bool isCovered = DailyDepths.Any(input => NoticeOf(input)?.English.Contains(Bundled.English) == true);
        var others = provenance.Inputs.Except(DailyDepths);
        return others.Select(input => Reword(NoticeOf(input), Bundled, isCovered ? Bundled : exact));
    }

    /// <summary>The first release recorded the bundled region's notice, and nothing of its files but their names.</summary>
    private Message? NoticeOf(CreditedInput input)
    {
        var bundled = Mexico.Region.Inputs;
        bool isNamedAsBundled = bundled.P24.Values.Append(bundled.R).Any(file => Path.GetFileName(file) == input.Value);
        bool isOfFirstRelease = input.Attribution is { Notice: null, Source: null } && Bundled.Equals(RegionNotice);
        return isOfFirstRelease && isNamedAsBundled ? Bundled : input.Attribution.Notice;
    }

    /// <summary>The bundled region's notice is of its files, which may have been replaced. Any other's holds.</summary>
    private Message? Merge(IEnumerable<Message?> ofDepths, IEnumerable<Message?> ofR) =>
        Attribution.Merge([Bundled.Equals(RegionNotice) ? null : RegionNotice, .. ofDepths, .. ofR]);
}
