using IdfRaster.Text;

namespace IdfRaster.Methods;

/// <summary>Every method, by name.</summary>
internal static class MethodCatalogue
{
    public const string DefaultName = "chen-scaled";

    public static IReadOnlyList<Method> All(ChenCoefficients? coefficients = null, Series series = Series.Partial) =>
    [
        new ChenScaled(coefficients as CoefficientTable),
        new ChenAnchored(coefficients as CoefficientTable),
        new Chen(coefficients ?? ChenCoefficients.Conde, series),
        Bell.TenYear,
        Bell.TwoYear,
        new BellAdjusted(),
        new ChenBell(coefficients ?? ChenCoefficients.Conde, series),
        new RatioTable(),
        Bell.UeharaBrazil,
        Bell.UeharaSaoPaulo,
    ];

    /// <summary>The method of this name. A setting that it has no use for is warned of.</summary>
    public static Method Create(string? name, ChenCoefficients? coefficients, Series series, WarningLog warnings)
    {
        var choices = All(coefficients, series).Select(known => (known.Name, known));
        var method = Names.Choose(name ?? DefaultName, Setting.Method, [.. choices]);
        if (coefficients is not null && method.Coefficients is null)
        {
            warnings.Add("setting-unused", MethodMessages.CoefficientsUnused(coefficients.Name, method.Name));
        }

        if (series == Series.Annual && method.Series is null)
        {
            warnings.Add("setting-unused", MethodMessages.SeriesUnused(method.Name));
        }

        return method;
    }
}
