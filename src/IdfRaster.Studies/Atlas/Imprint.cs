using SkiaSharp;

namespace IdfRaster.Studies.Atlas;

/// <summary>Who publishes an atlas, and when, in their own words. Any part may be missing.</summary>
/// <param name="Agency">The office's name.</param>
/// <param name="Logo">Its emblem.</param>
/// <param name="Date">As it is printed. The clock is never read.</param>
/// <param name="Signers">What goes under each line for a signature.</param>
internal sealed record Imprint(string? Agency, SKImage? Logo, string? Date, IReadOnlyList<string> Signers);
