using IdfRaster.Gis;
using IdfRaster.Gis.Areas;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Packages;

namespace IdfRaster.Studies.Jobs.Atlas;

/// <summary>The settings of an atlas.</summary>
internal static class AtlasSettings
{
    public const string NoCities = "none";

    public static Setting[] All => field ??= Setting.ListOf(
        typeof(AtlasSettings), [Setting.Maps, Setting.Agency, Setting.Date, Setting.Against, .. AreaSettings.All,
            .. ClassSettings.All, Setting.Package, Setting.AssumeCrs, Setting.Threads, Setting.Overwrite]);

    public static Setting Out => Setting.Out with
    {
        Placeholder = "DIR",
        IsRequired = true,
        Help = () => new($"The folder for the atlas.", $"La carpeta donde se guarda el atlas."),
    };

    extension(Setting)
    {
        public static Setting<string?> Title => new("title", Values.Text())
        {
            Label = () => new($"Title", $"Título"),
            Help = () => new(
                $"The atlas's title. Default: made from the region's name.",
                $"El título del atlas. Por omisión: se forma con el nombre de la región."),
        };

        public static Setting<string?> Logo => new("logo", Values.Path())
        {
            Help = () => new($"Its logo, as PNG or JPEG.", $"Su logotipo, en PNG o JPEG."),
        };

        public static Setting<IReadOnlyList<string>> SignedBy => new("signed-by", Values.Texts("TEXT"))
        {
            Example = "A. Peña; L. Soto",
            Label = () => new($"Lines for signatures", $"Líneas de firma"),
            Help = () => new(
                $"Adds a line for a signature, with this under it. Can be repeated.",
                $"Agrega una línea de firma, con este texto debajo. Se puede repetir."),
        };

        public static Setting<Edition> Edition => new("edition", Values.OneOf(("full", Edition.Full), ("short", Edition.Short)))
        {
            Label = () => new($"Edition of the atlas", $"Edición del atlas"),
            Offers = () =>
            [
                ("", new($"Short", $"Breve")),
                ("full", new($"Full", $"Completa")),
            ],
            Help = () => new(
                $"short prints the depths of the durations that were chosen, or else of 1 and 24 hours, one intensity and R. "
                + $"Default: full.",
                $"short imprime las láminas de las duraciones elegidas o, si no se eligieron, de 1 y 24 horas, una intensidad y "
                + $"R. Por omisión: full (completa)."),
        };

        public static Setting<Paper> Paper => new("paper", Values.OneOf(("letter", Paper.Letter), ("a4", Paper.A4)))
        {
            Label = () => new($"Paper", $"Papel"),
            Offers = () =>
            [
                ("", new($"Letter", $"Carta")),
                ("a4", Message.Verbatim("A4")),
            ],
            Help = () => new(
                $"The size of the sheets. Default: letter.",
                $"El tamaño de las hojas. Por omisión: letter (carta)."),
        };

        public static Setting<string?> Areas => new("areas", Values.Text("FILE", Takes.Layer))
        {
            Label = () => new($"Municipalities", $"Municipios"),
            Help = () => new(
                $"Polygons to outline and search, such as municipalities. Default: the maps' mask.",
                $"Polígonos que se dibujan y se pueden buscar, como los municipios. Por omisión: la máscara de los mapas."),
        };

        public static Setting<string?> NameField => new("name-field", Values.Text("NAME"))
        {
            Lapses = (given, _) => given.Has(Setting.Areas),
            Label = () => new($"Field of the names", $"Campo de los nombres"),
            Help = () => new(
                $"The field with the areas' names. Default: found by name.",
                $"El campo con los nombres de las áreas. Por omisión: se reconoce por su nombre."),
        };

        public static Setting<SheetClasses> Classes => new(
            "classes", Values.OneOf(("own", SheetClasses.Own), ("shared", SheetClasses.Shared)))
        {
            Help = () => new(
                $"Whether each sheet has its own classes, or all return periods share them. Default: own.",
                $"Si cada hoja tiene sus propias clases (own) o las comparten todos los periodos de retorno. Por omisión: "
                + $"own."),
        };

        public static Setting<string?> Cities => new("cities", Values.Text("FILE|none", Takes.Layer) with { Words = [NoCities] })
        {
            Help = () => new(
                $"Named points to label, the most important first. Default: Mexico's towns.",
                $"Puntos con nombre que se rotulan, primero los más importantes. Por omisión: las localidades de México."),
        };

        public static Setting<IReadOnlyList<string>> Lines => new("lines", Values.Texts("FILE", Takes.Layer))
        {
            Help = () => new(
                $"Lines to draw, such as rivers. Can be repeated.",
                $"Líneas que se dibujan, como los ríos. Se puede repetir."),
        };

        public static Setting<bool> Isohyets => new("isohyets", Values.Flag)
        {
            Help = () => new($"Draw labelled isohyets.", $"Dibuja isoyetas rotuladas."),
        };

        public static Setting<bool> ShowGauges => new("show-gauges", Values.Flag)
        {
            Help = () => new($"Mark the gauges on every sheet.", $"Marca las estaciones en todas las hojas."),
        };
    }
}
