namespace IdfRaster.Messages;

/// <summary>How a front end speaks: in which language, and by which names it calls the settings.</summary>
internal sealed record Voice(Language Language, Func<Setting, string> NameOf)
{
    /// <summary>English, with settings named like the properties of the public types: <c>RBound = rain</c>.</summary>
    public static Voice Library { get; } = new(Language.English, PropertyName);

    /// <summary>Has the last word on each finished text, for a front end that lacks some of what messages speak of.</summary>
    public Func<string, Language, string>? Edit { get; init; }

    public Voice In(Language language) => this with { Language = language };

    private static string PropertyName(Setting setting)
    {
        string name = string.Concat(setting.Key.Split('-').Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
        return setting.Value is null ? name : $"{name} = {setting.Value}";
    }
}
