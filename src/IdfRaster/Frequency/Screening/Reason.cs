namespace IdfRaster.Frequency.Screening;

/// <summary>A kind of <see cref="Finding"/>. There is one object for each, so comparing them renders no text.</summary>
internal sealed class Reason
{
    /// <summary>It stands before the reasons, since each adds itself as it is made.</summary>
    private static readonly Dictionary<string, Message> NameByCode = [];

    private Reason(Message name, Message summary, bool leftOut)
    {
        Name = name;
        Code = name.English;
        Summary = summary;
        LeftOut = leftOut;
        NameByCode[Code] = name;
    }

    public static Reason UnreadableFile { get; } = LeavingOut(ScreeningWords.UnreadableFile, ScreeningSummaries.UnreadableFile);

    public static Reason UnreadableLines { get; } =
        LeavingOut(ScreeningWords.UnreadableLines, ScreeningSummaries.UnreadableLines);

    public static Reason ImpossibleValue { get; } =
        LeavingOut(ScreeningWords.ImpossibleValue, ScreeningSummaries.ImpossibleValue);

    public static Reason RejectedValue { get; } = LeavingOut(ScreeningWords.RejectedValue, ScreeningSummaries.RejectedValue);

    public static Reason IncompleteYear { get; } = LeavingOut(ScreeningWords.IncompleteYear, ScreeningSummaries.IncompleteYear);

    public static Reason ZeroYear { get; } = LeavingOut(ScreeningWords.ZeroYear, ScreeningSummaries.ZeroYear);

    public static Reason LeftOutByUser { get; } = LeavingOut(ScreeningWords.LeftOutByUser, ScreeningSummaries.LeftOutByUser);

    public static Reason CopiedYear { get; } = LeavingOut(ScreeningWords.CopiedYear, ScreeningSummaries.CopiedYear);

    public static Reason ChangedUnits { get; } = LeavingOut(ScreeningWords.ChangedUnits, ScreeningSummaries.ChangedUnits);

    public static Reason HourAboveDay { get; } = LeavingOut(ScreeningWords.HourAboveDay, ScreeningSummaries.HourAboveDay);

    public static Reason ShortRecord { get; } = LeavingOut(ScreeningWords.ShortRecord, ScreeningSummaries.ShortRecord);

    public static Reason ConstantRecord { get; } = LeavingOut(ScreeningWords.ConstantRecord, ScreeningSummaries.ConstantRecord);

    public static Reason DuplicateGauge { get; } = LeavingOut(ScreeningWords.DuplicateGauge, ScreeningSummaries.DuplicateGauge);

    public static Reason StuckValue { get; } = LeavingOut(ScreeningWords.StuckValue, ScreeningSummaries.StuckValue);

    public static Reason UnusableStep { get; } = LeavingOut(ScreeningWords.UnusableStep, ScreeningSummaries.UnusableStep);

    public static Reason ImpossibleSum { get; } = LeavingOut(ScreeningWords.ImpossibleSum, ScreeningSummaries.ImpossibleSum);

    public static Reason DryYear { get; } = LeavingOut(ScreeningWords.DryYear, ScreeningSummaries.DryYear);

    public static Reason Gaps { get; } = Keeping(ScreeningWords.Gaps, ScreeningSummaries.Gaps);

    public static Reason LowerBound { get; } = Keeping(ScreeningWords.LowerBound, ScreeningSummaries.LowerBound);

    public static Reason DoubtfulReading { get; } = Keeping(ScreeningWords.DoubtfulReading, ScreeningSummaries.DoubtfulReading);

    public static Reason ChangedStep { get; } = Keeping(ScreeningWords.ChangedStep, ScreeningSummaries.ChangedStep);

    public static Reason Counter { get; } = Keeping(ScreeningWords.Counter, ScreeningSummaries.Counter);

    public static Reason Repeated { get; } = Keeping(ScreeningWords.Repeated, ScreeningSummaries.Repeated);

    public static Reason SharedKey { get; } = Keeping(ScreeningWords.SharedKey, ScreeningSummaries.SharedKey);

    public static Reason SharedValues { get; } = Keeping(ScreeningWords.SharedValues, ScreeningSummaries.SharedValues);

    public static Reason IncompleteKept { get; } = Keeping(ScreeningWords.IncompleteKept, ScreeningSummaries.IncompleteKept);

    public static Reason HighOutlier { get; } = Keeping(ScreeningWords.HighOutlier, ScreeningSummaries.HighOutlier);

    public static Reason LowOutlier { get; } = Keeping(ScreeningWords.LowOutlier, ScreeningSummaries.LowOutlier);

    public static Reason DoubtfulUnits { get; } = Keeping(ScreeningWords.DoubtfulUnits, ScreeningSummaries.DoubtfulUnits);

    public static Reason TailRefused { get; } = Keeping(ScreeningWords.TailRefused, ScreeningSummaries.TailRefused);

    public static Reason WildTail { get; } = Keeping(ScreeningWords.WildTail, ScreeningSummaries.WildTail);

    public static Reason Discordant { get; } = Keeping(ScreeningWords.Discordant, ScreeningSummaries.Discordant);

    public static Reason Heterogeneous { get; } = Keeping(ScreeningWords.Heterogeneous, ScreeningSummaries.Heterogeneous);

    public static Reason NoRegion { get; } = Keeping(ScreeningWords.NoRegion, ScreeningSummaries.NoRegion);

    public static Reason NoRatio { get; } = Keeping(ScreeningWords.NoRatio, ScreeningSummaries.NoRatio);

    public static Reason NoPosition { get; } = Keeping(ScreeningWords.NoPosition, ScreeningSummaries.NoPosition);

    public static Reason DoubtfulPosition { get; } =
        Keeping(ScreeningWords.DoubtfulPosition, ScreeningSummaries.DoubtfulPosition);

    /// <summary>Its name in the screening tables.</summary>
    public Message Name { get; }

    /// <summary>Its name for programs: in the station table's flags, and as its warning's code.</summary>
    public string Code { get; }

    /// <summary>What heads the warning that counts such findings.</summary>
    public Message Summary { get; }

    /// <summary>Whether what it concerns plays no part in the return levels.</summary>
    public bool LeftOut { get; }

    /// <summary>The name that goes with a code. A code that is none of ours stays as it is.</summary>
    public static Message NameOf(string code) => NameByCode.GetValueOrDefault(code) ?? Message.Verbatim(code);

    private static Reason LeavingOut(Message name, Message summary) => new(name, summary, leftOut: true);

    private static Reason Keeping(Message name, Message summary) => new(name, summary, leftOut: false);
}
