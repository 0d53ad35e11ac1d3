namespace IdfRaster.Studies.Atlas;

/// <summary>The names that every atlas has in its folder.</summary>
internal static class AtlasFiles
{
    public const string Record = "atlas.json";
    public const string Pdf = "atlas.pdf";
    public const string Page = "index.html";
    public const string Changes = "change/changes.csv";
}
