namespace IdfRaster;

/// <summary>How far a job has come.</summary>
internal readonly record struct StageProgress(Message Stage, long Done, long Total);

/// <summary>The files that a job reads, which no result may replace, and the cautions that they carry.</summary>
internal sealed record OpenedInputs(IReadOnlyList<string> Files, Message? Notice = null);

/// <summary>
/// What a front end lends to every job. A job is a function from a request and this to a result.
/// </summary>
/// <param name="Warnings">Takes the job's warnings as they arise, so that they outlive a failure.</param>
/// <param name="Progress">Called from worker threads, one call at a time.</param>
/// <param name="Cancellation">Stops the job.</param>
internal sealed record JobContext(WarningLog Warnings, IProgress<StageProgress>? Progress, CancellationToken Cancellation)
{
    /// <summary>
    /// Called once the inputs are open and before the long work, so that the front end can show their cautions, and refuse
    /// its own output files early.
    /// </summary>
    public Action<OpenedInputs> Opened { get; init; } = _ => { };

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
        Opened = inputs =>
        {
            Opened(inputs);
            takeFiles(inputs.Files);
        },
    };

    /// <summary>So many threads, or one for each core.</summary>
    public Workers Workers(int? threads = null) => new(threads ?? IdfRaster.Workers.DefaultThreads, Progress, Cancellation);
}
