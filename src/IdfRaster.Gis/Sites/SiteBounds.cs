using IdfRaster.Arithmetic;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Methods;
using IdfRaster.Uncertainty;

namespace IdfRaster.Gis.Sites;

/// <summary>
/// Reads the inputs' errors at sites, through the fields that maps read, and bounds the sites' depths. Threads can share it,
/// and it outlives the files.
/// </summary>
internal sealed class SiteBounds
{
    private readonly IdfAxes axes;
    private readonly SiteValues values;
    private readonly int fields;
    private readonly BoundsPlan plan;
    private readonly Stack<LocalBounds<Scalar>> idle = new();

    /// <exception cref="InputException">A grid of errors has no value at a site.</exception>
    public SiteBounds(InputErrors errors, IReadOnlyList<Site> sites, IdfAxes axes, Batches batches)
    {
        this.axes = axes;
        values = new SiteValues(errors.Fields, sites, null, batches);
        fields = errors.Fields.Count;
        for (int field = 0; field < fields; field++)
        {
            if (values.FirstGapOf(field) is >= 0 and int gap)
            {
                var place = sites[gap].Position ?? default;
                throw new InputException(
                    BoundsMessages.GridHasAGap(errors.Fields[field].Source, place.Latitude, place.Longitude));
            }
        }

        plan = errors.Plan(axes);
    }

    /// <summary>The bounds of a site's depths for the axes' pairs.</summary>
    public DepthBounds At(int site, IdfCurves curves)
    {
        var errors = new Scalar[fields];
        for (int field = 0; field < fields; field++)
        {
            errors[field] = new Scalar(values.ValueAt(field, site));
        }

        var local = Borrow();
        local.Load([.. curves.Rain.Inputs], errors);
        var bounds = DepthBounds.Of(local, axes);
        lock (idle)
        {
            idle.Push(local);
        }

        return bounds;
    }

    private LocalBounds<Scalar> Borrow()
    {
        lock (idle)
        {
            return idle.TryPop(out var local) ? local : new LocalBounds<Scalar>(plan);
        }
    }
}
