using IdfRaster.Gis;
using IdfRaster.Gis.Areas;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Storage;
using IdfRaster.Methods;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>What the steps of a study share: its area, its staged folder, its choices, and the account so far.</summary>
internal sealed class StudyWork(Choices choices, StudyArea area, OutputFolder folder, JobContext context)
{
    /// <summary>Those that the step at hand is shown.</summary>
    public Choices Choices { get; private init; } = choices;

    /// <summary>With those of later steps too. They serve only to refuse early what a later step would.</summary>
    public Choices AllChoices { get; } = choices;

    public List<Decision> Decisions { get; private init; } = [];

    public StudyArea Area => area;

    /// <summary>Where the gauges behind its grids are, once those are made.</summary>
    public List<Position> MappedGauges { get; } = [];

    /// <summary>The path in the study of each plot that is drawn, by its gauge's key.</summary>
    public Dictionary<string, string> Plots { get; } = [];

    public WarningLog Warnings => context.Warnings;

    public Workers Workers => context.Workers(Choices.Get(Setting.Threads));

    public Language Language => Choices.Get(Setting.Lang);

    /// <summary>The return periods of its grids: the usual ones, and any others that are to be mapped.</summary>
    public IReadOnlyList<ReturnPeriod> Periods => [.. RainModel.DefaultPeriods.Union(Choices.Get(Setting.ReturnPeriods) ?? [])];

    /// <summary>The user's choices, with the study's grid in place of their own mask.</summary>
    public Choices On(Choices frame) => frame.Over(Choices);

    public void Say(string step, Message text) => Decisions.Add(new Decision(step, text));

    public void Note(Message text) => context.Note(text);

    /// <summary>The same study, for a step that is not to see some settings.</summary>
    public StudyWork Without(Setting[] withheld) =>
        new(AllChoices, area, folder, context) { Choices = Choices.Without(withheld), Decisions = Decisions };

    /// <summary>Refuses a study that will find no R, before the long work.</summary>
    public void RequireR(bool hasRecorders)
    {
        if (!AllChoices.GivesR)
        {
            ConvectivityChoice.RequireSource(area.Ground, hasRecorders);
        }
        else if (AllChoices.Get(Setting.R) == RWords.FromGauges && !hasRecorders)
        {
            throw new InputException(ConvectivityMessages.NoRecorders);
        }
    }

    /// <summary>Where the study is written until it is whole.</summary>
    public string StagedRoot => Path.GetDirectoryName(folder.Stage(StudyFiles.Area))!;

    /// <summary>Where a file of the study is written until all are ready.</summary>
    public string Stage(string name) => folder.Stage(name);

    /// <summary>Where a set of files is written, whose record has this name.</summary>
    public string StageFolder(string name, string record) => Path.GetDirectoryName(folder.Stage($"{name}/{record}"))!;

    /// <summary>Runs a job with a log of its own, so that its record holds its own warnings alone.</summary>
    /// <param name="job">The job.</param>
    /// <param name="readsUsersFiles">If not, how it read its tables is of no interest.</param>
    /// <param name="warns">If not, its warnings repeat an earlier step's.</param>
    public T Run<T>(Func<JobContext, T> job, bool readsUsersFiles = true, bool warns = true)
    {
        var own = new JobContext(new WarningLog(Warnings.Voice), context.Progress, context.Cancellation)
        {
            TableRead = readsUsersFiles ? context.TableRead : _ => { },
        };
        try
        {
            return job(own);
        }
        finally
        {
            foreach (var warning in own.Warnings.All.Where(_ => warns))
            {
                Warnings.Add(warning);
            }
        }
    }

    /// <summary>Warns of the choices that the user made and that these data have no use for.</summary>
    public void WarnOfUnused(params IEnumerable<Setting> settings)
    {
        foreach (var setting in settings.Where(setting => Choices.Has(setting)))
        {
            Warnings.Add("setting-unused", StudyMessages.Unused(setting));
        }
    }
}
