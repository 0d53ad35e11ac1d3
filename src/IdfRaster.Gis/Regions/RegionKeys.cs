namespace IdfRaster.Gis.Regions;

/// <summary>
/// The settings whose values come from a user's region.toml. An error that speaks of one names that file and the key in it,
/// whatever the front end calls the setting, since that is where the value is mended.
/// </summary>
internal sealed class RegionKeys(Region region, IEnumerable<Setting> settings)
{
    private readonly HashSet<string> keys = [.. settings.Select(setting => setting.Key)];

    /// <summary>Runs something that uses the region's values.</summary>
    public T Read<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException error) when (region is { File: { } file, IsBundled: false } && NamesAKey(error.Text))
        {
            var text = RegionMessages.At(Message.Verbatim(file), error.Text);
            throw new InputException(WithKeys(text, error.Text.Code), error);
        }
    }

    /// <inheritdoc cref="Read"/>
    public void Check(Action check) => Read(() =>
    {
        check();
        return true;
    });

    /// <summary>As the file has it: <c>cell_size</c>, <c>r_bound = "mid"</c> or <c>p24.10</c>.</summary>
    private static string KeyOf(Setting setting)
    {
        string key = setting.TomlKey;
        if (setting.Value is null)
        {
            return key;
        }

        bool isTable = setting.Key == Setting.P24.Key || setting.Key == Setting.P1.Key;
        return isTable ? $"{key}.{setting.Value}" : $"{key} = \"{setting.Value}\"";
    }

    private bool NamesAKey(object? argument) => argument switch
    {
        Setting setting => keys.Contains(setting.Key),
        Message message => message.WordingIn(Language.English).Parts.Any(part => NamesAKey(part.Value)),
        _ => false,
    };

    private Message WithKeys(Message message, string code) =>
        new(WithKeys(message.WordingIn(Language.English)), WithKeys(message.WordingIn(Language.Spanish)), code);

    private Wording WithKeys(Wording wording)
    {
        var reworded = new Wording(0, wording.Parts.Count);
        foreach (var part in wording.Parts)
        {
            object? value = part.Value switch
            {
                Setting setting when NamesAKey(setting) => KeyOf(setting),
                Message message => WithKeys(message, message.Code),
                _ => part.Value,
            };
            reworded.AppendFormatted(value, part.Format);
        }

        return reworded;
    }
}
