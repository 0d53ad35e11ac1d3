using IdfRaster.Gis;
using IdfRaster.Grids;
using IdfRaster.Studies.Jobs.Atlas;
using IdfRaster.Text;

namespace IdfRaster.App.Studies;

/// <summary>What a file is for in a study.</summary>
internal enum FileUse
{
    None,
    Gauges,
    Catalogue,
    Rain,
    R,
    Terrain,
    Area,
    Municipalities,
}

/// <summary>
/// What the user said of one file, as it was typed or picked: its use, its return period, and settings by their keys in
/// study.toml. Where a text is empty or missing, the file speaks for itself.
/// </summary>
internal sealed class FileChoice : Dictionary<string, string?>
{
    public const string UseKey = "use";
    public const string PeriodKey = "period";

    /// <summary>All that may belong to a file.</summary>
    public static Setting[] Settings => field ??= [.. FileEntry.Settings, Setting.RField, Setting.NameField, Setting.Where];

    /// <summary>Null where it is to be guessed.</summary>
    public FileUse? Use => Enum.TryParse<FileUse>(TextOf(UseKey), ignoreCase: true, out var use) ? use : null;

    /// <summary>Isohyets may have a field for each of several. A comma may mark decimals, so semicolons part them.</summary>
    public string[] Periods =>
        TextOf(PeriodKey).Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Those that bear on a file of some use.</summary>
    public static Setting[] SettingsOf(FileUse use) => use switch
    {
        FileUse.Gauges => [Setting.Columns, Setting.Units, Setting.AssumeCrs],
        FileUse.Catalogue => [Setting.Columns, Setting.AssumeCrs],
        FileUse.Rain => [Setting.IsohyetField, Setting.Units, Setting.AssumeCrs],
        FileUse.R => [Setting.RField, Setting.AssumeCrs],
        FileUse.Area => [Setting.Where, Setting.AssumeCrs],
        FileUse.Municipalities => [Setting.NameField, Setting.AssumeCrs],
        _ => [Setting.AssumeCrs],
    };

    public static FileChoice Of(IEnumerable<KeyValuePair<string, string?>> texts)
    {
        var choice = new FileChoice();
        foreach (var (key, text) in texts.Where(pair => pair.Value is not null))
        {
            choice[key] = text;
        }

        return choice;
    }

    public string TextOf(string key) => this.GetValueOrDefault(key)?.Trim() ?? "";

    public FileChoice Over(FileChoice? earlier) => Of((earlier ?? []).Concat(this));

    public FileChoice With(string key, string? text) => Of(this.Where(pair => pair.Key != key).Append(new(key, text)));

    /// <summary>The edit that takes back all of it.</summary>
    public FileChoice Blank() => Of(Keys.Select(key => KeyValuePair.Create(key, (string?)"")));

    /// <summary>With this use, and only what bears on it.</summary>
    public FileChoice As(FileUse use)
    {
        var keys = SettingsOf(use).Select(setting => setting.TomlKey).Concat(use == FileUse.Rain ? [PeriodKey] : []);
        return Of(this.IntersectBy(keys, pair => pair.Key)).With(UseKey, Names.Of(use));
    }

    public Choices ToChoices() =>
        Settings.Aggregate(Choices.None, (choices, setting) => choices.WithTyped(setting, TextOf(setting.TomlKey)));
}
