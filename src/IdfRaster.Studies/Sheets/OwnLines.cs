using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Studies.Styles;
using NetTopologySuite.Geometries;
using SkiaSharp;

namespace IdfRaster.Studies.Sheets;

/// <summary>A file of the user's lines, such as rivers. Each file has its colour, and is keyed by its name.</summary>
internal sealed class OwnLines
{
    private const float Width = 0.65f;

    /// <summary>Blue comes first, since the first file is most often rivers.</summary>
    private static readonly SKColor[] Colours = [new(0x00, 0x4f, 0xe0), new(0xd0, 0x10, 0x10), new(0xe6, 0x7e, 0x00)];

    private readonly MapView view;
    private readonly SKColor colour;
    private readonly List<(string Name, Geometry Shape)> lines;

    public OwnLines(MapView view, FeatureLayer layer, int index)
    {
        this.view = view;
        colour = Colours[index % Colours.Length];

        // Any other field of words would label a river "perennial".
        string? nameField = layer.FindFields(FeatureRoles.Name).FirstOrDefault();
        lines =
        [
            .. view.Near(layer.Features, layer.Crs)
                .Select(near => (Name: near.Feature[nameField] ?? "", Shape: view.Simplified(near.Shape)))
                .OrderByDescending(line => line.Shape.Length),
        ];
        Key = KeyEntry.Line(NameOf(layer), colour, Width);
    }

    public static int MostFiles => Colours.Length;

    public KeyEntry Key { get; }

    public void Draw(SKCanvas canvas)
    {
        using var path = view.LinesOf(lines.Select(line => line.Shape));
        canvas.DrawCased(path, colour, Width);
    }

    public void DrawNames(SKCanvas canvas, LabelSpace space)
    {
        var labels = new LineLabels(space, new Lettering(5.8f, colour), _ => true);
        foreach (var (name, shape) in lines.Where(line => line.Name.Length > 0))
        {
            using var path = view.LinesOf([shape]);
            labels.Draw(canvas, path, name);
        }
    }

    /// <summary>That of the file with this place among the user's.</summary>
    public static Colour ColourOf(int index) => new(Colours[index].Red, Colours[index].Green, Colours[index].Blue);

    public static string NameOf(FeatureLayer layer)
    {
        var (file, choice) = LocalPath.SplitChoice(layer.Name);
        string name = (choice ?? Path.GetFileNameWithoutExtension(file)).Replace('_', ' ');
        return name.Length == 0 ? name : char.ToUpperInvariant(name[0]) + name[1..];
    }
}
