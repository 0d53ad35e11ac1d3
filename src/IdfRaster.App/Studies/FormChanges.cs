using IdfRaster.App.Messages;
using IdfRaster.Frequency;
using IdfRaster.Grids;
using IdfRaster.Places;
using IdfRaster.Studies.Jobs.Study;

namespace IdfRaster.App.Studies;

/// <summary>Says how two forms differ, each with only the files that it uses.</summary>
internal static class FormChanges
{
    public static List<Message> Between(StudyForm before, StudyForm after)
    {
        List<Message> changes = before.State == after.State
            ? []
            : [StandingMessages.Changed(Setting.Mask.Label!(), AreaOf(before), AreaOf(after))];
        changes.AddRange(OfFiles(before, after));
        changes.AddRange(StudySettings.Saved.SelectMany(setting => Of(setting, before.TextOf(setting), after.TextOf(setting))));
        return changes;
    }

    /// <summary>Files that changed alike are told together.</summary>
    public static List<Message> OfFiles(StudyForm before, StudyForm after)
    {
        var names = before.Files.Keys.Union(after.Files.Keys).Order(StringComparer.Ordinal).ToList();
        var byUse = names.ToLookup(
            name => (Was: before.Files.GetValueOrDefault(name)?.Use, Is: after.Files.GetValueOrDefault(name)?.Use));
        var uses = byUse.Where(alike => alike.Key.Was != alike.Key.Is).Select(alike => alike.Key.Is is { } use
            ? StandingMessages.NowUsed(alike, UseNames.Of(use))
            : StandingMessages.NoLongerUsed(alike));
        var settings =
            from name in byUse.Where(alike => alike.Key.Was == alike.Key.Is).SelectMany(alike => alike)
            from key in before.Files[name].Keys.Union(after.Files[name].Keys)
            let change = (Key: key, Was: before.Files[name].TextOf(key), Is: after.Files[name].TextOf(key))
            where change.Was != change.Is
            group name by change into alike
            let setting = alike.Key.Key == FileChoice.PeriodKey ? Setting.ReturnPeriod : TypedChoices.SettingOf(alike.Key.Key)
            select StandingMessages.OfFiles(alike, Changed(setting, alike.Key.Was, alike.Key.Is));
        return [.. uses, .. settings];
    }

    public static Message LabelOf(Setting setting) => setting.Label?.Invoke() ?? Message.Verbatim(setting.TomlKey);

    private static Message AreaOf(StudyForm form) =>
        form.State is [_, ..] ? Message.Verbatim(State.Named(form.State)?.Name ?? form.State) : StandingMessages.Polygons;

    private static IEnumerable<Message> Of(Setting setting, string before, string after)
    {
        if (!TypedChoices.Lists.Contains(setting))
        {
            return before == after ? [] : [Changed(setting, before, after)];
        }

        var (old, items) = (TypedChoices.LabelsOf(setting, before), TypedChoices.LabelsOf(setting, after));
        var (added, removed) = (items.Except(old).ToList(), old.Except(items).ToList());
        var label = LabelOf(setting);
        (List<string> Items, Message Text)[] parts = setting == Setting.LeaveOut
            ? [(added, StandingMessages.LeftOut(added)), (removed, StandingMessages.PutBack(removed))]
            : [(added, StandingMessages.With(label, added)), (removed, StandingMessages.Without(label, removed))];
        return parts.Where(part => part.Items.Count > 0).Select(part => part.Text);
    }

    private static Message Changed(Setting setting, string before, string after)
    {
        Message ValueOf(string text) => setting.Offers?.Invoke().FirstOrDefault(offer => offer.Value == text).Label
            ?? (text.Length == 0 ? StandingMessages.NotGiven : Message.Verbatim(text));
        return StandingMessages.Changed(LabelOf(setting), ValueOf(before), ValueOf(after));
    }
}
