namespace IdfRaster;

/// <summary>How far a job has come.</summary>
internal readonly record struct StageProgress(Message Stage, long Done, long Total);

/// <summary>
/// What a front end lends to every job. A job is a function from a request and this to a result.
/// </summary>
/// <param name="Warnings">Takes the job's warnings as they arise, so that they outlive a failure.</param>
/// <param name="Progress">Called from worker threads, one call at a time.</param>
/// <param name="Cancellation">Stops the job.</param>
internal sealed record JobContext(WarningLog Warnings, IProgress<StageProgress>? Progress, CancellationToken Cancellation)
{
    /// <summary>
    /// Told the files that the job reads, which no result may replace, once they are open and before the long work. So the
    /// front end can refuse its own output files early.
    /// </summary>
    public Action<IReadOnlyList<string>> Opened { get; init; } = _ => { };

    /// <summary>Told the cautions of the data that the result rests on, or null, as soon as they are known.</summary>
    public Action<Message?> Notice { get; init; } = _ => { };

    /// <summary>Told how each table was read, one call at a time.</summary>
    public Action<TableReading> TableRead { get; init; } = _ => { };

    /// <summary>Tells the user something that is neither a result nor a warning.</summary>
    public Action<Message> Note { get; init; } = _ => { };

    /// <summary>That of the notes in workbooks and text files.</summary>
    public Voice Voice { get; init; } = Warnings.Voice;

    /// <summary>For a caller that wants only the result and its warnings.</summary>
    public static JobContext Quiet(CancellationToken cancellation = default) => new(new WarningLog(), null, cancellation);

    /// <summary>This context, with more to do once the inputs are open.</summary>
    public JobContext WhenOpened(Action<IReadOnlyList<string>> takeFiles) => this with
    {
        Opened = Opened + takeFiles,
    };

    /// <summary>So many threads, or one for each core.</summary>
    public Workers Workers(int? threads = null) => new(threads ?? IdfRaster.Workers.DefaultThreads, Progress, Cancellation);
}
