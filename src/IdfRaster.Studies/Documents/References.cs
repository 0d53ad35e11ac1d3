using System.Text.RegularExpressions;

namespace IdfRaster.Studies.Documents;

/// <summary>The works that a report may cite. Titles are not translated.</summary>
internal static class References
{
    /// <summary>In alphabetical order, each with the name that calls for it.</summary>
    private static readonly (string Name, string Entry)[] Works =
    [
        ("Baeza", "Baeza Ramírez, C. (2007). Estimación regional de factores de convectividad para el cálculo de las relaciones "
            + "intensidad-duración-frecuencia. Tesis de maestría, Universidad Nacional Autónoma de México."),
        ("Bell", "Bell, F. C. (1969). Generalized rainfall-duration-frequency relationships. Journal of the Hydraulics "
            + "Division, ASCE, 95(HY1), 311–327."),
        ("Chen", "Chen, C.-L. (1983). Rainfall intensity-duration-frequency formulas. Journal of Hydraulic Engineering, ASCE, "
            + "109(12), 1603–1621."),
        ("Chow", "Chow, V. T.; Maidment, D. R.; Mays, L. W. (1988). Applied Hydrology. McGraw-Hill."),
        ("Conde", "Conde Rivera, R.; Vita Garza, Á.; Castro Ortiz, V. A.; López Mejía, J. R. (2014). Construcción de curvas "
            + "I-D-TR de las estaciones climatológicas de México a partir de la base de datos pluviométricos SMN-CONAGUA."),
        ("Del Ángel", "Del Ángel González, M.; Domínguez Mora, R. Fórmula de Bell ajustada para el cálculo de las curvas I-D-TR "
            + "a partir de registros de precipitaciones máximas."),
        ("Uehara", "Genovez, A. M.; Pegoraro, R. C. F. (2001). Análisis y evaluación de las ecuaciones de lluvias intensas "
            + "generalizadas."),
        ("Leclerc", "Leclerc, G.; Schaake, J. C. (1972). Derivation of hydrologic frequency curves. Report 142, Ralph M. Parsons "
            + "Laboratory, Massachusetts Institute of Technology."),
        ("Uehara", "Uehara, K. et al. (1980). Pequenas bacias hidrográficas do Estado de São Paulo: estudo de vazões médias e "
            + "máximas, vol. 2. FDTE, Escola Politécnica da USP."),
    ];

    /// <summary>The entries of the authors whom a text names.</summary>
    public static IEnumerable<Message> CitedIn(string text) => Works
        .Where(work => Regex.IsMatch(text, $@"\b{work.Name}\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant))
        .Select(work => Message.Verbatim(work.Entry));
}
