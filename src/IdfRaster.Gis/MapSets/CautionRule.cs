using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Regions;
using IdfRaster.Methods;
using IdfRaster.Rain;

namespace IdfRaster.Gis.MapSets;

/// <summary>Says which inputs a result rests on, and so what is indicative in it. A caution is null when nothing is.</summary>
/// <remarks>
/// A record holds its inputs' notices as text. Those of the bundled data are known by that text, and are made exact. Any other
/// is repeated as it is, wherever its input is used.
/// </remarks>
/// <param name="provenance">What went into the result.</param>
/// <param name="lacksGauges">Whether some of its ground is far from every gauge, or may be.</param>
internal sealed class CautionRule(Provenance provenance, bool lacksGauges)
{
    /// <summary>These methods return the 24-hour depth that they were given. The others work it out from the hour's.</summary>
    private readonly bool keepsTheDay =
        MethodCatalogue.All().FirstOrDefault(method => method.Name == provenance.Method.Name) is ChenScaled or ChenAnchored;

    private static Message Bundled => field ??= Message.Given(Mexico.Region.About.Notice, Mexico.Region.About.NoticeEs)!;

    /// <summary>For R itself.</summary>
    public Message? OfR => CautionOf(BehindR, CautionMessages.BundledR);

    private Message? RegionNotice => Message.Given(provenance.Region.Notice, provenance.Region.NoticeEs);

    private IEnumerable<CreditedInput> DailyDepths => From(Setting.P24);

    private IEnumerable<CreditedInput> InputsOfR => From(Setting.R, Setting.P1, Setting.RFromElevation);

    private IEnumerable<CreditedInput> BehindR =>
        provenance.Method.RSource is ConvectivitySource.Given or ConvectivitySource.Elevation
            ? InputsOfR
            : DailyDepths.Concat(InputsOfR);

    private Message OnRainFromR => keepsTheDay ? CautionMessages.ShortRainRestsOnR : CautionMessages.RainRestsOnR;

    public static CautionRule Of(Manifest manifest)
    {
        var flags = manifest.Layers.FirstOrDefault(layer => layer.File == Manifest.QualityFile);
        bool isAllNearGauges = manifest.Gauges is not null && flags is { Max: < (double)Quality.FarFromGauges };
        return new CautionRule(manifest.Provenance, lacksGauges: !isAllNearGauges);
    }

    /// <summary>For the rain of some durations, as a curve or a table holds it.</summary>
    public Message? Of(params IEnumerable<Duration> durations) =>
        CautionOf(DailyDepths.Concat(durations.SelectMany(Behind)), OnRainFromR);

    /// <summary>For a layer; or for several, as a cover or a project stands for them.</summary>
    public Message? Of(params IReadOnlyList<ManifestLayer> layers)
    {
        bool hasRainFromR = layers.Any(layer => layer.DurationMin is not null && RestsOnR(layer));
        return CautionOf(Behind(layers), hasRainFromR ? OnRainFromR : CautionMessages.BundledR);
    }

    /// <summary>The inputs that some layers rest on, in the record's order.</summary>
    public IEnumerable<CreditedInput> Behind(IEnumerable<ManifestLayer> layers) =>
        provenance.Inputs.Intersect(layers.SelectMany(Behind));

    public bool RestsOnR(ManifestLayer layer) =>
        layer.DurationMin is { } minutes ? RestsOnR(Duration.FromMinutes(minutes)) : layer.File == Manifest.ConvectivityFile;

    /// <summary>A notice with one of its sentences replaced, or left out.</summary>
    private static Message? Reword(Message? notice, Message sentence, Message? exact) => Message.Given(
        notice?.English.Replace(sentence.English, exact?.English, StringComparison.Ordinal).Trim(),
        notice?.Spanish.Replace(sentence.Spanish, exact?.Spanish, StringComparison.Ordinal).Trim());

    /// <summary>Maps of earlier releases may have been extrapolated beyond a day with no ten-day ratio, and so with R.</summary>
    private bool RestsOnR(Duration duration) =>
        !keepsTheDay || duration.Minutes < Duration.Day.Minutes || (duration.IsBeyondADay && !From(Setting.TenDayRatio).Any());

    private IEnumerable<CreditedInput> From(params Setting[] settings) =>
        provenance.Inputs.Where(input => settings.Any(input.IsFrom));

    private IEnumerable<CreditedInput> Behind(ManifestLayer layer) => layer switch
    {
        { DurationMin: { } minutes } => Behind(Duration.FromMinutes(minutes)),
        { File: Manifest.ConvectivityFile } => BehindR,
        _ => DailyDepths,
    };

    private IEnumerable<CreditedInput> Behind(Duration duration) =>
        [.. DailyDepths, .. RestsOnR(duration) ? InputsOfR : [], .. duration.IsBeyondADay ? From(Setting.TenDayRatio) : []];

    private Message? CautionOf(IEnumerable<CreditedInput> inputs, Message onBundledZones)
    {
        var byUse = inputs.Distinct().ToLookup(input => input.IsFrom(Setting.P24), NoticeOf);
        var onBackground = lacksGauges ? CautionMessages.BackgroundFarFromGauges : null;
        var ofDepths = byUse[true].Select(notice => Reword(notice, CautionMessages.FollowsBackground, onBackground));

        // Where the depths are bundled too, their notice covers the rest.
        bool isCovered = byUse[true].Any(notice => notice?.English.Contains(Bundled.English, StringComparison.Ordinal) == true);
        var ofOthers = byUse[false].Select(notice => Reword(notice, Bundled, isCovered ? null : onBundledZones));

        // The bundled region's notice is of its files, which may have been replaced. Any other region's always holds.
        var ofRegion = Bundled.Equals(RegionNotice) ? null : RegionNotice;
        return Attribution.Merge([ofRegion, .. ofDepths, .. ofOthers]);
    }

    /// <summary>The first release recorded the bundled region's notice, and nothing of its files but their names.</summary>
    private Message? NoticeOf(CreditedInput input)
    {
        var bundled = Mexico.Region.Inputs;
        bool isNamedAsBundled = bundled.P24.Values.Append(bundled.R).Any(file => Path.GetFileName(file) == input.Value);
        bool isOfFirstRelease = input.Attribution is { Notice: null, Source: null } && Bundled.Equals(RegionNotice);
        return isOfFirstRelease && isNamedAsBundled ? Bundled : input.Attribution.Notice;
    }
}
