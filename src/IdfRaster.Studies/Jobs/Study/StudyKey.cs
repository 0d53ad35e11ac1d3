namespace IdfRaster.Studies.Jobs.Study;

/// <summary>A choice that a study takes and saves. Its key in study.toml is its option's name.</summary>
internal sealed record StudyKey(Setting Setting)
{
    /// <summary>In the order of study.toml, under its headings.</summary>
    public static IReadOnlyList<(Message Heading, StudyKey[] Keys)> Groups { get; } =
    [
        (StudyMessages.DataHeading,
        [
            new(Setting.Files) { IsPath = true, IsList = true },
            new(Setting.Catalogue) { IsPath = true },
            new(Setting.Columns),
            new(Setting.IsohyetField),
            new(Setting.Units),
            new(Setting.AssumeCrs),
            new(Setting.DailyFactor),
        ]),
        (StudyMessages.AreaHeading, [new(Setting.Mask) { IsPath = true }, new(Setting.Where) { IsList = true }]),
        (StudyMessages.GaugesHeading,
        [
            new(Setting.Fit),
            new(Setting.MinYears),
            new(Setting.LeaveOut) { IsList = true },
            new(Setting.Terrain) { IsPath = true },
            new(Setting.Background),
            new(Setting.MaxDistance),
        ]),
        (StudyMessages.MethodHeading,
        [
            new(Setting.R) { IsPath = true },
            new(Setting.RField),
            new(Setting.RBound),
            new(Setting.RBlend),
            new(Setting.Method),
            new(Setting.ClimateFactor),
            new(Setting.Durations),
            new(Setting.ReturnPeriods),
            new(Setting.CellSize),
        ]),
        (StudyMessages.DocumentsHeading,
        [
            new(Setting.Lang),
            new(Setting.Title),
            new(Setting.Agency),
            new(Setting.Logo) { IsPath = true },
            new(Setting.Date),
            new(Setting.SignedBy) { IsList = true },
            new(Setting.Edition),
            new(Setting.Paper),
            new(Setting.Areas) { IsPath = true },
            new(Setting.NameField),
            new(Setting.Lines) { IsPath = true, IsList = true },
            new(Setting.Against) { IsPath = true },
            new(Setting.At),
        ]),
    ];

    public static IEnumerable<StudyKey> All => Groups.SelectMany(group => group.Keys);

    /// <summary>Whether its value may be a path, which a file of choices gives from its own folder.</summary>
    public bool IsPath { get; init; }

    public bool IsList { get; init; }

    public string Name => Setting.Key.Replace('-', '_');
}
