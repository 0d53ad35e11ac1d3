namespace IdfRaster.Studies.Documents;

/// <summary>The user's own words at the head of a document. What is null is left out.</summary>
internal sealed record TitleBlock(string? Project, string? Author, string? Agency, string? Date);
