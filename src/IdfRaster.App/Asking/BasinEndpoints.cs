using IdfRaster.App.Hosting;
using IdfRaster.App.Messages;
using IdfRaster.Storms;

namespace IdfRaster.App.Asking;

/// <summary>What the dialog that chooses a basin calls.</summary>
internal static class BasinEndpoints
{
    public static void Map(RouteGroupBuilder ask)
    {
        ask.MapGet("/basins", (HttpContext http, Workspace workspace, string source) =>
            new BasinFiles(workspace).All(source, http.Voice()));
        ask.MapPut("/basins", (HttpContext http, Workspace workspace, string drop, string path) =>
            new BasinFiles(workspace).Receive(http, drop, path));
        ask.MapDelete("/basins", (Workspace workspace, string drop) => new BasinFiles(workspace).Remove(drop));
        ask.MapGet("/polygons", (HttpContext http, [AsParameters] BasinChoice basin) =>
            from polygon in basin.List()
            select new
            {
                polygon.Number,
                Name = AskMessages.WithArea(polygon.Name, ArealReduction.Shown(polygon.Area)).In(http.Voice()),
            });
    }
}
