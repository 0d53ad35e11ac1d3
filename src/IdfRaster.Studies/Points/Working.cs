using IdfRaster.Arithmetic;
using IdfRaster.Gis;
using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Methods;
using IdfRaster.Rain;
using IdfRaster.Studies.Charts;
using IdfRaster.Text;
using IdfRaster.Uncertainty;
using static IdfRaster.Studies.Points.WorkingLayout;

namespace IdfRaster.Studies.Points;

/// <summary>The steps from the inputs to a site's depths, written so that a reviewer can repeat them with a calculator.</summary>
internal sealed class Working(PointResult result)
{
    /// <summary>
    /// The pair that a document designs for. With one, the working names no files, and works out the bounds of that pair alone.
    /// </summary>
    public int? DesignPair { get; init; }

    private Method Method => result.Method;

    private RainLayout Layout => result.Layout!;

    /// <summary>In the order of the layout: the 24-hour depths, then what R comes from, then any ten-day ratio.</summary>
    private IReadOnlyList<CreditedInput> Inputs => result.Provenance.Inputs;

    /// <summary>The pair of the examples: the design's, or else the shortest duration at the longest return period.</summary>
    private int Example => DesignPair ?? result.Axes.Periods.Count - 1;

    private int FirstOfR => Layout.Daily.Count;

    private MethodChoice Choice => result.Provenance.Method;

    public IEnumerable<Message> Lines(SiteResult site) =>
    [
        Captions.PlaceOf(site.Site) is { } place ? WorkingMessages.TitleAt(place) : WorkingMessages.Title,
        ProvenanceMessages.Method(Method.Title),
        Message.Join(WorkingMessages.Symbols, new ArealWorking(result, site).Preface),
        .. Steps(site).SelectMany((step, index) => WorkingLayout.Lines(step, index + 1)),
        Blank,
        .. Credits(),
    ];

    public IEnumerable<WorkingStep> Steps(SiteResult site)
    {
        var point = site.AtPoint with { Range = site.Range };
        var atPoint = point.Curves is IdfCurves curves ? Steps(point, curves) : [MapWorking.Step((MappedCurves)point.Curves)];
        return atPoint.Concat(new ArealWorking(result, site).Steps(Example));
    }

    private IEnumerable<WorkingStep> Steps(SiteResult site, IdfCurves curves) =>
    [
        new(WorkingMessages.ConvectivityStep, [.. Convectivity(site, curves.Rain)]),
        new(WorkingMessages.DailyDepthsStep, [.. DailyDepths(curves), .. Factors()]),
        .. Formulas(curves),
        .. Bounds(site),
    ];

    private IEnumerable<Message> Convectivity(SiteResult site, LocalRain<Scalar> rain)
    {
        if (Choice.RAccount is { } account)
        {
            yield return account;
        }

        yield return OriginOfR(rain);
        if (Layout.Source == ConvectivitySource.RainInRange)
        {
            var range = Inputs[FirstOfR];
            var source = DesignPair is null || range.IsNumber ? Message.Verbatim(range.Value) : WorkingMessages.ItsZone;
            yield return WorkingMessages.HeldInRange(
                Figure(rain.Inputs[FirstOfR].Value), Figure(rain.Inputs[FirstOfR + 1].Value), source, Figure(rain.R.Value));
        }

        if (Choice.BlendKilometres > 0)
        {
            yield return WorkingMessages.Blended(Choice.BlendKilometres);
        }

        if (Layout.EstimatesRFromRain)
        {
            yield return ProvenanceMessages.RFromRain;
        }

        foreach (var (index, period) in Layout.Hourly.Periods.Index())
        {
            int input = FirstOfR + index;
            yield return WorkingMessages.HourlyDepth(period.Years, Figure(rain.Inputs[input].Value), SourceOf(Inputs[input]));
        }

        if (site.Quality.HasFlag(Quality.RHeldAtLimit))
        {
            yield return WorkingMessages.HeldAtLimit(Figure(Method.RRange.Hold(rain.R).Value), Figure(site.Curves.R));
        }

        if (site.Range is var (lower, upper))
        {
            yield return WorkingMessages.RangeOfR(Figure(lower.Curves.R), Figure(upper.Curves.R));
        }
    }

    private Message OriginOfR(LocalRain<Scalar> rain)
    {
        double r = rain.R.Value;
        switch (Layout.Source)
        {
            case ConvectivitySource.Given:
                return WorkingMessages.GivenR(Figure(r), SourceOf(Inputs[FirstOfR]), Bound());
            case ConvectivitySource.Elevation:
                return WorkingMessages.RFromElevation(Figure(r), Figure(rain.Inputs[FirstOfR].Value), SourceOf(Inputs[FirstOfR]));
            case ConvectivitySource.Rain or ConvectivitySource.RainInRange:
                double presentDepth = rain.P24(RainLayout.TenYears).Value / Layout.ClimateFactor;
                return WorkingMessages.RFromRain(Figure(presentDepth), Figure(rain.RFromRain.Value));
            default:
                double day = rain.P24(Layout.RatioPeriod).Value;
                return WorkingMessages.RFromHour(Layout.RatioPeriod.Years, Figure(r * day), Figure(day), Figure(r));
        }
    }

    private Message? Bound() => Choice.RBound switch
    {
        ZoneBound.Lower => WorkingMessages.LowerEnd,
        ZoneBound.Upper => WorkingMessages.UpperEnd,
        _ => null,
    };

    private IEnumerable<Message> DailyDepths(IdfCurves curves)
    {
        var needed = result.Axes.Pairs.SelectMany(pair => Method.Branch(pair.Duration, pair.Period).PeriodsUsed(pair.Period))
            .ToList();
        if (Layout.Source == ConvectivitySource.OneHourDepths || Layout.EstimatesRFromRain)
        {
            needed.Add(Layout.RatioPeriod);
        }

        var given = Layout.Daily.Periods;
        var parents = needed.Select(Layout.Daily.BlendFor).SelectMany(blend => new[] { given[blend.First], given[blend.Second] });
        return needed.Concat(parents).Distinct().OrderBy(period => period.Years)
            .Select(period => WorkingMessages.DailyDepth(period.Years, Figure(curves.Rain.P24(period).Value), SourceOf(period)));
    }

    private Message SourceOf(CreditedInput input) => input switch
    {
        { IsNumber: true } => WorkingMessages.GivenAs(input.Value),
        _ when DesignPair is null => WorkingMessages.FromFile(input.Value),
        _ => WorkingMessages.ReadAtPlace,
    };

    private Message SourceOf(ReturnPeriod period)
    {
        var given = Layout.Daily.Periods;
        var blend = Layout.Daily.BlendFor(period);
        if (Layout.Daily.Has(period))
        {
            return SourceOf(Inputs[blend.First]);
        }

        if (given.Count == 1)
        {
            return WorkingMessages.ScaledByBell(given[0].Years);
        }

        double first = given[blend.First].Years;
        double second = given[blend.Second].Years;
        return Method.Line == PeriodLine.RootOfDepth
            ? WorkingMessages.OnRootLine(first, second)
            : WorkingMessages.OnGumbelLine(first, second);
    }

    private IEnumerable<Message> Factors()
    {
        if (result.Units is { } units && !Names.Match(units, "mm"))
        {
            yield return WorkingMessages.Converted(units);
        }

        if (Choice.DailyFactors is { } held)
        {
            yield return WorkingMessages.Included(held);
        }

        if (ClimateAllowance.Describe(Choice.ClimateFactor, Choice.Warming) is { } allowance)
        {
            yield return WorkingMessages.Included(allowance);
        }
    }

    /// <summary>A step for each formula that the method uses.</summary>
    private IEnumerable<WorkingStep> Formulas(IdfCurves curves) => result.Axes.Pairs
        .GroupBy(pair => Method.Branch(pair.Duration, pair.Period))
        .Select(pairs => pairs.Key switch
        {
            ChenScaled scaled => new ScaledWorking(scaled, curves, result.Axes).Step(result.Axes.Pairs[Example]),
            LongRain beyondADay =>
                new LongWorking(beyondADay, curves, [.. pairs]).Step(SourceOf(Inputs[^1]), result.Axes.Pairs[Example]),
            var formula => new FactorWorking(formula, curves, [.. pairs]).Step(),
        });

    private WorkingStep[] Bounds(SiteResult site) =>
        site.Bounds is DepthBounds bounds ? [new BoundsWorking(result, result.Errors!, bounds).Step(DesignPair)] : [];

    private IEnumerable<Message> Credits()
    {
        yield return ProvenanceMessages.Sources(result.Provenance.Sources);
        if (result.Provenance.Notice is { } notice)
        {
            yield return notice;
        }
    }
}
