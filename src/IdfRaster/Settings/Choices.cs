namespace IdfRaster.Settings;

/// <summary>
/// The settings that were given, on a command line, in a file, in a form or by a program. Each is read as it comes, and keeps
/// its text, so that it can be saved as it was typed.
/// </summary>
internal sealed class Choices : IEquatable<Choices>
{
    private readonly Entry[] entries;

    private Choices(Entry[] entries) => this.entries = entries;

    public static Choices None { get; } = new([]);

    /// <summary>Those that have a value, in the order in which they got it.</summary>
    public IEnumerable<Setting> Settings => entries.Select(entry => entry.Setting);

    /// <summary>Whether they give R in any of its ways.</summary>
    public bool GivesR => Settings.Any(setting => setting.GivesR);

    /// <summary>Whether any of these has a value.</summary>
    public bool Has(params IEnumerable<Setting> settings) => settings.Any(setting => Find(setting) is not null);

    /// <summary>A setting's value, or its default.</summary>
    public T Get<T>(Setting<T> setting) => Find(setting) is { } entry ? (T)entry.Value : setting.Default;

    /// <exception cref="InputException">The setting has no value.</exception>
    public T Need<T>(Setting<T?> setting)
        where T : class => Get(setting) ?? throw new InputException(SettingMessages.Needed(setting));

    /// <inheritdoc cref="Need{T}(Setting{T})"/>
    public T Need<T>(Setting<T?> setting)
        where T : struct => Get(setting) ?? throw new InputException(SettingMessages.Needed(setting));

    /// <summary>What was typed for a setting. There is nothing where a program gave the value.</summary>
    public IReadOnlyList<string> TextsOf(Setting setting) => Find(setting)?.Texts ?? [];

    /// <summary>These choices with what was typed for a setting. Nulls change nothing.</summary>
    /// <exception cref="InputException">The text is no value of the setting.</exception>
    public Choices With(Setting setting, params IEnumerable<string?> texts) => With(setting, setting, texts);

    /// <summary>The same, where an error is to call the setting by another name.</summary>
    public Choices With(Setting setting, Message subject, IEnumerable<string?> texts)
    {
        string[] given = [.. texts.OfType<string>()];
        if (given.Length > 1 && setting.Kind.Arity != Arity.Many)
        {
            throw new InputException(SettingMessages.TakesOneValue(subject));
        }

        return given.Length == 0 ? this : Put(setting, setting.Kind.Read(given, subject), given);
    }

    /// <summary>These choices with a value that needs no reading. Null, false or no items take the setting out.</summary>
    public Choices Set<T>(Setting<T> setting, T value) =>
        setting.Kind.Arity == Arity.Many && value is System.Collections.IEnumerable items && !items.Cast<object>().Any()
            ? Without(setting)
            : Put(setting, value, value is string text ? [text] : []);

    /// <summary>These choices, with this text if they are silent.</summary>
    public Choices OrElse(Setting setting, string? text) => Has(setting) ? this : With(setting, text);

    public Choices Without(params IEnumerable<Setting> settings) =>
        Keep(setting => !settings.Any(other => other.Name == setting.Name));

    public Choices Only(params IEnumerable<Setting> settings) =>
        Keep(setting => settings.Any(other => other.Name == setting.Name));

    /// <summary>These choices, with the saved ones where they are silent.</summary>
    public Choices Over(Choices saved)
    {
        bool HasLapsed(Setting setting) => (setting.GivesR && GivesR) || setting.Lapses?.Invoke(this, saved) == true;
        var standing = saved.Keep(setting => !HasLapsed(setting));
        foreach (var (setting, value, texts) in entries)
        {
            standing = setting.Adds
                ? standing.With(setting, standing.TextsOf(setting).Union(texts))
                : standing.Put(setting, value, texts);
        }

        return standing;
    }

    /// <summary>The settings whose very values came from some other choices.</summary>
    public IEnumerable<Setting> TakenFrom(Choices other) =>
        entries.Where(entry => ReferenceEquals(other.Find(entry.Setting)?.Value, entry.Value)).Select(entry => entry.Setting);

    public bool Equals(Choices? other) => other is not null && entries.Length == other.entries.Length
        && entries.All(entry => entry.Value.Equals(other.Find(entry.Setting)?.Value));

    public override bool Equals(object? obj) => Equals(obj as Choices);

    public override int GetHashCode() => entries.Length;

    private Entry? Find(Setting setting) => Array.Find(entries, entry => entry.Setting.Name == setting.Name);

    private Choices Keep(Func<Setting, bool> stays) => new(Array.FindAll(entries, entry => stays(entry.Setting)));

    private Choices Put(Setting setting, object? value, string[] texts)
    {
        var others = Keep(own => own.Name != setting.Name);
        return value is null or false ? others : new([.. others.entries, new Entry(setting, value, texts)]);
    }

    private sealed record Entry(Setting Setting, object Value, string[] Texts);
}
