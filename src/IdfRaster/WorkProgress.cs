namespace IdfRaster;

/// <summary>How far a long call has come.</summary>
/// <param name="Stage">What is being done, in words for the user.</param>
/// <param name="Done">The steps of this stage that are finished.</param>
/// <param name="Total">The steps that this stage has.</param>
public readonly record struct WorkProgress(string Stage, long Done, long Total);

/// <summary>Passes a job's progress on in the public form.</summary>
internal sealed class EnglishProgress(IProgress<WorkProgress> progress) : IProgress<StageProgress>
{
    public static EnglishProgress? Of(IProgress<WorkProgress>? progress) => progress is null ? null : new(progress);

    public void Report(StageProgress value) => progress.Report(new WorkProgress(value.Stage.English, value.Done, value.Total));
}
