using IdfRaster.Frequency;
using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Sites;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Gis.Jobs.Fitting;

/// <summary>Reads gauge records, places them, screens them and fits their annual maxima.</summary>
internal static class FitJob
{
    /// <summary>So few files are done before their progress could be read.</summary>
    private const int FewFiles = 50;

    /// <exception cref="InputException">The request cannot be used, or no gauge has a result.</exception>
    public static FitResult Run(FitRequest request, JobContext context)
    {
        if (request.Paths.Count == 0)
        {
            throw new InputException(FitMessages.NoFiles);
        }

        var settings = request.Settings.Checked();
        var reading = new ReadingOptions
        {
            Column = request.Get(Setting.Column),
            DailyFactor = FieldOpener.Factor(settings.DailyFactor, Setting.DailyFactor, 1, 2),
            YearStart = settings.YearStart,
        };
        FileContents.RefuseSeries(request.Paths);
        var files = GaugeFiles.Find(request.Paths, request.Catalogue, context.Warnings);
        var tables = new TableOpener(TableSettingsOf(request), context);
        var catalogue = request.Catalogue is { } path
            ? GaugeCatalogue.Read(path, tables, request.Choices.For(path).Get(Setting.AssumeCrs))
            : null;
        context.Opened(request.Catalogue is null ? files : [.. files, request.Catalogue]);

        var workers = context.Workers(request.Get(Setting.Threads)) with
        {
            Progress = files.Count > FewFiles ? context.Progress : null,
        };
        var (records, skipped) = GaugeFiles.Read(files, reading, tables, workers);

        // A file that was skipped may be the one that has the column, and its own warning says what went wrong.
        if (skipped.Count == 0)
        {
            tables.CheckChoices();
        }

        foreach (var record in records)
        {
            catalogue?.Locate(record);
            if (record.Position is { } position && DoubtfulPositions.Of(position) is { } doubt)
            {
                record.Note(Reason.DoubtfulPosition, doubt);
            }
        }

        var fits = new NetworkFit(settings).Run(records, workers);
        ScreeningWarnings.Add(records, skipped, context.Warnings);
        if (records.Count == 0)
        {
            throw new InputException(FitMessages.NoFileRead(files.Count));
        }

        bool hasSliding = records.Exists(record => record.Sliding.Count > 0);
        if (request.WantsSlidingMaxima && !hasSliding)
        {
            throw new InputException(FitMessages.NoSlidingMaxima);
        }

        if (fits.Count == 0 && !request.WantsSlidingMaxima)
        {
            var tooShort = FitMessages.NoGaugeLongEnough(settings.MinYears);
            throw new InputException(hasSliding ? Message.Join(tooShort, FitMessages.MaximaAlone) : tooShort);
        }

        return new FitResult(settings, records, skipped, fits);
    }

    private static TableSettings TableSettingsOf(FitRequest request)
    {
        // Otherwise a wrong unit would be blamed on each table in turn, or go unnoticed among the agencies' files.
        if (request.Units is not null)
        {
            DepthUnits.Parse(request.Units);
        }

        return request.Choices.ForTables();
    }
}
