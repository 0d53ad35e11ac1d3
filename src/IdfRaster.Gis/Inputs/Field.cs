using IdfRaster.Gis.Layers;
using IdfRaster.Rain;

namespace IdfRaster.Gis.Inputs;

/// <summary>An input that has a value at each place: a number, a raster or shapes. Maps and points read it alike.</summary>
/// <param name="setting">What messages call it: the setting that gave it.</param>
internal abstract class Field(Message setting)
{
    public Message Setting => setting;

    /// <summary>Null for a number.</summary>
    public virtual Layer? Layer => null;

    /// <summary>The number or the file's name, for messages and reports.</summary>
    public virtual string Source => Path.GetFileName(Layer!.Name);

    /// <summary>Does the checks and the work that are too slow for opening. It is called once, before any reading.</summary>
    public virtual void Prepare(WarningLog warnings, CancellationToken cancellation)
    {
    }

    /// <summary>Gives a value for each sample, NaN where it has none, and may add flags. Threads can call it at once.</summary>
    public abstract void Read(Samples samples, Span<float> values, Span<Quality> flags);

    /// <summary>Those of some places where it may have a value. Unlike <see cref="Read"/>, it needs no preparing.</summary>
    public virtual IReadOnlyList<Position> WithData(IReadOnlyList<Position> places) => Layer?.Footprint is { } footprint
        ? [.. places.Where(place => footprint.Contains(place.Longitude, place.Latitude))]
        : places;

    /// <summary>Warns of what was met while reading.</summary>
    public virtual void Report(WarningLog warnings, PlaceKind kind)
    {
    }

    /// <summary>Forgets what was met so far, after reading that was only a check.</summary>
    public virtual void ResetReport()
    {
    }
}
