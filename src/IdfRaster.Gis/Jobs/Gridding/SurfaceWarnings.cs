using IdfRaster.Gis.MapSets;

namespace IdfRaster.Gis.Jobs.Gridding;

/// <summary>
/// Knows which surfaces each of a job's warnings is about, so that a folder keeps a warning as long as it keeps one of them.
/// A warning that is added to the job's own log is about every surface that the job makes.
/// </summary>
internal sealed class SurfaceWarnings(WarningLog log)
{
    private readonly Dictionary<Warning, HashSet<ReturnPeriod>> subjects = [];

    /// <summary>Collects warnings about the surfaces of these return periods alone.</summary>
    public Scope About(params IEnumerable<ReturnPeriod> periods) => new(this, new WarningLog(log.Voice), [.. periods]);

    /// <summary>All the warnings so far, as grid.json holds them.</summary>
    public IEnumerable<GridWarning> ToRecords(IReadOnlyList<SurfaceRecord> made) => log.All.Select(warning =>
    {
        var surfaces = subjects.TryGetValue(warning, out var periods)
            ? made.Where(surface => surface.Period is { } period && periods.Contains(period))
            : made;
        return GridWarning.Of(ManifestWarning.Of(warning, log.Voice), surfaces);
    });

    private void Add(Warning warning, IEnumerable<ReturnPeriod> periods)
    {
        log.Add(warning);
        subjects.TryAdd(warning, []);
        subjects[warning].UnionWith(periods);
    }

    /// <summary>Passes its warnings on to the job when it is disposed, so that they outlive a failure.</summary>
    internal sealed class Scope(SurfaceWarnings owner, WarningLog log, List<ReturnPeriod> periods) : IDisposable
    {
        public WarningLog Log => log;

        /// <summary>More can be added, since a file's return periods are known only once it is open.</summary>
        public List<ReturnPeriod> Periods => periods;

        public void Dispose()
        {
            foreach (var warning in log.All)
            {
                owner.Add(warning, periods);
            }
        }
    }
}
