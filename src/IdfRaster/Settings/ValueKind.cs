namespace IdfRaster.Settings;

/// <summary>How many values a setting takes.</summary>
internal enum Arity
{
    One,
    Flag,
    Many,
}

/// <summary>What a setting's text may be, as far as that tells whether it is a path.</summary>
[Flags]
internal enum Takes
{
    Text = 0,
    Path = 1,

    /// <summary>The path of a GIS layer, which may have several files.</summary>
    Layer = Path | 2,

    /// <summary>A number, a range or a percentage.</summary>
    Number = 4,

    /// <summary>A bundled region's name.</summary>
    Region = 8,

    /// <summary>A code or a definition of a CRS, unless it names a file.</summary>
    Crs = Path | 16,

    /// <summary>A return period before it, as in <c>10=rain.tif</c>.</summary>
    Period = 32,
}

/// <summary>How a setting's value is written. <see cref="Values"/> has the usual kinds.</summary>
/// <param name="Placeholder">Its choices, or English words in capitals, such as <c>VALUE|FILE</c>.</param>
/// <param name="Arity">How many values it takes.</param>
internal abstract record ValueKind(string Placeholder, Arity Arity)
{
    public Takes Takes { get; init; }

    /// <summary>The words that it takes in place of a path.</summary>
    public IEnumerable<string> Words { get; init; } = [];

    /// <exception cref="InputException">The text is no such value. The error calls the setting by this subject.</exception>
    public abstract object? Read(IReadOnlyList<string> texts, Message subject);
}

/// <inheritdoc cref="ValueKind"/>
internal sealed record ValueKind<T>(string Placeholder, Arity Arity, Func<IReadOnlyList<string>, Message, T> Parse, T Default)
    : ValueKind(Placeholder, Arity)
{
    public override object? Read(IReadOnlyList<string> texts, Message subject) => Parse(texts, subject);
}
