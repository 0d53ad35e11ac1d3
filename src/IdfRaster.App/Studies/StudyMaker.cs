using IdfRaster.App.Asking;
using IdfRaster.App.Messages;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Jobs.Study;

namespace IdfRaster.App.Studies;

/// <summary>Makes a study's maps, or its package, from its saved state, whichever screen asks.</summary>
internal sealed class StudyMaker(Drafts drafts, StudyInputs inputs, StudyStanding standing, StudyRuns runs, OpenRegions regions)
{
    /// <param name="study">Its name.</param>
    /// <param name="language">The page's, which the documents take until they have one.</param>
    public void Start(string study, Language language) =>
        Start(study, (state, changes) => Making(study, state, changes, language));

    /// <summary>What is handed in must be of the present choices, so maps that lack any are made again first.</summary>
    public void StartPackage(string study, Language language) => Start(study, (state, changes) =>
    {
        var making = changes.Count > 0 ? Making(study, state, changes, language) : null;
        return context => Pack(state.Folder, making?.Invoke(context).Changes ?? [], context);
    });

    /// <summary>A study that the command made with no language keeps the command's.</summary>
    private static StudyRequest RequestOf(StudyState state, StudyForm form, Language language)
    {
        var choices = FormChoices.Of(state, form).With(Setting.Out, state.Folder).Set(Setting.Overwrite, true)
            .Set(StudyRequest.WithoutPlots, true);
        bool keepsLanguage = state.ChoicesPath is not null && !state.Saved.All.Has(Setting.Lang);
        return new StudyRequest(keepsLanguage ? choices : choices.OrElse(Setting.Lang, language.Code))
        {
            SavedChoices = state.ChoicesPath,
        };
    }

    /// <param name="folder">The study's.</param>
    /// <param name="changes">What its maps have just gained, if they were made again.</param>
    /// <param name="context">The run's.</param>
    private static RunStatus Pack(string folder, IReadOnlyList<Message> changes, JobContext context)
    {
        var warnings = new WarningLog(context.Warnings.Voice);
        try
        {
            StudyPackage.Add(folder, context with { Warnings = warnings });
        }
        catch when (changes.Count > 0 && context.Cancellation.IsCancellationRequested)
        {
            return new RunStatus(RunState.Cancelled, StudioMessages.StoppedBeforePackage);
        }

        // Its other warnings are those of the atlas, which the study has.
        var kept = warnings.All.Where(warning => warning.Code == KeptNames.Code).Select(warning => warning.Text);
        var text = changes.Count > 0 ? StudioMessages.PackageDoneAgain : StudioMessages.PackageDone;
        return new RunStatus(RunState.Done, text) { Changes = [.. changes, .. kept] };
    }

    /// <param name="study">Its name.</param>
    /// <param name="prepare">Gives the work, from the study's state and what its results lack.</param>
    private void Start(string study, Func<StudyState, List<Message>, RunWork> prepare)
    {
        // Both remember what they read, so the slow part is done before other requests are held up.
        inputs.Of(drafts.Read(study), CancellationToken.None);
        standing.Changes(drafts.Read(study), CancellationToken.None);
        runs.Start(study, () =>
        {
            var state = drafts.Read(study);
            return prepare(state, standing.Changes(state, CancellationToken.None));
        });
    }

    private RunWork Making(string study, StudyState state, List<Message> changes, Language language)
    {
        var form = state.InUse(inputs.Of(state, CancellationToken.None));
        var request = RequestOf(state, form, language);
        drafts.Save(study, state.Edits with { RunBegan = DateTime.UtcNow });
        return context =>
        {
            using var withheld = regions.Withhold(study);
            Message[] all = [.. changes, .. Make(study, state, form, request, context)];
            var text = all.Length > 0 ? StudioMessages.DoneAgain : StudioMessages.Done;
            return new RunStatus(RunState.Done, text) { Changes = all };
        };
    }

    /// <summary>Gives what became of the depths, if there were any before.</summary>
    private Message[] Make(string study, StudyState state, StudyForm form, StudyRequest request, JobContext context)
    {
        var before = DepthChange.LayersOf(state.Folder);
        try
        {
            StudyJob.Run(request, context);
        }
        catch when (!context.Cancellation.IsCancellationRequested)
        {
            drafts.Save(study, state.Edits with { RunBegan = null });
            throw;
        }

        drafts.Save(study, state.AfterRun(form));
        File.Delete(Path.Combine(state.Folder, StudyStanding.ReplacedMark));
        return DepthChange.Between(before, DepthChange.LayersOf(state.Folder)) is { } change ? [change] : [];
    }
}
