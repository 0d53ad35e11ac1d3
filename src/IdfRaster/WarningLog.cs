namespace IdfRaster;

/// <summary>Collects a run's warnings, from any thread. A repeated warning is kept once.</summary>
internal sealed class WarningLog
{
    private readonly List<Warning> warnings = [];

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

    /// <summary>Records a warning, unless it concerns nothing.</summary>
    public void Add(string code, string message, long count = 1)
    {
        var warning = new Warning(code, message, count);
        lock (warnings)
        {
            if (count > 0 && !warnings.Contains(warning))
            {
                warnings.Add(warning);
            }
        }
    }
}
