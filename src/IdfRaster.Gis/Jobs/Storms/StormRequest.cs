using IdfRaster.Gis.SiteLists;

namespace IdfRaster.Gis.Jobs.Storms;

/// <summary>Asks for a design storm of this duration, in blocks of one step each.</summary>
internal sealed record StormRequest(RainfallInputs Inputs, Duration Duration, Duration Step, ReturnPeriod Period)
{
    /// <summary>Not needed when every input is a number.</summary>
    public Site? At { get; init; }

    /// <summary>Polygons over which to average the depths, in place of <see cref="At"/>.</summary>
    public string? BasinFile { get; init; }

    /// <summary>Conditions, each <c>FIELD=VALUE</c>, that choose among the basin's polygons.</summary>
    public IReadOnlyList<string> Where { get; init; } = [];

    /// <summary>Where the peak falls, from 0, the start, to 1, the end. Null puts it in the middle.</summary>
    public double? Peak { get; init; }

    /// <summary>Multiplies every block. Null leaves them whole, with a warning if the basin is large.</summary>
    public double? ArealReduction { get; init; }
}
