using DocumentFormat.OpenXml.Wordprocessing;
using IdfRaster.Studies.Styles;
using SkiaSharp;
using Art = DocumentFormat.OpenXml.Drawing;
using Pictures = DocumentFormat.OpenXml.Drawing.Pictures;
using Placing = DocumentFormat.OpenXml.Drawing.Wordprocessing;

namespace IdfRaster.Studies.Documents;

/// <summary>A PNG in the line of text.</summary>
/// <param name="Number">From 1, in the document's order.</param>
/// <param name="Png">The picture.</param>
/// <param name="Description">For a reader who cannot see it.</param>
/// <param name="Points">Its width.</param>
internal sealed record WordPicture(int Number, byte[] Png, string Description, double Points)
{
    /// <summary>Drawings are measured in English metric units.</summary>
    private const int UnitsInAPoint = 12_700;

    /// <summary>The name of its part in the package.</summary>
    public string Id => $"figure{Number}";

    public Run ToRun()
    {
        var pixels = SKBitmap.DecodeBounds(Png);
        long width = (long)(Points * UnitsInAPoint);
        long height = width * pixels.Height / pixels.Width;
        var picture = new Pictures.Picture(
            new Pictures.NonVisualPictureProperties(
                new Pictures.NonVisualDrawingProperties { Id = 0, Name = Id }, new Pictures.NonVisualPictureDrawingProperties()),
            new Pictures.BlipFill(new Art.Blip { Embed = Id }, new Art.Stretch(new Art.FillRectangle())),
            new Pictures.ShapeProperties(
                new Art.Transform2D(new Art.Offset { X = 0, Y = 0 }, new Art.Extents { Cx = width, Cy = height }),
                new Art.PresetGeometry(new Art.AdjustValueList()) { Preset = Art.ShapeTypeValues.Rectangle }));
        var inline = new Placing.Inline(
            new Placing.Extent { Cx = width, Cy = height },
            new Placing.DocProperties { Id = (uint)Number, Name = Id, Description = XmlFile.Legal(Description) },
            new Placing.NonVisualGraphicFrameDrawingProperties(new Art.GraphicFrameLocks { NoChangeAspect = true }),
            new Art.Graphic(new Art.GraphicData(picture) { Uri = picture.NamespaceUri }))
        {
            DistanceFromLeft = 0,
            DistanceFromRight = 0,
        };
        return new Run(new Drawing(inline));
    }
}
