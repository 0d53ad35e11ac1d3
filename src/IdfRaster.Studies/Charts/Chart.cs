using System.Runtime.InteropServices;
using System.Text;
using System.Xml.Linq;
using IdfRaster.Gis.Storage;
using ScottPlot;
using SkiaSharp;

namespace IdfRaster.Studies.Charts;

/// <summary>A titled picture of one or more plots, with a footer, as PNG or SVG.</summary>
internal sealed class Chart(string title) : IDisposable
{
    private const float Margin = 16;

    /// <summary>A PNG has this many pixels to each unit of <see cref="Width"/>, so that it prints well.</summary>
    private const int PngScale = 2;

    /// <summary>ScottPlot shares its fonts between plots without a lock.</summary>
    private static readonly Lock Gate = new();

    private readonly List<ChartPanel> panels = [];

    /// <summary>Okabe and Ito's colours, which colour-blind readers can tell apart, less their faint yellow.</summary>
    public static IReadOnlyList<Color> Colours { get; } =
        Color.FromHex(["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000"]);

    public string? Subtitle { get; init; }

    /// <summary>Small print under the plots, such as a region's notice. It is wrapped, and may hold line breaks.</summary>
    public string? Footer { get; init; }

    public int Width { get; init; } = 900;

    /// <summary>The height of each row of plots. The picture grows to hold its text.</summary>
    public int PanelHeight { get; init; } = 480;

    /// <summary>How many plots stand side by side.</summary>
    public int Columns { get; init; } = 1;

    /// <summary>One plot for a document's page, whose caption stands for a title. Its letters print at about 8 points.</summary>
    public static Chart ForPage() => new("") { Width = 720, PanelHeight = 340 };

    /// <summary>Refuses a name that is neither PNG nor SVG. Call it before any long work.</summary>
    public static void CheckName(OutputFile file)
    {
        if (file.Extension is not (".png" or ".svg"))
        {
            throw new InputException(ChartMessages.UnknownEnding(file.Path));
        }
    }

    public ChartPanel AddPanel(string xLabel, string yLabel, bool logX = false, bool logY = false)
    {
        lock (Gate)
        {
            panels.Add(new ChartPanel(xLabel, yLabel, logX, logY));
        }

        return panels[^1];
    }

    public void Save(OutputFile file)
    {
        CheckName(file);
        file.Write(file.Extension == ".svg" ? WriteSvg : WritePng);
    }

    public void WritePng(Stream stream)
    {
        var (above, below, height) = Lay();
        using var recorder = new SKPictureRecorder();
        Draw(recorder.BeginRecording(SKRect.Create(Width, height)), above, below, height);
        using var picture = recorder.EndRecording();

        using var bitmap = new SKBitmap(Width * PngScale, height * PngScale, SKColorType.Bgra8888, SKAlphaType.Opaque);
        using var canvas = new SKCanvas(bitmap);
        canvas.Scale(PngScale);
        canvas.DrawPicture(picture);
        var palette = new Palette(bitmap.Width * bitmap.Height);
        palette.Reduce(MemoryMarshal.Cast<byte, uint>(bitmap.GetPixelSpan()));
        PngFile.Write(bitmap.Info.Size, palette, stream);
    }

    public byte[] ToPng()
    {
        using var bytes = new MemoryStream();
        WritePng(bytes);
        return bytes.ToArray();
    }

    public void WriteSvg(Stream stream) => stream.Write(Encoding.UTF8.GetBytes(ToSvg()));

    /// <summary>The <c>svg</c> element alone, which serves as a file or inside a page. It scales to its container.</summary>
    public string ToSvg()
    {
        panels.ForEach(panel => panel.ReplaceDashes());
        var (above, below, height) = Lay();
        using var drawn = new MemoryStream();
        using (var canvas = SKSvgCanvas.Create(SKRect.Create(Width, height), drawn))
        {
            Draw(canvas, above, below, height);
        }

        drawn.Position = 0;
        var svg = XElement.Load(drawn);
        svg.SetAttributeValue("viewBox", $"0 0 {Width} {height}");
        svg.SetAttributeValue("role", "img");
        foreach (var text in svg.Descendants(svg.Name.Namespace + "text"))
        {
            // The reader's machine may lack our font, so Skia's list of a place for each letter is cut to the first.
            text.SetAttributeValue("x", text.Attribute("x")?.Value.Split(',')[0]);
            text.SetAttributeValue("y", text.Attribute("y")?.Value.Split(',')[0]);
            text.SetAttributeValue("font-family", "Open Sans, Segoe UI, Arial, sans-serif");
            text.Value = text.Value.Trim();
        }

        svg.AddFirst(new XElement(svg.Name.Namespace + "title", ChartText.Printable(title)));
        return svg + "\n";
    }

    public void Dispose() => panels.ForEach(panel => panel.Plot.Dispose());

    private (ChartText[] Above, ChartText Below, int Height) Lay()
    {
        float room = Width - (2 * Margin);
        ChartText[] above = [new(title, Typefaces.Bold, 18, room), new(Subtitle, Typefaces.Regular, 13, room)];
        var below = new ChartText(Footer, Typefaces.Regular, 11, room);
        int rows = (panels.Count + Columns - 1) / Columns;
        return (above, below, (int)(above.Sum(text => text.Height) + (rows * PanelHeight) + below.Height + (2 * Margin)));
    }

    private void Draw(SKCanvas canvas, ChartText[] above, ChartText below, int height)
    {
        using var paper = new SKPaint { Color = SKColors.White };
        canvas.DrawRect(0, 0, Width, height, paper);
        float top = Margin;
        foreach (var text in above)
        {
            text.Draw(canvas, Margin, top);
            top += text.Height;
        }

        float width = (Width - Margin) / Columns;
        foreach (var (index, panel) in panels.Index())
        {
            int saved = canvas.Save();
            canvas.Translate((Margin / 2) + (index % Columns * width), top + (index / Columns * PanelHeight));
            lock (Gate)
            {
                panel.Draw(canvas, (int)width, PanelHeight);
            }

            canvas.RestoreToCount(saved);
        }

        below.Draw(canvas, Margin, height - Margin - below.Height);
    }
}
