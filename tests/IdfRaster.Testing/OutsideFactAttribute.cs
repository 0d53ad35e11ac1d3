using Xunit.Abstractions;
using Xunit.Sdk;

namespace IdfRaster.Testing;

/// <summary>A test that reads other people's data. It has the trait Category=Outside, and is skipped without them.</summary>
[TraitDiscoverer("IdfRaster.Testing.OutsideTrait", "IdfRaster.Testing")]
public sealed class OutsideFactAttribute : FactAttribute, ITraitAttribute
{
    public OutsideFactAttribute() => Skip = OutsideTrait.SkipReason;
}

/// <inheritdoc cref="OutsideFactAttribute"/>
[TraitDiscoverer("IdfRaster.Testing.OutsideTrait", "IdfRaster.Testing")]
public sealed class OutsideTheoryAttribute : TheoryAttribute, ITraitAttribute
{
    public OutsideTheoryAttribute() => Skip = OutsideTrait.SkipReason;
}

public sealed class OutsideTrait : ITraitDiscoverer
{
    internal static string? SkipReason => Directory.Exists(Repository.OutsideFolder) ? null : "../shared/outside is absent.";

    public IEnumerable<KeyValuePair<string, string>> GetTraits(IAttributeInfo traitAttribute) => [new("Category", "Outside")];
}
