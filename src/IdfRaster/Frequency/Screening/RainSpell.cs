namespace IdfRaster.Frequency.Screening;

/// <summary>Equal steps that follow each other, as in dry weather.</summary>
internal readonly record struct RainSpell(RainStep First, int Count)
{
    public int End => Step(Count - 1).End;

    /// <summary>The step that would lengthen it.</summary>
    public RainStep Next => Step(Count);

    public RainStep Step(int index) => First with { End = First.End + (index * First.Minutes) };

    public IEnumerable<RainStep> Steps() => Enumerable.Range(0, Count).Select(Step);
}
