using IdfRaster.Gis.SiteLists;

namespace IdfRaster.Gis.Jobs.Points;

/// <summary>Asks for depths and intensities at one position, or at the sites of a table.</summary>
internal sealed record PointRequest(RainfallInputs Inputs)
{
    /// <summary>Not needed when every input is a number.</summary>
    public Site? At { get; init; }

    /// <summary>A table of sites, in place of <see cref="At"/>.</summary>
    public string? SitesFile { get; init; }

    /// <summary>Roles and their columns in the table of sites: <c>site=Obra,lat=3</c>.</summary>
    public string? Columns { get; init; }

    /// <summary>Whether to work out both ends of each site's range of R as well.</summary>
    public bool RRange { get; init; }

    /// <summary>Whether to work out the 90 % bounds of each depth as well.</summary>
    public bool Bounds { get; init; }

    /// <summary>Whether to fit an equation to each site's intensities as well.</summary>
    public bool Equation { get; init; }

    /// <summary>Whether the result is for a workbook, so that more sites than it holds are refused before the work.</summary>
    public bool ForWorkbook { get; init; }
}
