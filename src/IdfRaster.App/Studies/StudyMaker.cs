using IdfRaster.Studies.Jobs.Study;

namespace IdfRaster.App.Studies;

/// <summary>Makes a study's maps from its saved state, whichever screen asks.</summary>
internal sealed class StudyMaker(Drafts drafts, StudyInputs inputs, StudyStanding standing, StudyRuns runs)
{
    /// <param name="study">Its name.</param>
    /// <param name="language">The page's, which the documents take until they have one.</param>
    public void Start(string study, Language language)
    {
        // Both remember what they read, so the slow part is done before other requests are held up.
        inputs.Of(drafts.Read(study), CancellationToken.None);
        standing.Changes(drafts.Read(study), CancellationToken.None);
        runs.Start(study, () =>
        {
            var state = drafts.Read(study);
            var form = state.InUse(inputs.Of(state, CancellationToken.None));
            var request = RequestOf(state, form, language);
            var changes = standing.Changes(state, CancellationToken.None);
            drafts.Save(study, state.Edits with { RunBegan = DateTime.UtcNow });
            return context => [.. changes, .. Make(study, state, form, request, context)];
        });
    }

    /// <summary>A study that the command made with no language keeps the command's.</summary>
    private static StudyRequest RequestOf(StudyState state, StudyForm form, Language language)
    {
        var choices = FormChoices.Of(state, form).With(Setting.Out, state.Folder).Set(Setting.Overwrite, true);
        bool keepsLanguage = state.ChoicesPath is not null && !state.Saved.All.Has(Setting.Lang);
        return new StudyRequest(keepsLanguage ? choices : choices.OrElse(Setting.Lang, language.Code))
        {
            SavedChoices = state.ChoicesPath,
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
