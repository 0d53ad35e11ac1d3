using IdfRaster.Gis.Maps;
using IdfRaster.Text;

namespace IdfRaster.Reports.Styles;

/// <summary>
/// What every product of a map set says about it: where it is, how it was made, from what, and with what caution.
/// </summary>
internal sealed record Credits(string Place, string Method, string Sources, string? Notice)
{
    /// <summary>A mask with more names than this is not spelled out in a title.</summary>
    private const int MostNames = 3;

    /// <summary>The words in the methods' credits that are not names.</summary>
    private static readonly (string English, string Spanish)[] CreditWords =
        [("IdfRaster's own variant of", "variante de IdfRaster basada en"), (" and ", " y "), (", in ", ", en ")];

    public static Credits Of(Manifest manifest, IEnumerable<Area> masked, Language language)
    {
        string[] names = [.. masked.Select(area => area.Name).Where(name => name.Length > 0).Distinct()];
        string[] place = [.. (names.Length <= MostNames ? names : []).Append(language.NameOf(manifest.Region)).OfType<string>()];
        return new Credits(
            string.Join(", ", place), MethodOf(manifest.Settings, language),
            SourcesOf(manifest, language), language.NoticeOf(manifest.Region));
    }

    /// <summary>A title followed by the place, if that is known.</summary>
    public string Placed(string title) => Place.Length == 0 ? title : $"{title} · {Place}";

    /// <summary>The notice, the method and the sources as one text.</summary>
    public string Summary(Language language) =>
        $"{Notice} {language.Say("Method", "Método")}: {Method} {language.Say("Sources", "Fuentes")}: {Sources}".TrimStart();

    private static string MethodOf(ManifestSettings settings, Language language)
    {
        string spanish = CreditWords.Aggregate(
            settings.MethodCredit, (text, words) => text.Replace(words.English, words.Spanish, StringComparison.Ordinal));
        string Factor(double value, string name) => value == 1 ? "" : $"{name}: {NumberText.Format(value, 4)}.";
        string[] sentences =
        [
            $"{settings.Method} ({language.Say(settings.MethodCredit, spanish)}).",
            settings.Coefficients is { } name ? $"{language.Say("Coefficients", "Coeficientes")}: {name}." : "",
            settings.Series == "annual" ? language.Say("Annual series.", "Serie anual.") : "",
            Factor(settings.DailyFactorInDepths, language.Say("Daily factor", "Factor por intervalo fijo")),
            Factor(settings.ClimateFactor, language.Say("Climate factor", "Factor climático")),
            settings.Extrapolate ? language.Say("Extrapolation was allowed.", "Se permitió extrapolar.") : "",
        ];
        return string.Join(' ', sentences.Where(sentence => sentence.Length > 0));
    }

    /// <summary>The inputs are named even where the region has its own words, since an option may have replaced one.</summary>
    private static string SourcesOf(Manifest manifest, Language language)
    {
        var inputs = manifest.Inputs.Where(input => input.Setting is not ("region" or "--mask"))
            .Select(input => input.File is null ? $"{Symbol(input.Setting)} = {input.Value}" : input.Value)
            .Distinct();
        string named = $"{language.Say("Inputs", "Insumos")}: {string.Join(", ", inputs)}.";
        return $"{language.SourcesOf(manifest.Region)} {named}".TrimStart();
    }

    /// <summary>Takes <c>--p24 10</c> to <c>P24 T10</c>.</summary>
    private static string Symbol(string setting) =>
        setting.TrimStart('-').ToUpperInvariant().Replace(" ", " T", StringComparison.Ordinal);
}
