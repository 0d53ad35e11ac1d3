namespace IdfRaster.Gis.Tables;

/// <summary>A worksheet that has not been read yet.</summary>
/// <param name="Name">The name on its tab.</param>
/// <param name="IsVisible">False for a hidden sheet.</param>
/// <param name="Open">Gives the sheet, from what messages are to call it.</param>
internal sealed record WorkbookTab(string Name, bool IsVisible, Func<string, Sheet> Open);
