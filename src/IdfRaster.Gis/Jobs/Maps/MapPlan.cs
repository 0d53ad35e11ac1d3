using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Regions;
using IdfRaster.Grids;
using IdfRaster.Methods;
using IdfRaster.Text;
using IdfRaster.Uncertainty;

namespace IdfRaster.Gis.Jobs.Maps;

/// <summary>A map run with everything settled and checked, and nothing written yet.</summary>
internal sealed class MapPlan
{
    public MapPlan(Rainfall rainfall, MapOptions options, CancellationToken cancellation, InputErrors? errors = null)
    {
        var region = rainfall.Region.Map;
        Rainfall = rainfall;
        var merged = MapOptions.Of(options.Choices.Over(region.Choices));
        Options = merged with
        {
            Quantities = [.. (merged.Quantities ?? Enum.GetValues<Quantity>()).Distinct().Order()],
            Mask = BundledRegions.MaskPath(merged.Mask, rainfall.Warnings),
        };
        if (Options.Quantities.Count == 0)
        {
            throw new InputException(MapMessages.NoQuantities);
        }

        if (Threads is < 1 or > Workers.MaxThreads)
        {
            string given = NumberText.Format(Threads);
            throw new InputException(ValueMessages.NotAWholeNumber(Setting.Threads, 1, Workers.MaxThreads, given));
        }

        Terms = new TermPlan(rainfall.Model, rainfall.Axes());
        Fields = rainfall.FieldsFor(Terms.Axes);
        Layers = [.. Options.Quantities.SelectMany(quantity =>
            Terms.Axes.Pairs.Select((pair, index) => new RainLayer(quantity, pair.Duration, pair.Period, index)))];
        Errors = errors;
        Bounds = errors?.Plan(Terms.Axes);
        BoundSide[] sides = errors is null ? [] : Enum.GetValues<BoundSide>();
        BoundLayers = [.. Layers.SelectMany(layer => sides.Select(side => layer with { Side = side }))];
        var ofRegion = merged.Choices.Only(Setting.Mask, Setting.Where).TakenFrom(region.Choices);
        Mask = new RegionKeys(rainfall.Region, ofRegion).Read(() => Mask.Open(Options.Mask, Options.Where, rainfall.Layers));

        var frame = FrameOfRegion(options).With(options, rainfall.Coverage, rainfall.Warnings);
        bool crops = options.Bbox is null && (options.Mask is not null || options.Where.Count > 0 || region.Bbox is null);
        Crs = frame.Crs;
        Grid = frame.ToGrid(crops ? Mask : null);
        DataShare = ShareWithData();
        rainfall.Prepare(cancellation);
        SupportWarnings.AddForMap(rainfall, Longitudes.Footprint(Grid.Extent, Crs), Mask, Terms.Axes.Periods);
    }

    public Rainfall Rainfall { get; }

    /// <summary>The user's options, with the region's where they are silent.</summary>
    public MapOptions Options { get; }

    public TermPlan Terms { get; }

    /// <summary>The inputs that its layers need.</summary>
    public IReadOnlyList<Field> Fields { get; }

    public IReadOnlyList<RainLayer> Layers { get; }

    /// <summary>Null, as the next is, unless bounds were asked for.</summary>
    public InputErrors? Errors { get; }

    public BoundsPlan? Bounds { get; }

    /// <summary>The lower and then the upper bound of each of the <see cref="Layers"/>, or none.</summary>
    public IReadOnlyList<RainLayer> BoundLayers { get; }

    public Mask? Mask { get; }

    public Crs Crs { get; }

    public Grid Grid { get; }

    public int Threads => Options.Threads ?? Workers.DefaultThreads;

    /// <summary>Every file that is read, with the stored name of the setting that gives it.</summary>
    public IEnumerable<(string Setting, string Path)> Files =>
        Rainfall.Files.Concat(Errors?.Files ?? []).Concat((Mask?.Layer.Files ?? []).Select(file => (Setting.Mask.Stored, file)));

    /// <summary>The size of the finished set, from the bytes a cell of the national job. Finer grids take less.</summary>
    public double ExpectedBytes
    {
        get
        {
            double bytesPerCell = Options.Exact ? 3.2 : 1.35;
            if (Options.Profile != TiffProfile.Cog)
            {
                bytesPerCell *= 2;
            }

            return (Layers.Count + BoundLayers.Count + 1) * (20e3 + (0.01 * Grid.Cells) + (CellsWithData * bytesPerCell));
        }
    }

    /// <summary>The disk that the run needs besides, until it ends.</summary>
    public double ScratchBytes
    {
        get
        {
            double canvases = TileCanvas.NeedsScratch(Grid) ? 1.5 * Math.Min(Threads, Layers.Count + BoundLayers.Count + 2) : 0;
            return CellsWithData * sizeof(float) * (Terms.StoredPlaneCount + StoredBounds.PlaneCount(this) + 0.25 + canvases);
        }
    }

    public MapPreview Preview =>
        new(Rainfall.Provenance, Grid, Crs, Layers, ExpectedBytes, ScratchBytes) { Bounds = BoundLayers };

    private double DataShare { get; }

    private double CellsWithData => DataShare * Grid.Cells;

    /// <summary>The inputs' frame under the region's options. A cell size that the user replaces is not warned of.</summary>
    private Frame FrameOfRegion(MapOptions given)
    {
        var frame = FrameOfInputs();
        var warnings = given.CellSize is null ? Rainfall.Warnings : null;
        var keys = new RegionKeys(Rainfall.Region, [Setting.Crs, Setting.CellSize, Setting.Bbox]);
        return keys.Read(() => frame.With(Rainfall.Region.Map, Rainfall.Coverage, warnings));
    }

    /// <summary>
    /// The finest 24-hour raster's grid. Without one: default cells over isohyets, which a coarse R must not blur; or
    /// another raster's grid; or default cells over any shapes.
    /// </summary>
    private Frame FrameOfInputs()
    {
        static Layer? Leading(IEnumerable<Field> fields)
        {
            var layers = fields.Select(field => field.Layer).OfType<Layer>().ToList();
            return layers.OfType<RasterLayer>().MinBy(CellArea) ?? layers.FirstOrDefault();
        }

        static double CellArea(RasterLayer raster) =>
            raster.GeoTransform.CellWidth * raster.GeoTransform.CellHeight * Math.Pow(raster.Crs.MetresPerUnit, 2);

        var leading = Leading(Rainfall.Fields.Take(Rainfall.Model.Layout.Daily.Count)) ?? Leading(Fields);
        return leading is RasterLayer finest
            ? Frame.Of(finest)
            : Frame.Of(leading?.Crs ?? Mask?.Layer.Crs ?? Crs.Wgs84, leading?.Extent);
    }

    /// <summary>Roughly how much of the grid will have data. It fails when none can.</summary>
    private double ShareWithData()
    {
        var footprint = Longitudes.Footprint(Grid.Extent, Crs);
        double covered = footprint.ShareWithin(Rainfall.Coverage ?? footprint);
        if (covered == 0)
        {
            throw new InputException(NoOverlap());
        }

        if (Mask is null)
        {
            return covered;
        }

        double gridArea = Grid.Extent.Width * Grid.Extent.Height * Math.Pow(Crs.MetresPerUnit, 2);
        double maskArea = Mask.Features.Sum(feature => feature.Shape.Area) * Math.Pow(Mask.Layer.Crs.MetresPerUnit, 2);
        return Math.Min(covered, maskArea / gridArea);
    }

    private Message NoOverlap()
    {
        if (Rainfall.Coverage is not { } coverage)
        {
            return MapMessages.GridOffTheEarth(Grid.Extent.ToString(), Crs.ToString());
        }

        var inputs = Projection.Between(Crs.Wgs84, Crs).Apply(coverage);
        return MapMessages.GridMissesInputs(Grid.Extent.ToString(), Crs.ToString(), inputs.ToString());
    }
}
