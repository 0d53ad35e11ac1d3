namespace IdfRaster.Frequency.Screening;

/// <summary>A kind of <see cref="Finding"/>.</summary>
/// <param name="Code">Its name in the screening table, and its warning's code.</param>
/// <param name="LeftOut">Whether what it concerns plays no part in the return levels.</param>
/// <param name="Summary">What heads the warning that counts such findings.</param>
internal sealed record Reason(string Code, bool LeftOut, string Summary)
{
    public static Reason UnreadableFile { get; } = new("unreadable-file", true, "Skipped");

    public static Reason UnreadableLines { get; } = new("unreadable-lines", true, "Files with lines that were skipped");

    public static Reason ImpossibleValue { get; } =
        new("impossible-value", true, "Years with impossible values, taken as missing");

    public static Reason RejectedValue { get; } =
        new("rejected-value", true, "Years with days that their publisher marks as unreliable, taken as missing");

    public static Reason IncompleteYear { get; } = new("incomplete-year", true, "Incomplete years left out");

    public static Reason ZeroYear { get; } = new("zero-year", true, "Years of 0 mm left out");

    public static Reason CopiedYear { get; } = new("copied-year", true, "Years left out as copies of another");

    public static Reason HourAboveDay { get; } =
        new("hour-above-day", true, "Years left out with more rain in 1 hour than in 24");

    public static Reason ShortRecord { get; } = new("short-record", true, "Gauges too short to fit");

    public static Reason ConstantRecord { get; } = new("constant-record", true, "Gauges whose maxima do not vary, left out");

    public static Reason DuplicateGauge { get; } = new("duplicate-gauge", true, "Duplicate gauges left out");

    public static Reason Repeated { get; } = new("repeated", false, "Records with days or years given twice, counted once");

    public static Reason SharedKey { get; } = new("shared-key", false, "Different gauges with the same key, renamed");

    public static Reason SharedValues { get; } = new("shared-values", false, "Gauges that repeat another's maxima, kept");

    public static Reason IncompleteKept { get; } = new("incomplete-kept", false, "Incomplete years kept for their large maximum");

    public static Reason HighOutlier { get; } = new("high-outlier", false, "Suspiciously high maxima, kept");

    public static Reason LowOutlier { get; } = new("low-outlier", false, "Suspiciously low maxima, kept");

    public static Reason DoubtfulUnits { get; } = new("doubtful-units", false, "Gauges with unlikely depths, kept");

    public static Reason TailRefused { get; } =
        new("tail-refused", false, "Gauges given Gumbel because the double Gumbel ran wild");

    public static Reason WildTail { get; } = new("wild-tail", false, "Fits with a wild tail, kept as asked");

    public static Reason NoRatio { get; } = new("no-r", false, "Gauges with 1-hour maxima but no R");

    public static Reason NoPosition { get; } = new("no-position", false, "Gauges without coordinates");

    public static Reason DoubtfulPosition { get; } = new("doubtful-position", false, "Gauges with doubtful coordinates");
}
