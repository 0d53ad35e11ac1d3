namespace IdfRaster.Gis.Jobs.Inspecting;

/// <summary>What is wrong with a request to inspect.</summary>
internal static class InspectJobMessages
{
    public static Message Subject => new($"The inspection", $"La inspección");
}
