namespace IdfRaster.Frequency.Screening;

/// <summary>
/// An automatic gauge's steps, from any number of files, which may overlap. Equal steps that follow each other are held as one
/// spell, so that dry weather takes no memory while a network's files are read.
/// </summary>
internal sealed class LoggedRain
{
    private readonly List<RainSpell> spells = [];

    public bool IsEmpty => spells.Count == 0;

    public void Add(RainStep step)
    {
        if (spells is [.., var last] && step == last.Next)
        {
            spells[^1] = last with { Count = last.Count + 1 };
        }
        else
        {
            spells.Add(new RainSpell(step, 1));
        }
    }

    public void Add(LoggedRain more) => spells.AddRange(more.spells);

    /// <summary>The steps in order of time, with none overlapping. The shorter step wins, and then the greater depth.</summary>
    /// <param name="overlapped">How many were left out.</param>
    public RainSteps InOrder(out int overlapped)
    {
        var steps = new RainSteps(Merged());
        overlapped = spells.Sum(spell => spell.Count) - steps.Count;
        return steps;
    }

    /// <summary>The two records' depths on each day that both have whole.</summary>
    public IEnumerable<(double Own, double Other)> SharedDays(LoggedRain other)
    {
        if (IsEmpty || other.IsEmpty)
        {
            return [];
        }

        int start = Math.Max(spells.Min(spell => spell.First.Start), other.spells.Min(spell => spell.First.Start));
        int end = Math.Min(spells.Max(spell => spell.End), other.spells.Max(spell => spell.End));
        return WholeDays(start, end).Join(
            other.WholeDays(start, end), day => day.Day, day => day.Day, (own, theirs) => (own.Depth, theirs.Depth));
    }

    private IEnumerable<(DateOnly Day, double Depth)> WholeDays(int start, int end) =>
        from spell in spells
        where spell.End > start && spell.First.Start < end
        from step in spell.Steps()
        group step by step.Day into day
        where day.Sum(step => step.Minutes) == Stamps.MinutesInDay
        select (day.Key, day.Sum(step => step.Depth));

    /// <summary>Merges the spells' steps by their ends, and drops each that begins before the last one kept has ended.</summary>
    private IEnumerable<RainStep> Merged()
    {
        static (int, int, double) Rank(RainSpell spell) => (spell.First.End, spell.First.Minutes, -spell.First.Depth);

        var waiting = new PriorityQueue<RainSpell, (int, int, double)>(spells.Select(spell => (spell, Rank(spell))));
        int filled = int.MinValue;
        while (waiting.TryDequeue(out var spell, out _))
        {
            int rivalEnd = waiting.Count > 0 ? waiting.Peek().First.End : int.MaxValue;
            do
            {
                if (spell.First.Start >= filled)
                {
                    filled = spell.First.End;
                    yield return spell.First;
                }

                spell = new RainSpell(spell.Step(1), spell.Count - 1);
            }
            while (spell.Count > 0 && spell.First.End < rivalEnd);

            if (spell.Count > 0)
            {
                waiting.Enqueue(spell, Rank(spell));
            }
        }
    }
}
