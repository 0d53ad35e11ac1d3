using System.Text.RegularExpressions;

namespace IdfRaster.Grids;

/// <summary>The settings of every job that writes on a grid.</summary>
internal static class FrameSettings
{
    public static Setting[] All => field ??= Setting.ListOf(typeof(FrameSettings));

    extension(Setting)
    {
        public static Setting<string?> Mask => new("mask", Values.Text("FILE|mexico", Takes.Layer | Takes.Region))
        {
            Group = HelpGroup.Grid,
            Label = () => new($"Area to map", $"Área del mapa"),
            Help = () => new(
                $"Polygons outside which there is no data, or mexico for its states.",
                $"Polígonos fuera de los cuales no hay datos, o mexico para usar sus estados."),
        };

        public static Setting<IReadOnlyList<string>> Where => new(
            "where", Values.Many("FIELD=VALUE", (text, _) => Conditions(text)))
        {
            Group = HelpGroup.Grid,
            Lapses = (given, _) => given.Has(Setting.Mask),
            Label = () => new($"Polygons to keep", $"Polígonos por conservar"),
            Help = () => new(
                $"Keep only these polygons of {Setting.Mask}, or of the region's, such as name=Jalisco. Repeat it for several.",
                $"Conserva solo estos polígonos de {Setting.Mask} o de la región, como name=Jalisco. Repítala para elegir "
                + $"varios."),
        };

        public static Setting<string?> Crs => new("crs", Values.Text("CRS", Takes.Crs))
        {
            Group = HelpGroup.Grid,
            Example = "EPSG:4326",
            Label = () => new($"Coordinate system of the maps", $"Sistema de coordenadas de los mapas"),
            Help = () => new(
                $"The CRS of the results, such as EPSG:6372.",
                $"El sistema de coordenadas de los resultados, como EPSG:6372."),
        };

        public static Setting<string?> CellSize => new("cell-size", Values.Text("SIZE"))
        {
            Group = HelpGroup.Grid,
            Example = "30arcsec",
            Label = () => new($"Cell size", $"Tamaño de celda"),
            Help = () => new(
                $"Such as 30arcsec, 0.01deg, 500m or 1km.",
                $"El tamaño de celda, como 30arcsec, 0.01deg, 500m o 1km."),
        };

        public static Setting<string?> Bbox => new("bbox", Values.Text("W,S,E,N"))
        {
            Group = HelpGroup.Grid,
            Lapses = (given, _) => given.Has(Setting.Crs, Setting.Mask, Setting.Where),
            Label = () => new($"Extent of the maps", $"Extensión de los mapas"),
            Help = () => new(
                $"The area to cover, in the CRS of the results.",
                $"El área por cubrir, en el sistema de coordenadas de los resultados."),
        };
    }

    /// <summary>One text may hold several, with semicolons between them. A value may hold one too.</summary>
    private static string[] Conditions(string text) => Regex.Split(text.TrimEnd(';'), ";(?=[^;=]+=)");
}
