using IdfRaster.Accuracy;
using IdfRaster.Gis.Depths;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Tables;

namespace IdfRaster.Gis.Jobs.Comparing;

/// <summary>
/// Sets observed depths against finished estimates; or else against methods fed with the inputs; or else, when there are none,
/// against methods fed with the observed 1-hour and 24-hour depths.
/// </summary>
internal static class CompareJob
{
    public static CompareResult Run(CompareRequest request, JobContext context)
    {
        var opener = new LayerOpener(request.Inputs.AssumeCrs, context.Warnings);

        // The unit is that of the inputs, and only where there is no other rain that of the observed table.
        bool isAlone = !GivesRain(request.Inputs) && request is { Estimated: null, EstimatedColumn: null };
        var settings = new TableSettings
        {
            Columns = request.Get(Setting.Columns),
            Units = isAlone ? request.Inputs.Units : null,
            Projection = AssumedProjection.Of(request.Inputs.AssumeCrs),
        };
        var tables = new TableOpener(settings, context);
        var observed = DepthSource.Observed(request, opener, tables, context.Cancellation);
        var estimated = request is { Estimated: null, EstimatedColumn: null }
            ? null
            : DepthSource.Estimated(request.Estimated ?? request.Observed, request.EstimatedColumn, opener, tables);
        tables.CheckChoices();
        if (estimated is not null)
        {
            return AgainstEstimates(request, observed, estimated, context);
        }

        if (!isAlone)
        {
            return FromInputs(request, observed, context);
        }

        var unspent = tables.FoundHeadings ? request.Inputs with { Units = null } : request.Inputs;
        return FromOwnDepths(request with { Inputs = unspent }, observed, context);
    }

    private static bool GivesRain(RainfallInputs inputs) => inputs.Region is not null || inputs.GivesR || inputs.P24.Count > 0;

    private static bool AdjustsRain(RainfallInputs inputs) =>
        inputs.Choices.Has(
            Setting.Units, Setting.DailyFactor, Setting.ClimateFactor, Setting.Warming, Setting.RField, Setting.RBound,
            Setting.RBlend);

    private static bool ChoosesMethod(RainfallInputs inputs) => inputs is not { Method: null, Coefficients: null, Series: null };

    private static CompareResult AgainstEstimates(
        CompareRequest request, DepthSource observed, DepthSource estimated, JobContext context)
    {
        if (GivesRain(request.Inputs) || AdjustsRain(request.Inputs) || ChoosesMethod(request.Inputs))
        {
            throw new InputException(ComparisonMessages.EstimatesWithInputs);
        }

        var attribution = Announce(observed, estimated.Files, estimated.Attribution, context);
        var sites = ObservedSites.Read(observed, request, context.Cancellation).Chosen;
        var estimator = DepthEstimator.Of(estimated.Name, estimated.At(sites, context.Cancellation));
        return new CompareResult(Compare(sites, [estimator], fromOwnInputs: false, context), attribution);
    }

    private static CompareResult FromInputs(CompareRequest request, DepthSource observed, JobContext context)
    {
        // Chen's method uses every setting, so opening with it warns of none. Each chosen method takes its place later.
        var inputs = request.Inputs;
        var opening = inputs.Method is null ? inputs : inputs with { Method = "chen" };
        using var rainfall = FinishedStudy.OpenRainfall(opening, context);
        var settings = rainfall.Settings with { Method = inputs.Method ?? rainfall.Settings.Method };
        var methods = MethodEstimates.Choose(settings, context.Warnings);

        var provenance = rainfall.Provenance;
        var origin = Message.Join(provenance.Method.Adjustments, ProvenanceMessages.Sources(provenance.Sources));
        var files = rainfall.Files.Select(file => file.Path);
        var attribution = Announce(observed, files, new Attribution(provenance.Notice, origin), context);

        var sites = ObservedSites.Read(observed, request, context.Cancellation).Chosen;
        var estimators = MethodEstimates.FromInputs(rainfall, methods, sites, context.Cancellation);
        return new CompareResult(Compare(sites, estimators, fromOwnInputs: false, context), attribution);
    }

    private static CompareResult FromOwnDepths(CompareRequest request, DepthSource observed, JobContext context)
    {
        var inputs = request.Inputs;
        if (AdjustsRain(inputs))
        {
            throw new InputException(ComparisonMessages.SettingsWithoutInputs);
        }

        var methods = MethodEstimates.Choose(inputs, context.Warnings);
        string[] files = inputs.Coefficients is { } file && CoefficientFile.BuiltIn(file) is null ? [file] : [];
        var attribution = Announce(observed, files, Attribution.None, context);

        var sites = ObservedSites.Read(observed, request, context.Cancellation);
        var estimators = MethodEstimates.FromOwnDepths(methods, sites, inputs.Extrapolate, context.Warnings);
        return new CompareResult(Compare(sites.Chosen, estimators, fromOwnInputs: true, context), attribution);
    }

    /// <summary>
    /// Tells the front end what is open. Gives what the estimates rest on, with the observations' cautions too.
    /// </summary>
    private static Attribution Announce(
        DepthSource observed, IEnumerable<string> otherFiles, Attribution ofEstimates, JobContext context)
    {
        var notice = Attribution.Merge([ofEstimates.Notice, observed.Attribution.Notice]);
        context.Notice(notice);
        context.Opened([.. observed.Files, .. otherFiles]);
        return ofEstimates with { Notice = notice };
    }

    private static Comparison Compare(
        List<SiteDepths> sites, List<DepthEstimator> estimators, bool fromOwnInputs, JobContext context)
    {
        var comparison = new Comparison(sites, estimators, fromOwnInputs, context.Cancellation);
        if (comparison.Scores.All(score => score.Overall.Count == 0))
        {
            bool allBeyondADay = comparison.Axes.Durations[0].IsBeyondADay;
            var problem = allBeyondADay ? ComparisonMessages.NoEstimatesBeyondADay : ComparisonMessages.NoEstimates;
            throw new InputException(Message.Join(problem, fromOwnInputs ? ComparisonMessages.InputsDoNotCount : null));
        }

        string[] without = [.. comparison.SitesWithoutEstimate().Select(site => site.Name ?? $"({site.Position})")];
        context.Warnings.Add(
            "sites-not-estimated", ComparisonMessages.SitesNotEstimated(without.Length, without), without.Length);
        return comparison;
    }
}
