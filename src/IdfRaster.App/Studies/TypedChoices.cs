using IdfRaster.App.Messages;
using IdfRaster.Frequency;
using IdfRaster.Gis.Regions;
using IdfRaster.Methods;
using IdfRaster.Studies.Jobs.Study;
using IdfRaster.Studies.Styles;
using IdfRaster.Text;

namespace IdfRaster.App.Studies;

/// <summary>A setting's value as the one text of a form, in which a semicolon parts the items of a list.</summary>
internal static class TypedChoices
{
    private const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;

    /// <summary>Those whose items the page adds and takes out one by one.</summary>
    public static Setting[] Lists => [Setting.Durations, Setting.ReturnPeriods, Setting.LeaveOut];

    public static Setting SettingOf(string key) =>
        Array.Find(StudySettings.Saved, known => known.TomlKey == key) ?? throw new InputException(AppMessages.BadRequest);

    public static string Typed(this Choices choices, Setting setting) => string.Join("; ", choices.TextsOf(setting));

    /// <summary>The choices with this text for a setting. A blank one takes the setting out.</summary>
    public static Choices WithTyped(this Choices choices, Setting setting, string text) =>
        choices.Without(setting).With(setting, TextsOf(setting, text));

    /// <summary>Files come from the study's own inputs alone.</summary>
    public static void RequireNoPath(Setting setting, string text)
    {
        if (TextsOf(setting, text).Any(one => SettingPaths.IsPath(setting, one)))
        {
            throw new InputException(StudioMessages.NamesFile(setting, text));
        }
    }

    /// <summary>The items of one of the <see cref="Lists"/>, in one spelling: 1h is 60. A blank has the usual.</summary>
    public static List<string> ItemsOf(Setting setting, string text)
    {
        if (setting == Setting.LeaveOut)
        {
            return [.. TextsOf(setting, text).Distinct()];
        }

        if (text.All(letter => letter is ' ' or ',' or ';'))
        {
            var usual = setting == Setting.Durations
                ? RainModel.UsualDurations.Select(duration => duration.Minutes)
                : RainModel.DefaultPeriods.Select(period => period.Years);
            return [.. usual.Select(number => NumberText.Format(number))];
        }

        var items = ListText.Parse(text, setting, item => (Text: item, Number: NumberIn(setting, item)));
        var spelt = items.OrderBy(item => item.Number)
            .Select(item => item.Number is { } number ? NumberText.Format(number) : item.Text);
        return [.. spelt.Distinct()];
    }

    /// <summary>The same as a person reads them: 2880 is 2 d.</summary>
    public static List<string> LabelsOf(Setting setting, string text) => ItemsOf(setting, text).ConvertAll(
        item => setting == Setting.Durations && NumberIn(setting, item) is { } minutes ? Figures.ShortDuration(minutes) : item);

    /// <summary>The text of a list with some items more and some fewer.</summary>
    public static string Change(Setting setting, string text, ListEdit edit)
    {
        IEnumerable<string> Spelt(string[]? items) =>
            (items ?? []).Where(item => item.Trim(' ', ',', ';').Length > 0).SelectMany(item => ItemsOf(setting, item));
        List<string> items = [.. ItemsOf(setting, text).Except(Spelt(edit.Remove)).Union(Spelt(edit.Add))];
        if (setting == Setting.LeaveOut)
        {
            return string.Join("; ", items);
        }

        items = items.Count > 0 ? ItemsOf(setting, string.Join(';', items)) : throw new InputException(MakeWords.NoLayers);

        // The usual ones are cut to the method's range, and named ones are not.
        return items.SequenceEqual(ItemsOf(setting, "")) ? "" : string.Join(", ", items);
    }

    private static string[] TextsOf(Setting setting, string text) =>
        text.Split(setting.Kind.Arity == Arity.Many ? ";" : "", Tidy);

    /// <summary>Null for a slip, which is kept as it was typed until a run refuses it.</summary>
    private static double? NumberIn(Setting setting, string item)
    {
        try
        {
            return setting == Setting.Durations ? Duration.Parse(item).Minutes : ReturnPeriod.Parse(item).Years;
        }
        catch (InputException)
        {
            return null;
        }
    }
}

internal sealed record ListEdit(string[]? Add = null, string[]? Remove = null);
