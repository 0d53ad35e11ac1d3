namespace IdfRaster.Cli.Tests.Reading;

/// <summary>A table before it is laid out, and the numbers that a reader must get from it. A cell is text or a double.</summary>
internal sealed record Draft(List<DraftColumn> Columns, List<object[]> Rows, Dictionary<string, double> Facts)
{
    /// <summary>Lines above the headings, with what no column gives.</summary>
    public string[] Titles { get; init; } = [];
}

/// <summary>A column's heading.</summary>
/// <param name="Name">The lowest part.</param>
/// <param name="Unit">Empty where none is stated.</param>
/// <param name="Group">What it shares with its neighbours, in a row above or else in a title.</param>
internal sealed record DraftColumn(string Name, string Unit = "", string Group = "")
{
    /// <summary>A heading that needs neither the group's row nor a title.</summary>
    public string? Alone { get; init; }

    /// <summary>Whether it holds the table's rain or flow.</summary>
    public bool HoldsValues { get; init; }
}
