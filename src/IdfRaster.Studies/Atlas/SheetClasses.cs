namespace IdfRaster.Studies.Atlas;

/// <summary>What a sheet's classes are fitted to.</summary>
internal enum SheetClasses
{
    /// <summary>Its own values, so that every sheet uses the whole ramp.</summary>
    Own,

    /// <summary>All return periods of its duration, as in a GIS and on the web page.</summary>
    Shared,
}
