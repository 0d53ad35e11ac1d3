using IdfRaster.App.Messages;
using IdfRaster.Gis.Regions;
using IdfRaster.Studies.Jobs.Study;

namespace IdfRaster.App.Studies;

/// <summary>Turns a form and its files into the choices that a command line would give.</summary>
internal static class FormChoices
{
    /// <summary>The bundled region whose states are offered as areas.</summary>
    public const string Country = Mexico.Name;

    /// <summary>What was typed. None of it may name a file, since those come from the study's own inputs alone.</summary>
    public static StudyChoices Typed(StudyForm form)
    {
        var choices = StudyChoices.None;
        foreach (var (name, value) in form.Choices.Where(choice => !string.IsNullOrWhiteSpace(choice.Value)))
        {
            var key = StudyKey.All.FirstOrDefault(key => key.Name == name) ?? throw new InputException(AppMessages.BadRequest);
            if (NamesFile(key, value.Trim()))
            {
                throw new InputException(StudioMessages.NamesFile(key.Setting, value));
            }

            choices = choices.With(key.Setting, key.IsList ? value.Split(';') : [value]);
        }

        return choices;
    }

    public static StudyChoices Of(StudyForm form, IReadOnlyList<StudyInput> inputs)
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
            .With(Setting.Columns, string.Join(',', columns.Distinct()))
            .With(Setting.Catalogue, Only(FileUse.Catalogue))
            .With(Setting.Terrain, Only(FileUse.Terrain))
            .With(Setting.Areas, Only(FileUse.Municipalities))
            .With(Setting.R, Only(FileUse.R));
        if (choices[Setting.Files] is null)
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

    private static bool NamesFile(StudyKey key, string value) => key.Setting == Setting.R
        ? RWords.IsFile(value, ".")
        : key.IsPath || (key.Setting == Setting.AssumeCrs && Path.Exists(value));

    private static string WithPeriod(StudyInput input) =>
        input.Use == FileUse.Rain && !string.IsNullOrWhiteSpace(input.Choice.Period)
            ? $"{Text.NumberText.Format(ReturnPeriod.Parse(input.Choice.Period).Years)}={input.File.Path}"
            : input.File.Path;
}
