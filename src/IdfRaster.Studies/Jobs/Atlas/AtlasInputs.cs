using IdfRaster.Gis.Areas;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Grids;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Jobs.Atlas;

/// <summary>Reads and checks all that a request for an atlas names, before anything is written.</summary>
internal static class AtlasInputs
{
    public static AtlasPlan Read(AtlasRequest request, WarningLog warnings)
    {
        var maps = new MapFolder(request.Maps);
        var earlier = request.Against is null ? null : new MapFolder(request.Against);
        var mask = maps.OpenMask();
        var areasFile = OpenAreas(request, warnings);
        var outlines = areasFile is null ? mask : ChooseAreas(areasFile, request, maps.Grid, maps.Crs, warnings);
        string? nameField = NameField(request, outlines);
        var masked = mask is null ? [] : Area.Of(mask.Features, Area.NameField(mask));
        var credits = Credits.Of(maps.Manifest, masked, request.Language);
        string defaultTitle = credits.Placed(AtlasMessages.DefaultTitle.In(request.Language));

        // A missing or moved layer stops the job now, not among the sheets.
        foreach (var layer in maps.Manifest.Layers)
        {
            maps.Open(layer).Dispose();
        }

        var gauges = maps.ReadGauges();
        if (request.Get(Setting.ShowGauges) && gauges is null)
        {
            warnings.Add("gauges-unknown", AtlasMessages.NoGaugesToShow(request.Maps));
        }

        var bearing = gauges is null ? null : BearingGauges.Of(maps, gauges);
        var sources = new SourceWords(maps, bearing);
        var marks = new SheetMarks(maps.Grid, maps.Crs, LayerOpener.Of(request.Choices, warnings));
        var cities = marks.Cities(request.Get(Setting.Cities));
        return new AtlasPlan
        {
            Maps = maps,
            Earlier = earlier,
            Mask = mask,
            Outlines = outlines,
            NameField = nameField,
            Language = request.Language,
            Paper = request.Get(Setting.Paper),
            Credits = credits with { Sources = sources.All.In(request.Language) },
            Sources = sources,
            LeftOut = GaugeTables.LeftOutByUser(maps, gauges?.Gauges ?? []),
            Surroundings = Surroundings.Of(maps, mask, areasFile, nameField),
            Title = Given(request.Get(Setting.Title)) ?? defaultTitle,
            Imprint = ImprintOf(request),
            Edition = request.Get(Setting.Edition),
            ShortEdition = new ShortEdition(maps.Manifest.Layers, maps.Manifest.Settings.Method, request.Choices),
            Classes = request.Get(Setting.Classes),
            Gauges = gauges,
            BearingGauges = bearing?.All ?? [],
            ShowsGauges = request.Get(Setting.ShowGauges),
            ShowsIsohyets = request.Get(Setting.Isohyets),
            Cities = cities,
            Lines = marks.Lines(request.Get(Setting.Lines)),
            OtherFiles = request.Logo is null ? marks.CityFiles : [request.Logo, .. marks.CityFiles],
        };
    }

    /// <summary>Refuses the areas, their names and the marks, for maps that are yet to be made with this mask and grid.</summary>
    public static void Check(AtlasRequest request, FeatureLayer mask, Grid grid, Crs crs)
    {
        var quiet = new WarningLog();
        NameField(request, OpenAreas(request, quiet) is { } all ? ChooseAreas(all, request, grid, crs, quiet) : mask);
        var marks = new SheetMarks(grid, crs, LayerOpener.Of(request.Choices, quiet));
        marks.Cities(request.Get(Setting.Cities));
        marks.Lines(request.Get(Setting.Lines));
    }

    private static string? Given(string? text) => string.IsNullOrWhiteSpace(text) ? null : text;

    private static Imprint ImprintOf(AtlasRequest request) => new(
        Given(request.Get(Setting.Agency)),
        request.Logo is null ? null : LogoFile.Read(request.Logo),
        Given(request.Get(Setting.Date)),
        request.Get(Setting.SignedBy));

    private static FeatureLayer? OpenAreas(AtlasRequest request, WarningLog warnings)
    {
        if (request.Areas is null)
        {
            return AreaChoice.Of(request.Choices).IsAll ? null : throw new InputException(AtlasMessages.NeedsAreas);
        }

        return LayerOpener.Of(request.Choices, warnings).OpenFeatures(request.Areas, Setting.Areas);
    }

    private static FeatureLayer ChooseAreas(FeatureLayer all, AtlasRequest request, Grid grid, Crs crs, WarningLog warnings)
    {
        var areas = AreaChoice.Of(request.Choices).From(all, warnings);
        if (Shapes.OnGrid(areas.Features, areas.Crs, grid, crs).Count == 0)
        {
            throw new InputException(AtlasMessages.AreasMissMaps(request.Areas!, request.Maps));
        }

        return areas;
    }

    private static string? NameField(AtlasRequest request, FeatureLayer? outlines)
    {
        if (request.NameField is null)
        {
            return outlines is null ? null : Area.NameField(outlines);
        }

        if (outlines is null)
        {
            throw new InputException(AtlasMessages.NoAreasToName(request.Maps));
        }

        return outlines.RequireField(request.NameField, Setting.NameField);
    }
}
