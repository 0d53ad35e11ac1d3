using System.Text.Json.Serialization;
using IdfRaster.Places;
using IdfRaster.Studies.Styles;

namespace IdfRaster.App.Maps;

/// <summary>What a map on the page shows. Page/map/view.js draws it, and Page/map/atlas.d.ts gives the same shape.</summary>
internal sealed record Scene(SceneGrid Grid)
{
    private const int MostTowns = 2000;

    /// <summary>Null for a map of outlines and points alone.</summary>
    public Shading? Shading { get; init; }

    /// <summary>What its labels mean, where that needs saying.</summary>
    public string? Note { get; init; }

    public IReadOnlyList<SceneArea> Areas { get; init; } = [];

    public IReadOnlyList<ScenePoint> Gauges { get; init; } = [];

    /// <summary>The greatest first. They are named once the view is close.</summary>
    public IReadOnlyList<ScenePoint> Towns { get; private init; } = [];

    public Scene WithTowns() => this with
    {
        Towns =
        [
            .. Gazetteer.Within(Grid.Cells.Extent).Take(MostTowns)
                .Select(town => new ScenePoint(town.Name, town.Position.Latitude, town.Position.Longitude)),
        ],
    };
}

/// <summary>A gauge by its key, or a town by its name.</summary>
internal sealed record ScenePoint(string Key, double Latitude, double Longitude);

/// <summary>Values in colours.</summary>
/// <param name="Tiles">The address of the tiles, to which the page adds <c>&amp;tile=NAME</c>.</param>
/// <param name="Classes">Their classes.</param>
internal sealed record Shading(string Tiles, [property: JsonIgnore] Legend Classes)
{
    public bool IsLogarithmic { get; } = SceneTile.Coding.IsLogarithmic;

    public double Step { get; } = SceneTile.Coding.Step;

    public object Legend => new
    {
        Classes.Heading,
        Labels = Classes.Classes.Select(entry => entry.Label),
        Colours = Classes.Classes.Select(entry => entry.Colour.Hex),
        Limits = Classes.Classes.SkipLast(1).Select(entry => entry.Limit),
    };
}
