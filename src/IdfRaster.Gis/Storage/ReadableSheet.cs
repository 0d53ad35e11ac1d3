namespace IdfRaster.Gis.Storage;

/// <summary>A column of a <see cref="ReadableSheet"/>.</summary>
/// <param name="Heading">In the reader's words, with its unit unless the group has it.</param>
/// <param name="Decimals">Those of its numbers. Null for a column of text.</param>
/// <param name="Group">A heading above it, which neighbours with the same one share.</param>
internal sealed record ReadableColumn(Message Heading, int? Decimals = null, Message? Group = null);

/// <summary>
/// A workbook's sheet for people to read and print. Its first columns of text stay in view, and are on every page.
/// </summary>
/// <param name="Name">That of its tab.</param>
/// <param name="Title">Its first line.</param>
/// <param name="Columns">Text first, then numbers.</param>
/// <param name="Rows">A cell is text, a double or null. Numbers are rounded as they are written.</param>
internal sealed record ReadableSheet(
    Message Name, Message Title, IReadOnlyList<ReadableColumn> Columns, IReadOnlyList<object?[]> Rows)
{
    /// <summary>Goes under the title, on every page.</summary>
    public Message? Notice { get; init; }

    /// <summary>Paragraphs under the table.</summary>
    public IReadOnlyList<Message> Notes { get; init; } = [];
}
