using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Gauges;

/// <summary>What a table says of all its values: in its titles, and in its columns of variables and of series.</summary>
internal sealed class RainTitles
{
    private readonly Table table;
    private readonly List<Heading> titles;

    /// <summary>The rows of other variables must have been set aside.</summary>
    public RainTitles(Table table)
    {
        this.table = table;
        var labels = new[] { Role.Variable, Role.Series }.Select(role => table.Claim(role)).OfType<int>()
            .Select(table.Rows.First().Text);
        titles = [.. table.Titles.Lines, .. labels.Select(label => new Heading(label))];
    }

    public bool SayMaximum => titles.Exists(SaysRainIsMaximum) && !titles.Exists(title => title.SaysTotal);

    /// <summary>"Precipitación media anual: 800 mm" is a fact about the gauge, and says nothing of the table.</summary>
    public bool SayTotal => !titles.Exists(SaysRainIsMaximum)
        && titles.Exists(title => title is { MentionsRain: true, SaysTotal: true } && !Words.Of(title.Text).Contains("media"));

    public bool SayPrcp => titles.Exists(title => title.Text == "PRCP");

    /// <summary>That of "Lluvia máxima en 1 hora". The hour at which a daily gauge is read is none.</summary>
    public Duration? Duration => OneDuration(titles.Where(TableTitles.IsDuration)) ?? OneDuration(titles.Where(IsOfMaxima));

    /// <summary>Refuses values that nothing calls rain, under a title such as "Temperatura máxima".</summary>
    public void RequireRain(IEnumerable<Heading> headings) =>
        Variables.RequireRain(table, headings, titles.Where(title => title.MentionsRain || !TitleFacts.Describes(title.Text)));

    /// <summary>
    /// Refuses a value a year that is called monthly, and nowhere a day's. "Precipitación máxima mensual" is as often the total
    /// of the wettest month.
    /// </summary>
    public void RequireGreatestDay(Heading heading)
    {
        Heading[] labels = [heading, .. titles.Where(SaysRainIsMaximum)];
        if (!labels.Any(label => label.SaysDay) && !titles.Exists(TableTitles.IsDuration)
            && labels.FirstOrDefault(label => label.SaysLongSpan) is { } monthly)
        {
            throw new InputException(RainTableMessages.MayHoldWettestMonths(table.Source, monthly.Text.Trim(',', ';')));
        }
    }

    /// <summary>Not so "Estación: Máximo Gómez", or "Temperatura máxima y precipitación".</summary>
    private static bool SaysRainIsMaximum(Heading title) => title.SaysMaximum
        && (title.MentionsRain || !TitleFacts.Describes(title.Text))
        && title.Text.Split([" y ", " Y ", " and ", " e "], StringSplitOptions.None)
            .Any(part => new Heading(part) is { SaysMaximum: true, IsOtherVariable: false });

    private static Duration? OneDuration(IEnumerable<Heading> lines) =>
        lines.Select(line => line.Duration).Distinct().ToList() is [var only] ? only : null;

    private static bool IsOfMaxima(Heading title) => title.SaysMaximum && (title.MentionsRain || title.SaysIntensity)
        && !Words.Of(title.Text).Any(word => word is "diaria" or "diarias" or "diario" or "daily" or "las" or "at");
}
