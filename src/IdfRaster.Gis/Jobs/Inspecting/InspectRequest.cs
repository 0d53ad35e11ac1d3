namespace IdfRaster.Gis.Jobs.Inspecting;

/// <summary>Files or folders to describe. Those of its choices that say how to read a file are tried.</summary>
internal sealed record InspectRequest(Choices Choices) : Request(Choices)
{
    public IReadOnlyList<string> Paths => Get(Setting.Files);
}
