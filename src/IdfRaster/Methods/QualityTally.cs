using IdfRaster.Rain;

namespace IdfRaster.Methods;

/// <summary>Counts the cells or sites that have each quality flag, from any thread, and words the warnings.</summary>
internal sealed class QualityTally
{
    public const string ImplausibleHourCode = "implausible-hour";
    public const string FarCode = "far-from-gauges";
    public const string RHeldCode = "r-held-at-limit";

    private static readonly Dictionary<Quality, string> CodeOfFlag = new()
    {
        [Quality.RHeldAtLimit] = RHeldCode,
        [Quality.InputsFall] = "inputs-fall",
        [Quality.CurvesCross] = "curves-cross",
        [Quality.InputGap] = "input-gap",
        [Quality.ZonesOverlap] = "zones-overlap",
        [Quality.ImplausibleHour] = ImplausibleHourCode,
        [Quality.NoResult] = "no-result",
        [Quality.FarFromGauges] = FarCode,
    };

    private readonly long[] counts = new long[256];

    /// <summary>How many have values.</summary>
    public long WithValues => Sum(quality => (quality & Quality.Empty) == 0);

    /// <summary>The least and the greatest code that was met.</summary>
    public Arithmetic.Interval Codes =>
        new(Array.FindIndex(counts, count => count > 0), Array.FindLastIndex(counts, count => count > 0));

    public static bool IsCodeOfFlag(string code) => CodeOfFlag.ContainsValue(code);

    /// <summary>A share of an area that is neither none nor all of it, and so is never rounded to either.</summary>
    public static Message Describe(double share) =>
        share < 0.005 ? QualityMessages.UnderOnePercent : QualityMessages.Percent(Math.Min(99, 100 * share));

    public long With(Quality flag) => Sum(quality => (quality & flag) != 0);

    public void Add(ReadOnlySpan<Quality> qualities)
    {
        var codes = System.Runtime.InteropServices.MemoryMarshal.AsBytes(qualities);
        while (!codes.IsEmpty)
        {
            int other = codes.IndexOfAnyExcept(codes[0]);
            int run = other < 0 ? codes.Length : other;
            Interlocked.Add(ref counts[codes[0]], run);
            codes = codes[run..];
        }
    }

    /// <summary>Adds a warning for each flag that was met, but for any that the caller words itself.</summary>
    public void Report(WarningLog warnings, Method method, PlaceKind kind, Quality except = Quality.Good)
    {
        void Warn(Quality flag, Func<Message, Message> at)
        {
            long count = With(flag & ~except);
            var flagged = kind == PlaceKind.Cell ? QualityMessages.Flagged(count, (int)flag) : null;
            warnings.Add(CodeOfFlag[flag], Message.Join(at(kind.Count(count)), flagged), count);
        }

        Warn(Quality.RHeldAtLimit, places => QualityMessages.RHeldAtLimit(places, method.Name, method.RRange));
        Warn(Quality.InputsFall, QualityMessages.InputsFall);
        Warn(Quality.CurvesCross, QualityMessages.CurvesCross);
        // The flags of a map cover its whole area.
        var share = QualityMessages.AreaWithoutData(Describe((double)With(Quality.Empty) / counts.Sum()));
        Warn(Quality.InputGap, places => Message.Join(kind == PlaceKind.Cell ? share : null, QualityMessages.InputGap(places)));
        Warn(Quality.ZonesOverlap, QualityMessages.ZonesOverlap);
        Warn(Quality.ImplausibleHour, QualityMessages.ImplausibleHour);
        Warn(Quality.NoResult, places => QualityMessages.NoResult(places, method.Name));

        // Sites that were warned of by name need no count.
        if (!warnings.Has(FarCode))
        {
            Warn(Quality.FarFromGauges, places => QualityMessages.Far(places, SupportLimits.FarKilometres));
        }
    }

    private long Sum(Func<Quality, bool> matches) =>
        counts.Where((_, code) => matches((Quality)code)).Sum();
}
