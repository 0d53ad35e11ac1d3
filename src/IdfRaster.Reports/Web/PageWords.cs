using IdfRaster.Reports.Atlas;

namespace IdfRaster.Reports.Web;

/// <summary>Every text of the page, by the key that index.html and the scripts know it by.</summary>
internal static class PageWords
{
    private static readonly (string Key, string English, string Spanish)[] Fixed =
    [
        ("quantity", "Quantity", "Variable"),
        ("duration", "Duration", "Duración"),
        ("period", "Return period", "Periodo de retorno"),
        ("search", "Find an area, or latitude, longitude", "Buscar un área, o latitud, longitud"),
        ("searchExample", "Name, or 19.43, -99.13", "Nombre, o 19.43, -99.13"),
        ("noMatch", "No area has that name.", "Ningún área tiene ese nombre."),
        ("map", "Map. Arrows move it, plus and minus zoom, and Enter reads its centre.",
            "Mapa. Las flechas lo mueven, más y menos lo acercan y alejan, y Entrar consulta su centro."),
        ("hint", "Choose a place on the map for its table and curves", "Elija un lugar del mapa para ver su tabla y sus curvas"),
        ("zoomIn", "Zoom in", "Acercar"),
        ("zoomOut", "Zoom out", "Alejar"),
        ("whole", "Show the whole map", "Ver todo el mapa"),
        ("drawnCells", "Drawn with cells of", "Dibujado con celdas de"),
        ("legend", "Legend", "Leyenda"),
        ("sheet", "This sheet (PNG)", "Esta hoja (PNG)"),
        ("pdf", "All sheets (PDF)", "Todas las hojas (PDF)"),
        ("place", "Chosen place", "Lugar elegido"),
        ("close", "Close", "Cerrar"),
        ("loading", "Reading the layers…", "Leyendo las capas…"),
        ("noData", "The maps have no data here.", "Los mapas no tienen datos aquí."),
        ("failed", "Part of the atlas could not be loaded. Check the connection, or copy the whole folder again.",
            "No se pudo cargar parte del atlas. Revise la conexión, o copie de nuevo la carpeta completa."),
        ("needsScript", "The map needs JavaScript. The PDF has every sheet.",
            "El mapa necesita JavaScript. El PDF tiene todas las hojas."),
        ("byPeriod", "by return period in years", "por periodo de retorno en años"),
        ("curves", "Curves", "Curvas"),
        ("download", "Download the table (CSV)", "Descargar la tabla (CSV)"),
        ("flagged", "Quality flags", "Avisos de calidad"),
        ("methodHeading", "Method", "Método"),
        ("sourcesHeading", "Sources", "Fuentes"),
        ("resolutionHeading", "Resolution", "Resolución"),
        ("allChanges", "Every area and layer (CSV)", "Todas las áreas y capas (CSV)"),
        ("north", "N", "N"),
        ("south", "S", "S"),
        ("east", "E", "E"),
        ("west", "W", "O"),
    ];

    public static Dictionary<string, string> Of(AtlasPlan plan, int baseLevel)
    {
        var language = plan.Language;
        var words = Fixed.ToDictionary(word => word.Key, word => language.Say(word.English, word.Spanish));
        words["lang"] = language.Code;
        words["title"] = plan.Title;
        words["notice"] = plan.Credits.Notice ?? "";
        words["method"] = plan.Credits.Method;
        words["sources"] = plan.Credits.Sources;
        words["resolution"] = Resolution(plan, baseLevel);
        words["changes"] = AreaChange.Title(language);
        words["changesFile"] = AreaChange.FileName;
        words["comparison"] = plan.Comparison ?? "";
        words["madeWith"] = $"{language.Say("Made with", "Elaborado con")} {Product.Name} {Product.Version}";
        return words;
    }

    private static string Resolution(AtlasPlan plan, int baseLevel)
    {
        var (language, grid, crs) = (plan.Language, plan.Maps.Grid, plan.Maps.Crs);
        var (own, shown) = (Globe.CellSize(grid, crs, language), Globe.CellSize(grid, crs, language, 1 << baseLevel));
        return baseLevel == 0
            ? language.Say(
                $"A place's values are those of its cell of {own}, to within 0.1 %.",
                $"Los valores de un lugar son los de su celda de {own}, con un redondeo de hasta 0.1 %.")
            : language.Say(
                $"A place's values are means over a cell of {shown}. The maps themselves have cells of {own}.",
                $"Los valores de un lugar son medias en una celda de {shown}. Los mapas originales tienen celdas de {own}.");
    }
}
