using IdfRaster.App.Messages;
using IdfRaster.Frequency;
using IdfRaster.Gis;
using IdfRaster.Gis.Regions;
using IdfRaster.Grids;
using IdfRaster.Studies.Jobs.Atlas;
using IdfRaster.Studies.Jobs.Study;

namespace IdfRaster.App.Studies;

/// <summary>Turns a form and its files into the choices that a command line would give.</summary>
internal static class FormChoices
{
    /// <summary>The bundled region whose states are offered as areas.</summary>
    public const string Country = Mexico.Name;

    /// <summary>What was typed. None of it may name a file, since those come from the study's own inputs alone.</summary>
    /// <param name="form">The form.</param>
    /// <param name="only">The settings to read, if not all. A slip in another is then no obstacle.</param>
    public static Choices Typed(StudyForm form, params Setting[] only)
    {
        var choices = Choices.None;
        foreach (var (name, value) in form.Choices.Where(choice => !string.IsNullOrWhiteSpace(choice.Value)))
        {
            var setting = Array.Find(StudySettings.Saved, known => known.TomlKey == name)
                ?? throw new InputException(AppMessages.BadRequest);
            const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
            string[] texts = setting.Kind.Arity == Arity.Many ? value.Split(';', Tidy) : [value.Trim()];
            if (texts.Any(text => SettingPaths.IsPath(setting, text)))
            {
                throw new InputException(StudioMessages.NamesFile(setting, value));
            }

            choices = only.Length == 0 || only.Contains(setting) ? choices.With(setting, texts) : choices;
        }

        return choices;
    }

    public static Choices Of(StudyForm form, IReadOnlyList<StudyInput> inputs)
    {
        var used = inputs.Where(input => input.Use != FileUse.None).ToLookup(input => input.Use);
        string? Only(FileUse use) => used[use].ToList() is [var first, var second, ..]
            ? throw new InputException(StudioMessages.OnlyOne(first.Name, second.Name, UseNames.Of(use)))
            : used[use].FirstOrDefault()?.File.Path;

        if (used.Contains(FileUse.Gauges) && used.Contains(FileUse.Rain))
        {
            throw new InputException(StudioMessages.GaugesAndRain);
        }

        var columns = used.SelectMany(same => same).Select(input => input.Choice.Columns).Where(text => text is [_, ..]);
        var choices = Typed(form)
            .With(Setting.Files, used[FileUse.Gauges].Concat(used[FileUse.Rain]).Select(WithPeriod))
            .With(Setting.Columns, columns.Any() ? string.Join(',', columns.Distinct()) : null)
            .With(Setting.Catalogue, Only(FileUse.Catalogue))
            .With(Setting.Terrain, Only(FileUse.Terrain))
            .With(Setting.Areas, Only(FileUse.Municipalities))
            .With(Setting.R, Only(FileUse.R));
        if (!choices.Has(Setting.Files))
        {
            throw new InputException(StudyMessages.NoFiles);
        }

        if (form.State is { Length: > 0 } state)
        {
            choices = choices.With(Setting.Mask, Country).With(Setting.Where, $"name={state}");
        }
        else
        {
            choices = choices.With(Setting.Mask, Only(FileUse.Area) ?? throw new InputException(StudioMessages.NoArea));
        }

        // A field stays in the form after its file has gone, and must not pass to another.
        choices = used.Contains(FileUse.R) ? choices : choices.Without(Setting.RField);
        choices = used.Contains(FileUse.Rain) ? choices : choices.Without(Setting.IsohyetField);
        return used.Contains(FileUse.Municipalities) ? choices : choices.Without(Setting.NameField);
    }

    private static string WithPeriod(StudyInput input) =>
        input.Use == FileUse.Rain && !string.IsNullOrWhiteSpace(input.Choice.Period)
            ? $"{Text.NumberText.Format(ReturnPeriod.Parse(input.Choice.Period).Years)}={input.File.Path}"
            : input.File.Path;
}
