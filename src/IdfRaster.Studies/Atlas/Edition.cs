namespace IdfRaster.Studies.Atlas;

/// <summary>Which layers get a sheet. The web page has them all.</summary>
internal enum Edition
{
    Full,

    /// <summary>Those of <see cref="ShortEdition"/>.</summary>
    Short,
}
