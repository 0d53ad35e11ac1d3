namespace IdfRaster.Settings;

/// <summary>What a job is asked: the user's choices, and any values that an earlier job has made.</summary>
internal abstract record Request(Choices Choices)
{
    public Choices Choices { get; } = Choices;

    /// <summary>That of pictures and documents. They are handed on to others, so the machine's language has no say.</summary>
    public Language Language => Get(Setting.Lang);

    /// <inheritdoc cref="Choices.Get"/>
    public T Get<T>(Setting<T> setting) => Choices.Get(setting);

    /// <summary>Whether the file that is to be written has this ending.</summary>
    protected bool Writes(string ending) => Get(Setting.Out)?.EndsWith(ending, StringComparison.OrdinalIgnoreCase) == true;
}
