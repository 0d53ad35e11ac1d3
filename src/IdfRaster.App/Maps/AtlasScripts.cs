using IdfRaster.App.Hosting;
using IdfRaster.Studies.Web;

namespace IdfRaster.App.Maps;

/// <summary>
/// Serves the web atlas's own scripts as the module /page/map/atlas.js. They are classic scripts that share one scope and one
/// CATALOGUE, so inside a function they give each map on the page a scope of its own.
/// </summary>
internal static class AtlasScripts
{
    /// <summary>An atlas's tiles are scripts in its folder. Here the server sends them.</summary>
    private static string Module => $$"""
        export function mapTools(CATALOGUE) {
        {{Read("dom.js", "ground.js", "tiles.js", "areas.js", "gauges.js", "map.js", "gestures.js")}}
          fetchTile = CATALOGUE.fetchTile;
          return {
            AtlasMap, listenToCanvas, cellOf, degreesOf, drawOutlines, drawNames, drawLabel, drawGauges, drawMarker, GAUGES,
          };
        }

        export function curveTools(CATALOGUE) {
        {{Read("dom.js", "curves.js")}}
          return { drawCurves };
        }

        {{Read("suggestions.js")}}
        export { listenToSuggestions };
        """;

    public static void Map(IEndpointRouteBuilder routes) => routes.MapGet("/page/map/atlas.js", () => PageFiles.Script(Module));

    private static string Read(params string[] scripts) => string.Concat(scripts.Select(script =>
    {
        using var reader = new StreamReader(PageFiles.Embedded(typeof(WebAtlas).Assembly, "Page/" + script)!);
        return reader.ReadToEnd();
    }));
}
