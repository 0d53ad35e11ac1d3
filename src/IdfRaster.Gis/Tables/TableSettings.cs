namespace IdfRaster.Gis.Tables;

/// <summary>What the user says about a run's tables.</summary>
internal sealed record TableSettings
{
    /// <summary>Roles and their columns, as <see cref="ColumnChoices"/> reads them.</summary>
    public string? Columns { get; init; }

    /// <summary>The unit of the tables' depths, over any that they state.</summary>
    public string? Units { get; init; }

    public TableProjection? Projection { get; init; }

    /// <summary>Gives the settings of a file that has some of its own, or null.</summary>
    public Func<string, TableSettings?>? OfFile { get; init; }
}

/// <summary>Takes projected coordinates to a position, or to null where they have no place in that CRS.</summary>
internal sealed record TableProjection(string Crs, Func<double, double, Position?> FromEastAndNorth);
