namespace IdfRaster.Reports.Contours;

/// <summary>Which contours to draw. With no interval and no levels, they are the breaks of the layer's legend.</summary>
internal sealed record ContourOptions(double? Interval, IReadOnlyList<double>? Levels, bool Bands, Language Language);
