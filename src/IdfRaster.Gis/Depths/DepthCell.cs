using IdfRaster.Gis.Tables;

namespace IdfRaster.Gis.Depths;

/// <summary>One value of a table of design rains, in mm or mm/h.</summary>
internal sealed record DepthCell(Row Row, int Column, Duration Duration, ReturnPeriod Period, double Value);
