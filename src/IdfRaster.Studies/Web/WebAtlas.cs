using System.Net;
using System.Text.RegularExpressions;
using IdfRaster.Gis.Jobs.Changes;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Web;

/// <summary>Writes the static web atlas: the page with its scripts, the layers' tiles, and the catalogue of them.</summary>
internal sealed partial class WebAtlas
{
    private const string PagePrefix = "Page/";
    private const string Template = PagePrefix + AtlasFiles.Page;

    private static readonly string[] Fonts = ["OpenSans-Regular.ttf", "OpenSans-Bold.ttf", "OpenSans-LICENSE.txt"];

    private readonly AtlasPlan plan;
    private readonly IReadOnlyList<AtlasLayer> layers;
    private readonly OutputFolder folder;
    private readonly List<AtlasLayer> stored;
    private readonly TilePyramid pyramid;
    private readonly List<TileSet> tiles = [];

    public WebAtlas(AtlasPlan plan, IReadOnlyList<AtlasLayer> layers, OutputFolder folder)
    {
        this.plan = plan;
        this.layers = layers;
        this.folder = folder;
        stored = [.. layers.Where(layer => TileSource.Of(layer, layers).Layer == layer)];
        pyramid = new TilePyramid(plan.Maps.Grid, stored.Sum(layer => (double)layer.Theme.Layer.Cells));
    }

    /// <summary>The paths of these layers' tiles in an earlier atlas, to be copied and not cut again.</summary>
    public IReadOnlyList<string>? CutTiles { get; init; }

    /// <summary>The layers whose figures the page gives for each area.</summary>
    public IEnumerable<AtlasLayer> SummedByArea => stored.Where(layer => layer.Theme.Layer.Quantity != Theme.Flags);

    /// <summary>
    /// Writes the tiles. If they keep every cell, each layer that is summed by area is shown to a reader on the way, so that
    /// it need not be read again.
    /// </summary>
    public void WriteTiles(Func<AtlasLayer, CellReader?> readerOf, Workers workers)
    {
        if (CutTiles is not null)
        {
            CopyTiles(CutTiles, workers);
            return;
        }

        var shown = SummedByArea.Where(_ => pyramid.BaseLevel == 0).ToDictionary(layer => layer.Theme.Id, readerOf);
        var finest = TileCutter.DataFirst(pyramid, stored[0], workers.Cancellation);
        var own = new TileSet[stored.Count];
        var ofBounds = new TileSet?[stored.Count];
        workers.Run(WebAtlasMessages.CuttingTiles, stored.Count, _ => new TileCutter(pyramid, folder), (cutter, index, stop) =>
        {
            var layer = stored[index];
            own[index] = cutter.Write(layer, finest, shown.GetValueOrDefault(layer.Theme.Id), stop);
            if (plan.Maps.BoundsOf(layer.Theme.Layer) is { } bounds)
            {
                ofBounds[index] = cutter.WriteBounds(layer, own[index], bounds, plan.Maps, stop);
            }
        });
        tiles.AddRange([.. own, .. ofBounds.OfType<TileSet>()]);
    }

    /// <summary>Writes all the rest, after the tiles.</summary>
    public void WritePage(IReadOnlyList<AreaChange> changes, AreaTable? areas)
    {
        var places = new CataloguePlaces(plan);
        var words = PageWords.Of(plan, pyramid.BaseLevel, places.HasLocalities || areas is { NamesAreLocalities: true });
        using (var file = StagedFile.Create(folder.Stage("web/catalogue.js")))
        {
            var catalogue = new Catalogue(plan, layers, pyramid)
            {
                Words = words,
                Tiles = tiles,
                Areas = new CatalogueAreas(plan, areas, [.. SummedByArea], pyramid.BaseLevel),
                Places = places,
                Changes = [.. changes.Take(ChangeTables.MostShown).Select(change => areas?.Labelled(change) ?? change)],
            };
            catalogue.Write(file);
        }

        var resources = typeof(WebAtlas).Assembly.GetManifestResourceNames();
        var parts = resources.Where(name => name.StartsWith(PagePrefix, StringComparison.Ordinal) && name != Template);
        foreach (string name in parts.Concat(Fonts))
        {
            using var source = Resource(name);
            using var file = StagedFile.Create(folder.Stage("web/" + Path.GetFileName(name)));
            source.CopyTo(file);
        }

        using var template = new StreamReader(Resource(Template));
        string page = Placeholder()
            .Replace(template.ReadToEnd(), found => WebUtility.HtmlEncode(words[found.Groups["key"].Value]));
        StagedFile.WriteAllText(folder.Stage(AtlasFiles.Page), page);
    }

    private static Stream Resource(string name) => typeof(WebAtlas).Assembly.GetManifestResourceStream(name)!;

    private void CopyTiles(IReadOnlyList<string> paths, Workers workers)
    {
        tiles.AddRange(stored.Select(TileSet.Of));
        tiles.AddRange(stored.Where(layer => plan.Maps.BoundsOf(layer.Theme.Layer) is not null).Select(TileSet.OfBounds));
        var bySet = paths.ToLookup(path => Path.GetFileName(Path.GetDirectoryName(path)));
        workers.Run(WebAtlasMessages.CuttingTiles, tiles.Count, index => tiles[index].Copy(bySet[tiles[index].Id], folder));
    }

    [GeneratedRegex(@"\{\{(?<key>\w+)\}\}")]
    private static partial Regex Placeholder();
}
