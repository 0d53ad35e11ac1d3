using IdfRaster.App.Maps;
using IdfRaster.App.Messages;
using IdfRaster.Gis;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Jobs.Maps;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Methods;
using IdfRaster.Rain;
using IdfRaster.Studies.Jobs.Study;
using IdfRaster.Studies.Styles;
using IdfRaster.Text;

namespace IdfRaster.App.Asking;

/// <summary>A region or a study, open. Its inputs are opened twice, so that a click never waits for the map's tiles.</summary>
internal sealed class OpenRegion : IDisposable
{
    private readonly OpenDepths depths;
    private readonly Scene ground;
    private readonly Func<Position, bool> holds;

    /// <summary>That of a study's maps.</summary>
    private readonly Manifest? manifest;

    public OpenRegion(RainfallInputs inputs, string edition)
    {
        Inputs = inputs;
        Edition = edition;
        manifest = FinishedStudy.MapsOf(inputs)?.Manifest;
        depths = new OpenDepths(inputs);
        try
        {
            ground = GroundOf(depths);
            holds = depths is { Mask: { } mask, Rainfall.Region.IsBundled: false }
                ? Ground.Holding(mask.Features, mask.Layer.Crs)
                : _ => true;
            Points = new OpenPoints(inputs);
        }
        catch
        {
            depths.Dispose();
            throw;
        }
    }

    /// <summary>What the command line makes of the same region or folder.</summary>
    public RainfallInputs Inputs { get; }

    /// <summary>It tells this state of the files from any other.</summary>
    public string Edition { get; }

    public OpenPoints Points { get; }

    public IdfAxes Axes => depths.Axes;

    /// <summary>Its own durations, and the usual ones of several days if its data reach so far.</summary>
    public IEnumerable<Duration> Offered => Axes.Durations
        .Union(TenDayRatio.UsualDurations.Where(days => depths.Rainfall.Model.Minutes.Contains(days.Minutes)))
        .OrderBy(duration => duration.Minutes);

    /// <summary>What is indicative in its rain. A short duration can be asked for, whichever were mapped.</summary>
    public Message? Notice =>
        (manifest is null ? new CautionRule(depths.Rainfall.Provenance, lacksGauges: true) : CautionRule.Of(manifest))
        .Of(Offered.Append(Duration.Hour));

    /// <summary>Of an answer's warnings, those that apply at its place, by the rule of a study's own cautions.</summary>
    public IEnumerable<Message> CautionsAt(Position place, IEnumerable<Warning> warnings)
    {
        bool doubtsR = StudyCautions.DoubtsR(depths.Rainfall.Provenance.Method, Ground.At([place])!);
        return warnings.Where(warning => doubtsR || warning.Code != "r-estimated").Select(warning => warning.Text);
    }

    /// <summary>A layer in words, with any allowance for the climate.</summary>
    public Message CaptionOf(RainLayer layer)
    {
        var method = depths.Rainfall.Provenance.Method;
        var allowance = ClimateAllowance.Describe(method.ClimateFactor, method.Warming);
        return Message.Join(". ", [Theme.CaptionOf(Describe(layer, 0, 0, 0, 0, 0)), allowance]);
    }

    /// <summary>Whether a place is in the study's area. Its grids may reach further. A bundled region holds any.</summary>
    public bool Holds(Position place) => holds(place);

    /// <summary>A layer's map, in the user's classes, or those that its whole extent at a glance calls for.</summary>
    /// <param name="layer">What is mapped.</param>
    /// <param name="tiles">The address that gives <see cref="Tile"/> for it.</param>
    /// <param name="language">That of the legend.</param>
    public Scene Map(RainLayer layer, string tiles, Language language)
    {
        double[] values = [.. Values(layer, ground.Grid.Whole).Where(double.IsFinite).DefaultIfEmpty(0)];
        double mean = values.Average();
        double deviation = Math.Sqrt(values.Average(value => (value - mean) * (value - mean)));
        var described = Describe(layer, values.Min(), values.Max(), mean, deviation, values.Length);
        var theme = Theme.Of([described], language)[0].With(manifest?.Classes).WithOwnClasses(language);
        return ground with { Shading = new Shading(tiles, theme.Legend) };
    }

    public string Tile(RainLayer layer, string name) => SceneTile.Pack(Values(layer, ground.Grid.TileNamed(name)));

    public void Dispose()
    {
        Points.Dispose();
        depths.Dispose();
    }

    private static ManifestLayer Describe(RainLayer layer, double least, double most, double mean, double deviation, int cells) =>
        new(layer.FileName, Names.Of(layer.Quantity), layer.Duration.Minutes, layer.Period.Years, layer.Unit,
            least, most, mean, deviation, cells);

    private static Scene GroundOf(OpenDepths depths)
    {
        var mask = depths.Mask;
        var extent = mask?.ExtentIn(Crs.Wgs84) ?? depths.Rainfall.Coverage ?? throw new InputException(AskMessages.NothingToMap);
        var grid = new SceneGrid(extent);
        var gauges = depths.Rainfall.Support?.Gauges ?? [];
        return new Scene(grid)
        {
            Areas = mask is null ? [] : SceneArea.Of(Area.Of(mask.Features, Area.NameField(mask.Layer)), mask.Layer.Crs, grid),
            Gauges = [.. gauges.Select(gauge => new ScenePoint(gauge.Key, gauge.Position.Latitude, gauge.Position.Longitude))],
        }.WithTowns();
    }

    private double[] Values(RainLayer layer, SceneTile tile)
    {
        float scale = layer.Scale;
        return Array.ConvertAll(depths.On(tile.Grid, tile.Window, layer.Duration, layer.Period), depth => depth * scale);
    }
}
