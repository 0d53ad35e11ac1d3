namespace IdfRaster;

/// <summary>Something to know before building on a result.</summary>
public sealed record Warning
{
    internal Warning(string code, Message text, Voice voice, long count)
    {
        Code = code;
        Text = text;
        Message = text.In(voice);
        Count = count;
    }

    /// <summary>A stable name for the kind of warning, such as <c>r-held-at-limit</c>.</summary>
    public string Code { get; }

    /// <summary>A sentence for the user. Its wording may change between releases.</summary>
    public string Message { get; }

    /// <summary>How many cells, features, rows or sites it concerns; 1 when it concerns the whole run.</summary>
    public long Count { get; }

    /// <summary>The message in every language.</summary>
    internal Message Text { get; }

    /// <summary>Each thing that it sums up, where those are of gauges.</summary>
    internal IReadOnlyList<GaugeFinding> Findings { get; init; } = [];

    /// <summary>Whether it sums up findings. One that was read back from a record no longer holds them.</summary>
    internal bool IsOfGauges { get => field || Findings.Count > 0; init; }

    /// <summary>Whether another says the same.</summary>
    public bool Equals(Warning? other) => other is not null && (Code, Message, Count) == (other.Code, other.Message, other.Count);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Code, Message, Count);
}
