namespace IdfRaster;

/// <summary>The kind of series that return periods refer to in Chen's formula.</summary>
public enum Series
{
    /// <summary>Partial-duration series, as Mexican practice uses the formula.</summary>
    Partial,

    /// <summary>Annual maxima: 1 / ln(T / (T - 1)) takes the place of T.</summary>
    Annual,
}
