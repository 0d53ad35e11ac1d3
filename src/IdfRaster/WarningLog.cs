namespace IdfRaster;

/// <summary>Collects a run's warnings, from any thread. A repeated warning is kept once.</summary>
/// <param name="voice">Names the settings in each warning's English text. The default is the library's.</param>
internal sealed class WarningLog(Voice? voice = null)
{
    private readonly List<Warning> warnings = [];
    private readonly HashSet<Warning> known = [];
    private readonly HashSet<string> kinds = [];

    public Voice Voice { get; } = (voice ?? Voice.Library).In(Language.English);

    public IReadOnlyList<Warning> All
    {
        get
        {
            lock (warnings)
            {
                return [.. warnings];
            }
        }
    }

    /// <summary>Whether a warning of this code or kind was recorded. It takes the same time however many there are.</summary>
    public bool Has(string codeOrKind)
    {
        lock (warnings)
        {
            return kinds.Contains(codeOrKind);
        }
    }

    /// <summary>Gives a way to forget whatever is recorded from now on, for inputs that stay open between questions.</summary>
    public Action Checkpoint()
    {
        lock (warnings)
        {
            int count = warnings.Count;
            string[] kindsSoFar = [.. kinds];
            return () =>
            {
                lock (warnings)
                {
                    warnings.RemoveRange(count, warnings.Count - count);
                    known.IntersectWith(warnings);
                    kinds.IntersectWith(kindsSoFar);
                }
            };
        }
    }

    /// <summary>Records a warning, unless it concerns nothing.</summary>
    /// <param name="code">Its stable name.</param>
    /// <param name="message">What it says.</param>
    /// <param name="count">How many things it concerns.</param>
    /// <param name="kind">A narrower name for <see cref="Has"/>, where one code stands for several cautions.</param>
    public void Add(string code, Message message, long count = 1, string? kind = null)
    {
        if (count > 0)
        {
            Add(new Warning(code, message, Voice, count), kind);
        }
    }

    /// <summary>Records the warning that sums up findings of one kind, unless there are none.</summary>
    /// <param name="findings">They give its code.</param>
    /// <param name="message">What it says.</param>
    /// <param name="count">How many things it concerns, if not one for each finding.</param>
    public void Add(IReadOnlyList<GaugeFinding> findings, Message message, long? count = null)
    {
        if (findings.Count > 0)
        {
            Add(new Warning(findings[0].Kind.Code, message, Voice, count ?? findings.Count) { Findings = findings });
        }
    }

    /// <summary>Records a warning whole, as another log of the same voice holds it.</summary>
    public void Add(Warning warning, string? kind = null)
    {
        lock (warnings)
        {
            kinds.Add(warning.Code);
            kinds.Add(kind ?? warning.Code);
            if (known.Add(warning))
            {
                warnings.Add(warning);
            }
        }
    }
}
