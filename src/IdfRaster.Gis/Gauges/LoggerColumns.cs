using System.Text.RegularExpressions;
using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Gauges;

/// <summary>Finds the rain among an automatic station's columns, where a "max" is the wind's and a "rate" is no depth.</summary>
internal static partial class LoggerColumns
{
    /// <summary>Those that the user named, or else those named as rain. It claims none, and may find none.</summary>
    public static List<int> Named(Table table, string? named)
    {
        var header = table.Header;
        if (named is not null)
        {
            var headings = header.Columns.Select(column => (header.Names[column], column)).ToList();
            return [Names.Choose(named, RainTableMessages.ColumnFor(table.Source), headings)];
        }

        List<int> chosen =
            [.. new[] { Role.Rain, Role.Intensity }.Where(header.IsChosen).SelectMany(role => header.Candidates(role))];
        return chosen.Count > 0 ? chosen : [.. table.Free.Where(column => IsRain(header[column]))];
    }

    /// <summary>One column, or one for each gauge.</summary>
    /// <exception cref="InputException">It cannot be told which holds each step's depth.</exception>
    public static List<RainColumn> Find(Table table, string? named, bool rowsNameGauges)
    {
        var header = table.Header;
        var columns = Named(table, named);
        if (columns.Count == 0)
        {
            return Unnamed(table, rowsNameGauges);
        }

        bool areChosen = named is not null || header.IsChosen(Role.Rain) || header.IsChosen(Role.Intensity);
        if (!areChosen)
        {
            columns = [.. columns.GroupBy(column => Preference(table, column)).MinBy(same => same.Key)!];
        }

        if (columns is [int only])
        {
            return [new RainColumn(only)];
        }

        bool areGauges = areChosen || columns.TrueForAll(column => header[column] is { IsRain: false, Parts.Count: > 1 });
        return areGauges && !rowsNameGauges
            ? columns.ConvertAll(column => StackedGauges.Named(header, new RainColumn(column)))
            : throw Unclear(table, columns);
    }

    /// <exception cref="InputException">They are intensities, and the user has not said that each is a step's mean.</exception>
    public static LoggerReadings.Kind KindOf(Table table, RainCells cells)
    {
        if (table.Header.IsChosen(Role.Intensity) && table.Header.Candidates(Role.Intensity).Contains(cells.Column))
        {
            return LoggerReadings.Kind.MeanIntensity;
        }

        if (cells.IsIntensity || IsRate(cells.Heading))
        {
            string cure = $"\"{Role.Intensity.Option}={cells.Heading.Text}\"";
            throw new InputException(LoggerMessages.HoldsIntensities(table.PlaceOfColumn(cells.Column), cure));
        }

        return IsAccumulated(cells.Heading) ? LoggerReadings.Kind.Accumulated : LoggerReadings.Kind.Depth;
    }

    private static bool IsRain(Heading heading) => (heading.MentionsRain || heading.Is(Role.Intensity))
        && !heading.IsOther && !NoDepth().IsMatch(Words.Spaced(heading.Text));

    private static bool IsRate(Heading heading) => heading.SaysIntensity || Rate().IsMatch(Words.Spaced(heading.Text));

    private static bool IsAccumulated(Heading heading) => Accumulated().IsMatch(Words.Spaced(heading.Text));

    /// <summary>The least is best: a step's own depth, then a sum over a time, a counter, and an intensity.</summary>
    private static (bool, bool, bool, double) Preference(Table table, int column)
    {
        var heading = table.Header[column];
        return (!table.HoldsNumbers(column), IsRate(heading), IsAccumulated(heading), heading.Duration?.Minutes ?? 0);
    }

    /// <summary>Where nothing is called rain: the column of values, or one for each gauge.</summary>
    private static List<RainColumn> Unnamed(Table table, bool rowsNameGauges)
    {
        var header = table.Header;
        var columns = table.Free.Except(RowDates.Candidates(header)).Where(table.HoldsNumbers).ToList();
        bool isWeather = columns.Exists(column => header[column].IsOtherVariable);
        columns.RemoveAll(column => header[column].IsOther || Words.Key(header.Names[column]) is "id" or "record");
        if (columns.Count > 1)
        {
            columns.RemoveAll(column => header[column].IsSummary);
        }

        if (isWeather || columns.Count == 0 || (rowsNameGauges && columns.Count > 1))
        {
            throw Unclear(table, header.Columns);
        }

        return columns is [int only] && (rowsNameGauges || header[only].IsRain)
            ? [new RainColumn(only)]
            : columns.ConvertAll(column => StackedGauges.Named(header, new RainColumn(column)));
    }

    private static InputException Unclear(Table table, IEnumerable<int> columns) =>
        new(RainTableMessages.UnclearColumn(table.Source, columns.Select(column => table.Header.Names[column])));

    [GeneratedRegex(@"\b(rate|tasa|ritmo|taxa|int)\b")]
    private static partial Regex Rate();

    [GeneratedRegex(@"\b(ac+um\w*|cum\w*|contador|counter|daily|diari[oa]|hoy|today|event\w*|storm|weekly|semanal|monthly|mensual"
        + @"|yearly|an+ual)\b")]
    private static partial Regex Accumulated();

    [GeneratedRegex(@"\b(dur(ation|acion)?|prob\w*|type|tipo|tips|pulsos|qc|calidad|quality|bandera)\b")]
    private static partial Regex NoDepth();
}
