namespace IdfRaster.Studies.Styles;

/// <summary>Chooses the layer that a project or a web page shows first.</summary>
internal static class OpeningLayer
{
    /// <summary>From about half way up a legend, the ramp of depths is all blues.</summary>
    private const double Dark = 0.47;

    private const int FewestClasses = 5;

    /// <summary>
    /// One in the user's own classes, if any is. Else the depth nearest to 24 hours, which is what most gauges measure. Of its
    /// return periods, the nearest to 100 years whose classes show its pattern.
    /// </summary>
    public static Theme Of(IReadOnlyList<Theme> themes) => themes.OrderBy(theme => !theme.IsRain)
        .ThenBy(theme => !theme.Legend.IsGiven)
        .ThenBy(theme => theme.Layer.Quantity != Theme.Depth)
        .ThenBy(theme => Distance(theme.Layer.DurationMin, Duration.Day.Minutes))
        .ThenBy(theme => !IsSpread(theme))
        .ThenBy(theme => IsAtDarkEnd(theme, themes))
        .ThenBy(theme => Distance(theme.Layer.ReturnPeriodYr, 100))
        .First();

    /// <summary>Whether the layer that would be shown first has several classes, and not only dark ones.</summary>
    public static bool ShowsPattern(IReadOnlyList<Theme> themes)
    {
        var opening = Of(themes);
        return IsSpread(opening) && !IsAtDarkEnd(opening, themes);
    }

    /// <summary>Whether most of its cells are spread over enough classes to show where the rain is heavier.</summary>
    private static bool IsSpread(Theme theme)
    {
        var (layer, legend) = (theme.Layer, theme.Legend);
        double low = Math.Max(layer.Min, layer.Mean - (2 * layer.Stddev));
        double high = Math.Min(layer.Max, layer.Mean + (2 * layer.Stddev));
        return legend.ClassOf(high) - legend.ClassOf(low) + 1 >= Math.Min(FewestClasses, legend.Classes.Count - 1);
    }

    private static double Distance(double? value, double wanted) => Math.Abs(Math.Log((value ?? wanted) / wanted));

    /// <summary>A legend that return periods share leaves the rarest of them only its darkest colours.</summary>
    private static bool IsAtDarkEnd(Theme theme, IReadOnlyList<Theme> themes)
    {
        var legend = theme.Legend;
        bool isShared = themes.Count(other => ReferenceEquals(other.Legend, legend)) > 1;
        return isShared && (legend.ClassOf(theme.Layer.Mean) + 0.5) / legend.Classes.Count > Dark;
    }
}
