using System.Text.Json.Nodes;
using IdfRaster.Gis.Jobs.Changes;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Books;
using IdfRaster.Studies.Styles;
using IdfRaster.Studies.Web;

namespace IdfRaster.Studies.Jobs.Atlas;

/// <summary>Writes an atlas, whole or not at all: the changes if they are asked for, the book, and the web page.</summary>
internal static class AtlasJob
{
    private const int Format = 1;

    public static AtlasResult Run(AtlasRequest request, JobContext context)
    {
        var plan = AtlasInputs.Read(request, context.Warnings);
        var maps = plan.Maps;
        context.Opened(new OpenedInputs(plan.Inputs, plan.Cautions.Of(maps.Manifest.Layers)));
        using var folder = OutputFolder.Open(
            request.Out, AtlasFiles.Record, request.Get(Setting.Overwrite), plan.Inputs, context.Warnings);

        // A file of the user's under one of these names stops the job now, not at its end.
        folder.RequireReplaceable([AtlasFiles.Page, AtlasFiles.Pdf]);

        var themes = Theme.Of(maps.Manifest.Layers, plan.Language);
        var layers = themes.ConvertAll(theme => new AtlasLayer(theme, () => maps.Open(theme.Layer)));
        List<AreaChange> changes = [];
        if (plan.Earlier is { } earlier)
        {
            var changeRequest = new ChangeRequest(maps, earlier, folder)
            {
                Areas = plan.Outlines,
                NameField = plan.NameField,
                Threads = request.Get(Setting.Threads),
            };
            var comparison = ChangeJob.Run(changeRequest, context);
            layers.AddRange(ChangeFiles.Write(plan, comparison, folder, context.Warnings));
            changes.AddRange(comparison.LargestByArea);
        }

        var workers = context.Workers(request.Get(Setting.Threads));
        if (plan.Edition == Edition.Short)
        {
            var printed = plan.ShortEdition.Of(layers.ConvertAll(layer => layer.Theme.Layer));
            layers = layers.ConvertAll(layer => layer with { HasSheet = printed.Contains(layer.Theme.Layer) });
        }

        int pages = Publish(plan, layers, changes, folder, workers, context.Warnings);
        context.Cancellation.ThrowIfCancellationRequested();
        folder.Commit(new JsonObject
        {
            ["format"] = Format,
            ["version"] = Product.Version,
            ["title"] = plan.Title,
            ["agency"] = plan.Imprint.Agency,
            ["date"] = plan.Imprint.Date,
            ["lang"] = plan.Language.Code,
            ["notice"] = plan.Credits.Notice,
        });
        return new AtlasResult(request.Out, layers.Count, pages, changes);
    }

    /// <summary>Writes the web page and the book, and returns how many pages that has.</summary>
    private static int Publish(
        AtlasPlan plan, List<AtlasLayer> layers, List<AreaChange> changes, OutputFolder folder, Workers workers,
        WarningLog warnings)
    {
        var web = new WebAtlas(plan, layers, folder);
        AreaMeans? means = null;
        Book? book = null;
        try
        {
            // The tiles come before the book, because its table of areas is summed from the cells that they read.
            workers.RunBeside(() => book = new Book(plan), () =>
            {
                means = AreaMeans.Of(plan, workers);
                web.WriteTiles(layer => means?.ReaderOf(layer), workers);
            });
            var areas = means?.ToTable(book!.Borders, workers, warnings, web.SummedByArea);
            int pages = 0;
            workers.RunBeside(
                () => web.WritePage(changes, areas),
                () => pages = book!.Write(SheetsOf(layers, plan), changes, areas, folder, workers));
            return pages;
        }
        finally
        {
            book?.Dispose();
        }
    }

    private static List<AtlasLayer> SheetsOf(List<AtlasLayer> layers, AtlasPlan plan)
    {
        var sheets = layers.FindAll(layer => layer.HasSheet);
        return plan.Classes == SheetClasses.Shared
            ? sheets
            : sheets.ConvertAll(sheet => sheet with { Theme = sheet.Theme.WithOwnClasses(plan.Language) });
    }
}
