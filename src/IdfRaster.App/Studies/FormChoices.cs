using IdfRaster.App.Messages;
using IdfRaster.Gis;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Regions;
using IdfRaster.Grids;
using IdfRaster.Studies.Jobs.Study;
using IdfRaster.Text;

namespace IdfRaster.App.Studies;

/// <summary>Turns a study's state into the choices that a command line would give.</summary>
internal static class FormChoices
{
    /// <summary>The bundled region whose states are offered as areas.</summary>
    public const string Country = Mexico.Name;

    /// <summary>What was not edited stays as study.toml has it, to the letter.</summary>
    /// <param name="state">The study's.</param>
    /// <param name="form">Its form, with the files that are in use.</param>
    public static Choices Of(StudyState state, StudyForm form)
    {
        var saved = state.Saved;
        bool keepsFiles = form.State == saved.Form.State && FormChanges.OfFiles(saved.Form, form).Count == 0;
        var choices = keepsFiles ? saved.All : saved.Rest;
        var edited = form.Choices.Keys.Select(TypedChoices.SettingOf)
            .Where(setting => form.TextOf(setting) != saved.Form.TextOf(setting));
        choices = edited.Aggregate(choices, (all, setting) => all.WithTyped(setting, form.TextOf(setting)));
        choices = keepsFiles ? choices : WithFiles(choices, state, form);
        if (!choices.Has(Setting.Files))
        {
            throw new InputException(StudyMessages.NoFiles);
        }

        return choices.Has(Setting.Mask) ? WithoutLapsed(choices, saved.All) : throw new InputException(StudioMessages.NoArea);
    }

    private static Choices WithFiles(Choices choices, StudyState state, StudyForm form)
    {
        var used = form.Files.OrderBy(file => file.Key, StringComparer.Ordinal).ToLookup(file => file.Value.Use!.Value);
        if (used.Contains(FileUse.Gauges) && used.Contains(FileUse.Rain))
        {
            throw new InputException(StudioMessages.GaugesAndRain);
        }

        foreach (var (use, setting) in SavedForm.SingleUses.Where(single => used.Contains(single.Use)))
        {
            var (name, choice) = used[use].ToList() is [var first, var second, ..]
                ? throw new InputException(StudioMessages.OnlyOne(first.Key, second.Key, UseNames.Of(use)))
                : used[use].First();
            choices = FileChoice.SettingsOf(use).Except(FileEntry.Settings).Aggregate(
                choices.With(setting, state.PathOf(name)), (all, own) => all.WithTyped(own, choice.TextOf(own.TomlKey)));
        }

        if (form.State is [_, ..])
        {
            choices = choices.With(Setting.Mask, Country).With(Setting.Where, $"name={form.State}");
        }

        var rain =
            from file in used[FileUse.Gauges].Concat(used[FileUse.Rain])
            from years in file.Value.Periods.Select(YearsOf).DefaultIfEmpty()
            select PeriodPrefix.Join((years, state.PathOf(file.Key)));
        var entries = used.SelectMany(same => same)
            .Select(file => new FileEntry(state.PathOf(file.Key), file.Value.ToChoices().Only(FileEntry.Settings)));
        choices = choices.With(Setting.Files, choices.Get(Setting.Files).Concat(rain))
            .WithEntries(choices.Entries().Concat(entries));

        // A file from elsewhere may just have been replaced.
        var idle = StudyInputFiles.IdleEntries(choices).ToHashSet();
        return choices.WithEntries(choices.Entries().Where(entry => !idle.Contains(entry.File)));
    }

    private static string YearsOf(string period) => NumberText.Format(ReturnPeriod.Parse(period).Years);

    /// <summary>A choice that the page has no control for lapses as it does with the command: an error goes with its R.</summary>
    private static Choices WithoutLapsed(Choices choices, Choices saved)
    {
        var changed = choices.Settings.Where(setting => !choices.TextsOf(setting).SequenceEqual(saved.TextsOf(setting)));
        var standing = choices.Only(changed.ToList()).Over(saved);
        return choices.Without(saved.Settings.Where(setting => !standing.Has(setting) && !AdvancedFields.IsOnPage(setting)));
    }
}
