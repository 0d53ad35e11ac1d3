namespace IdfRaster.Frequency.Screening;

/// <summary>A kind of <see cref="Finding"/>. There is one object for each, so comparing them renders no text.</summary>
internal sealed class Reason
{
    /// <summary>It stands before the reasons, since each adds itself as it is made.</summary>
    private static readonly Dictionary<string, Message> NameByCode = [];

    private Reason(Message name, Message summary, Advice advice, bool leftOut)
    {
        Name = name;
        Kind = new FindingKind(name.English, summary, advice);
        LeftOut = leftOut;
        NameByCode[Code] = name;
    }

    public static Reason UnreadableFile { get; } = LeavingOut(
        ScreeningWords.UnreadableFile, ScreeningSummaries.UnreadableFile, Advice.Check(AdviceMessages.CorrectFile));

    public static Reason UnreadableLines { get; } = LeavingOut(
        ScreeningWords.UnreadableLines, ScreeningSummaries.UnreadableLines, Advice.Check(AdviceMessages.CorrectFile));

    public static Reason ImpossibleValue { get; } = LeavingOut(
        ScreeningWords.ImpossibleValue, ScreeningSummaries.ImpossibleValue, Advice.None(AdviceMessages.UnlessMissingData));

    public static Reason RejectedValue { get; } = LeavingOut(
        ScreeningWords.RejectedValue, ScreeningSummaries.RejectedValue, Advice.None(AdviceMessages.Nothing));

    public static Reason IncompleteYear { get; } = LeavingOut(
        ScreeningWords.IncompleteYear, ScreeningSummaries.IncompleteYear, Advice.None(AdviceMessages.UnlessMissingData));

    public static Reason ZeroYear { get; } = LeavingOut(
        ScreeningWords.ZeroYear, ScreeningSummaries.ZeroYear, Advice.None(AdviceMessages.ZeroIsMissing));

    public static Reason LeftOutByUser { get; } = LeavingOut(
        ScreeningWords.LeftOutByUser, ScreeningSummaries.LeftOutByUser, Advice.None(AdviceMessages.Nothing));

    public static Reason CopiedYear { get; } = LeavingOut(
        ScreeningWords.CopiedYear, ScreeningSummaries.CopiedYear, Advice.None(AdviceMessages.Nothing));

    public static Reason ChangedUnits { get; } = LeavingOut(
        ScreeningWords.ChangedUnits, ScreeningSummaries.ChangedUnits, Advice.Check(AdviceMessages.CorrectFile));

    public static Reason HourAboveDay { get; } = LeavingOut(
        ScreeningWords.HourAboveDay, ScreeningSummaries.HourAboveDay, Advice.Check(AdviceMessages.CorrectFile));

    public static Reason ShortRecord { get; } = LeavingOut(
        ScreeningWords.ShortRecord, ScreeningSummaries.ShortRecord, Advice.None(AdviceMessages.UnlessFewGauges));

    public static Reason ConstantRecord { get; } = LeavingOut(
        ScreeningWords.ConstantRecord, ScreeningSummaries.ConstantRecord, Advice.Check(AdviceMessages.CorrectFile));

    public static Reason DuplicateGauge { get; } = LeavingOut(
        ScreeningWords.DuplicateGauge, ScreeningSummaries.DuplicateGauge, Advice.None(AdviceMessages.Nothing));

    public static Reason StuckValue { get; } = LeavingOut(
        ScreeningWords.StuckValue, ScreeningSummaries.StuckValue, Advice.None(AdviceMessages.UnlessMissingData));

    public static Reason UnusableStep { get; } = LeavingOut(
        ScreeningWords.UnusableStep, ScreeningSummaries.UnusableStep, Advice.Check(AdviceMessages.CorrectFile));

    public static Reason ImpossibleSum { get; } = LeavingOut(
        ScreeningWords.ImpossibleSum, ScreeningSummaries.ImpossibleSum, Advice.Check(AdviceMessages.CorrectFile));

    public static Reason DryYear { get; } = LeavingOut(
        ScreeningWords.DryYear, ScreeningSummaries.DryYear, Advice.None(AdviceMessages.UnlessMissingData));

    public static Reason Gaps { get; } = Keeping(
        ScreeningWords.Gaps, ScreeningSummaries.Gaps, Advice.None(AdviceMessages.UnlessMissingData));

    public static Reason LowerBound { get; } = Keeping(
        ScreeningWords.LowerBound, ScreeningSummaries.LowerBound, Advice.None(AdviceMessages.AtLeastThatMuch));

    public static Reason DoubtfulReading { get; } = Keeping(
        ScreeningWords.DoubtfulReading, ScreeningSummaries.DoubtfulReading, Advice.Check(AdviceMessages.CheckReadings));

    public static Reason ChangedStep { get; } = Keeping(
        ScreeningWords.ChangedStep, ScreeningSummaries.ChangedStep, Advice.None(AdviceMessages.Nothing));

    public static Reason Counter { get; } = Keeping(
        ScreeningWords.Counter, ScreeningSummaries.Counter, Advice.Check(AdviceMessages.CheckCounter));

    public static Reason Repeated { get; } = Keeping(
        ScreeningWords.Repeated, ScreeningSummaries.Repeated, Advice.None(AdviceMessages.Nothing));

    public static Reason SharedKey { get; } = Keeping(
        ScreeningWords.SharedKey, ScreeningSummaries.SharedKey, Advice.Check(AdviceMessages.CheckKeys));

    public static Reason SharedValues { get; } = Keeping(
        ScreeningWords.SharedValues, ScreeningSummaries.SharedValues, Advice.Check(AdviceMessages.CheckCopy));

    public static Reason IncompleteKept { get; } = Keeping(
        ScreeningWords.IncompleteKept, ScreeningSummaries.IncompleteKept, Advice.None(AdviceMessages.AtLeastThatMuch));

    public static Reason HighOutlier { get; } = Keeping(
        ScreeningWords.HighOutlier, ScreeningSummaries.HighOutlier, Advice.Check(AdviceMessages.CheckHigh));

    public static Reason LowOutlier { get; } = Keeping(
        ScreeningWords.LowOutlier, ScreeningSummaries.LowOutlier, Advice.Check(AdviceMessages.CheckLow));

    public static Reason DoubtfulUnits { get; } = Keeping(
        ScreeningWords.DoubtfulUnits, ScreeningSummaries.DoubtfulUnits, Advice.Check(AdviceMessages.CheckUnits));

    public static Reason TailRefused { get; } = Keeping(
        ScreeningWords.TailRefused, ScreeningSummaries.TailRefused, Advice.None(AdviceMessages.Nothing));

    public static Reason WildTail { get; } = Keeping(
        ScreeningWords.WildTail, ScreeningSummaries.WildTail, Advice.Check(AdviceMessages.CheckTail));

    public static Reason Discordant { get; } = Keeping(
        ScreeningWords.Discordant, ScreeningSummaries.Discordant, Advice.Check(AdviceMessages.CheckPlot));

    public static Reason Heterogeneous { get; } = Keeping(
        ScreeningWords.Heterogeneous, ScreeningSummaries.Heterogeneous, Advice.Check(AdviceMessages.FitByRegions));

    public static Reason NoRegion { get; } = Keeping(
        ScreeningWords.NoRegion, ScreeningSummaries.NoRegion, Advice.None(AdviceMessages.AddNeighbours));

    public static Reason NoRatio { get; } = Keeping(
        ScreeningWords.NoRatio, ScreeningSummaries.NoRatio, Advice.None(AdviceMessages.UnlessMissingData));

    public static Reason NoPosition { get; } = Keeping(
        ScreeningWords.NoPosition, ScreeningSummaries.NoPosition, Advice.Place(AdviceMessages.GivePosition));

    public static Reason DoubtfulPosition { get; } = Keeping(
        ScreeningWords.DoubtfulPosition, ScreeningSummaries.DoubtfulPosition, Advice.Place(AdviceMessages.CheckPosition));

    /// <summary>Its name in the screening tables.</summary>
    public Message Name { get; }

    /// <summary>Its name for programs: in the station table's flags, and as its warning's code.</summary>
    public string Code => Kind.Code;

    /// <summary>What heads such findings, and what to do about them.</summary>
    public FindingKind Kind { get; }

    /// <summary>Whether what it concerns plays no part in the return levels.</summary>
    public bool LeftOut { get; }

    /// <summary>The name that goes with a code. A code that is none of ours stays as it is.</summary>
    public static Message NameOf(string code) => NameByCode.GetValueOrDefault(code) ?? Message.Verbatim(code);

    private static Reason LeavingOut(Message name, Message summary, Advice advice) => new(name, summary, advice, leftOut: true);

    private static Reason Keeping(Message name, Message summary, Advice advice) => new(name, summary, advice, leftOut: false);
}
