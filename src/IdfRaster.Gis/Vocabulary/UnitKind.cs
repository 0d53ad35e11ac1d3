namespace IdfRaster.Gis.Vocabulary;

/// <summary>What a <see cref="Unit"/> measures, and so what its factor leads to.</summary>
internal enum UnitKind
{
    /// <summary>Something was stated that is no unit we know.</summary>
    Unknown,

    /// <summary>To millimetres. A depth per day is a depth.</summary>
    Length,

    /// <summary>To mm/h.</summary>
    Intensity,

    /// <summary>To m³/s.</summary>
    Flow,

    /// <summary>To km².</summary>
    Area,

    /// <summary>To minutes.</summary>
    Time,

    /// <summary>Known, and of nothing that is converted: degrees, per cent, hectopascals.</summary>
    Other,
}
