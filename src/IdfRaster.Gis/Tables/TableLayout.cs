namespace IdfRaster.Gis.Tables;

/// <summary>Where a table lies in a file.</summary>
/// <param name="Sheet">The worksheet, or the text at its separator.</param>
/// <param name="Header">Its headings.</param>
/// <param name="TitleRows">How many rows come before the main row of headings.</param>
/// <param name="FirstDataRow">The index of the first row under the headings.</param>
/// <param name="HeadingLines">Empty for a standard layout without headings.</param>
internal sealed record TableLayout(Sheet Sheet, Header Header, int TitleRows, int FirstDataRow, IReadOnlyList<int> HeadingLines);
