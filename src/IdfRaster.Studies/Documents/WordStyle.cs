namespace IdfRaster.Studies.Documents;

/// <summary>A paragraph style. Each name is the style's id in <see cref="WordStyles"/>.</summary>
internal enum WordStyle
{
    BodyText,
    Title,
    Subtitle,
    Agency,
    Heading1,
    Heading2,
    Caption,
    FigureCaption,
    Figure,
    Formula,
    Working,
    Notice,
    ListBullet,
    Bibliography,
    TableText,
    TableNumber,
    TableNote,
    Signature,
    Header,
    Footer,
}
