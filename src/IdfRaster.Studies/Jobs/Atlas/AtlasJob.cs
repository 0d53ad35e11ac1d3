using System.Text.Json.Nodes;
using IdfRaster.Gis;
using IdfRaster.Gis.Jobs.Changes;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Books;
using IdfRaster.Studies.Packages;
using IdfRaster.Studies.Styles;
using IdfRaster.Studies.Web;

namespace IdfRaster.Studies.Jobs.Atlas;

/// <summary>
/// Writes an atlas, whole or not at all: the changes if they are asked for, the book, the web page and any package.
/// </summary>
internal static class AtlasJob
{
    private const int Format = 1;

    public static AtlasResult Run(AtlasRequest request, JobContext context)
    {
        var plan = AtlasInputs.Read(request, context.Warnings);
        var maps = plan.Maps;
        var themes = ThemesOf(plan, request, context);
        string[] inputs = [.. plan.Inputs, .. request.Choices.TextsOf(Setting.ClassTable)];
        context.Notice(plan.Cautions.Of(maps.Manifest.Layers));
        context.Opened(inputs);
        using var folder = OutputFolder.Open(
            request.Out, AtlasFiles.Record, request.Get(Setting.Overwrite), inputs, context.Warnings);

        // A file of the user's under one of these names stops the job now, not at its end.
        folder.RequireReplaceable([AtlasFiles.Page, AtlasFiles.Pdf]);

        var order = request.Get(Setting.Package) ? new PackageOrder(folder.Stage(PackageFiles.Zip)) : request.Package;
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
            layers = layers.ConvertAll(
                layer => layer with { HasSheet = printed.Contains(layer.Theme.Layer) || layer.Theme.Legend.IsGiven });
        }

        var web = new WebAtlas(plan, layers, folder) { CutTiles = request.CutTiles };
        var (pages, areas) = Publish(plan, web, layers, changes, folder, workers, context.Warnings);
        if (order is not null)
        {
            new PackageWriter(plan, order, workers).Write(SheetsOf(layers, plan), layers, areas, folder);
        }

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
        var account = order is null ? null : PackageWriter.AccountOf(plan);
        return new AtlasResult(request.Out, layers.Count, pages, changes, account);
    }

    /// <summary>Classes that are given for the atlas replace any that its maps were made with.</summary>
    private static List<Theme> ThemesOf(AtlasPlan plan, AtlasRequest request, JobContext context)
    {
        var manifest = plan.Maps.Manifest;
        var given = ClassRules.Read(request.Choices, context)?.For(manifest.Layers, context.Warnings) ?? manifest.Classes;
        var themes = plan.Classes == SheetClasses.Shared
            ? Theme.Shared(manifest.Layers, plan.Language)
            : Theme.Of(manifest.Layers, plan.Language);
        return themes.ConvertAll(theme => theme.With(given));
    }

    /// <summary>Writes the web page and the book. Returns how many pages that has, and the table of areas.</summary>
    private static (int Pages, AreaTable? Areas) Publish(
        AtlasPlan plan, WebAtlas web, List<AtlasLayer> layers, List<AreaChange> changes, OutputFolder folder, Workers workers,
        WarningLog warnings)
    {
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
            return (pages, areas);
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
