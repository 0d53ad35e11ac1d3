using System.Collections;

namespace IdfRaster.Frequency.Screening;

/// <summary>An automatic gauge's steps, each with the rain before it. A dry spell is held once, however long it is.</summary>
internal sealed class RainSteps : IReadOnlyList<RainStep>
{
    /// <summary>A wet step is a spell of its own. <c>Start</c> is the index of the first step.</summary>
    private readonly List<(RainSpell Spell, int Start, double RainBefore)> spells = [];

    private readonly int[] spellOfStep;
    private readonly double total;

    /// <param name="steps">In order of time, with none overlapping.</param>
    public RainSteps(IEnumerable<RainStep> steps)
    {
        foreach (var step in steps)
        {
            if (step.Depth == 0 && spells is [.., var last] && step == last.Spell.Next)
            {
                spells[^1] = last with { Spell = last.Spell with { Count = last.Spell.Count + 1 } };
            }
            else
            {
                spells.Add((new RainSpell(step, 1), Count, total));
            }

            total += step.Depth;
            Count++;
        }

        spellOfStep = new int[Count];
        foreach (var (index, (spell, start, _)) in spells.Index())
        {
            spellOfStep.AsSpan(start, spell.Count).Fill(index);
        }
    }

    public int Count { get; }

    public RainStep this[int index]
    {
        get
        {
            var (spell, start, _) = spells[spellOfStep[index]];
            return spell.Step(index - start);
        }
    }

    /// <summary>The rain before a step, in mm. <see cref="Count"/> gives that of them all.</summary>
    public double RainBefore(int index) => index == Count ? total : spells[spellOfStep[index]].RainBefore;

    /// <summary>How many dry steps just like a dry one follow it, with no gap. None follows a wet one.</summary>
    public int AlikeAfter(int index)
    {
        var (spell, start, _) = spells[spellOfStep[index]];
        return start + spell.Count - 1 - index;
    }

    public IEnumerator<RainStep> GetEnumerator()
    {
        for (int index = 0; index < Count; index++)
        {
            yield return this[index];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
