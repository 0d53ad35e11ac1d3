using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Grids;
using IdfRaster.Text;

namespace IdfRaster.Gis.MapSets;

/// <summary>
/// An output grid while it is being settled: first from the inputs, then by the region's options, then by the user's.
/// Whatever only narrows the area keeps the cells where they were.
/// </summary>
/// <param name="Crs">The grid's CRS.</param>
/// <param name="Extent">The area to cover, if anything gives one yet.</param>
/// <param name="Cell">The cells' width and height.</param>
/// <param name="Origin">A corner of a cell. Without one, cell edges lie on multiples of the cell size.</param>
internal sealed record Frame(Crs Crs, Extent? Extent, (double Width, double Height) Cell, (double X, double Y)? Origin)
{
    private const string DefaultCellSize = "30arcsec";

    /// <summary>A raster's own grid, turned north-up, with longitudes from -180 to 180 where they can be.</summary>
    public static Frame Of(RasterLayer raster)
    {
        var extent = raster.Extent;
        if (raster.Crs.IsGeographic && extent.West >= 180)
        {
            extent = extent.Shift(-360);
        }

        var origin = (extent.West, extent.North);
        if (raster.Crs.IsGeographic && extent is { Width: >= 359.9, East: > 270 })
        {
            extent = extent.Shift(-180);
        }

        return new Frame(raster.Crs, extent, (raster.GeoTransform.CellWidth, raster.GeoTransform.CellHeight), origin);
    }

    /// <summary>An area with the default cells, for inputs that have no grid.</summary>
    public static Frame Of(Crs crs, Extent? extent)
    {
        double size = CellSize.Parse(DefaultCellSize, crs, null);
        extent = crs.IsGeographic && extent is { West: >= 180 } east ? east.Shift(-360) : extent;
        return new Frame(crs, extent, (size, size), null);
    }

    /// <summary>
    /// Applies the CRS, the cell size and the box. <paramref name="coverage"/> is the data's extent in WGS 84 degrees.
    /// </summary>
    public Frame With(MapOptions options, Extent? coverage, WarningLog? warnings)
    {
        var frame = options.Crs is null ? this : In(Crs.Parse(options.Crs, Setting.Crs), coverage);
        if (options.CellSize is not null)
        {
            double size = CellSize.Parse(options.CellSize, frame.Crs, warnings);
            frame = frame with { Cell = (size, size) };
        }

        if (options.Bbox is null)
        {
            return frame;
        }

        var box = ParseBox(options.Bbox, frame.Crs);
        bool keepsCells = options.CellSize is null && frame.Origin is not null;
        return frame with { Extent = box, Origin = keepsCells ? frame.Origin : (box.West, box.North) };
    }

    /// <summary>The grid over the frame's extent or, when a mask is given, over all of that, whatever the data reach.</summary>
    public Grid ToGrid(Mask? mask)
    {
        var masked = mask?.ExtentIn(Crs);
        var whole = Extent ?? masked ?? throw new InputException(MapFrameMessages.NoExtent);
        var part = masked is { } box ? Beside(whole, box) : whole;
        if (part.IsEmpty)
        {
            throw new InputException(masked is null
                ? MapFrameMessages.OutsideCrs(Crs.ToString())
                : MapFrameMessages.MaskMissesInputs(masked.Value.ToString(), whole.ToString()));
        }

        var (x, y) = Origin
            ?? (Math.Floor(whole.West / Cell.Width) * Cell.Width, Math.Ceiling(whole.North / Cell.Height) * Cell.Height);
        return new Grid(x, y, Cell.Width, Cell.Height, 1, 1).Over(part);
    }

    private static Extent ParseBox(string text, Crs crs)
    {
        double[] edges = ListText.Parse(text, Setting.Bbox, edge => NumberText.Parse(edge, Setting.Bbox));
        var box = edges is [double west, double south, double east, double north]
            ? new Extent(west, south, east, north)
            : default;
        if (box.IsEmpty)
        {
            throw new InputException(MapFrameMessages.BadBox(text));
        }

        if (crs.IsGeographic && !Longitudes.AreDegrees(box))
        {
            throw new InputException(MapFrameMessages.BoxNotInDegrees(text, crs.ToString()));
        }

        return box;
    }

    /// <summary>A mask's extent, with its longitudes written so that it meets another. It is empty if it cannot.</summary>
    private Extent Beside(Extent whole, Extent mask)
    {
        var turns = Crs.IsGeographic ? Longitudes.Turns : [0];
        return turns.Select(mask.Shift).FirstOrDefault(turned => !whole.Intersect(turned).IsEmpty);
    }

    private Frame In(Crs crs, Extent? coverage)
    {
        if (crs.IsSameAs(Crs))
        {
            return this with { Crs = crs };
        }

        // A raster of the whole world has no extent in a national projection; the part that all inputs share has.
        var extent = Extent is { } own ? Projection.Between(Crs, crs).Apply(own) : (Extent?)null;
        extent = coverage is { } shared ? extent?.Intersect(Projection.Between(Crs.Wgs84, crs).Apply(shared)) : extent;
        double finer = Math.Min(Cell.Width, Cell.Height);
        double size = crs.MetresPerUnit == Crs.MetresPerUnit ? finer : CellSize.Convert(finer * Crs.MetresPerUnit, crs);
        return new Frame(crs, extent, (size, size), null);
    }
}
