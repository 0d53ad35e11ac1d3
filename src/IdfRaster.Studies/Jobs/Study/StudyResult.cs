using IdfRaster.Gis.Jobs.Changes;
using IdfRaster.Studies.Packages;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>A study that has been written.</summary>
/// <param name="Folder">As the request names it.</param>
/// <param name="Decisions">What was done at each step, and why.</param>
/// <param name="Changes">The largest change of each area against earlier maps, the largest first.</param>
internal sealed record StudyResult(string Folder, IReadOnlyList<Decision> Decisions, IReadOnlyList<AreaChange> Changes)
{
    /// <summary>The warnings that are of no one gauge, as a person should read them.</summary>
    public required IReadOnlyList<Message> Cautions { get; init; }

    public required StudyFindings Findings { get; init; }
}

/// <summary>One line of the account of a study.</summary>
/// <param name="Step">A stable name.</param>
/// <param name="Text">What was done.</param>
internal sealed record Decision(string Step, Message Text)
{
    /// <summary>What people call a step.</summary>
    public static Message LabelOf(string step) => step switch
    {
        "fit" => StudyMessages.FitLabel,
        "daily-factor" => StudyMessages.FactorLabel,
        "grids" => StudyMessages.GridsLabel,
        "gauges" => StudyMessages.GaugesLabel,
        "r" => Message.Verbatim("R"),
        "method" => StudyMessages.MethodLabel,
        "maps" => StudyMessages.MapsLabel,
        "report" => StudyMessages.ReportLabel,
        "package" => PackageMessages.Label,
        _ => Message.Verbatim(step),
    };
}
