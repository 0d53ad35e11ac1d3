namespace IdfRaster;

/// <summary>Something that was left out or doubted at one gauge. A warning sums up all those of a kind.</summary>
/// <param name="Kind">What was found, and what to do about it.</param>
/// <param name="Key">The gauge's.</param>
/// <param name="Name">The gauge's, if it has one.</param>
/// <param name="Position">The gauge's, if it is known.</param>
internal sealed record GaugeFinding(FindingKind Kind, string Key, string? Name, Position? Position)
{
    /// <summary>Null when it concerns the whole record.</summary>
    public int? Year { get; init; }

    /// <summary>A clause with its figures.</summary>
    public Message? Detail { get; init; }
}

/// <summary>What findings of one kind share.</summary>
/// <param name="Code">That of their warning.</param>
/// <param name="Title">Says what they are, and what was done with them.</param>
/// <param name="Advice">What a person should do.</param>
internal sealed record FindingKind(string Code, Message Title, Advice Advice);

/// <summary>What to do about a finding, or why nothing is needed.</summary>
internal sealed record Advice(Message Text, Need Need)
{
    public static Advice Check(Message text) => new(text, Need.Check);

    public static Advice Place(Message text) => new(text, Need.Place);

    public static Advice None(Message text) => new(text, Need.None);
}

internal enum Need
{
    None,

    /// <summary>Someone should look at the gauge's data.</summary>
    Check,

    /// <summary>Its position is unknown or in doubt, so it may belong to any area.</summary>
    Place,
}
