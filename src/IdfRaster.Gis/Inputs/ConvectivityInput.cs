using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Regions;
using IdfRaster.Rain;

namespace IdfRaster.Gis.Inputs;

/// <summary>A run's R, open: in whichever way it was given or chosen.</summary>
internal sealed class ConvectivityInput : IDisposable
{
    private readonly FieldOpener opener;
    private readonly Message? why;

    /// <param name="settings">The user's, over the region's.</param>
    /// <param name="ground">Where the run is, if that is known.</param>
    /// <param name="depths">One of its 24-hour depths.</param>
    /// <param name="layers">Opens the files.</param>
    public ConvectivityInput(RainfallInputs settings, Func<Ground?> ground, Field depths, LayerOpener layers)
    {
        var choice = settings.GivesR ? null : ConvectivityChoice.Of(settings.Choices, ground(), depths);
        string? named = choice?.R ?? settings.R;
        why = choice?.Why ?? (named == RWords.FromGauges ? ConvectivityMessages.FromGauges : null);
        Settings = SpeltOut(settings with { R = named }, layers.Warnings);
        opener = new FieldOpener(Settings, layers);
        try
        {
            RequireOneWay(Settings);
            Given = Settings.R is { } text ? opener.OpenR(text, ground) : null;
            Settings = Settings with { RBound = Given?.ChooseBound() };
            (Source, Inputs) = Open();
        }
        catch
        {
            opener.Dispose();
            throw;
        }

        WarnOfUnused(settings, layers.Warnings);
    }

    /// <summary>The run's settings, with R's file or number and its bound.</summary>
    public RainfallInputs Settings { get; }

    /// <summary>Null where R is worked out from something else.</summary>
    public GivenR? Given { get; }

    public ConvectivitySource Source { get; }

    /// <summary>Each field, with the setting that gave it. There are none when the rain alone gives R.</summary>
    public IReadOnlyList<(Setting Setting, Field Field)> Inputs { get; }

    public double BlendKilometres => Zones.FirstOrDefault()?.BlendKilometres ?? 0;

    /// <summary>What was chosen and read, beyond what its source and its bound say. Null when there is nothing to add.</summary>
    public Message? Account => Message.JoinAny(
        why,
        Zones.Any() && Settings.RField is { } name ? ConvectivityMessages.FromField(name) : null,
        Given is { HasRanges: true, NamesValues: false } && Settings.RBound == ZoneBound.Mid
            ? ConvectivityMessages.MiddleOfRange
            : null);

    private IEnumerable<ZoneField> Zones => Inputs.Select(input => input.Field).OfType<ZoneField>();

    /// <summary>Names the zones that were read and that the blend washes out.</summary>
    public void Report(WarningLog warnings)
    {
        Message[] lost = [.. Zones.SelectMany(field => field.WashedOut()).Distinct().OrderBy(zone => zone.Number)
            .Select(zone => zone.Label)];
        warnings.Add("zones-too-small", ConvectivityMessages.TooSmall(lost.Length, BlendKilometres, lost), lost.Length);
    }

    public void Dispose() => opener.Dispose();

    /// <summary>The settings, with what a word for R stands for in its place.</summary>
    private static RainfallInputs SpeltOut(RainfallInputs settings, WarningLog warnings)
    {
        if (settings.R == RWords.FromRain)
        {
            return settings with { R = null, RFromRain = true };
        }

        if (settings.R != RWords.FromGauges)
        {
            return BundledRegions.WithZones(settings, warnings);
        }

        var choices = settings.Choices;
        string grid = choices.Get(Setting.RecorderGrid) ?? throw new InputException(ConvectivityMessages.NoRecorders);

        // The correlation is with the errors of the region's own depths, which alone come with a nugget.
        bool keepsBoth = settings.Errors is { R: null, Nugget: [_, ..] };
        return RainfallInputs.Of(choices
            .Set(Setting.R, grid)
            .Set(Setting.RError, settings.Errors.R ?? choices.Get(Setting.RecorderError))
            .Set(Setting.RErrorCorrelation, keepsBoth ? choices.Get(Setting.RecorderCorrelation) : 0));
    }

    private static void RequireOneWay(RainfallInputs settings)
    {
        bool[] ways = [settings.R is not null, settings.RFromElevation is not null, settings.RFromRain, settings.P1.Count > 0];
        if (ways.Count(isGiven => isGiven) > 1)
        {
            throw new InputException(RainfallMessages.RGivenTwice);
        }

        bool needsRanges = settings.RBound is ZoneBound.Lower or ZoneBound.Upper
            || (settings.RBound == ZoneBound.Rain && !settings.RFromRain);
        if (needsRanges && settings.R is null)
        {
            throw new InputException(ZoneMessages.NoRanges);
        }
    }

    private (ConvectivitySource, (Setting, Field)[]) Open()
    {
        if (Given is not null)
        {
            var source = Settings.RBound == ZoneBound.Rain ? ConvectivitySource.RainInRange : ConvectivitySource.Given;
            return (source, [.. Given.Fields(Settings.RBound!.Value).Select(field => (Setting.R, field))]);
        }

        if (Settings.RFromElevation is { } elevation)
        {
            return (ConvectivitySource.Elevation, [(Setting.RFromElevation, opener.OpenElevation(elevation))]);
        }

        var hours = Settings.P1.OrderBy(depth => depth.Key.Years)
            .Select(depth => (FieldOpener.ForPeriod(Setting.P1, depth.Key), opener.OpenHourlyDepth(depth.Key, depth.Value)));
        return (Settings.RFromRain ? ConvectivitySource.Rain : ConvectivitySource.OneHourDepths, [.. hours]);
    }

    private void WarnOfUnused(RainfallInputs stated, WarningLog warnings)
    {
        if (Zones.Any())
        {
            return;
        }

        if (stated.RBlend is not null && opener.BlendKilometres > 0)
        {
            warnings.Add("setting-unused", ZoneMessages.BlendWithoutZones);
        }

        if (stated.RField is not null)
        {
            warnings.Add("setting-unused", ZoneMessages.FieldWithoutZones);
        }
    }
}
